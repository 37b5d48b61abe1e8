/**
 * Counts collisions among sampled pairs of orbits. It shares no code with the 3D method: it has its own
 * elements, numerical derivatives and Cholesky factor, and follows each pair to its closest approach.
 */
import type { Conjunction, TrackedObject } from '../../server/src/astro/collision/assessment';
import {
  DEGREE,
  elementsOf,
  meanFromTrue,
  stateOf,
  trueFromMean,
  wrapAngle,
} from '../../server/src/astro/elements';
import { fromAxes, rtnAxes } from '../../server/src/astro/frames';
import { add, distance, dot, scale, subtract, type State, type Vector } from '../../server/src/astro/vector';
import { EARTH_GM } from './conjunctions';

/** Mulberry32. */
export function seededRandom(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return (((bits ^ (bits >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
}

function equinoctial(state: State): number[] {
  const {
    semiMajorAxis,
    eccentricity: e,
    inclination,
    node,
    pericentre,
    trueAnomaly,
  } = elementsOf(state, EARTH_GM)!;
  const [longitude, tangent] = [node + pericentre, Math.tan(inclination / 2)];
  return [
    Math.sqrt(EARTH_GM / semiMajorAxis ** 3),
    e * Math.cos(longitude),
    e * Math.sin(longitude),
    tangent * Math.sin(node),
    tangent * Math.cos(node),
    longitude + meanFromTrue(trueAnomaly, e),
  ];
}

function stateAfter([n, k, h, p, q, meanLongitude]: number[], seconds: number): State {
  const [eccentricity, longitude, node] = [Math.sqrt(k * k + h * h), Math.atan2(h, k), Math.atan2(p, q)];
  const elements = {
    semiMajorAxis: Math.cbrt(EARTH_GM / (n * n)),
    eccentricity,
    inclination: 2 * Math.atan(Math.sqrt(p * p + q * q)),
    node,
    pericentre: longitude - node,
    trueAnomaly: trueFromMean(meanLongitude + n * seconds - longitude, eccentricity),
  };
  return stateOf(elements, EARTH_GM);
}

function choleskyColumns(triangle: readonly number[]): number[][] {
  const columns = Array.from({ length: 6 }, () => [0, 0, 0, 0, 0, 0]);
  for (let row = 0, at = 0; row < 6; row++) {
    for (let column = 0; column <= row; column++) {
      const rest = columns
        .slice(0, column)
        .reduce((sum, each) => sum - each[row] * each[column], triangle[at++]);
      columns[column][row] = column < row ? rest / columns[column][column] : Math.sqrt(rest);
    }
  }
  return columns;
}

function sampler({ state, covariance }: TrackedObject, random: () => number): () => number[] {
  const step = 1e-3;
  const axes = rtnAxes(state)!;
  const inKm = (metres: number[], sign: number): Vector =>
    scale(fromAxes(axes, [metres[0], metres[1], metres[2]]), (sign * step) / 1000);
  const changes = choleskyColumns(covariance).map((error) => {
    const [above, below] = [1, -1].map((sign) =>
      equinoctial({
        position: add(state.position, inKm(error, sign)),
        velocity: add(state.velocity, inKm(error.slice(3), sign)),
      }),
    );
    return above.map((value, at) => wrapAngle(value - below[at]) / (2 * step));
  });
  const mean = equinoctial(state);
  return () => {
    const errors = changes.map(() => Math.sqrt(-2 * Math.log(random())) * Math.cos(360 * DEGREE * random()));
    return mean.map((value, at) =>
      changes.reduce((sum, change, error) => sum + change[at] * errors[error], value),
    );
  };
}

/** In km, near the time `seconds`, and no further than `reach` from it. */
function closestApproach(first: number[], second: number[], seconds: number, reach: number): number {
  const [from, to] = [seconds - reach, seconds + reach];
  for (let round = 0; ; round++) {
    const [one, other] = [stateAfter(first, seconds), stateAfter(second, seconds)];
    const [offset, velocity] = [
      subtract(other.position, one.position),
      subtract(other.velocity, one.velocity),
    ];
    const next = Math.min(to, Math.max(from, seconds - dot(offset, velocity) / dot(velocity, velocity)));
    if (round === 3 || Math.abs(next - seconds) < 1e-4 * reach)
      return distance(offset, scale(velocity, seconds - next));
    seconds = next;
  }
}

interface Trial {
  samples: number;
  seed: number;
  /** Where to look for closest approaches, in seconds from TCA, and how far to either side of each. */
  times: number[];
  reach: number;
}

/** The share of pairs that collide, and its standard error. The states must be inertial. */
export function monteCarlo({ objects, radius }: Conjunction, { samples, seed, times, reach }: Trial) {
  const random = seededRandom(seed);
  const samplers = objects.map((object) => sampler(object, random));
  let hits = 0;
  for (let count = 0; count < samples; count++) {
    const [first, second] = samplers.map((sample) => sample());
    if (times.some((time) => 1000 * closestApproach(first, second, time, reach) < radius!)) hits++;
  }
  const probability = hits / samples;
  return { probability, error: Math.sqrt((probability * (1 - probability)) / samples) };
}
