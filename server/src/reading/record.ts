/** The one object that holds each record in turn. */
import type { RecordLayout, Records } from '../standards/table';
import { decode, type Window } from '../values/bytes';
import { copyInstant, emptyInstant, SECONDS_PER_DAY } from '../values/instant';
import { NumberColumns, scanNumbers, scanNumberText, STYLE_COUNT } from '../values/scan-number';
import { scanOffset } from '../values/scan-time';
import { parseOffset, parseTime } from '../values/time';
import { TimeScanner } from '../values/time-scanner';
import type { DataRecord, Field, Span } from './events';
import type { RecordItem } from './items';
import { Column, type Layout } from './layout';

const MAX_PLAIN_INTEGER_LENGTH = 9;

/** Bytes that a text column can hold with no doubt about what they mean, in either encoding. */
const PLAIN_TEXT = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte > 0x20 && byte < 0x7f && !'"&\'<=>[]'.includes(String.fromCharCode(byte))),
);

export class RecordBuffer implements DataRecord {
  start = 0;
  end = 0;
  layout: RecordLayout;
  layoutIndex = 0;
  count = 0;
  readonly time = emptyInstant();
  hasTime = false;
  complete = false;
  private numbers = new NumberColumns(64);
  values = this.numbers.values;
  lastDigits = this.numbers.lastDigits;
  bytes: Uint8Array | undefined = undefined;
  starts = this.numbers.starts;
  ends = this.numbers.ends;

  /** The offset in the document of `bytes[0]`. Undefined for a copy, whose columns have only their record's place. */
  private base: number | undefined = 0;
  keyStart = 0;
  keyEnd = 0;
  /** How often the record shows each style. */
  readonly styleCounts = new Int32Array(STYLE_COUNT);
  hasStyles = false;

  private view!: DataView;
  private cells: readonly Field[] = [];
  private readonly otherTime = emptyInstant();
  readonly times: TimeScanner;

  constructor(
    public records: Records,
    private readonly elapsed: boolean,
  ) {
    this.times = new TimeScanner(elapsed);
    this.layout = { columns: [] };
  }

  text(column: number): string {
    return this.bytes ? decode(this.bytes, this.starts[column], this.ends[column]) : this.cells[column].text;
  }

  span(column: number): Span {
    if (!this.bytes) return this.cells[column].valueSpan;
    if (this.base === undefined) return { start: this.start, end: this.end };
    return { start: this.base + this.starts[column], end: this.base + this.ends[column] };
  }

  otherUnit(column: number): string | undefined {
    const cell = this.bytes ? undefined : this.cells[column];
    return cell?.unit === cell?.keyword?.unit ? undefined : cell?.unit;
  }

  keySpan(): Span {
    return { start: this.keyStart, end: this.keyEnd };
  }

  reserve(columns: number): void {
    if (columns <= this.values.length) return;
    this.numbers = new NumberColumns(columns);
    ({
      values: this.values,
      lastDigits: this.lastDigits,
      starts: this.starts,
      ends: this.ends,
    } = this.numbers);
  }

  addStyles(styles: number): void {
    if (!this.hasStyles) this.styleCounts.fill(0);
    this.hasStyles = true;
    for (let bit = 0; bit < STYLE_COUNT; bit++) this.styleCounts[bit] += (styles >> bit) & 1;
  }

  /** The records that follow are scanned in place, from this window. */
  scanIn({ bytes, view, base }: Window): void {
    this.bytes = bytes;
    this.view = view;
    this.base = base;
  }

  /** The records that follow are scanned from a copy of their texts. */
  scanCopy(bytes: Uint8Array, view: DataView): void {
    this.bytes = bytes;
    this.view = view;
    this.base = undefined;
  }

  /**
   * Reads a column, and with a number the numbers after it, up to `until`. Gives the column after the last that
   * it read. Gives -1 unless they are plainly right, in which case the record goes to `fill` and the rules.
   */
  scan(at: number, layout: Layout, column: number, until: number): number {
    const { kinds } = layout;
    const lastRow = kinds.length - 1;
    const row = Math.min(column, lastRow);
    const kind: Column = kinds[row];
    if (kind !== Column.Number) {
      const end =
        kind === Column.Integer ? this.scanInteger(at, layout, column) : this.scanOther(at, kind, column);
      this.starts[column] = at;
      this.ends[column] = end;
      return end < 0 ? -1 : column + 1;
    }
    const next = scanNumbers(this.view, at, this.numbers, column, Math.min(until, layout.numbersEnd[row]));
    if (next === column) return -1;
    if (this.numbers.styles !== 0) {
      const styles = this.numbers.styles & layout.styles[Math.min(next - 1, lastRow)];
      this.numbers.styles = 0;
      if (styles !== 0) this.addStyles(styles);
    }
    if (!layout.hasRanges) return next;
    for (; column < next; column++) if (!layout.admits(column, this.values[column])) return -1;
    return next;
  }

  /** Takes the columns from text that the scanner has cut up. */
  fill(item: RecordItem, layout: Layout, countIsRight: boolean): void {
    const { cells } = item;
    this.reserve(cells.length);
    this.cells = cells;
    this.bytes = undefined;
    this.start = item.start;
    this.end = item.end;
    this.keyStart = item.key?.start ?? item.start;
    this.keyEnd = item.key?.end ?? item.start;
    this.count = cells.length;
    this.hasTime = false;
    this.complete = countIsRight;
    cells.forEach((cell, column) => {
      if (!this.read(cell, column, layout.keywordAt(column)?.type)) this.complete = false;
    });
    this.numbers.styles = 0;
    // Without a date in front, a line of the wrong length may have lost its time rather than a value.
    if (!countIsRight && !item.dated) this.hasTime = false;
  }

  private read({ text, unit, keyword }: Field, column: number, type: string | undefined): boolean {
    this.values[column] = NaN;
    if (type === 'number' || type === 'integer') {
      const inOtherUnit = unit !== undefined && keyword?.unit !== undefined && unit !== keyword.unit;
      const isRead = scanNumberText(text, this.numbers, column) && !inOtherUnit;
      if (!isRead) this.values[column] = NaN;
      return !Number.isNaN(this.values[column]);
    }
    if (type !== 'time' && type !== 'timeOrOffset') return true;
    const time = parseTime(text, this.elapsed) ?? (type === 'time' ? undefined : parseOffset(text));
    if (time && column === 0) {
      copyInstant(time, this.time);
      this.hasTime = true;
    }
    return time !== undefined;
  }

  private scanInteger(at: number, layout: Layout, column: number): number {
    const bytes = this.bytes!;
    const first = bytes[at] === 0x2d || bytes[at] === 0x2b ? at + 1 : at;
    let end = first;
    while ((bytes[end] - 0x30) >>> 0 < 10) end++;
    const isPlain =
      end - first <= MAX_PLAIN_INTEGER_LENGTH &&
      scanNumbers(this.view, at, this.numbers, column, column + 1) > column &&
      this.ends[column] === end;
    this.numbers.styles = 0;
    return isPlain && layout.admits(column, this.values[column]) ? end : -1;
  }

  private scanOther(at: number, kind: Column, column: number): number {
    const bytes = this.bytes!;
    this.values[column] = NaN;
    if (kind === Column.Other) return -1;
    if (kind === Column.Text) {
      let end = at;
      while (PLAIN_TEXT[bytes[end]] === 1) end++;
      return end > at ? end : -1;
    }
    const time = column === 0 ? this.time : this.otherTime;
    const end = this.times.scan(bytes, this.view, at, time);
    if (end < 0) return kind === Column.Time ? -1 : scanOffset(bytes, at, bytes.length, time);
    return time.second === SECONDS_PER_DAY ? -1 : end;
  }
}
