/** Gathers records into batches: copied from the reader or from another batch, or written cell by cell. */
import type { RecordLayout } from '../standards/table';
import { BLANK, toUtf8 } from '../values/bytes';
import { emptyInstant, type Instant } from '../values/instant';
import { isNearest, nearestNumber, NUMBER_PADDING } from '../values/scan-number';
import { RecordBatch, TimeKind } from './batch';
import type { DataRecord, Span } from './events';

const MAX_RECORDS = 512;
const MAX_BYTES = 1 << 18;
/** Scanning a time or a number may look this far beyond it. */
export const PADDING = 12 + NUMBER_PADDING;

type Numbers = Uint8Array | Int32Array | Float64Array;

function atLeast<Each extends Numbers>(array: Each, length: number): Each {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Each)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

export class BatchBuilder {
  count = 0;
  private cells = 0;
  private layouts: RecordLayout[] = [];
  private firstCells = new Int32Array(8);
  private places = new Float64Array(16);
  private timeKinds = new Uint8Array(8);
  private times = new Float64Array(24);
  private timeRests = new Map<number, string>();
  private values = new Float64Array(64);
  private offsets = new Int32Array(65);
  private bytes = new Uint8Array(1024);
  private otherUnits = new Map<number, string>();
  private readonly copiedTime = emptyInstant();

  get isFull(): boolean {
    return this.count >= MAX_RECORDS || this.offsets[this.cells] >= MAX_BYTES;
  }

  /** Starts a record. Its cells follow, the text of its time first. */
  begin(layout: RecordLayout, { start, end }: Span, time: Instant | undefined): void {
    const record = this.count++;
    if (this.count >= this.firstCells.length) {
      this.firstCells = atLeast(this.firstCells, this.count + 1);
      const { length } = this.firstCells;
      this.places = atLeast(this.places, 2 * length);
      this.timeKinds = atLeast(this.timeKinds, length);
      this.times = atLeast(this.times, 3 * length);
    }
    this.layouts.push(layout);
    this.firstCells[record] = this.cells;
    this.places[2 * record] = start;
    this.places[2 * record + 1] = end;
    this.timeKinds[record] = !time ? TimeKind.None : time.relative ? TimeKind.Relative : TimeKind.Dated;
    if (!time) return;
    this.times[3 * record] = time.day;
    this.times[3 * record + 1] = time.second;
    this.times[3 * record + 2] = time.femtosecond;
    if (time.rest !== '') this.timeRests.set(record, time.rest);
  }

  /** A cell whose text stands in `bytes`. */
  addBytes(bytes: Uint8Array, start: number, end: number, value: number): void {
    let at = this.reserve(end - start, value);
    const own = this.bytes;
    while (start < end) own[at++] = bytes[start++];
  }

  /** A cell from its text. Without `value`, that is read from the text. */
  addText(text: string, value = nearestNumber(text), otherUnit?: string): void {
    if (otherUnit !== undefined) this.otherUnits.set(this.cells, otherUnit);
    const start = this.reserve(text.length, value);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) {
        const encoded = toUtf8(text);
        this.cells--;
        this.addBytes(encoded, 0, encoded.length, value);
        return;
      }
      this.bytes[start + index] = code;
    }
  }

  /** The record that the reader is at. */
  addRecord(record: DataRecord): void {
    const { bytes, starts, ends, values, lastDigits, count } = record;
    this.begin(record.layout, record, record.hasTime ? record.time : undefined);
    for (let column = 0; column < count; column++) {
      let value = values[column];
      if (!Number.isNaN(value) && !isNearest(value, lastDigits[column])) value = Number(record.text(column));
      if (bytes) this.addBytes(bytes, starts[column], ends[column], value);
      else this.addText(record.text(column), value, record.otherUnit(column));
    }
  }

  /** The columns from `from` to before `until` of a record of another batch. */
  copyCells(batch: RecordBatch, record: number, from: number, until = batch.width(record)): void {
    const { firstCells, bytes, starts, ends, values, otherUnits } = batch.columns;
    for (let cell = firstCells[record] + from; cell < firstCells[record] + until; cell++) {
      const unit = otherUnits.size === 0 ? undefined : otherUnits.get(cell);
      if (unit !== undefined) this.otherUnits.set(this.cells, unit);
      this.addBytes(bytes, starts[cell], ends[cell], values[cell]);
    }
  }

  copyRecord(batch: RecordBatch, record: number, layout = batch.layout(record)): void {
    this.begin(layout, batch.place(record), batch.time(record, this.copiedTime));
    this.copyCells(batch, record, 0);
  }

  /** Gives all that was gathered, and starts again. `place` is that of the batch if it is empty. */
  take(place: Span = { start: 0, end: 0 }): RecordBatch {
    const { count, cells, layouts, timeRests, otherUnits, places } = this;
    this.firstCells[count] = cells;
    const bytes = new Uint8Array(this.offsets[cells] + PADDING);
    bytes.set(this.bytes.subarray(0, this.offsets[cells]));
    const columns = {
      layouts,
      firstCells: this.firstCells.slice(0, count + 1),
      places: places.slice(0, 2 * count),
      timeKinds: this.timeKinds.slice(0, count),
      times: this.times.slice(0, 3 * count),
      timeRests,
      values: this.values.slice(0, cells),
      bytes,
      starts: this.offsets.slice(0, cells),
      ends: this.offsets.slice(1, cells + 1).map((next) => next - 1),
      scanned: undefined,
      otherUnits,
    };
    this.count = this.cells = 0;
    this.layouts = [];
    this.timeRests = new Map();
    this.otherUnits = new Map();
    return new RecordBatch(
      columns,
      count,
      count > 0 ? { start: places[0], end: places[2 * count - 1] } : place,
    );
  }

  /** Makes room for the next cell, and gives the index at which its text is to stand. */
  private reserve(length: number, value: number): number {
    const cell = this.cells++;
    const start = this.offsets[cell];
    if (this.cells >= this.values.length) {
      this.values = atLeast(this.values, this.cells + 1);
      this.offsets = atLeast(this.offsets, this.values.length + 1);
    }
    if (start + length >= this.bytes.length) this.bytes = atLeast(this.bytes, start + length + 1);
    this.values[cell] = value;
    this.bytes[start + length] = BLANK;
    this.offsets[cell + 1] = start + length + 1;
    return start;
  }
}
