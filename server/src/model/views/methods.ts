/** How a value was computed, in sentences that suit a COMMENT as well as a notice. */
import { orientationAccuracy } from '../../astro/earth/accuracy';
import type { EarthOrientation } from '../../astro/earth/orientation';
import type { Interpolation } from '../../astro/interpolation/method';
import { leapSecondCaveat, type TimeScale } from '../../astro/time/scales';
import type { FrameName } from '../../astro/transforms/frame-names';
import type { Instant } from '../../values/instant';
import { secondsBetween } from '../../values/time-arithmetic';
import type { TimeSpan } from './history';

/** An element set is renewed well within so many days. */
const FRESH_DAYS = 14;

/** Radians of the orbit between two states, beyond which no polynomial follows it. */
const MAX_STEP_ANGLE = 1;

export interface Statement {
  text: string;
  /** It tells of lost accuracy, and so is worth a notice. */
  isCaveat: boolean;
}

const MODELS: Readonly<Partial<Record<FrameName, string>>> = {
  EME2000: 'the IAU 2000 frame bias',
  ITRF: 'IAU 2006/2000A precession and nutation with UT1 and polar motion',
  MOD: 'IAU 1976 precession',
  TOD: 'IAU 1976/1980 precession and nutation',
  TEME: 'IAU 1976/1980 precession and nutation',
};

export function interpolationText({ method, degree }: Interpolation): string {
  return method === 'LINEAR' ? 'linear interpolation' : `${method} interpolation of degree ${degree}`;
}

/** To follow "by". */
export function frameModelText(frames: Iterable<FrameName>): string {
  return [...new Set([...frames].flatMap((name) => MODELS[name] ?? []))].join(', and ');
}

export function earthStatement(
  { start, stop }: TimeSpan,
  scale: TimeScale,
  earth: EarthOrientation,
): Statement {
  const { basis, statement } = orientationAccuracy(start, stop, scale, earth);
  return { text: statement, isCaveat: basis !== 'observed' };
}

export function timeStatements(
  span: TimeSpan,
  from: TimeScale,
  to: TimeScale,
  earth: EarthOrientation,
): Statement[] {
  const has = (scale: TimeScale): boolean => from === scale || to === scale;
  const leap = has('UTC') ? leapSecondCaveat(span.stop) : undefined;
  return [
    has('TDB') && { text: 'TDB is by seven periodic terms, good to 10 microseconds.', isCaveat: false },
    has('UT1') && earthStatement(span, from, earth),
    leap !== undefined && { text: leap, isCaveat: true },
  ].filter((each) => each !== false);
}

/** Undefined while the elements are fresh. */
export function ageCaveat(epoch: Instant, times: readonly Instant[]): string | undefined {
  const days = Math.max(...times.map((time) => Math.abs(secondsBetween(epoch, time, 'UTC')) / 86400));
  if (days <= FRESH_DAYS) return undefined;
  return `The elements are propagated ${Math.round(days)} days from their epoch, and the error of SGP4 grows with each.`;
}

/** For a step of so many seconds beside a position and velocity, from `at` on. Undefined if it is short enough. */
export function stepCaveat(seconds: number, state: ArrayLike<number>, at = 0): string | undefined {
  const squaredRadius = state[at] ** 2 + state[at + 1] ** 2 + state[at + 2] ** 2;
  const squaredSpeed = state[at + 3] ** 2 + state[at + 4] ** 2 + state[at + 5] ** 2;
  if (!(seconds ** 2 * squaredSpeed > MAX_STEP_ANGLE ** 2 * squaredRadius)) return undefined;
  return `The states here are ${Math.round(seconds)} s apart, too far for a polynomial to follow the orbit, so a value between them is not to be relied on.`;
}
