/** Whether the size of a position covariance is believable. Each takes the 3x3 matrix, row by row. */
import type { Body } from '../../astro/bodies';
import { eigenpairs } from '../../astro/eigen';
import { elementsOf } from '../../astro/elements';
import { withoutSpin } from '../../astro/frames';
import type { State } from '../../astro/vector';

/** Of the apoapsis radius: 350 km in low Earth orbit, by which the orbit has curved 9 km away from a straight axis. */
const LARGEST_SIGMA = 0.05;

/** In km. A decaying object may be lost along its track, but its plane is still known better than this. */
const THINNEST_AXIS = 2;

/** In metres. No prediction is good to a metre along its worst axis, and to 5 cm along both others. */
const SMALLEST_SIGMAS = { longest: 1, middle: 0.05 };

/** The sigmas along the principal axes, the least first; NaN where a variance is negative. */
function principalSigmas(matrix: readonly number[]): number[] {
  return eigenpairs(matrix, 3).map(({ value }) => Math.sqrt(value));
}

function trace(matrix: readonly number[]): number {
  return matrix[0] + matrix[4] + matrix[8];
}

/** For a matrix said to be in km**2, of an orbit that reaches `apoapsis` km from its centre. */
export function looksLikeMetres(matrix: readonly number[], apoapsis: number): boolean {
  const limit = LARGEST_SIGMA * apoapsis;
  if (!(trace(matrix) > limit * limit)) return false;
  const [thinnest, , longest] = principalSigmas(matrix);
  return longest > limit && thinnest > THINNEST_AXIS && longest / 1000 < limit;
}

/** For a matrix said to be in m**2. */
export function looksLikeKilometres(matrix: readonly number[]): boolean {
  if (!(trace(matrix) < 3 * SMALLEST_SIGMAS.longest ** 2)) return false;
  const [thinnest, middle, longest] = principalSigmas(matrix);
  return thinnest > 0 && middle < SMALLEST_SIGMAS.middle && longest < SMALLEST_SIGMAS.longest;
}

/** In km; NaN for an orbit that is not closed, or not clear of the body's centre. */
export function apoapsisOf(state: State, body: Body, spin: number): number {
  const elements = elementsOf(withoutSpin(state, spin), body.gm);
  return elements && elements.eccentricity < 1 ? elements.semiMajorAxis * (1 + elements.eccentricity) : NaN;
}
