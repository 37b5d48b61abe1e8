/** The tokens of a JSON text of any size, from any place in it. */
import type { Span } from '../../../reading/events';
import { isWhiteSpace, Window } from '../../../values/bytes';
import { MAX_VALUE_LENGTH } from '../../limits';
import type { Source } from '../../source';
import { isJsonNumber } from '../number';

export const enum Token {
  End = 0,
  /** A number, `null`, `true`, `false`, or a mistake. */
  Word = 1,
  Text = 0x22,
  Comma = 0x2c,
  Colon = 0x3a,
  OpenArray = 0x5b,
  CloseArray = 0x5d,
  OpenObject = 0x7b,
  CloseObject = 0x7d,
}

const [QUOTE, BACKSLASH] = [0x22, 0x5c];
/** So much is in view from the start of each token. */
const LOOKAHEAD = MAX_VALUE_LENGTH + 4;
const WINDOW_LENGTH = 4 * LOOKAHEAD;

const IS_PUNCTUATION = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number('[]{},:'.includes(String.fromCharCode(byte))),
);

export class JsonScanner implements Span {
  /** Of the last token, in the source. */
  start = 0;
  end = 0;
  /** The last text is closed, and has no escape and no control character. */
  isPlainText = false;
  private readonly window = new Window();
  private readonly buffer: Uint8Array;

  constructor(private readonly source: Source) {
    const length = source.storedAs === 'utf-16' ? Infinity : source.size + 1;
    this.buffer = new Uint8Array(Math.min(length, WINDOW_LENGTH) + 1);
  }

  /** The first token at or after that offset. One that is longer than any value may be is cut short. */
  next(from = this.end): Token {
    const { window, buffer: bytes } = this;
    let at = this.indexOf(from);
    while (isWhiteSpace(bytes[at])) at = this.indexOf(window.base + at + 1);
    const { base, end } = window;
    this.start = base + at;
    let token: Token = Token.Word;
    if (at >= end) token = Token.End;
    else if (IS_PUNCTUATION[bytes[at]]) token = bytes[at++];
    else if (bytes[at] === QUOTE) {
      token = Token.Text;
      at = this.afterText(at);
    } else while (at < end && !isWhiteSpace(bytes[at]) && !IS_PUNCTUATION[bytes[at]]) at++;
    this.end = base + at;
    return token;
  }

  isNumber(): boolean {
    const { base } = this.window;
    return isJsonNumber(this.buffer, this.start - base, this.end - base);
  }

  /** The last token as it is written, less `margin` bytes at each end. */
  written(margin = 0): string {
    const { window } = this;
    return window.text(this.start - window.base + margin, this.end - window.base - margin);
  }

  /** What the last text says. It throws a `SyntaxError` if that is not JSON. */
  text(): string {
    return this.isPlainText ? this.written(1) : (JSON.parse(this.written()) as string);
  }

  private afterText(start: number): number {
    const { buffer: bytes, window } = this;
    let [at, isPlain] = [start + 1, true];
    for (; bytes[at] >= 0x20 && bytes[at] !== QUOTE; at++) {
      if (bytes[at] !== BACKSLASH) continue;
      isPlain = false;
      if (at + 1 < window.end) at++;
    }
    this.isPlainText = isPlain && bytes[at] === QUOTE;
    return bytes[at] === QUOTE ? at + 1 : at;
  }

  /** Brings an offset into view. */
  private indexOf(offset: number): number {
    const { window, buffer } = this;
    const at = offset - window.base;
    if (at >= 0 && (window.final || at + LOOKAHEAD <= window.end)) return at;
    // A small source is read whole.
    const base = buffer.length > WINDOW_LENGTH ? offset : 0;
    const end = this.source.read(buffer.subarray(0, -1), base);
    window.show(buffer, base, end, base === 0 ? end < WINDOW_LENGTH : end < buffer.length - 1);
    return offset - base;
  }
}
