/** Records in time order that may be interpolated throughout: a segment of an OEM or AEM, or a block of an OCM or ACM. */
import { AstroError } from '../../astro/errors';
import { interpolationNamed, type Interpolation } from '../../astro/interpolation/method';
import type { RecordBatch } from '../../reading/batch';
import { timeOf } from '../../reading/values';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { dateOf } from '../../values/time-arithmetic';
import type { ScopedBlock } from '../scoped-block';

/** Both ends belong to it. */
export interface TimeSpan {
  start: Instant;
  stop: Instant;
}

/** What one pass over the records shows. */
export interface Coverage {
  count: number;
  /** From the first record to the last. */
  records: TimeSpan;
  /** That, cut to the usable times. Undefined if nothing is left. */
  usable: TimeSpan | undefined;
  /** The fewest values that any record has after its time. */
  columns: number;
}

export function earlierOf(a: Instant, b: Instant | undefined): Instant {
  return b && compareInstants(b, a) < 0 ? b : a;
}

export function laterOf(a: Instant, b: Instant | undefined): Instant {
  return b && compareInstants(b, a) > 0 ? b : a;
}

/** Undefined if the two have no moment in common. An end that `limits` lacks is open. */
export function overlapOf(span: TimeSpan, limits: Partial<TimeSpan>): TimeSpan | undefined {
  const [start, stop] = [laterOf(span.start, limits.start), earlierOf(span.stop, limits.stop)];
  return compareInstants(start, stop) <= 0 ? { start, stop } : undefined;
}

export function isWithin(time: Instant, { start, stop }: Partial<TimeSpan>): boolean {
  return (!start || compareInstants(start, time) <= 0) && (!stop || compareInstants(time, stop) <= 0);
}

export function firstBatchOf(batches: Iterable<RecordBatch>): RecordBatch {
  for (const batch of batches) if (batch.count > 0) return batch;
  throw new RangeError('There are no records.');
}

/** Every time that it gives is a date in `timeSystem`. What cannot be read is refused with an `AstroError`. */
export class History {
  readonly timeSystem: string | undefined;
  /** EPOCH_TZERO. */
  readonly epoch: Instant | undefined;

  /** `block` is the one in which the keywords are looked up. */
  constructor(
    readonly block: ScopedBlock,
    readonly batches: Iterable<RecordBatch> = (block.blocks('data')[0] as ScopedBlock | undefined)?.batches ??
      block.batches,
  ) {
    this.timeSystem = block.value('TIME_SYSTEM');
    this.epoch = timeOf(block.find('EPOCH_TZERO'), block);
  }

  /** As it is stated: either end may be missing. */
  get usable(): Partial<TimeSpan> {
    return { start: this.dateNamed('USEABLE_START_TIME'), stop: this.dateNamed('USEABLE_STOP_TIME') };
  }

  get statesInterpolation(): boolean {
    return Boolean(this.methodName ?? this.block.find('INTERPOLATION_DEGREE')?.text);
  }

  /** The message's, or else the default. */
  get interpolation(): Interpolation {
    const degree = this.statesInterpolation ? this.block.value('INTERPOLATION_DEGREE') : undefined;
    return interpolationNamed(this.methodName, degree === undefined ? undefined : Number(degree));
  }

  dateOf(time: Instant): Instant {
    if (!time.relative) return time;
    if (!this.epoch) throw new AstroError('Times are relative, but there is no readable EPOCH_TZERO.');
    return dateOf(time, this.epoch, this.timeSystem);
  }

  /** The time of a keyword of the block, or of one around it. */
  dateNamed(keyword: string): Instant | undefined {
    const field = this.block.find(keyword);
    if (!field?.text) return undefined;
    const time = timeOf(field, this.block);
    if (!time) throw new AstroError(`${keyword} = ${field.text} is not a time that can be used.`);
    return this.dateOf(time);
  }

  /** `into` spares an allocation, but the result need not be it. */
  dateAt(batch: RecordBatch, record: number, into?: Instant): Instant {
    const time = batch.time(record, into);
    if (!time) throw new AstroError(`${batch.text(record, 0)} is not a time that can be used.`);
    return this.dateOf(time);
  }

  /** Takes a pass over the records. Undefined if there are none. */
  *coverage(): Task<Coverage | undefined> {
    let records: TimeSpan | undefined;
    let [count, columns] = [0, Infinity];
    for (const batch of this.batches) {
      if (batch.count > 0) {
        records = {
          start: records?.start ?? this.dateAt(batch, 0),
          stop: this.dateAt(batch, batch.count - 1),
        };
        count += batch.count;
        for (let record = 0; record < batch.count; record++)
          columns = Math.min(columns, batch.width(record) - 1);
      }
      yield batch.end;
    }
    return records && { count, records, usable: overlapOf(records, this.usable), columns };
  }

  private get methodName(): string | undefined {
    return this.block.value('INTERPOLATION') ?? this.block.value('INTERPOLATION_METHOD');
  }
}
