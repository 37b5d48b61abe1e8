/** An editor's text as pieces of UTF-8, so that an edit copies only the piece that it touches. */
import type { Position } from '../formats/locate';
import { readBytes, type Source } from '../formats/source';
import type { Span } from '../reading/events';
import { CR, fromUtf8, LF, toUtf8 } from '../values/bytes';

const PIECE_LENGTH = 1 << 15;

/** It ends neither inside a character nor inside CR-LF. */
class Piece {
  readonly breaks: number;
  /** Its length in UTF-16. */
  readonly units: number;
  private starts: Uint32Array | undefined = undefined;

  constructor(
    readonly bytes: Uint8Array,
    text: string,
  ) {
    let breaks = 0;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks++;
    for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1))
      if (text.charCodeAt(at + 1) !== LF) breaks++;
    this.breaks = breaks;
    this.units = text.length;
  }

  /** The offset after each break. */
  get lineStarts(): Uint32Array {
    if (this.starts) return this.starts;
    const { bytes } = this;
    const starts = new Uint32Array(this.breaks);
    for (let at = 0, line = 0; line < starts.length; at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) starts[line++] = at + 1;
    }
    return (this.starts = starts);
  }

  unitsBefore(offset: number): number {
    if (this.units === this.bytes.length) return offset;
    let units = 0;
    for (let at = 0; at < offset; at++) units += unitsOf(this.bytes[at]);
    return units;
  }

  offsetOfUnit(unit: number): number {
    const { bytes } = this;
    if (this.units === bytes.length) return unit;
    let at = 0;
    for (; at < bytes.length && (unit > 0 || unitsOf(bytes[at]) === 0); at++) unit -= unitsOf(bytes[at]);
    return at;
  }
}

function unitsOf(byte: number): number {
  return byte < 0x80 ? 1 : byte < 0xc0 ? 0 : byte < 0xf0 ? 1 : 2;
}

function cut(text: string, length: number): Piece[] {
  const pieces: Piece[] = [];
  // One allocation, with room for ASCII, leaves the system's heap free to shrink again.
  const slab = new Uint8Array(text.length);
  for (let start = 0, end: number; start < text.length; start = end) {
    end = text.length - start < 1.5 * length ? text.length : start + length;
    const next = text.charCodeAt(end);
    if ((next === LF && text.charCodeAt(end - 1) === CR) || (next & 0xfc00) === 0xdc00) end++;
    const part = text.slice(start, end);
    pieces.push(new Piece(toUtf8(part, slab.subarray(start, end)), part));
  }
  return pieces;
}

/** How many of the sorted values are at most `value`. */
function countUpTo(sorted: ArrayLike<number>, value: number, length = sorted.length): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class TextStore implements Source {
  readonly storedAs = undefined;
  private pieces: Piece[];
  /** The totals before each piece, and after the last. */
  private offsets = [0];
  private lines = [0];
  private units = [0];

  constructor(
    text: string,
    private readonly pieceLength = PIECE_LENGTH,
  ) {
    this.pieces = text === '' ? [new Piece(new Uint8Array(0), '')] : cut(text, pieceLength);
    this.sumFrom(0);
  }

  get size(): number {
    return this.offsets[this.pieces.length];
  }

  get lineCount(): number {
    return this.lines[this.pieces.length] + 1;
  }

  /** The text as it is now, whatever happens to this one. */
  snapshot(): TextStore {
    const copy = new TextStore('', this.pieceLength);
    copy.pieces = [...this.pieces];
    copy.sumFrom(0);
    return copy;
  }

  /** Where it differs from a snapshot that it has grown out of, in order: the span there, and the span here. */
  *changesSince(before: TextStore): Generator<[before: Span, now: Span]> {
    const kept = new Map(before.pieces.map((piece, index) => [piece, index]));
    for (let [from, fromHere, here] = [0, 0, 0]; here <= this.pieces.length; here++) {
      const to = here < this.pieces.length ? kept.get(this.pieces[here]) : before.pieces.length;
      if (to === undefined) continue;
      if (to > from || here > fromHere) yield [before.spanOf(from, to), this.spanOf(fromHere, here)];
      [from, fromHere] = [to + 1, here + 1];
    }
  }

  read(into: Uint8Array, position: number): number {
    let filled = 0;
    for (let index = this.pieceAt(position); index < this.pieces.length && filled < into.length; index++) {
      const from = position + filled - this.offsets[index];
      const part = this.pieces[index].bytes.subarray(from, from + into.length - filled);
      into.set(part, filled);
      filled += part.length;
    }
    return filled;
  }

  slice(start: number, end: number): string {
    return fromUtf8(readBytes(this, start, Math.min(end, this.size)));
  }

  /** Gives the length of the new text in bytes. */
  replace(start: number, end: number, text: string): number {
    // The pieces on either side are included, so that a CR and an LF that come to meet end up together.
    const first = this.pieceAt(Math.max(0, start - 1));
    const last = this.pieceAt(end);
    const before = this.size - (end - start);
    const joined = this.slice(this.offsets[first], start) + text + this.slice(end, this.offsets[last + 1]);
    this.pieces = this.pieces
      .slice(0, first)
      .concat(cut(joined, this.pieceLength), this.pieces.slice(last + 1));
    if (this.pieces.length === 0) this.pieces.push(new Piece(new Uint8Array(0), ''));
    this.sumFrom(first);
    return this.size - before;
  }

  lineStart(line: number): number {
    if (line <= 0 || line >= this.lineCount) return line <= 0 ? 0 : this.size;
    const index = countUpTo(this.lines, line - 1, this.pieces.length) - 1;
    return this.offsets[index] + this.pieces[index].lineStarts[line - 1 - this.lines[index]];
  }

  /** Before the line's break. */
  lineEnd(line: number): number {
    if (line + 1 >= this.lineCount) return this.size;
    const next = this.lineStart(line + 1);
    const tail = readBytes(this, Math.max(0, next - 2), next);
    return next - (tail[0] === CR && tail[1] === LF ? 2 : 1);
  }

  offsetAt({ line, character }: Position): number {
    if (line < 0 || line >= this.lineCount) return line < 0 ? 0 : this.size;
    const unit = this.unitAt(this.lineStart(line)) + Math.max(0, character);
    const index = countUpTo(this.units, unit, this.pieces.length) - 1;
    return Math.min(
      this.offsets[index] + this.pieces[index].offsetOfUnit(unit - this.units[index]),
      this.lineEnd(line),
    );
  }

  positionAt(offset: number): Position {
    offset = Math.max(0, Math.min(offset, this.size));
    const index = this.pieceAt(offset);
    const line = this.lines[index] + countUpTo(this.pieces[index].lineStarts, offset - this.offsets[index]);
    return { line, character: this.unitAt(offset) - this.unitAt(this.lineStart(line)) };
  }

  private spanOf(from: number, to: number): Span {
    return { start: this.offsets[from], end: this.offsets[to] };
  }

  private pieceAt(offset: number): number {
    return countUpTo(this.offsets, offset, this.pieces.length) - 1;
  }

  private unitAt(offset: number): number {
    const index = this.pieceAt(offset);
    return this.units[index] + this.pieces[index].unitsBefore(offset - this.offsets[index]);
  }

  private sumFrom(first: number): void {
    const { pieces, offsets, lines, units } = this;
    for (let index = first; index < pieces.length; index++) {
      offsets[index + 1] = offsets[index] + pieces[index].bytes.length;
      lines[index + 1] = lines[index] + pieces[index].breaks;
      units[index + 1] = units[index] + pieces[index].units;
    }
  }
}
