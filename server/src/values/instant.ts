/** A time, exact at any number of decimals. It carries no time system. */
export interface Instant {
  /** Seconds from an epoch given elsewhere (EPOCH_TZERO), rather than a date. */
  relative: boolean;
  /** The Modified Julian Day; for a relative time, whole days, rounded down. */
  day: number;
  /** Whole seconds into the day: 86400 during a leap second. */
  second: number;
  /** The first 15 decimals, as a whole number. */
  femtosecond: number;
  /** Any further decimals, without trailing zeros. */
  rest: string;
}

export const SECONDS_PER_DAY = 86400;

export function emptyInstant(): Instant {
  return { relative: false, day: 0, second: 0, femtosecond: 0, rest: '' };
}

export function copyInstant(from: Instant, to: Instant = emptyInstant()): Instant {
  to.relative = from.relative;
  to.day = from.day;
  to.second = from.second;
  to.femtosecond = from.femtosecond;
  to.rest = from.rest;
  return to;
}

/** Negative, zero or positive. Both must be relative, or neither. */
export function compareInstants(a: Instant, b: Instant): number {
  if (a.day !== b.day) return a.day - b.day;
  if (a.second !== b.second) return a.second - b.second;
  if (a.femtosecond !== b.femtosecond) return a.femtosecond - b.femtosecond;
  return a.rest === b.rest ? 0 : a.rest < b.rest ? -1 : 1;
}
