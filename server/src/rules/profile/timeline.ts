/** Dates and relative times on one scale, for limits given in seconds. */
import type { Block } from '../../message/model';
import { timeOf } from '../../message/values';
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';

/** 1 January 2000. Counting from there, a float holds any date of this century to a microsecond. */
const ORIGIN_DAY = 51544;

export const MICROSECOND = 1e-6;

/** `zero` is the place of EPOCH_TZERO. NaN for a relative time without it. Every day has 86400 s. */
export function secondsOf(time: Instant, zero: number): number {
  const intoDay = time.second + time.femtosecond / 1e15;
  return time.relative
    ? zero + (time.day * SECONDS_PER_DAY + intoDay)
    : (time.day - ORIGIN_DAY) * SECONDS_PER_DAY + intoDay;
}

/** NaN when the keyword is missing or cannot be read. */
export function secondsAt(name: string, block: Block): number {
  const time = timeOf(block.find(name), block);
  return time ? secondsOf(time, time.relative && name !== 'EPOCH_TZERO' ? zeroOf(block) : NaN) : NaN;
}

export function zeroOf(block: Block): number {
  return secondsAt('EPOCH_TZERO', block);
}

/** To the microsecond. */
export function shownSeconds(seconds: number): string {
  return `${Number(seconds.toFixed(6))} s`;
}

/** The states, attitudes or measurements, rather than the covariances or maneuvers that go with them. */
export function holdsMainRecords({ group }: Block): boolean {
  return group.id !== 'cov' && group.id !== 'man';
}
