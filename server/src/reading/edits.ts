/** Changes to a message, free of its encoding. `formats/kvn/` and `formats/xml/` spell them as text. */
import { nameSpansOf, type Field, type Span } from './events';

/** A line or element to add. */
export type NewItem =
  | { kind: 'field'; name: string; element: string; text: string; unit?: string }
  | { kind: 'comment'; text: string }
  | { kind: 'open' | 'close'; name: string };

export type Edit =
  /** `text` goes in as it is. */
  | ({ op: 'text'; text: string } & Span)
  /** `text` is escaped as the encoding needs. */
  | ({ op: 'value'; text: string } & Span)
  /** The span is the old unit, or the empty place for one. */
  | ({ op: 'unit'; unit: string | undefined } & Span)
  | ({ op: 'remove' } & Span)
  /** The span's last line goes to its start, after a blank. Lines in between are kept. */
  | ({ op: 'join' } & Span)
  | ({ op: 'move'; after: Span; inside: boolean } & Span)
  /** The span is what the new items follow, or precede. Here and above, they go `inside` what opens a block. */
  | ({ op: 'insert'; items: NewItem[]; before?: boolean; inside: boolean } & Span);

export interface Fix {
  /** An imperative: "Convert to 121.808378 [km]". */
  title: string;
  /** The meaning cannot change. */
  safe: boolean;
  edits: Edit[];
}

export function replaceText({ start, end }: Span, text: string): Edit {
  return { op: 'text', start, end, text };
}

export function replaceValue({ start, end }: Span, text: string): Edit {
  return { op: 'value', start, end, text };
}

export function setValue(field: Field, text: string): Edit {
  return replaceValue(field.valueSpan, text);
}

/** Adds, changes or, with `undefined`, removes the unit. */
export function setUnit(field: Field, unit: string | undefined): Edit {
  const place = field.endNameSpan ? field.nameSpan.end : field.valueSpan.end;
  const { start, end } = field.unitSpan ?? { start: place, end: place };
  return { op: 'unit', start, end, unit };
}

export function rename(field: Field, name: string): Edit[] {
  return nameSpansOf(field).map((span) => replaceText(span, name));
}

export function remove({ start, end }: Span): Edit {
  return { op: 'remove', start, end };
}

export function joinLines(first: Span, second: Span): Edit {
  return { op: 'join', start: first.end, end: second.end };
}

function opensBlock(neighbour: Span): boolean {
  return 'kind' in neighbour && neighbour.kind === 'open';
}

export function moveAfter({ start, end }: Span, after: Span): Edit {
  return { op: 'move', start, end, after: { start: after.start, end: after.end }, inside: opensBlock(after) };
}

export function insertAfter(after: Span, items: NewItem[]): Edit {
  return { op: 'insert', start: after.start, end: after.end, items, inside: opensBlock(after) };
}

export function insertBefore({ start, end }: Span, items: NewItem[]): Edit {
  return { op: 'insert', start, end, items, before: true, inside: false };
}
