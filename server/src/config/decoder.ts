/** Turns a JSON tree into values, and notes each mistake with its place. What is mistaken is left out. */
import type { Node } from 'jsonc-parser';
import type { Span } from '../reading/events';
import { listed, quoted } from '../rules/wording';
import { closest } from '../values/spelling';

/** Its span counts UTF-16 units of the text. */
export interface Mistake extends Span {
  message: string;
}

export type Decode<Value> = (node: Node) => Value | undefined;

export type Shape<Value> = { [Key in keyof Value]-?: Decode<Value[Key]> };

const TYPE_NAMES = {
  object: 'an object, in { }',
  array: 'a list, in [ ]',
  string: 'a text in quotes',
  number: 'a number',
  boolean: 'true or false',
};

const MAX_CHOICES_NAMED = 6;

/** The rest are only counted. */
export const MAX_MISTAKES_SHOWN = 25;

/** The setting that a value belongs to. */
function subjectOf({ parent }: Node): string {
  if (!parent) return 'The configuration';
  if (parent.type === 'property') return quoted(String(parent.children?.[0].value));
  return parent.parent ? `An entry of ${subjectOf(parent)}` : 'An entry';
}

export class Decoder {
  readonly mistakes: Mistake[] = [];

  fail(node: Node, message: string): undefined {
    // An object may fill a page, so only its bracket is marked.
    const length = node.type === 'object' ? 1 : node.length;
    this.mistakes.push({ start: node.offset, end: node.offset + length, message });
    return undefined;
  }

  /** `expected` completes "must be ...". */
  refuse(node: Node, expected: string): undefined {
    return this.fail(node, `${subjectOf(node)} must be ${expected}.`);
  }

  is(node: Node, type: keyof typeof TYPE_NAMES): boolean {
    if (node.type !== type) this.refuse(node, TYPE_NAMES[type]);
    return node.type === type;
  }

  readonly text: Decode<string> = (node) => {
    if (!this.is(node, 'string')) return undefined;
    return node.value === '' ? this.refuse(node, 'a text that is not empty') : (node.value as string);
  };

  readonly flag: Decode<boolean> = (node) => (this.is(node, 'boolean') ? (node.value as boolean) : undefined);

  /** `noun` completes "is not ...". */
  choice<Choice extends string>(noun: string, choices: readonly Choice[]): Decode<Choice> {
    const known = new Set<string>(choices);
    return (node) => {
      const text = this.text(node);
      if (text === undefined || known.has(text)) return text as Choice | undefined;
      const meant = this.mistakes.length < MAX_MISTAKES_SHOWN ? closest(text, choices) : undefined;
      const all = choices.length <= MAX_CHOICES_NAMED ? `; use ${listed(choices.map(quoted), 'or')}.` : '.';
      return this.fail(node, `${quoted(text)} is not ${noun}${meant ? `; did you mean "${meant}"?` : all}`);
    };
  }

  list<Item>(item: Decode<Item>): Decode<Item[]> {
    return (node) =>
      this.is(node, 'array') ? node.children?.map(item).filter((each) => each !== undefined) : undefined;
  }

  filledList<Item>(item: Decode<Item>): Decode<Item[]> {
    return (node) => {
      if (node.type === 'array' && !node.children?.length)
        return this.refuse(node, 'a list of at least one entry');
      const items = this.list(item)(node);
      return items?.length ? items : undefined;
    };
  }

  /** An object whose keys are the user's. */
  map<Value>(
    key: Decode<string>,
    value: (node: Node, key: string) => Value | undefined,
  ): Decode<Record<string, Value>> {
    return (node) => {
      if (!this.is(node, 'object')) return undefined;
      const seen = new Set<string>();
      const entries = (node.children ?? []).flatMap(({ children: [keyNode, valueNode] = [] }) => {
        const name = key(keyNode);
        if (name === undefined) return [];
        const decoded = seen.has(name)
          ? this.fail(keyNode, `${quoted(name)} is given twice.`)
          : value(valueNode, name);
        seen.add(name);
        return decoded === undefined ? [] : [[name, decoded] as const];
      });
      return Object.fromEntries(entries);
    };
  }

  /** An object whose keys are ours. */
  object<Value>(
    noun: string,
    shape: Shape<Value>,
    needed: readonly (keyof Value & string)[] = [],
  ): Decode<Partial<Value>> {
    const entries = this.map(this.choice(noun, Object.keys(shape)), (node, key) =>
      shape[key as keyof Value](node),
    );
    return (node) => {
      const before = this.mistakes.length;
      const value = entries(node) as Partial<Value> | undefined;
      // A key that seems to be missing may be one that is misspelt.
      const missing =
        this.mistakes.length === before ? needed.find((key) => value?.[key] === undefined) : undefined;
      if (missing) this.fail(node, `${subjectOf(node)} needs "${missing}".`);
      return value;
    };
  }
}

export function propertyOf(node: Node | undefined, key: string): Node | undefined {
  if (node?.type !== 'object') return undefined;
  return node.children?.find(({ children }) => children?.[0].value === key)?.children?.[1];
}
