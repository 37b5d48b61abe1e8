/** The times that a run of records reaches, and how far short of a stated span they may stop. */

/** For a bound that is rounded to the second, and for a leap second. */
export const ROUNDING = 1;

/** A producer stops at the last whole step, and may drop a line that falls on the bound itself. */
const STEPS_ALLOWED = 2;

/** Stands in for the step of a lone record, and is the allowance of covariances and manoeuvres. */
export const USUAL_STEP = 60;

/** A TDM's span is often the booked pass, part of which goes on acquisition. */
const PASS_FRACTION = 0.25;

/** More than the 70 s between UTC, which a TDM's span is in, and any time system of its records. */
const LEAST_PASS_ALLOWANCE = 120;

/** The last three times of one key, in seconds; undefined before there are so many, NaN if unreadable. */
export interface LastTimes {
  last: number;
  before: number | undefined;
  earlier: number | undefined;
}

export function withTime(times: LastTimes | undefined, seconds: number): LastTimes {
  if (!times) return { last: seconds, before: undefined, earlier: undefined };
  times.earlier = times.before;
  times.before = times.last;
  times.last = seconds;
  return times;
}

/** The longer of the last two, since a final step is often cut to fit. NaN if times are unreadable or out of order. */
export function stepOf({ last, before, earlier }: LastTimes): number {
  if (before === undefined) return USUAL_STEP;
  return last >= before ? Math.max(last - before, before - (earlier ?? before)) : NaN;
}

export function stepAllowance(step: number): number {
  return STEPS_ALLOWED * step + ROUNDING;
}

/** For tracking data. A time tag may stand at either end of its integration interval. */
export function passAllowance(statedSpan: number, integrationInterval: number): number {
  return Math.max(PASS_FRACTION * statedSpan, LEAST_PASS_ALLOWANCE) + integrationInterval;
}
