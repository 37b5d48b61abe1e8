/**
 * A few hundred plain records side by side, each a date and numbers, in rising time. A rule can look them over in
 * one loop, several times faster than it can be handed them one by one.
 */
import { emptyInstant, copyInstant, secondsBetween, SECONDS_PER_DAY, type Instant } from '../values/instant';
import { scanNumbers, type NumberColumns } from '../values/scan-number';

const MAX_RECORDS = 1024;
export const MAX_WIDTH = 10;

/** This many records at each end of a quiet stretch are still checked one by one. */
export const STRETCH_EDGE = 5;

export interface Stretch {
  readonly count: number;
  /** The columns of a record, its time included. */
  readonly width: number;
  /** Record after record. In the place of its time, each has the seconds since the first. */
  readonly values: Float64Array;
  readonly first: Instant;
  readonly last: Instant;
}

export class StretchBuffer implements Stretch, NumberColumns {
  count = 0;
  width = 0;
  habits = 0;
  readonly values = new Float64Array(MAX_RECORDS * MAX_WIDTH);
  readonly lastDigits = new Int16Array(MAX_RECORDS * MAX_WIDTH);
  readonly starts = new Int32Array(MAX_RECORDS * MAX_WIDTH);
  readonly ends = new Int32Array(MAX_RECORDS * MAX_WIDTH);
  readonly first = emptyInstant();
  readonly last = emptyInstant();

  /**
   * Reads the numbers at `at` as those of the next record, which counts only once it is accepted. Gives the
   * offset after them, or -1 if the record cannot join.
   */
  scan(time: Instant, view: DataView, at: number): number {
    const { count, width, values } = this;
    if (count === MAX_RECORDS || time.second === SECONDS_PER_DAY) return -1;
    if (count === 0) copyInstant(time, this.first);
    const start = count * width;
    values[start] = secondsBetween(this.first, time);
    if (count > 0 && !(values[start] > values[start - width])) return -1;
    this.habits = 0;
    const isWhole = scanNumbers(view, at, this, start + 1, start + width) === start + width;
    return isWhole && this.habits === 0 ? this.ends[start + width - 1] : -1;
  }

  /** `start` is kept for the scanner, in the place of the time's. */
  accept(time: Instant, start: number): void {
    this.starts[this.count++ * this.width] = start;
    copyInstant(time, this.last);
  }

  startOf(record: number): number {
    return this.starts[record * this.width];
  }
}
