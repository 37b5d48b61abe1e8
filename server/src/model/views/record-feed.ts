/** Feeds an interpolator with the records that a time needs, and passes over the others. */
import { AstroError } from '../../astro/errors';
import type { Interpolator } from '../../astro/interpolation/interpolator';
import type { RecordBatch } from '../../reading/batch';
import type { Span } from '../../reading/events';
import { emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';
import type { History } from './history';

/** No interpolation takes more samples than this. */
export const MOST_SAMPLES = 32;

/** Copies a record's sample into `sample`. */
export type SampleReader = (batch: RecordBatch, record: number, sample: Float64Array) => void;

/** The columns that follow the time. One that is missing, or shows another unit than its own, is NaN. */
export const leadingColumns: SampleReader = (batch, record, sample) => {
  const width = batch.width(record);
  const hasOtherUnits = batch.columns.otherUnits.size > 0;
  for (let column = 1; column <= sample.length; column++) {
    const isKnown = column < width && !(hasOtherUnits && batch.otherUnit(record, column) !== undefined);
    sample[column - 1] = isKnown ? batch.number(record, column) : NaN;
  }
};

/** Times are seconds from `origin`, and must not fall. */
export class RecordFeed {
  /** Where the latest record that it took stands in the source. */
  readonly place: Span = { start: 0, end: 0 };
  private readonly iterator: Iterator<RecordBatch>;
  private batch: RecordBatch | undefined;
  private next = 0;
  private hasEnded = false;
  private readonly sample: Float64Array;
  private readonly scratch = emptyInstant();

  constructor(
    private readonly history: History,
    readonly origin: Instant,
    private readonly interpolator: Interpolator,
    private readonly read: SampleReader = leadingColumns,
    batches = history.batches,
  ) {
    this.iterator = batches[Symbol.iterator]();
    this.sample = new Float64Array(interpolator.width);
  }

  secondsOf(time: Instant): number {
    return secondsBetween(this.origin, time, this.history.timeSystem);
  }

  /** Gives the time at which to evaluate: that wanted, unless rounding has put it just outside the records. */
  feedTo(seconds: number): number {
    while (!this.isReady(seconds)) this.step(seconds);
    return Math.max(this.interpolator.readyFrom, Math.min(seconds, this.interpolator.readyUntil));
  }

  /** The same, for a time that may be far ahead. */
  *advanceTo(seconds: number): Task<void> {
    while (!this.isReady(seconds)) if (this.step(seconds)) yield this.batch?.end ?? this.place.end;
  }

  isReady(seconds: number): boolean {
    return this.hasEnded || seconds <= this.interpolator.readyUntil;
  }

  /** True if it took a new batch. */
  private step(seconds: number): boolean {
    const { batch } = this;
    if (batch && this.next < batch.count) {
      const far = Math.min(this.next + 2 * MOST_SAMPLES, batch.count - 1);
      if (far - this.next > MOST_SAMPLES && this.secondsAt(batch, far) < seconds) {
        this.interpolator.end();
        this.next = far - MOST_SAMPLES;
      } else this.push(batch, this.next++);
      return false;
    }
    const { done, value } = this.iterator.next() as IteratorResult<RecordBatch, undefined>;
    [this.batch, this.next, this.hasEnded] = [value, 0, done === true];
    if (done) this.interpolator.end();
    return true;
  }

  private push(batch: RecordBatch, record: number): void {
    const { sample } = this;
    this.read(batch, record, sample);
    for (let at = 0; at < sample.length; at++)
      if (!Number.isFinite(sample[at]))
        throw new AstroError(
          `The record at ${batch.text(record, 0)} lacks a number, or has one in another unit.`,
        );
    this.place.start = batch.columns.places[2 * record];
    this.place.end = batch.columns.places[2 * record + 1];
    this.interpolator.push(this.secondsAt(batch, record), sample);
  }

  private secondsAt(batch: RecordBatch, record: number): number {
    return this.secondsOf(this.history.dateAt(batch, record, this.scratch));
  }
}
