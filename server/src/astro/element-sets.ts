/** States from the element sets of SANA's registry, as an OCM's lines give them: in km, s and degrees. */
import { DEGREE, stateOf, trueFromMean } from './elements';
import { mapCovariance } from './transforms/covariance';
import { addScaled, cross, scale, type State, type Vector } from './vector';

export type ToState = (elements: readonly number[], gm: number) => State;

function keplerian([semiMajorAxis, eccentricity, ...angles]: readonly number[], gm: number): State {
  const [inclination, node, pericentre, trueAnomaly] = angles.map((angle) => angle * DEGREE);
  return stateOf({ semiMajorAxis, eccentricity, inclination, node, pericentre, trueAnomaly }, gm);
}

function keplerianMean(elements: readonly number[], gm: number): State {
  return keplerian(elements.with(5, trueFromMean(elements[5] * DEGREE, elements[1]) / DEGREE), gm);
}

/** χ goes with the sine of the node. With the retrograde factor -1, χ and ψ hold the cotangent of half the inclination. */
function fromEquinoctial([size, af, ag, longitude, chi, psi, factor]: readonly number[]): number[] {
  const tilt = (2 * Math.atan(Math.hypot(chi, psi))) / DEGREE;
  const [node, pericentre] = [Math.atan2(chi, psi) / DEGREE, Math.atan2(ag, af) / DEGREE];
  const inclination = factor === 1 ? tilt : factor === -1 ? 180 - tilt : NaN;
  return [size, Math.hypot(af, ag), inclination, node, pericentre - factor * node, longitude - pericentre];
}

function modifiedEquinoctial(elements: readonly number[], gm: number): State {
  const [parameter, e, ...angles] = fromEquinoctial(elements);
  return keplerian([parameter / (1 - e * e), e, ...angles], gm);
}

/** `unit` is the action L of an orbit whose semi-major axis is 1 km, squared. */
function delaunay([L, G, H, l, g, h]: readonly number[], gm: number, unit: number): State {
  const eccentricity = Math.sqrt((L - G) * (L + G)) / L;
  return keplerianMean([(L * L) / unit, eccentricity, Math.acos(H / G) / DEGREE, h, g, l], gm);
}

/** The flight path angle counts from the radial direction, and the azimuth from north. */
function spherical(elements: readonly number[]): State {
  const [alpha, delta, beta, azimuth] = elements.map((angle) => angle * DEGREE);
  const [radius, speed] = elements.slice(4);
  const up: Vector = [Math.cos(delta) * Math.cos(alpha), Math.cos(delta) * Math.sin(alpha), Math.sin(delta)];
  const east: Vector = [-Math.sin(alpha), Math.cos(alpha), 0];
  const level = addScaled(scale(cross(up, east), Math.cos(azimuth)), east, Math.sin(azimuth));
  return {
    position: scale(up, radius),
    velocity: scale(addScaled(scale(up, Math.cos(beta)), level, Math.sin(beta)), speed),
  };
}

export const STATE_FROM: ReadonlyMap<string, ToState> = new Map<string, ToState>([
  ['KEPLERIAN', keplerian],
  ['KEPLERIANMEAN', keplerianMean],
  ['EQUINOCTIAL', (elements, gm) => keplerianMean(fromEquinoctial(elements), gm)],
  ['EQUINOCTIALMOD', modifiedEquinoctial],
  ['DELAUNAY', (elements, gm) => delaunay(elements, gm, gm)],
  ['DELAUNAYMOD', (elements, gm) => delaunay(elements, gm, 1)],
  ['ADBARV', spherical],
]);

export function stateValues({ position, velocity }: State): number[] {
  return [...position, ...velocity];
}

/** Small against any orbit, and large against rounding: the derivatives hold to about nine digits. */
const RELATIVE_STEP = 1e-6;

/** The covariance of the first six elements as that of the state, to first order. Both are lower triangles. */
export function stateCovariance(
  toState: ToState,
  elements: readonly number[],
  gm: number,
  triangle: ArrayLike<number>,
): Float64Array {
  const derivatives = elements.slice(0, 6).map((value, at) => {
    const step = RELATIVE_STEP * Math.max(1, Math.abs(value));
    const [after, before] = [step, -step].map((by) =>
      stateValues(toState(elements.with(at, value + by), gm)),
    );
    return after.map((each, row) => (each - before[row]) / (2 * step));
  });
  return mapCovariance(triangle, (values) =>
    values.set(
      derivatives.map((_, row) => derivatives.reduce((sum, by, at) => sum + by[row] * values[at], 0)),
    ),
  );
}
