/** When, within a window, a collision is possible at all: anything from a millisecond to hours. */
import { minimumIn, type Bracket, type Sample } from '../minimum';
import type { Interval } from '../quadrature';

/** `at` is in seconds from TCA. `value` is in sigmas from the hard-body sphere, and negative inside it. */
export interface Separation extends Sample {
  /** If not, the value is only an estimate. */
  settled: boolean;
}

type SeparationAt = (seconds: number) => Separation;

/** The scan has even steps, and before the first of them steps that grow from TCA. */
const EVEN_STEPS = 32;
const FIRST_STEP = 1e-3;
const GROWTH = 4;

/** Beyond this many sigmas the density is too small for a float. */
const UNDERFLOW = 37;
/** Times at which the density has fallen by more than this many sigmas' worth are left out. */
const REACH = 5;
/** The most that the separation changes within one interval, so that no peak hides between its samples. */
const MAX_CHANGE = 2;
const SHORTEST_INTERVAL = 1e-9;
/** An interval is at most this many times as long as one that it touches. */
const MAX_GRADE = 4;

function scanTimes(window: number): number[] {
  const step = window / EVEN_STEPS;
  const later: number[] = [];
  for (let time = FIRST_STEP; time < step; time *= GROWTH) later.push(time);
  for (let index = 1; index <= EVEN_STEPS; index++) later.push(index * step);
  return [...later.map((time) => -time).reverse(), 0, ...later];
}

function isNarrow([left, least, right]: Bracket<Separation>): boolean {
  // With the least sample at an end of the window, a short bracket is the only sign that none is less.
  const lean = (right.at - left.at) / Math.min(least.at - left.at, right.at - least.at);
  const rise = Math.max(left.value, right.value) - least.value;
  // The separation is convex, so it can fall no further than the slope of either side would take it.
  const mostFall = rise * lean;
  return right.at - left.at < 1e-6 || mostFall < Math.max(0.1, least.value - 2 * UNDERFLOW);
}

/** The scan's samples and each minimum between them, in order of time. */
function scan(separationAt: SeparationAt, window: number): Separation[] {
  const samples = scanTimes(window).map(separationAt);
  const minima = samples.flatMap((sample, index) => {
    const [left, right] = [samples[index - 1] ?? sample, samples[index + 1] ?? sample];
    if (sample.value > left.value || sample.value > right.value || sample.value === Infinity) return [];
    const least = minimumIn([left, sample, right], separationAt, isNarrow);
    return least === sample ? [] : [least];
  });
  return [...samples, ...minima].sort((one, other) => one.at - other.at);
}

/** A sharp edge of the rate reaches into the next interval, so that must begin with short steps too. */
function graded(intervals: Interval[]): Interval[] {
  const isTooLong = ([from, to]: Interval, other: Interval | undefined): boolean =>
    !!other && (other[0] === to || other[1] === from) && to - from > MAX_GRADE * (other[1] - other[0]);
  const halved = intervals.flatMap((interval, index): Interval[] => {
    const middle = (interval[0] + interval[1]) / 2;
    return isTooLong(interval, intervals[index - 1]) || isTooLong(interval, intervals[index + 1])
      ? [
          [interval[0], middle],
          [middle, interval[1]],
        ]
      : [interval];
  });
  return halved.length === intervals.length ? intervals : graded(halved);
}

/**
 * The intervals that hold all the collision rate, in order, each short enough for a few samples to show its
 * shape. Undefined if the separation is not known at a time that matters.
 */
export function approachIntervals(separationAt: SeparationAt, window: number): Interval[] | undefined {
  const samples = scan(separationAt, window);
  const closest = samples.reduce((least, sample) => (sample.value < least.value ? sample : least));
  if (!closest.settled) return undefined;
  if (closest.value > UNDERFLOW) return [];
  const floor = Math.max(0, closest.value) ** 2;
  const level = ({ value }: Separation): number =>
    Math.sign(value) * Math.sqrt(Math.max(0, value ** 2 - floor));

  const intervals: [number, number][] = [];
  let change = 0;
  const cover = (from: Separation, to: Separation): boolean => {
    const [a, b] = [level(from), level(to)];
    if (Math.min(a, b) > REACH || Math.max(a, b) < -REACH) return true;
    if (Math.abs(a - b) > MAX_CHANGE) {
      const middle = separationAt((from.at + to.at) / 2);
      return to.at - from.at > SHORTEST_INTERVAL && cover(from, middle) && cover(middle, to);
    }
    const last = intervals.at(-1);
    change += Math.abs(a - b);
    if (last?.[1] === from.at && change <= MAX_CHANGE && to.at - last[0] <= (4 * window) / EVEN_STEPS)
      last[1] = to.at;
    else {
      intervals.push([from.at, to.at]);
      change = Math.abs(a - b);
    }
    return from.settled && to.settled;
  };
  return samples.slice(1).every((sample, index) => cover(samples[index], sample))
    ? graded(intervals)
    : undefined;
}
