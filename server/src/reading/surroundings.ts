/** The text around an edit, which decides how the edit is laid out. */
import { BLANK, CR, decode, LF, TAB } from '../values/bytes';
import type { Edit, NewItem } from './edits';
import type { Span } from './events';

/** Beyond this, a line is too long to take a layout from. */
const REACH = 400;

export interface Replacement extends Span {
  text: string;
}

export interface Speller {
  readonly canShareLines: boolean;
  value(text: string, at: Span, around: Surroundings): string;
  unit(edit: Extract<Edit, { op: 'unit' }>, around: Surroundings): Replacement;
  /** Without line ends. */
  lines(items: readonly NewItem[], neighbour: Span, around: Surroundings): string[];
  /** How much further in than `neighbour` the thing after it stands. */
  indentAfter(neighbour: Span, inside: boolean, around: Surroundings): string;
  /** If an element closes itself just before `offset`: how to give it `content` and an end tag. */
  filling?(offset: number, content: string, around: Surroundings): Replacement | undefined;
}

function isBreak(byte: number): boolean {
  return byte === LF || byte === CR;
}

export class Surroundings {
  readonly lineEnd: string;

  /** `bytes` gives fewer than asked for at the end of the document. */
  constructor(private readonly bytes: (start: number, end: number) => Uint8Array) {
    this.lineEnd = /\r\n|\n\r(?!\n)|\n|\r/.exec(this.text(0, 4096))?.[0] ?? '\n';
  }

  text(start: number, end: number): string {
    return decode(this.bytes(Math.max(0, start), end));
  }

  /** The blanks from the start of its line up to `offset`; undefined if anything else stands there. */
  indentAt(offset: number): string | undefined {
    const bytes = this.bytes(Math.max(0, offset - REACH), offset);
    let at = bytes.length;
    while (bytes[at - 1] === BLANK || bytes[at - 1] === TAB) at--;
    const isFirst =
      at === 0 || isBreak(bytes[at - 1]) || (offset - bytes.length + at === 3 && bytes[0] === 0xef);
    return isFirst ? decode(bytes, at) : undefined;
  }

  /** The rest of the line, if it is blank: where its break starts and ends. */
  breakAfter(offset: number): Span | undefined {
    const match = /^([ \t]*)(\r\n|\n\r(?!\n)|\n|\r|$)/.exec(this.text(offset, offset + REACH));
    return match ? { start: offset + match[1].length, end: offset + match[0].length } : undefined;
  }
}
