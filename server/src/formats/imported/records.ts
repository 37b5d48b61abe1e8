/** Makes batches of records from the cells of lines. A unit changes by moving the decimal point in the text. */
import { ComputedBatchBuilder } from '../../model/computed-cells';
import type { RecordBatch } from '../../reading/batch';
import type { Span } from '../../reading/events';
import type { RecordLayout } from '../../standards/table';
import { decode, fromUtf8 } from '../../values/bytes';
import type { Instant } from '../../values/instant';
import { isNearest } from '../../values/scan-number';
import { MAX_NUMBER_LENGTH, type LineCursor } from './line-cursor';

const ZERO = 0x30;
const POINT = 0x2e;
const PLUS = 0x2b;
const MINUS = 0x2d;

/** Stands for the float nearest to a cell's text, which is found for a whole batch at once. */
const UNREAD = Infinity;

const moved = new Uint8Array(2 * MAX_NUMBER_LENGTH);

/** `letter` is the index of the E. The exponent keeps its width. */
function lowerExponent(
  bytes: Uint8Array,
  start: number,
  letter: number,
  end: number,
  places: number,
): number {
  let length = 0;
  for (let at = start; at <= letter; at++) moved[length++] = bytes[at];
  const sign = bytes[letter + 1];
  const first = sign < ZERO ? letter + 2 : letter + 1;
  let exponent = 0;
  for (let at = first; at < end; at++) exponent = exponent * 10 + bytes[at] - ZERO;
  exponent = (sign === MINUS ? -exponent : exponent) - places;
  if (exponent < 0 || sign < ZERO) moved[length++] = exponent < 0 ? MINUS : PLUS;
  let size = Math.abs(exponent);
  length += Math.max(end - first, size > 99 ? 3 : size > 9 ? 2 : 1);
  for (let at = length - 1, count = Math.max(end - first, 1); count-- > 0 || size > 0; size = (size / 10) | 0)
    moved[at--] = ZERO + (size % 10);
  return length;
}

/** Puts the number, divided by 10^`places`, in `moved`, and gives its length. */
function movePoint(bytes: Uint8Array, start: number, end: number, places: number): number {
  let letter = end - 1;
  while (letter > start && bytes[letter] !== POINT && bytes[letter] <= ZERO + 9) letter--;
  if (bytes[letter] > ZERO + 9) return lowerExponent(bytes, start, letter, end, places);
  const point = bytes[letter] === POINT ? letter : end;
  let at = start;
  let length = 0;
  if (bytes[at] === MINUS || bytes[at] === PLUS) moved[length++] = bytes[at++];
  if (point - at <= places) moved[length++] = ZERO;
  while (point - at > places) moved[length++] = bytes[at++];
  moved[length++] = POINT;
  for (let zeros = places - (point - at); zeros > 0; zeros--) moved[length++] = ZERO;
  for (; at < end; at++) if (at !== point) moved[length++] = bytes[at];
  return length;
}

/** The text of a number cell, divided by 10^`places`. */
export function dividedCell(line: LineCursor, cell: number, places: number): string {
  const { starts, ends, values } = line.cells;
  if (places === 0 || values[cell] === 0) return line.cell(cell);
  return decode(moved, 0, movePoint(line.bytes, starts[cell], ends[cell], places));
}

export class RecordMaker extends ComputedBatchBuilder {
  /** Starts a record whose time stands in the cell as the standard writes it. */
  beginAsWritten(layout: RecordLayout, line: LineCursor, time: Instant, cell: number): void {
    this.begin(layout, line, time);
    this.addBytes(line.bytes, line.cells.starts[cell], line.cells.ends[cell], NaN);
  }

  /** The number cells from `from` to before `until`, each divided by 10^`places`. */
  addCells({ bytes, cells }: LineCursor, from: number, until: number, places = 0): void {
    const { starts, ends, values, lastDigits } = cells;
    for (let cell = from; cell < until; cell++) {
      const value = values[cell];
      if (places > 0 && value !== 0)
        this.addBytes(moved, 0, movePoint(bytes, starts[cell], ends[cell], places), UNREAD);
      else
        this.addBytes(bytes, starts[cell], ends[cell], isNearest(value, lastDigits[cell]) ? value : UNREAD);
    }
  }

  override take(place?: Span): RecordBatch {
    const batch = super.take(place);
    const { values, bytes, starts, ends } = batch.columns;
    let text: string | undefined;
    // Numbers and times are ASCII, so an offset in the bytes is one in the text.
    for (let cell = 0; cell < values.length; cell++)
      if (values[cell] === UNREAD)
        values[cell] = Number((text ??= fromUtf8(bytes)).slice(starts[cell], ends[cell]));
    return batch;
  }
}

/** The batches of a part of a source. `take` adds the records of one line, if it has any. */
export function* batchesOf(line: LineCursor, take: (records: RecordMaker) => void): Generator<RecordBatch> {
  const records = new RecordMaker();
  while (line.next()) {
    take(records);
    if (records.isFull) yield records.take();
  }
  if (records.count > 0) yield records.take();
}
