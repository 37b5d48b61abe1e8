/** The tokens of JSON, and the comments that people put between them. */
import type { Span } from '../../reading/events';
import { isWhiteSpace, type Window } from '../../values/bytes';
import { lineEnd } from '../lines';

const [QUOTE, STAR, SLASH, BACKSLASH, BACKTICK] = [0x22, 0x2a, 0x2f, 0x5c, 0x60];
const PUNCTUATION = '[]{},:';

function isPunctuation(byte: number): boolean {
  return PUNCTUATION.includes(String.fromCharCode(byte));
}

/** The index after the comment or code fence at `at`, or `at` if there is none. */
export function afterComment(window: Window, at: number): number {
  const { bytes, end } = window;
  const isFence = bytes[at] === BACKTICK && bytes[at + 1] === BACKTICK && bytes[at + 2] === BACKTICK;
  if (isFence || (bytes[at] === SLASH && bytes[at + 1] === SLASH)) return lineEnd(window, at);
  if (bytes[at] !== SLASH || bytes[at + 1] !== STAR) return at;
  for (let next = at + 2; next < end; next++)
    if (bytes[next] === STAR && bytes[next + 1] === SLASH) return next + 2;
  return end;
}

export class Tokens {
  /** Of the last token, in the window. */
  start: number;
  end: number;

  constructor(
    private readonly window: Window,
    at: number,
    private readonly onComment: (comment: Span) => void,
  ) {
    this.start = this.end = at;
  }

  /** Of the last token in the source, less `margin` bytes at each end. */
  span(margin = 0): Span {
    return { start: this.window.base + this.start + margin, end: this.window.base + this.end - margin };
  }

  /** Empty at the end of the window. */
  next(): string {
    const { bytes, end } = this.window;
    let at = (this.start = this.afterGap(this.end));
    if (isPunctuation(bytes[at])) at++;
    else if (bytes[at] === QUOTE) {
      for (at++; at < end && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      at++;
    } else while (at < end && !isWhiteSpace(bytes[at]) && !isPunctuation(bytes[at])) at++;
    this.end = Math.min(at, end);
    return this.window.text(this.start, this.end);
  }

  private afterGap(at: number): number {
    const { window } = this;
    for (;;) {
      while (isWhiteSpace(window.bytes[at])) at++;
      const end = afterComment(window, at);
      if (end === at) return at;
      this.onComment({ start: window.base + at, end: window.base + end });
      at = end;
    }
  }
}
