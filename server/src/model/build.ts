/** Makes the parts of a message, for a format's reader or an operation. Each is given the place that it came from. */
import type { RecordBatch } from '../reading/batch';
import { newField, type Comment, type Field, type Span } from '../reading/events';
import type { Part, Plan } from '../reading/plan';
import { versionKeyword, versionName } from '../reading/version';
import type { Keyword } from '../standards/table';
import type { BlockNode, BlockSequence, Content, Message, RecordSequence } from './message';

/** A text with the place that it stands for. */
export interface PlacedText extends Span {
  text: string;
  unit?: string;
}

/** By keyword. A bare text is one that was supplied; one that is undefined is left out. */
export type Values = Readonly<Record<string, PlacedText | string | undefined>>;

export function fieldOf(keyword: Keyword | undefined, name: string, value: PlacedText): Field {
  const place = { start: value.start, end: value.end };
  const field = newField(name, value.text, place, place, place);
  field.keyword = keyword;
  field.unit = value.unit;
  return field;
}

export function commentOf(text: string, { start, end }: Span): Comment {
  const place = { start, end };
  return { kind: 'comment', text, start, end, nameSpan: place, valueSpan: place };
}

/** The block's own keywords among `values`, in the table's order. */
export function fieldsOf({ group }: Part, values: Values, { start, end }: Span): Field[] {
  return group.children.flatMap((keyword) => {
    const value = keyword.kind === 'keyword' ? values[keyword.name] : undefined;
    if (value === undefined || keyword.kind !== 'keyword') return [];
    return fieldOf(keyword, keyword.name, typeof value === 'string' ? { text: value, start, end } : value);
  });
}

export function blockOf(part: Part, { start, end }: Span, contents: readonly Content[]): BlockNode {
  return { kind: 'block', part, start, end, contents };
}

export function blocksOf(part: Part, blocks: Iterable<BlockNode>): BlockSequence {
  return { kind: 'blocks', part, blocks };
}

export function recordsOf(batches: Iterable<RecordBatch>): RecordSequence {
  return { kind: 'records', batches };
}

export function partOf(plan: Plan, groupId: string): Part {
  const part = plan.parts.get(groupId);
  if (!part) throw new Error(`${plan.table.type} ${plan.table.version} has no group ${groupId}.`);
  return part;
}

/** A message of the plan's own version. `contents` are its header and its body. */
export function messageOf(plan: Plan, place: Span, contents: readonly Content[]): Message {
  const { table, encoding } = plan;
  const keyword = (plan.versionKeyword ??= versionKeyword(table));
  const version = fieldOf(keyword, versionName(table.type), { ...place, text: table.version });
  return { table, encoding, version, versionKnown: true, root: blockOf(plan.root, place, contents) };
}
