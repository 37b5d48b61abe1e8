/** The 2D probability of collision: the normal distribution of the miss, integrated over the hard body. */
import type { EncounterPlane } from './encounter';
import { between, density } from './normal';

export type Miss = Pick<EncounterPlane, 'miss' | 'ellipse'>;

/** Beyond this many sigmas the density is too small for a float. */
const REACH = 39;
const TOLERANCE = 1e-9;
const MAX_STEPS = 4096;

/**
 * Halves the step until the sum settles. That is soon for an integrand that vanishes smoothly at both ends,
 * provided that the first `steps` are enough to see its peak.
 */
function trapezoid(integrand: (at: number) => number, from: number, to: number, steps: number): number {
  let step = (to - from) / steps;
  let sum = (integrand(from) + integrand(to)) / 2;
  for (let k = 1; k < steps; k++) sum += integrand(from + k * step);
  for (let change = Infinity; change > TOLERANCE * sum && steps < MAX_STEPS; steps *= 2, step /= 2) {
    let midpoints = 0;
    for (let k = 0; k < steps; k++) midpoints += integrand(from + (k + 0.5) * step);
    change = Math.abs(midpoints - sum);
    sum += midpoints;
  }
  return sum * step;
}

/** The part of [-radius, radius] in which a distribution has any weight, so that a narrow one is not missed. */
function support(mean: number, sigma: number, radius: number): [number, number] {
  const clamp = (value: number): number => Math.max(-radius, Math.min(radius, value));
  return [clamp(mean - REACH * sigma), clamp(mean + REACH * sigma)];
}

export function discProbability({ miss, ellipse }: Miss, radius: number): number {
  const { major, minor, angle } = ellipse;
  const [alongMajor, alongMinor] = [miss * Math.cos(angle), miss * Math.sin(angle)];
  const [from, to] = support(alongMinor, minor, radius);
  // Each chord along the major axis has a closed form; the sine takes the root out of the chord's length.
  const chord = (theta: number): number => {
    const half = radius * Math.cos(theta);
    const weight = density((radius * Math.sin(theta) - alongMinor) / minor) / minor;
    return half * weight * between((-half - alongMajor) / major, (half - alongMajor) / major);
  };
  const steps = 8 + Math.ceil((2 * (to - from)) / minor);
  return Math.min(1, trapezoid(chord, Math.asin(from / radius), Math.asin(to / radius), steps));
}

/** Over the square round that disc, with its sides along the axes of the ellipse, as Space-Track has it. */
export function squareProbability({ miss, ellipse }: Miss, radius: number): number {
  const within = (mean: number, sigma: number): number =>
    between((-radius - mean) / sigma, (radius - mean) / sigma);
  return (
    within(miss * Math.cos(ellipse.angle), ellipse.major) *
    within(miss * Math.sin(ellipse.angle), ellipse.minor)
  );
}
