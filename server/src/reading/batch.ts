/** Several hundred records side by side, with their texts and their numbers. A batch never changes. */
import type { RecordLayout } from '../standards/table';
import { decode } from '../values/bytes';
import { emptyInstant, type Instant } from '../values/instant';
import type { DataBatch, Span } from './events';

export const enum TimeKind {
  None,
  Dated,
  Relative,
}

/** The rest of what a `DataBatch` knew of its records. */
export type Scanned = Pick<DataBatch, 'signature' | 'layoutIndexes' | 'lastDigits' | 'styles'>;

/** Arrays by record, and by cell. A record's first cell is its time. */
export interface BatchColumns {
  readonly layouts: readonly RecordLayout[];
  /** Each record's first cell, and after them the number of cells. */
  readonly firstCells: Int32Array;
  /** Each record's start and end in the source. */
  readonly places: Float64Array;
  readonly timeKinds: Uint8Array;
  /** Each record's day, second and femtosecond. */
  readonly times: Float64Array;
  /** The decimals of a time beyond its femtoseconds, by record. */
  readonly timeRests: ReadonlyMap<number, string>;
  /** The float nearest to each cell's text, or the unrounded result of an operation. NaN for a cell that is no number. */
  readonly values: Float64Array;
  /** The cells' texts stand in these, in UTF-8. Each is followed by a byte that is no part of a value. */
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Only in a copy of records that were scanned in place, which need not be scanned again. */
  readonly scanned: Scanned | undefined;
  /** The unit that a cell shows, where that is not its column's own. */
  readonly otherUnits: ReadonlyMap<number, string>;
}

export class RecordBatch implements Span {
  readonly start: number;
  readonly end: number;

  /** An empty batch has only a place, which tells how far its reading has come. */
  constructor(
    readonly columns: BatchColumns,
    readonly count: number,
    { start, end }: Span,
  ) {
    this.start = start;
    this.end = end;
  }

  layout(record: number): RecordLayout {
    return this.columns.layouts[record];
  }

  /** How many columns the record has, its time included. */
  width(record: number): number {
    const { firstCells } = this.columns;
    return firstCells[record + 1] - firstCells[record];
  }

  hasTime(record: number): boolean {
    return this.columns.timeKinds[record] !== TimeKind.None;
  }

  /** Undefined for a time that could not be read. */
  time(record: number, into: Instant = emptyInstant()): Instant | undefined {
    const { timeKinds, times, timeRests } = this.columns;
    const kind: TimeKind = timeKinds[record];
    if (kind === TimeKind.None) return undefined;
    into.relative = kind === TimeKind.Relative;
    into.day = times[3 * record];
    into.second = times[3 * record + 1];
    into.femtosecond = times[3 * record + 2];
    into.rest = timeRests.size === 0 ? '' : (timeRests.get(record) ?? '');
    return into;
  }

  /** NaN where the column is not a number. */
  number(record: number, column: number): number {
    return this.columns.values[this.columns.firstCells[record] + column];
  }

  text(record: number, column: number): string {
    const { firstCells, bytes, starts, ends } = this.columns;
    const cell = firstCells[record] + column;
    return decode(bytes, starts[cell], ends[cell]);
  }

  otherUnit(record: number, column: number): string | undefined {
    return this.columns.otherUnits.get(this.columns.firstCells[record] + column);
  }

  place(record: number): Span {
    const { places } = this.columns;
    return { start: places[2 * record], end: places[2 * record + 1] };
  }
}
