/**
 * Several hundred plain records side by side, each a date and numbers. Time never goes back, and for each key it
 * rises. A rule can look them over in one loop, several times faster than it can be handed them one by one.
 */
import { copyInstant, emptyInstant, SECONDS_PER_DAY, type Instant } from '../values/instant';
import { NumberColumns, scanNumbers } from '../values/scan-number';
import { clockSecondsBetween } from '../values/time-arithmetic';
import type { Span } from './events';
import { Column, type Layout } from './layout';

const MAX_RECORDS = 1024;
const MAX_WIDTH = 10;

/** At each end of a quiet stretch, this many records of each key are still checked one by one. */
const EDGE = 5;

export interface Stretch {
  readonly count: number;
  /** The columns of a record, its time included. */
  readonly width: number;
  /** Record after record. In the place of its time, each has the seconds since the first. */
  readonly values: Float64Array;
  readonly layoutIndexes: Int32Array;
  readonly first: Instant;
}

/** Whether any of its records has a layout that is marked. */
export function hasMarked({ count, layoutIndexes }: Stretch, byLayout: readonly unknown[]): boolean {
  for (let at = 0; at < count; at++) if (byLayout[layoutIndexes[at]]) return true;
  return false;
}

export function suitsStretch(layout: Layout, width: number): boolean {
  const kind: Column = layout.kinds[0];
  const isDated = kind === Column.Time || kind === Column.TimeOrOffset;
  return isDated && width > 1 && width <= Math.min(MAX_WIDTH, layout.numbersEnd[1]) && layout.allows(width);
}

export class StretchBuffer implements Stretch {
  count = 0;
  width = 0;
  private readonly numbers = new NumberColumns(MAX_RECORDS * MAX_WIDTH);
  readonly values = this.numbers.values;
  readonly layoutIndexes = new Int32Array(MAX_RECORDS);
  readonly first = emptyInstant();

  /** Where each record starts, as the scanner counts. */
  private readonly offsets = new Int32Array(MAX_RECORDS);
  /** By layout: how many records it has had, and the seconds of the latest. */
  private seen = new Int32Array(0);
  private latest = new Float64Array(0);
  private headCount = 0;

  restart(width: number, layouts: number): void {
    this.count = this.headCount = 0;
    this.width = width;
    if (this.seen.length === layouts) this.seen.fill(0);
    else [this.seen, this.latest] = [new Int32Array(layouts), new Float64Array(layouts)];
  }

  /**
   * Reads the numbers at `at` as those of the next record, which counts only once it is accepted. Gives the
   * offset after them, or -1 if the record cannot join.
   */
  scan(layout: Layout, time: Instant, view: DataView, at: number): number {
    const { count, width, values, numbers } = this;
    if (count === MAX_RECORDS || time.second === SECONDS_PER_DAY) return -1;
    if (count === 0) copyInstant(time, this.first);
    const start = count * width;
    const seconds = (values[start] = clockSecondsBetween(this.first, time));
    if (count > 0 && seconds < values[start - width]) return -1;
    if (this.seen[layout.index] === 0 ? !suitsStretch(layout, width) : seconds <= this.latest[layout.index])
      return -1;
    numbers.styles = 0;
    if (scanNumbers(view, at, numbers, start + 1, start + width) !== start + width || numbers.styles !== 0)
      return -1;
    for (let column = 1; layout.hasRanges && column < width; column++) {
      if (!layout.admits(column, values[start + column])) return -1;
    }
    return numbers.ends[start + width - 1];
  }

  accept({ index }: Layout, offset: number): void {
    const record = this.count++;
    this.offsets[record] = offset;
    this.layoutIndexes[record] = index;
    this.latest[index] = this.values[record * this.width];
    if (this.seen[index]++ < EDGE) this.headCount = this.count;
  }

  /** The offsets of the records between the two edges, if there are any. It ends the stretch. */
  middle(): (Span & { count: number }) | undefined {
    const { seen, layoutIndexes, offsets, headCount } = this;
    // Each key's records are counted down, until one has no more than its edge left.
    let tail = 0;
    while (tail < this.count && seen[layoutIndexes[tail]]-- > EDGE) tail++;
    return tail > headCount
      ? { start: offsets[headCount], end: offsets[tail], count: tail - headCount }
      : undefined;
  }
}
