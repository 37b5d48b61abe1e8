/** Flat JSON objects, alone or in an array. JSON.parse would lose the numbers' text, and cannot stream. */
import { isWhiteSpace, type Window } from '../../values/bytes';
import { addValue, newSet, type ElementSet, type SetReader } from '../elements/element-set';
import type { Remarks } from '../notes';

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const PUNCTUATION = '[]{},:';

class Unexpected extends Error {}

export class JsonReader implements SetReader {
  private place: 'outside' | 'arrayStart' | 'afterObject' | 'afterComma' = 'outside';
  private window!: Window;
  /** Of the last token. */
  private start = 0;
  private end = 0;

  constructor(
    private readonly remarks: Remarks,
    private readonly onSet: (set: ElementSet) => void,
  ) {}

  step(window: Window, at: number): number {
    if (isWhiteSpace(window.bytes[at])) return at + 1;
    this.window = window;
    this.end = at;
    try {
      this.readItem();
      return this.end;
    } catch (error) {
      if (!(error instanceof Unexpected)) throw error;
      const span = { start: window.base + this.start, end: window.base + this.end };
      this.remarks.losses.add('syntax', span, `The JSON must have ${error.message} here.`);
      return Infinity;
    }
  }

  finish(offset: number): void {
    if (this.place !== 'outside')
      this.remarks.losses.add(
        'syntax',
        { start: offset, end: offset },
        'The JSON breaks off before its "]".',
      );
  }

  private readItem(): void {
    const { place } = this;
    const token = this.next();
    if (token === '[' && place === 'outside') this.place = 'arrayStart';
    else if (token === ']' && (place === 'arrayStart' || place === 'afterObject')) this.place = 'outside';
    else if (token === ',' && place === 'afterObject') this.place = 'afterComma';
    else if (place === 'afterObject') throw new Unexpected('"," or "]"');
    else if (token !== '{') throw new Unexpected('an object');
    else {
      this.onSet(this.readObject());
      if (place !== 'outside') this.place = 'afterObject';
    }
  }

  private readObject(): ElementSet {
    const { base } = this.window;
    const set = newSet({ start: base + this.start, end: base + this.end });
    for (;;) {
      const key = unquoted(this.next(), 'a key in double quotes');
      const start = base + this.start;
      if (this.next() !== ':') throw new Unexpected('":"');
      const text = valueOf(this.next());
      if (text.trim() !== '') addValue(set, key, { start, end: base + this.end, text }, this.remarks);
      const token = this.next();
      if (token === '}') return set;
      if (token !== ',') throw new Unexpected('"," or "}"');
    }
  }

  /** Empty at the end of the window. */
  private next(): string {
    const { bytes, end } = this.window;
    let at = this.end;
    while (isWhiteSpace(bytes[at])) at++;
    this.start = at;
    if (isPunctuation(bytes[at])) at++;
    else if (bytes[at] === QUOTE) {
      for (at++; at < end && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      at++;
    } else while (at < end && !isWhiteSpace(bytes[at]) && !isPunctuation(bytes[at])) at++;
    this.end = Math.min(at, end);
    return this.window.text(this.start, this.end);
  }
}

function isPunctuation(byte: number): boolean {
  return PUNCTUATION.includes(String.fromCharCode(byte));
}

function unquoted(token: string, expected: string): string {
  if (!token.startsWith('"')) throw new Unexpected(expected);
  try {
    return JSON.parse(token) as string;
  } catch {
    throw new Unexpected('a text that ends on its line, with only the escapes that JSON allows');
  }
}

function valueOf(token: string): string {
  if (token === 'null') return '';
  if (JSON_NUMBER.test(token) || token === 'true' || token === 'false') return token;
  return unquoted(token, 'a number, a text or null');
}
