/**
 * Equinoctial elements (n, k, h, p, q, λ), and the derivatives of the state by them: R. A. Broucke and
 * P. J. Cefola, Celestial Mechanics 5, 1972. Any one unit of length serves.
 */
import { fromAxes, rtnAxes, type Axes } from '../frames';
import { dot, norm, type State } from '../vector';

export const ELEMENT_COUNT = 6;
export const MEAN_MOTION = 0;
export const MEAN_LONGITUDE = 5;

export interface EquinoctialOrbit {
  gm: number;
  /** What the elements are measured from: the orbit's own RTN axes at its epoch, so none is ever singular. */
  axes: Axes;
  elements: Float64Array;
}

/** From an inertial state. Undefined unless the orbit is an ellipse. */
export function equinoctialOrbit(state: State, gm: number): EquinoctialOrbit | undefined {
  const axes = rtnAxes(state);
  if (!axes) return undefined;
  const radius = norm(state.position);
  const [radial, transverse] = [dot(state.velocity, axes[0]), dot(state.velocity, axes[1])];
  const a = 1 / (2 / radius - (radial ** 2 + transverse ** 2) / gm);
  const k = (radius * transverse ** 2) / gm - 1;
  const h = (-radius * radial * transverse) / gm;
  if (!(a > 0 && k * k + h * h < 1)) return undefined;
  const eSine = (radius * radial) / Math.sqrt(gm * a);
  // The true longitude is zero on these axes, and the eccentric longitude differs as the anomalies do.
  const eccentric = -2 * Math.atan2(eSine, Math.sqrt(1 - k * k - h * h) + radius / a);
  return { gm, axes, elements: Float64Array.of(Math.sqrt(gm / a ** 3), k, h, 0, 0, eccentric - eSine) };
}

/** Kepler's equation, by Newton's method kept within a shrinking bracket. */
function eccentricLongitude(longitude: number, k: number, h: number): number {
  let low = longitude - 1;
  let high = longitude + 1;
  let angle = longitude;
  for (let round = 0; round < 60; round++) {
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    const excess = angle + h * cos - k * sin - longitude;
    const step = excess / (1 - h * sin - k * cos);
    if (Math.abs(step) < 1e-10) return angle - step;
    if (excess > 0) high = angle;
    else low = angle;
    angle = angle - step > low && angle - step < high ? angle - step : (low + high) / 2;
  }
  return angle;
}

/** Writes down a column of `target`, from `at`, the vector that has these parts along the three `axes`. */
function put(target: Float64Array, at: number, axes: Axes, x: number, y: number, z: number): void {
  for (let row = 0; row < 3; row++)
    target[at + row * DERIVATIVE_COLUMNS] = axes[0][row] * x + axes[1][row] * y + axes[2][row] * z;
}

/** A row of `stateAndDerivatives` has the derivative by each element, and then the component itself. */
export const DERIVATIVE_COLUMNS = ELEMENT_COUNT + 1;

/**
 * Fills six rows of `target`, for the inertial position and velocity that `elements` give on the orbit's axes.
 * False if they are not those of an ellipse.
 */
export function stateAndDerivatives(
  { gm, axes }: EquinoctialOrbit,
  elements: Float64Array,
  target: Float64Array,
): boolean {
  const n = elements[MEAN_MOTION];
  const k = elements[1];
  const h = elements[2];
  const p = elements[3];
  const q = elements[4];
  const root = Math.sqrt(1 - k * k - h * h);
  if (!(n > 0 && root > 0)) return false;
  const a = Math.cbrt(gm / (n * n));
  const beta = 1 / (1 + root);
  const angle = eccentricLongitude(elements[MEAN_LONGITUDE], k, h);
  const sin = Math.sin(angle);
  const cos = Math.cos(angle);
  const radius = a * (1 - k * cos - h * sin);

  // Position, velocity and acceleration in the orbit's plane.
  const x = a * ((1 - h * h * beta) * cos + h * k * beta * sin - k);
  const y = a * ((1 - k * k * beta) * sin + h * k * beta * cos - h);
  const vx = ((n * a * a) / radius) * (h * k * beta * cos - (1 - h * h * beta) * sin);
  const vy = ((n * a * a) / radius) * ((1 - k * k * beta) * cos - h * k * beta * sin);
  const pull = -gm / (radius * radius * radius);
  const ax = pull * x;
  const ay = pull * y;

  const c = 1 / (1 + p * p + q * q);
  const plane: Axes = [
    fromAxes(axes, [c * (1 - p * p + q * q), c * 2 * p * q, -c * 2 * p]),
    fromAxes(axes, [c * 2 * p * q, c * (1 + p * p - q * q), c * 2 * q]),
    fromAxes(axes, [c * 2 * p, -c * 2 * q, c * (1 - p * p - q * q)]),
  ];
  const byK = (h * beta) / n;
  const byH = (-k * beta) / n;
  const w = 1 / (n * a * root);

  put(target, 0, plane, (-2 * x) / (3 * n), (-2 * y) / (3 * n), 0);
  put(target, 1, plane, byK * vx + w * y * vx - a, byK * vy - w * x * vx, 0);
  put(target, 2, plane, byH * vx + w * y * vy, byH * vy - w * x * vy - a, 0);
  put(target, 3, plane, 2 * c * q * y, -2 * c * q * x, -2 * c * x);
  put(target, 4, plane, -2 * c * p * y, 2 * c * p * x, 2 * c * y);
  put(target, 5, plane, vx / n, vy / n, 0);
  put(target, 6, plane, x, y, 0);

  const velocity = 3 * DERIVATIVE_COLUMNS;
  put(target, velocity, plane, vx / (3 * n), vy / (3 * n), 0);
  put(target, velocity + 1, plane, byK * ax + w * (vy * vx + y * ax), byK * ay - w * (vx * vx + x * ax), 0);
  put(target, velocity + 2, plane, byH * ax + w * (vy * vy + y * ay), byH * ay - w * (vx * vy + x * ay), 0);
  put(target, velocity + 3, plane, 2 * c * q * vy, -2 * c * q * vx, -2 * c * vx);
  put(target, velocity + 4, plane, -2 * c * p * vy, 2 * c * p * vx, 2 * c * vy);
  put(target, velocity + 5, plane, ax / n, ay / n, 0);
  put(target, velocity + 6, plane, vx, vy, 0);
  return true;
}
