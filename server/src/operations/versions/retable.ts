/** Moves blocks to another table of the same type, by the ids of their groups and the names of their keywords. */
import type { Notes } from '../../formats/notes';
import { fieldOf } from '../../model/build';
import { withContent } from '../../model/edit';
import { sequence, type BlockNode, type BlockSequence, type Content } from '../../model/message';
import type { Field } from '../../reading/events';
import type { Part, Plan } from '../../reading/plan';
import type { Group, Keyword } from '../../standards/table';

/** Values that the published books spell otherwise. */
const NEW_VALUES: Readonly<Record<string, string | undefined>> = { 'MANEUVERABLE = UNKNOWN': 'N/A' };

export interface Destination {
  /** Opens a sentence: "The published format". */
  title: string;
  plan: Plan;
  /** The plan of the encoding that is to be written. */
  demands: Plan;
  /** What takes the place of a keyword that its block no longer has. */
  withoutRow(field: Field): Content[];
  /** Is told of blocks whose group the table lacks. Without it, they give their contents to the block around them. */
  withoutGroup?(blocks: BlockNode | BlockSequence): void;
}

function rowsFor({ name, keyword }: Field, { children }: Group): Keyword[] {
  if (keyword && children.includes(keyword)) return [keyword];
  return children.filter(
    (row): row is Keyword =>
      row.kind === 'keyword' &&
      (row.name === (keyword?.name ?? name) ||
        // The draft CDM's TIME_LASTOB is a time or an age, and only the time lives on.
        (row.formerNames?.includes(name) === true && row.type === keyword?.type) ||
        keyword?.formerNames?.includes(row.name) === true),
  );
}

function inRow(field: Field, row: Keyword): Field {
  const { name, keyword, text, unit } = field;
  const capitals = text.toUpperCase();
  return {
    ...field,
    name: row.prefix || row.names ? name : row.name,
    keyword: row,
    text: row.values?.includes(capitals) ? capitals : (NEW_VALUES[`${name} = ${capitals}`] ?? text),
    unit: unit !== undefined && unit === keyword?.unit ? row.unit : unit,
    standardNumber: Infinity,
  };
}

/** The field as each keyword of the group that stands for it. */
export function counterpartsOf(field: Field, group: Group): Field[] {
  return rowsFor(field, group).map((row) => inRow(field, row));
}

function changeOf(field: Field, [first, ...others]: Field[]): string | undefined {
  if (first.name !== field.name) return `becomes ${[first, ...others].map(({ name }) => name).join(' and ')}`;
  if (first.text !== field.text) return `= ${field.text} becomes ${first.text}`;
  return first.unit === field.unit ? undefined : `has its unit spelled [${first.unit}]`;
}

export class Retabling {
  constructor(
    private readonly to: Destination,
    private readonly notices: Notes,
  ) {}

  block(old: BlockNode, part: Part): BlockNode {
    const contents = old.contents.flatMap((each) =>
      each.kind === 'comment' ? [] : this.content(each, part),
    );
    const comments = [...old.contents, ...contents].filter(({ kind }) => kind === 'comment');
    let node: BlockNode = { ...old, part, contents: comments };
    for (const content of contents) {
      const hasNoRow = content.kind === 'field' && !content.keyword;
      if (hasNoRow) node = { ...node, contents: [...node.contents, content] };
      else if (content.kind !== 'comment') node = withContent(node, content);
    }
    return this.defaultsFor(node).reduce(withContent, node);
  }

  private content(content: Content, part: Part): Content[] {
    if (content.kind === 'field') return this.field(content, part);
    if (content.kind === 'comment' || content.kind === 'records') return [content];
    const own = this.to.plan.parts.get(content.part.group.id);
    if (own && content.kind === 'block') return [this.block(content, own)];
    if (own && content.kind === 'blocks')
      return [{ kind: 'blocks', part: own, blocks: sequence(() => this.each(content.blocks, own)) }];
    if (content.kind === 'block' && !this.to.withoutGroup)
      return content.contents.flatMap((each) => this.content(each, part));
    this.to.withoutGroup?.(content);
    return [];
  }

  private *each(blocks: Iterable<BlockNode>, part: Part): Generator<BlockNode> {
    for (const block of blocks) yield this.block(block, part);
  }

  private field(field: Field, { group }: Part): Content[] {
    const { name, keyword } = field;
    if (!keyword || field.fault === 'misspelt') {
      const rows = rowsFor({ ...field, name: field.written, keyword: undefined }, group);
      return rows.length > 0 ? rows.map((row) => inRow(field, row)) : [{ ...field, keyword: undefined }];
    }
    const own = counterpartsOf(field, group);
    if (own.length === 0) return this.to.withoutRow(field);
    const change = changeOf(field, own);
    if (change) this.notices.add(`update ${keyword.name}`, field, `${name} ${change}.`);
    return own;
  }

  /** A schema demands keywords that a draft may leave to their defaults. */
  private defaultsFor({ part: { group }, contents, start }: BlockNode): Field[] {
    const place = { start, end: start };
    return this.to.demands.parts.get(group.id)!.group.children.flatMap((row) => {
      if (row.kind !== 'keyword' || !row.required || row.default === undefined) return [];
      const { name, default: text } = row;
      if (contents.some((each) => each.kind === 'field' && each.name === name)) return [];
      const message = `${this.to.title} demands ${name}, so its default, ${text}, is written out.`;
      this.notices.addOnce(`default ${name}`, place, message);
      const keyword = group.children.find(
        (own): own is Keyword => own.kind === 'keyword' && own.name === name,
      );
      return fieldOf(keyword, name, { text, ...place });
    });
  }
}
