/** A line of a TLE file without the blanks around it, and the place in the source of each of its columns. */
import { characterLength, type Window } from '../../values/bytes';
import type { Value } from '../element-sets/element-set';

export interface TleLine extends Value {
  /** The offset of each character and of the end, unless each is one byte. */
  offsets: number[] | undefined;
}

export function lineIn(window: Window, start: number, end: number): TleLine {
  const { bytes, base } = window;
  const text = window.text(start, end);
  let offsets: number[] | undefined;
  if (text.length !== end - start) {
    offsets = [];
    for (let at = start, length: number; at < end; at += length) {
      length = characterLength(bytes, at, end);
      offsets.push(base + at);
      if (length === 4) offsets.push(base + at);
    }
    offsets.push(base + end);
  }
  return part({ start: base + start, end: base + end, text, offsets }, [1, text.length]);
}

/** The columns count from 1. The blanks around the text are no part of it. */
export function part(line: TleLine, [first, last]: readonly [number, number]): TleLine {
  const padded = line.text.slice(first - 1, last);
  const text = padded.trim();
  const from = Math.min(first - 1, line.text.length) + (text === '' ? 0 : padded.indexOf(text));
  const to = from + (text === '' ? padded.length : text.length);
  const offsets = line.offsets?.slice(from, to + 1);
  return { start: offsets?.[0] ?? line.start + from, end: offsets?.at(-1) ?? line.start + to, text, offsets };
}
