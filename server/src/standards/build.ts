/** Short ways to write the rows of a table. */
import type { Condition, Constraint, Group, Keyword, TableNode, ValueType } from './table';

export type KeywordOptions = Partial<Omit<Keyword, 'kind' | 'name' | 'description'>>;

type KeywordBuilder = (name: string, description: string, options?: KeywordOptions) => Keyword;

/** Every row has every property, in one order, so that the reader meets objects of a single shape. */
function blankKeyword(
  name: string,
  type: ValueType,
  description: string,
): Keyword & Record<keyof Keyword, unknown> {
  return {
    kind: 'keyword',
    name,
    type,
    description,
    required: undefined,
    requiredWhen: undefined,
    allowedWhen: undefined,
    default: undefined,
    unit: undefined,
    impliedUnit: undefined,
    unitRequired: undefined,
    range: undefined,
    lengths: undefined,
    values: undefined,
    open: undefined,
    capitalsOnly: undefined,
    registries: undefined,
    suggestions: undefined,
    pattern: undefined,
    precedesSpan: undefined,
    utc: undefined,
    example: undefined,
    clause: undefined,
    formerNames: undefined,
    repeats: undefined,
    prefix: undefined,
    names: undefined,
    anyOrder: undefined,
    whenValue: undefined,
    row: undefined,
    xml: undefined,
    only: undefined,
    inXml: undefined,
  };
}

function ofType(type: ValueType): KeywordBuilder {
  return (name, description, options) => Object.assign(blankKeyword(name, type, description), options);
}

export const text = ofType('text');
export const number = ofType('number');
export const integer = ofType('integer');
export const time = ofType('time');
export const timeOrOffset = ofType('timeOrOffset');
export const numbers = ofType('numbers');
export const list = ofType('list');

export type GroupOptions = Omit<Group, 'kind' | 'children' | 'min' | 'max'> &
  Partial<Pick<Group, 'min' | 'max'>>;

/** A group stands exactly once unless it says otherwise. A `false` child is a row that this version lacks. */
export function group(options: GroupOptions, children: readonly (TableNode | false)[]): Group {
  return { kind: 'group', min: 1, max: 1, ...options, children: children.filter((child) => child !== false) };
}

/** The rows of a shared block, with examples that suit the message they are in. */
export function withExamples(rows: readonly Keyword[], examples: readonly string[]): Keyword[] {
  return rows.map((row, at) => ({ ...row, example: examples[at] }));
}

export function exactlyOne(...keywords: string[]): Constraint {
  return { kind: 'either', alternatives: keywords.map((keyword) => [keyword]), required: true };
}

export function atMostOne(...alternatives: (string | string[])[]): Constraint {
  return { kind: 'either', alternatives: alternatives.map((each) => [each].flat()), required: false };
}

export function allOrNone(...keywords: string[]): Constraint {
  return { kind: 'allOrNone', keywords };
}

export function namesIn(constraint: Constraint): readonly string[] {
  return constraint.kind === 'either' ? constraint.alternatives.flat() : constraint.keywords;
}

export function isGiven(keyword: string): Condition {
  return { text: `${keyword} is given`, holds: (scope) => scope.has(keyword) };
}

export function hasValue(keyword: string, ...values: string[]): Condition {
  const choices = [values.slice(0, -1).join(', '), ...values.slice(-1)].filter(Boolean);
  return {
    text: `${keyword} is ${choices.join(' or ')}`,
    holds: (scope) => {
      const value = scope.value(keyword);
      return value === undefined ? undefined : values.includes(value);
    },
  };
}
