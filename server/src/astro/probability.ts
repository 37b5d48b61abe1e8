/** The 2D probability of collision: the normal distribution of the miss, integrated over the hard body. */
import type { EncounterPlane } from './encounter';
import { between, density } from './normal';

type Miss = Pick<EncounterPlane, 'miss' | 'ellipse'>;

/** Beyond this many sigmas the density is too small for a float. */
const REACH = 39;
const INTERVALS = 1000;

function simpson(integrand: (at: number) => number, from: number, to: number): number {
  const step = (to - from) / INTERVALS;
  let sum = integrand(from) + integrand(to);
  for (let k = 1; k < INTERVALS; k++) sum += (k % 2 ? 4 : 2) * integrand(from + k * step);
  return Math.min(1, (sum * step) / 3);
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
  return simpson(chord, Math.asin(from / radius), Math.asin(to / radius));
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
