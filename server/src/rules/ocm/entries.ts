import type { Field, Span } from '../../message/model';

export interface Entry {
  text: string;
  span: Span;
}

/** The entries of a value with commas between them, less any square brackets around them all. */
export function entriesOf({ text, valueSpan }: Field): Entry[] {
  // Where the file's bytes are not the text's characters, only the whole value can be pointed at.
  const exact = valueSpan.end - valueSpan.start === text.length;
  let at = text.startsWith('[') ? 1 : 0;
  const parts = text.slice(at, text.endsWith(']') ? -1 : undefined).split(',');
  return parts.map((part) => {
    const entry = part.trim();
    const start = valueSpan.start + at + part.indexOf(entry);
    at += part.length + 1;
    return { text: entry, span: exact && entry ? { start, end: start + entry.length } : valueSpan };
  });
}
