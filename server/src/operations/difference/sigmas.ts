/** A difference of position, measured by a covariance. */
import type { Axes } from '../../astro/frames';
import { transformCovariance } from '../../astro/transforms/covariance';
import type { Vector } from '../../astro/vector';
import type { Separation } from './model';

/** By Cholesky's factor. Undefined unless the matrix is positive definite. */
function mahalanobis([xx, yx, yy, zx, zy, zz]: Float64Array, [x, y, z]: Vector): number | undefined {
  const l11 = Math.sqrt(xx);
  const [l21, l31] = [yx / l11, zx / l11];
  const l22 = Math.sqrt(yy - l21 * l21);
  const l32 = (zy - l31 * l21) / l22;
  const l33 = Math.sqrt(zz - l31 * l31 - l32 * l32);
  if (!(l11 > 0 && l22 > 0 && l33 > 0)) return undefined;
  const first = x / l11;
  const second = (y - l21 * first) / l22;
  return Math.hypot(first, second, (z - l31 * first - l32 * second) / l33);
}

/**
 * `difference` is in km, on the radial, transverse and normal axes. `axes` are those three in the covariance's frame,
 * and `triangle` begins with its position rows.
 */
export function inSigmas(
  difference: Vector,
  axes: Axes,
  triangle: ArrayLike<number>,
): Separation | undefined {
  const position = Array.from({ length: 6 }, (_, at) => triangle[at]);
  const local = transformCovariance({ rotation: axes.flat(), spin: [0, 0, 0] }, position, 3);
  const distance = mahalanobis(local, difference);
  const [radial, alongTrack, crossTrack] = [0, 2, 5].map(
    (at, axis) => difference[axis] / Math.sqrt(local[at]),
  );
  return distance === undefined ? undefined : { distance, radial, alongTrack, crossTrack };
}
