/**
 * The 2D probability as the covariance is scaled. S. Alfano, "Relating Position Uncertainty to Maximum
 * Conjunction Probability", Journal of the Astronautical Sciences 53(2), 2005.
 */
import { minimumIn, type Bracket, type Sample } from '../minimum';
import { discProbability, type Miss } from '../probability';

export interface ScalePoint {
  /** The factor on the combined covariance; the sigmas grow by its square root. */
  scale: number;
  probability: number;
}

/** In the logarithm of the scale. */
const SCALE_TOLERANCE = 2e-3;
const LEAST_LOG_SCALE = -60;

const CURVE_POINTS = 121;

function scaledProbability({ miss, ellipse }: Miss, radius: number, scale: number): number {
  const factor = Math.sqrt(scale);
  const scaled = { major: ellipse.major * factor, minor: ellipse.minor * factor, angle: ellipse.angle };
  return discProbability({ miss, ellipse: scaled }, radius);
}

/** The greatest probability over scales from 0 to 1. It has one peak, being log-concave in one over sigma. */
export function maximumProbability(plane: Miss, radius: number): ScalePoint {
  const sample = (at: number): Sample => ({ at, value: -scaledProbability(plane, radius, Math.exp(at)) });
  const unscaled = sample(0);
  if (plane.miss < radius) return { scale: unscaled.value < -1 + 1e-9 ? 1 : 0, probability: 1 };
  const nearby = sample(-SCALE_TOLERANCE);
  if (nearby.value >= unscaled.value) return { scale: 1, probability: -unscaled.value };
  let bracket: Bracket<Sample> = [sample(-1), nearby, unscaled];
  while (bracket[0].value < bracket[1].value && bracket[0].at > LEAST_LOG_SCALE)
    bracket = [sample(bracket[0].at - 2), bracket[0], bracket[1]];
  const { at, value } = minimumIn(bracket, sample, ([left, , right]) => right.at - left.at < SCALE_TOLERANCE);
  return { scale: Math.exp(at), probability: -value };
}

/** For a plot on logarithmic axes. It spans the peak, wherever that lies, and has a point at a scale of 1. */
export function probabilityByScale(plane: Miss, radius: number): ScalePoint[] {
  const { miss, ellipse } = plane;
  const squared = (distance: number): number =>
    ((distance * Math.cos(ellipse.angle)) / ellipse.major) ** 2 +
    ((distance * Math.sin(ellipse.angle)) / ellipse.minor) ** 2;
  // A small body's peak is at half the squared Mahalanobis distance; a direct hit levels off as sigma nears R.
  const peak = miss < radius ? (radius / ellipse.major) ** 2 / 2 : squared(miss) / 2;
  const { scale: greatest } = maximumProbability(plane, radius);
  const from = Math.floor(Math.log10(Math.min(1, peak, greatest || 1))) - 2;
  const to = Math.ceil(Math.log10(Math.max(1, peak))) + 2;
  const perDecade = Math.max(1, Math.floor((CURVE_POINTS - 1) / (to - from)));
  return Array.from({ length: (to - from) * perDecade + 1 }, (_, index) => {
    const scale = 10 ** (from + index / perDecade);
    return { scale, probability: scaledProbability(plane, radius, scale) };
  });
}
