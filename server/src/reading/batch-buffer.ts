/** The batch that a reading fills, hands to the rules and the listener, and fills again. */
import type { RecordLayout, Records } from '../standards/table';
import { copyInstant, emptyInstant, SECONDS_PER_DAY, type Instant } from '../values/instant';
import { NumberColumns, scanNumbers, scanNumberText } from '../values/scan-number';
import { scanOffset } from '../values/scan-time';
import { parseOffset, parseTime } from '../values/time';
import { TimeScanner } from '../values/time-scanner';
import type { RecordBatch, Scanned } from './batch';
import { MAX_BATCH_RECORDS, type DataBatch, type DataRecord, type Field, type Span } from './events';
import type { RecordItem } from './items';
import { Column, type Layout } from './layout';
import { RecordView } from './record';

const MAX_CELLS = 4096;
const USUAL_MAX_WIDTH = 64;

/** A longer integer may be beyond the 32 bits that the books allow. */
const MAX_INTEGER_DIGITS = 9;

/** Bytes that mean the same in a text column of either encoding, with no quoting or escaping. */
const LITERAL_TEXT = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte > 0x20 && byte < 0x7f && !'"&\'<=>[]'.includes(String.fromCharCode(byte))),
);

/** What a run tells its batch. */
export interface RunLayouts {
  readonly records: Records;
  readonly sources: readonly RecordLayout[];
  readonly signature: string;
  /** Its dates count years and days gone by. */
  readonly elapsed: boolean;
}

export class BatchBuffer implements DataBatch {
  count = 0;
  start = 0;
  end = 0;
  run!: RunLayouts;
  hasTimes = false;
  complete = false;
  bytes: Uint8Array | undefined = undefined;
  /** The most columns that a record scanned in place may have. */
  maxWidth = USUAL_MAX_WIDTH;

  readonly layoutIndexes = new Int32Array(MAX_BATCH_RECORDS);
  readonly previousOfKey = new Int32Array(MAX_BATCH_RECORDS);
  readonly firstCells = new Int32Array(MAX_BATCH_RECORDS + 1);
  readonly places = new Float64Array(2 * MAX_BATCH_RECORDS);
  readonly times: Instant[] = [emptyInstant()];

  numbers = new NumberColumns(USUAL_MAX_WIDTH);
  values = this.numbers.values;
  lastDigits = this.numbers.lastDigits;
  starts = this.numbers.starts;
  ends = this.numbers.ends;
  styles = this.numbers.styles;

  /** Where each record's key starts. */
  private readonly keyStarts = new Float64Array(MAX_BATCH_RECORDS);
  /** By layout: its last record in the batch, or -1. */
  private lastOfKey: number[] = [];
  private view!: DataView;
  private base: number | undefined = 0;
  /** The record that was not scanned in place, if that is what the batch holds. */
  private item: RecordItem | undefined = undefined;
  private shown = new RecordView(USUAL_MAX_WIDTH);
  private timeScanner = new TimeScanner(false);
  private readonly otherTime = emptyInstant();

  get records(): Records {
    return this.run.records;
  }

  get layouts(): readonly RecordLayout[] {
    return this.run.sources;
  }

  get signature(): string {
    return this.run.signature;
  }

  get isFull(): boolean {
    return this.count === MAX_BATCH_RECORDS || this.firstCells[this.count] >= MAX_CELLS;
  }

  /** The first cell of the record that is being scanned. */
  get nextCell(): number {
    return this.firstCells[this.count];
  }

  beginRun(run: RunLayouts): void {
    this.run = run;
    this.lastOfKey = run.sources.map(() => -1);
    this.timeScanner = new TimeScanner(run.elapsed);
    for (const { columns } of run.sources) this.allowWidth(columns.length + 1);
  }

  clear(): void {
    for (const at of this.lastOfEachKey(1)) this.lastOfKey[this.layoutIndexes[at]] = -1;
    this.count = 0;
  }

  place(at: number): Span {
    return { start: this.places[2 * at], end: this.places[2 * at + 1] };
  }

  lastOfEachKey(most: number): number[] {
    if (this.count === 1) return [0];
    const found: number[] = [];
    for (const last of this.lastOfKey) {
      for (let at = last, left = most; at >= 0 && left > 0; at = this.previousOfKey[at], left--)
        found.push(at);
    }
    return found.sort((a, b) => a - b);
  }

  record(at: number): DataRecord {
    const { shown, item } = this;
    const layoutIndex = (shown.layoutIndex = this.layoutIndexes[at]);
    const layout = (shown.layout = this.run.sources[layoutIndex]);
    shown.records = this.run.records;
    shown.start = this.places[2 * at];
    shown.end = this.places[2 * at + 1];
    shown.keyStart = this.keyStarts[at];
    shown.keyEnd = shown.keyStart + (layout.key?.length ?? 0);
    if (item?.key) shown.keyEnd = item.key.end;
    else if (this.base === undefined && !item) shown.keyEnd = shown.end;
    shown.time = this.times[at];
    shown.hasTime = this.hasTimes;
    shown.complete = this.complete;
    shown.bytes = this.bytes;
    shown.base = this.base;
    if (item) shown.fields = item.cells;
    const first = this.firstCells[at];
    const count = (shown.count = this.firstCells[at + 1] - first);
    const { values, lastDigits, starts, ends } = this;
    for (let column = 0; column < count; column++) {
      shown.values[column] = values[first + column];
      shown.lastDigits[column] = lastDigits[first + column];
      shown.starts[column] = starts[first + column];
      shown.ends[column] = ends[first + column];
    }
    return shown;
  }

  /** The records that follow are scanned in place. `base` is the offset of `bytes` in the document, unless they are a copy. */
  scanIn(bytes: Uint8Array, view: DataView, base: number | undefined): void {
    this.bytes = bytes;
    this.view = view;
    this.base = base;
    this.item = undefined;
    this.complete = true;
    this.reserve(MAX_CELLS + this.maxWidth);
    while (this.times.length < MAX_BATCH_RECORDS) this.times.push(emptyInstant());
  }

  /**
   * Reads a column of the next record, and with a number the numbers after it, up to `until`. Gives the column
   * after the last that it read, or -1 if they are not well formed, which leaves the record to `fill`.
   */
  scan(at: number, layout: Layout, column: number, until: number): number {
    const first = this.nextCell;
    const row = Math.min(column, layout.kinds.length - 1);
    const kind: Column = layout.kinds[row];
    if (kind !== Column.Number) {
      const cell = first + column;
      const end =
        kind === Column.Integer ? this.scanInteger(at, cell) : this.scanOther(at, kind, column, cell);
      this.starts[cell] = at;
      this.ends[cell] = end;
      return end < 0 || (kind === Column.Integer && !layout.admits(column, this.values[cell]))
        ? -1
        : column + 1;
    }
    const last = first + Math.min(until, layout.numbersEnd[row]);
    const next = scanNumbers(this.view, at, this.numbers, first + column, last) - first;
    if (next === column) return -1;
    if (!layout.hasRanges) return next;
    for (; column < next; column++) if (!layout.admits(column, this.values[first + column])) return -1;
    return next;
  }

  /** In place of `scan`: takes the cells of a record that was scanned before, by a run with the same signature. */
  restore(copy: RecordBatch, { lastDigits, styles }: Scanned, at: number): void {
    const { firstCells, values, starts, ends } = copy.columns;
    for (let from = firstCells[at], to = this.nextCell; from < firstCells[at + 1]; from++, to++) {
      this.values[to] = values[from];
      this.lastDigits[to] = lastDigits[from];
      this.starts[to] = starts[from];
      this.ends[to] = ends[from];
      if ((this.styles[to] = styles[from]) !== 0) this.numbers.hasStyles = true;
    }
    copy.time(at, this.times[this.count]);
  }

  /** Makes the cells that were just scanned a record. */
  add(layout: Layout, width: number, start: number, end: number, keyStart: number): void {
    const at = this.count++;
    const { index } = layout;
    if (at === 0) {
      this.start = start;
      this.hasTimes = layout.isTimed;
    }
    this.end = end;
    this.layoutIndexes[at] = index;
    this.previousOfKey[at] = this.lastOfKey[index];
    this.lastOfKey[index] = at;
    this.firstCells[at + 1] = this.firstCells[at] + width;
    this.places[2 * at] = start;
    this.places[2 * at + 1] = end;
    this.keyStarts[at] = keyStart;
  }

  /** Makes the empty batch hold one record, whose columns a scanner has cut up as text. */
  fill(item: RecordItem, layout: Layout, countIsRight: boolean): void {
    const { cells } = item;
    this.allowWidth(cells.length);
    this.item = item;
    this.bytes = undefined;
    this.add(layout, cells.length, item.start, item.end, item.key?.start ?? item.start);
    this.hasTimes = false;
    this.complete = countIsRight;
    cells.forEach((cell, column) => {
      if (!this.read(cell, column, layout.keywordAt(column)?.type)) this.complete = false;
    });
    // Without a date in front, a line of the wrong length may have lost its time rather than a value.
    if (!countIsRight && !item.dated) this.hasTimes = false;
  }

  private allowWidth(width: number): void {
    if (width <= this.maxWidth) return;
    this.maxWidth = width;
    this.shown = new RecordView(width);
    this.reserve(width);
  }

  private reserve(cells: number): void {
    if (cells <= this.values.length) return;
    const numbers = (this.numbers = new NumberColumns(cells));
    ({ values: this.values, lastDigits: this.lastDigits, starts: this.starts, ends: this.ends } = numbers);
    this.styles = numbers.styles;
  }

  private read({ text, unit, keyword }: Field, column: number, type: string | undefined): boolean {
    this.values[column] = NaN;
    if (type === 'number' || type === 'integer') {
      const inOtherUnit = unit !== undefined && keyword?.unit !== undefined && unit !== keyword.unit;
      const isRead = scanNumberText(text, this.numbers, column) && !inOtherUnit;
      if (!isRead) this.values[column] = NaN;
      return isRead;
    }
    if (type !== 'time' && type !== 'timeOrOffset') return true;
    const time = parseTime(text, this.run.elapsed) ?? (type === 'time' ? undefined : parseOffset(text));
    if (time && column === 0) {
      copyInstant(time, this.times[0]);
      this.hasTimes = true;
    }
    return time !== undefined;
  }

  private scanInteger(at: number, cell: number): number {
    const bytes = this.bytes!;
    const first = bytes[at] === 0x2d || bytes[at] === 0x2b ? at + 1 : at;
    let end = first;
    while ((bytes[end] - 0x30) >>> 0 < 10) end++;
    const isWellFormed =
      end - first <= MAX_INTEGER_DIGITS &&
      scanNumbers(this.view, at, this.numbers, cell, cell + 1) > cell &&
      this.ends[cell] === end;
    return isWellFormed ? end : -1;
  }

  private scanOther(at: number, kind: Column, column: number, cell: number): number {
    const bytes = this.bytes!;
    this.values[cell] = NaN;
    this.styles[cell] = 0;
    if (kind === Column.Other) return -1;
    if (kind === Column.Text) {
      let end = at;
      while (LITERAL_TEXT[bytes[end]] === 1) end++;
      return end > at ? end : -1;
    }
    const time = column === 0 ? this.times[this.count] : this.otherTime;
    const end = this.timeScanner.scan(bytes, this.view, at, time);
    if (end < 0) return kind === Column.Time ? -1 : scanOffset(bytes, at, bytes.length, time);
    // Only a rule can tell whether that day had a leap second.
    return time.second === SECONDS_PER_DAY ? -1 : end;
  }
}
