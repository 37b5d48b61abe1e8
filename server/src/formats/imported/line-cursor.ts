/** Goes through the lines of a part of a source, and cuts each into cells where it lies. */
import type { Span } from '../../reading/events';
import { BLANK, CR, decode, isWhiteSpace, LF, TAB } from '../../values/bytes';
import { NumberColumns, scanNumbers } from '../../values/scan-number';
import { MAX_SET_LENGTH } from '../limits';
import type { Source } from '../source';

const PAGE = 1 << 17;
/** Scanning a number or a time may look this far beyond it. */
const PADDING = 16;
const QUOTE = 0x22;
const END_OF_FILE_MARK = 0x1a;
const USUAL_CELLS = 32;
/** In characters. A longer text is not taken for a number. */
export const MAX_NUMBER_LENGTH = 100;

export const WHOLE_SOURCE: Span = { start: 0, end: Infinity };

export class LineCursor implements Span {
  /** The place of the line in the source, without the blanks around it. */
  start = 0;
  end = 0;
  /** The line ends the source, with no line break. */
  isUnended = false;
  /** The line at `start` is past the limit, and nothing more is read. */
  isTooLong = false;

  bytes: Uint8Array;
  view: DataView;
  /** Of the last split. Only the first `capacity` cells are kept. A value is NaN unless the cell is a number. */
  count = 0;
  readonly cells: NumberColumns;

  private base: number;
  private filled = 0;
  private at = 0;
  private isFinal = false;
  private lineBreak = LF;

  constructor(
    private readonly source: Source,
    private readonly part: Span = WHOLE_SOURCE,
    private readonly capacity = USUAL_CELLS,
  ) {
    this.base = part.start;
    this.cells = new NumberColumns(capacity + 1);
    this.bytes = new Uint8Array(Math.min(PAGE, part.end - part.start + 1, source.size + 1) + PADDING);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Moves to the next line that is not blank. */
  next(): boolean {
    while (!this.isTooLong) {
      let stop = this.bytes.indexOf(this.lineBreak, this.at);
      if (stop < 0 || stop >= this.filled) {
        if (!this.isFinal) {
          this.refill();
          continue;
        }
        if (this.at >= this.filled) return false;
        stop = this.filled;
      }
      const { bytes } = this;
      let from = this.at;
      let to = stop;
      this.at = stop + 1;
      while (from < to && isWhiteSpace(bytes[from])) from++;
      while (from < to && (isWhiteSpace(bytes[to - 1]) || bytes[to - 1] === END_OF_FILE_MARK)) to--;
      if (from === to) continue;
      this.start = this.base + from;
      this.end = this.base + to;
      this.isUnended = to === this.filled && this.part.end === Infinity;
      return true;
    }
    return false;
  }

  get place(): Span {
    return { start: this.start, end: this.end };
  }

  get text(): string {
    return this.slice(0, Infinity);
  }

  /** By the index in the line; 0 beyond its end. */
  byteAt(index: number): number {
    return this.start + index < this.end ? this.bytes[this.start - this.base + index] : 0;
  }

  slice(from: number, to: number): string {
    const first = this.start - this.base;
    return decode(
      this.bytes,
      first + from,
      Math.max(first + from, Math.min(first + to, this.end - this.base)),
    );
  }

  cell(index: number): string {
    return decode(this.bytes, this.cells.starts[index], this.cells.ends[index]);
  }

  cellPlace(index: number): Span {
    return { start: this.base + this.cells.starts[index], end: this.base + this.cells.ends[index] };
  }

  /** The first cell from `from` to before `until` that is not a number, or -1. */
  firstNonNumber(from: number, until = this.count): number {
    for (let index = from; index < until; index++) if (Number.isNaN(this.cells.values[index])) return index;
    return -1;
  }

  /** Cuts the line at its blanks, and gives the number of cells. */
  split(): number {
    const { bytes } = this;
    const stop = this.end - this.base;
    this.count = 0;
    for (let at = this.start - this.base; at < stop;) {
      const start = at;
      const numberEnd = this.scanNumber(at);
      at = numberEnd < 0 ? at : numberEnd;
      while (at < stop && !isWhiteSpace(bytes[at])) at++;
      this.keep(start, at, at === numberEnd);
      while (at < stop && isWhiteSpace(bytes[at])) at++;
    }
    return this.count;
  }

  /** Cuts the line into fixed columns, each of `width` characters. */
  splitFixed(from: number, width: number, count: number): void {
    const [first, stop] = [this.start - this.base + from, this.end - this.base];
    this.count = 0;
    for (let start = first; this.count < count; start += width)
      this.keepTrimmed(Math.min(start, stop), Math.min(start + width, stop));
  }

  /** Cuts a row of a table. A cell leaves out its quotes. Gives -1 if a quote is not closed. */
  splitAt(delimiter: number): number {
    const { bytes } = this;
    let at = this.start - this.base;
    let stop = this.end - this.base;
    // Tabs at the ends of the line part empty cells.
    while (delimiter === TAB && at > 0 && bytes[at - 1] === TAB) at--;
    while (delimiter === TAB && bytes[stop] === TAB) stop++;
    this.start = this.base + at;
    this.end = this.base + stop;
    for (this.count = 0; at <= stop; at++) {
      while (at < stop && bytes[at] === BLANK) at++;
      const start = at;
      if (bytes[at] === QUOTE) {
        for (at++; at < stop && (bytes[at] !== QUOTE || bytes[++at] === QUOTE);) at++;
        if (at === start + 1 || bytes[at - 1] !== QUOTE) return -1;
        this.keepTrimmed(start + 1, at - 1);
        while (at < stop && bytes[at] === BLANK) at++;
        if (at < stop && bytes[at] !== delimiter) return -1;
        continue;
      }
      const numberEnd = this.scanNumber(at);
      at = numberEnd < 0 ? at : numberEnd;
      while (at < stop && bytes[at] !== delimiter) at++;
      if (at === numberEnd) this.keep(start, at, true);
      else this.keepTrimmed(start, at);
    }
    return this.count;
  }

  /** Reads a number into the next cell, and gives the index after it, or -1. */
  private scanNumber(at: number): number {
    const cell = Math.min(this.count, this.capacity);
    return scanNumbers(this.view, at, this.cells, cell, cell + 1) > cell ? this.cells.ends[cell] : -1;
  }

  private keepTrimmed(start: number, end: number): void {
    while (start < end && isWhiteSpace(this.bytes[start])) start++;
    while (start < end && isWhiteSpace(this.bytes[end - 1])) end--;
    // A fixed column may touch the next, whose digits must not be read with it.
    const following = this.bytes[end];
    this.bytes[end] = BLANK;
    const isNumber = start < end && this.scanNumber(start) === end;
    this.bytes[end] = following;
    this.keep(start, end, isNumber);
  }

  private keep(start: number, end: number, isNumber: boolean): void {
    const cell = Math.min(this.count++, this.capacity);
    this.cells.starts[cell] = start;
    this.cells.ends[cell] = end;
    if (!isNumber || end - start > MAX_NUMBER_LENGTH) this.cells.values[cell] = NaN;
  }

  private refill(): void {
    const room = this.bytes.length - PADDING;
    if (this.at === 0 && this.filled === room) {
      this.isTooLong = room > MAX_SET_LENGTH;
      this.start = this.end = this.base;
      if (this.isTooLong) return;
      this.bytes = new Uint8Array(Math.min(2 * room, MAX_SET_LENGTH + 1) + PADDING);
      this.view = new DataView(this.bytes.buffer);
    }
    const { bytes } = this;
    this.base += this.at;
    const wanted = Math.min(bytes.length - PADDING, this.part.end - this.base);
    this.filled = this.source.read(bytes.subarray(0, wanted), this.base);
    this.isFinal = this.filled < bytes.length - PADDING;
    bytes[this.filled] = 0;
    this.at = this.base === 0 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
    const read = bytes.subarray(0, this.filled);
    this.lineBreak = read.includes(LF) || !read.includes(CR) ? LF : CR;
  }
}
