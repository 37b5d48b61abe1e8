/** A KVN line as text, with the way back from each character to its bytes. */
import type { Span } from '../../reading/events';
import { characterAt, characterLength, decode, type Window } from '../../values/bytes';

const ODD_BLANK = /[\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\v\f]/;
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/;

const SOFT_HYPHEN = '\u00ad';

/** Text copied from a PDF may have a soft hyphen for a minus, so one that could be a sign stays in the value. */
function isSign(before: readonly string[], nextByte: number): boolean {
  return (
    /(?:^|[ =]|\d[eEdD])$/.test(before.slice(-2).join('')) && /[\d.]/.test(String.fromCharCode(nextByte))
  );
}

export interface Oddity extends Span {
  character: string;
  /** What `text` has in its place. */
  readAs: '' | ' ';
}

export class Line {
  /** With tabs and odd blanks as ordinary ones, and without invisible characters. */
  readonly text: string;
  readonly oddities: Oddity[] | undefined = undefined;
  private readonly offsets: number[] | undefined = undefined;
  private readonly origin: number;

  /** `isAscii` if the bytes are all printable ASCII. */
  constructor(
    private readonly window: Window,
    start: number,
    end: number,
    readonly isAscii: boolean,
  ) {
    this.origin = window.base + start;
    if (isAscii) {
      this.text = window.text(start, end);
      return;
    }
    const characters: string[] = [];
    this.offsets = [];
    this.oddities = [];
    for (let at = start, length: number; at < end; at += length) {
      length = characterLength(window.bytes, at, end);
      const character = characterAt(window.bytes, at, length);
      const offset = window.base + at;
      const isPrintable = character >= ' ' && character <= '~';
      const isBlank = !isPrintable && (character === '\t' || ODD_BLANK.test(character));
      const isHidden =
        !isPrintable &&
        INVISIBLE.test(character) &&
        !(character === SOFT_HYPHEN && isSign(characters, window.bytes[at + length]));
      if (isBlank || isHidden) {
        this.oddities.push({ start: offset, end: offset + length, character, readAs: isBlank ? ' ' : '' });
      }
      if (isHidden) continue;
      characters.push(isBlank ? ' ' : character);
      for (let unit = 0; unit < character.length; unit++) this.offsets.push(offset);
    }
    this.offsets.push(window.base + end);
    this.text = characters.join('');
  }

  offset(index: number): number {
    return this.offsets ? this.offsets[index] : this.origin + index;
  }

  span(start: number, end: number): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  /** The text as it stands in the file. */
  verbatim(start: number, end: number): string {
    if (this.isAscii) return this.text.slice(start, end);
    const { bytes, base } = this.window;
    return decode(bytes, this.offset(start) - base, this.offset(end) - base);
  }

  skipBlanks(index: number): number {
    while (this.text.charCodeAt(index) === 0x20) index++;
    return index;
  }

  /** The index after the last character before `end` that is not a blank. */
  trimmedEnd(end = this.text.length): number {
    while (end > 0 && this.text.charCodeAt(end - 1) === 0x20) end--;
    return end;
  }
}
