/** XML tags as they are written. The reader keeps no record of those inside a record, or of the root's. */
import { readBytes, type Source } from '../../formats/source';
import { GREATER_THAN, LESS_THAN } from '../../formats/xml/syntax';
import type { Span } from '../../reading/events';
import { fromUtf8 } from '../../values/bytes';

const REACH = 4096;

export interface WrittenTag extends Span {
  /** Without any prefix. */
  name: string;
  nameSpan: Span;
  isEnd: boolean;
}

/** The tag that holds the offset, or else the last before it. */
export function tagAround(source: Source, offset: number): WrittenTag | undefined {
  const base = Math.max(0, offset - REACH);
  const bytes = readBytes(source, base, Math.min(source.size, offset + REACH));
  const start = bytes.lastIndexOf(LESS_THAN, offset - base);
  const end = bytes.indexOf(GREATER_THAN, start) + 1;
  const match = start >= 0 && /^<(\/?)(?:[\w.-]+:)?([\w.-]+)/.exec(fromUtf8(bytes.subarray(start, end)));
  if (!match) return undefined;
  const [head, slash, name] = match;
  const nameEnd = base + start + head.length;
  const nameSpan = { start: nameEnd - name.length, end: nameEnd };
  return { start: base + start, end: base + end, name, nameSpan, isEnd: slash !== '' };
}
