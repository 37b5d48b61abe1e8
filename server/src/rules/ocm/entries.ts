import type { Field, Span } from '../../reading/events';
import { spanWithin } from '../values/parts';

export interface Entry {
  text: string;
  span: Span;
}

/** The entries of a value with commas between them, less any square brackets around them all. */
export function entriesOf(field: Field): Entry[] {
  const { text, valueSpan } = field;
  let at = text.startsWith('[') ? 1 : 0;
  const parts = text.slice(at, text.endsWith(']') ? -1 : undefined).split(',');
  return parts.map((part) => {
    const entry = part.trim();
    const span = entry ? spanWithin(field, at + part.indexOf(entry), entry.length) : valueSpan;
    at += part.length + 1;
    return { text: entry, span };
  });
}
