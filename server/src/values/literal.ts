import type { Window } from './bytes';

const WORD = 8;

/** ASCII that has been seen once, and is quick to recognise again. */
export class Literal {
  readonly length: number;
  private readonly bytes: number[];
  /** Compared eight bytes at a time. ASCII never makes a NaN. */
  private readonly words: number[] = [];

  constructor({ bytes, view }: Window, start: number, end: number) {
    this.length = end - start;
    this.bytes = this.length < WORD ? Array.from(bytes.subarray(start, end)) : [];
    for (let at = start; this.length >= WORD && at < end; at += WORD) {
      this.words.push(view.getFloat64(Math.min(at, end - WORD), true));
    }
  }

  isAt({ bytes, view, end }: Window, at: number): boolean {
    const { length, words } = this;
    if (at + length > end) return false;
    if (length < WORD) {
      for (let index = 0; index < length; index++) if (bytes[at + index] !== this.bytes[index]) return false;
      return true;
    }
    const last = words.length - 1;
    for (let word = 0; word < last; word++)
      if (view.getFloat64(at + word * WORD, true) !== words[word]) return false;
    return view.getFloat64(at + length - WORD, true) === words[last];
  }
}
