/** Dates and relative times on one scale, for limits given in seconds. */
import type { Block, DataBatch } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { emptyInstant, type Instant } from '../../values/instant';
import { dateOf, secondsBetween } from '../../values/time-arithmetic';

/** 1 January 2000. Counting from there, a float holds any date of this century to a microsecond. */
const ORIGIN: Instant = { ...emptyInstant(), day: 51544 };

export const MICROSECOND = 1e-6;

export interface Timeline {
  /** EPOCH_TZERO. */
  zero: Instant | undefined;
  /** Undefined to count every day as 86400 s. */
  timeSystem: string | undefined;
}

export function timelineOf(block: Block): Timeline {
  return { zero: timeOf(block.find('EPOCH_TZERO'), block), timeSystem: block.value('TIME_SYSTEM') };
}

/** NaN for a relative time without EPOCH_TZERO. */
export function secondsOf(time: Instant, { zero, timeSystem }: Timeline): number {
  const date = zero ? dateOf(time, zero, timeSystem) : time;
  return date.relative ? NaN : secondsBetween(ORIGIN, date, timeSystem);
}

/** NaN when the keyword is missing or cannot be read. */
export function secondsAt(name: string, block: Block, timeline = timelineOf(block)): number {
  const time = timeOf(block.find(name), block);
  return time ? secondsOf(time, timeline) : NaN;
}

/** To the microsecond. */
export function shownSeconds(seconds: number): string {
  return `${Number(seconds.toFixed(6))} s`;
}

/** The states, attitudes or measurements, rather than the covariances or manoeuvres that go with them. */
export function holdsMainRecords({ group }: Block): boolean {
  return group.id !== 'cov' && group.id !== 'man';
}

/** NaN when its time cannot be read. */
export function recordSeconds(batch: DataBatch, at: number, timeline: Timeline): number {
  return batch.hasTimes ? secondsOf(batch.times[at], timeline) : NaN;
}
