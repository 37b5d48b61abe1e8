/** The items of a value that holds several, so that a finding and its fix touch only the one at fault. */
import { replaceValue, setValue, type Edit, type Fix } from '../../reading/edits';
import type { Field, Span } from '../../reading/events';
import type { Keyword } from '../../standards/table';

export interface Part {
  text: string;
  /** Where it starts in the field's text. */
  index: number;
  span: Span;
}

/** More than any real vector or list holds; it keeps the work on a runaway line linear. */
const MAX_PARTS = 200;

/** Offsets into the text are offsets into the bytes only if each character is one byte. */
function isByteForByte({ text, valueSpan }: Field): boolean {
  return valueSpan.end - valueSpan.start === text.length;
}

/** The place of a piece of the field's text, or of the whole value where that cannot be told. */
export function spanWithin(field: Field, index: number, length: number): Span {
  const start = field.valueSpan.start + index;
  return isByteForByte(field) ? { start, end: start + length } : field.valueSpan;
}

function matches(field: Field, pattern: RegExp): Part[] {
  const parts: Part[] = [];
  for (const { 0: text, index } of field.text.matchAll(pattern)) {
    parts.push({ text, index, span: spanWithin(field, index, text.length) });
    if (parts.length === MAX_PARTS) break;
  }
  return parts;
}

/** Each number of a vector, each item of a list, or else the whole value. */
export function partsOf(field: Field, keyword: Keyword): Part[] {
  if (keyword.type === 'numbers') return matches(field, /\S+/g);
  if (keyword.type === 'list') return matches(field, /[^,\s](?:[^,]*[^,\s])?/g);
  return [{ text: field.text, index: 0, span: field.valueSpan }];
}

function setPart(field: Field, part: Part, text: string): Edit {
  if (isByteForByte(field)) return replaceValue(part.span, text);
  return setValue(
    field,
    field.text.slice(0, part.index) + text + field.text.slice(part.index + part.text.length),
  );
}

export function changePart(field: Field, part: Part, text: string, safe: boolean): Fix {
  return { title: `Change to ${text}`, safe, edits: [setPart(field, part, text)] };
}
