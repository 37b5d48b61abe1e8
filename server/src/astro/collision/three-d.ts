/**
 * The 3D probability: the rate at which probability enters the hard-body sphere, integrated over time.
 * D. T. Hall, "Expected Collision Rates for Tracked Satellites", Journal of Spacecraft and Rockets 58(3), 2021.
 */
import { adaptiveSimpson, type Interval } from '../quadrature';
import { approachIntervals, type Separation } from './approaches';
import { MEAN_LONGITUDE, MEAN_MOTION } from './equinoctial';
import { Overlap } from './overlap';
import { collisionRate, insideProbability } from './sphere';
import { elementSigmas, type UncertainOrbit } from './uncertain-orbit';

export interface RatePoint {
  /** From TCA. */
  seconds: number;
  /** Probability for each second. */
  rate: number;
}

export interface ThreeD {
  /** The expected number of collisions, up to 1. It is an upper bound where one pair of paths can meet twice. */
  probability: number;
  /** The chance that the objects already touch as the window opens, which `probability` leaves out. */
  touchingAtStart: number;
  /** Seconds to either side of TCA. */
  window: number;
  /** In order of time, densest where the rate changes fast. Between approaches there are no points. */
  rates: RatePoint[];
  /** The spans of time, from TCA, that each hold at least 1% of the probability. */
  approaches: Interval[];
  /** The rate has not died away at an end of the window, so a longer one would give more. */
  outlastsWindow: boolean;
}

export type ThreeDFailure = 'tooUncertain' | 'noConvergence' | 'alreadyTouching';

/** The method takes the errors of the elements to be small: of the longitude in radians, and of the others. */
const MAX_LONGITUDE_SIGMA = 0.5;
const MAX_ELEMENT_SIGMA = 0.05;

/** Of Simpson's estimate, which overstates the error about fifteen times. */
const TIME_TOLERANCE = 3e-3;
/** Tried in turn until two results agree: a factor on the sphere's nodes, and the parts of each interval of time. */
const RESOLUTIONS = [
  { fineness: 1, parts: 1 },
  { fineness: 1.5, parts: 2 },
  { fineness: 2.5, parts: 3 },
  { fineness: 4, parts: 4 },
  { fineness: 7, parts: 5 },
];
const AGREEMENT = 3e-3;

const NOTABLE_SHARE = 0.01;

function isTooUncertain(orbit: UncertainOrbit): boolean {
  return !elementSigmas(orbit).every(
    (sigma, element) => sigma <= (element === MEAN_LONGITUDE ? MAX_LONGITUDE_SIGMA : MAX_ELEMENT_SIGMA),
  );
}

function cached<Value>(cache: Map<number, Value>, valueAt: (at: number) => Value): (at: number) => Value {
  return (at) => {
    if (!cache.has(at)) cache.set(at, valueAt(at));
    return cache.get(at)!;
  };
}

function divided([from, to]: Interval, parts: number): Interval[] {
  const cut = (index: number): number => (index === parts ? to : from + ((to - from) * index) / parts);
  return Array.from({ length: parts }, (_, index) => [cut(index), cut(index + 1)]);
}

function integrateRate(
  overlap: Overlap,
  intervals: Interval[],
  radius: number,
): { count: number; rates: RatePoint[] } | undefined {
  let previous = NaN;
  for (const { fineness, parts } of RESOLUTIONS) {
    const rates = new Map<number, number>();
    // The states are not kept for the next resolution: over many messages, they would fill the old heap.
    const rateAt = cached(rates, (seconds) =>
      overlap.find(seconds) ? collisionRate(overlap.position(), overlap.velocity(), radius, fineness) : NaN,
    );
    const count = adaptiveSimpson(
      rateAt,
      intervals.flatMap((interval) => divided(interval, parts)),
      TIME_TOLERANCE,
    );
    if (count === undefined) return undefined;
    if (Math.abs(count - previous) <= AGREEMENT * count) {
      const points = Array.from(rates, ([seconds, rate]) => ({ seconds, rate }));
      return { count, rates: points.sort((one, other) => one.seconds - other.seconds) };
    }
    previous = count;
  }
  return undefined;
}

/** Joins the intervals that touch, and keeps the spans that matter. */
function notableSpans(intervals: Interval[], rates: RatePoint[], count: number): Interval[] {
  const spans: [number, number][] = [];
  for (const [from, to] of intervals) {
    const last = spans.at(-1);
    if (last?.[1] === from) last[1] = to;
    else spans.push([from, to]);
  }
  return spans.filter(([from, to]) => {
    const within = rates.filter(({ seconds }) => seconds >= from && seconds <= to);
    const area = within
      .slice(1)
      .reduce(
        (sum, end, index) =>
          sum + ((end.rate + within[index].rate) / 2) * (end.seconds - within[index].seconds),
        0,
      );
    return area > NOTABLE_SHARE * count;
  });
}

/** The orbits hold at TCA. `window` is half the shorter period, unless it is given. */
export function threeDProbability(
  orbits: readonly [UncertainOrbit, UncertainOrbit],
  radius: number,
  window = Math.PI / Math.max(...orbits.map(({ elements }) => elements[MEAN_MOTION])),
): ThreeD | ThreeDFailure {
  if (orbits.some(isTooUncertain)) return 'tooUncertain';
  const overlap = new Overlap(orbits, radius, 3);
  const separationAt = (at: number): Separation => {
    const settled = overlap.find(at);
    return { at, value: overlap.distance, settled };
  };
  const intervals = approachIntervals(separationAt, window);
  const integral = intervals && integrateRate(new Overlap(orbits, radius, 6), intervals, radius);
  if (!intervals || !integral) return 'noConvergence';
  const { count, rates } = integral;
  const opensClose = intervals[0]?.[0] === -window || separationAt(-window).value < 0;
  const touchingAtStart =
    opensClose && overlap.find(-window) ? insideProbability(overlap.position(), radius) : 0;
  // The rate counts entries, so it says little of objects that are more likely to be inside from the start.
  if (touchingAtStart > count) return 'alreadyTouching';
  const highest = rates.reduce((most, { rate }) => Math.max(most, rate), 0);
  return {
    probability: Math.min(1, count),
    touchingAtStart,
    window,
    rates,
    approaches: notableSpans(intervals, rates, count),
    outlastsWindow: rates.some(
      ({ seconds, rate }) => Math.abs(seconds) === window && rate > NOTABLE_SHARE * highest,
    ),
  };
}
