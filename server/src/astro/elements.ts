/** Two-body orbits. Lengths are in km, angles in radians. */
import { fromAxes, type Axes } from './frames';
import { addScaled, cross, direction, dot, norm, scale, type State, type Vector } from './vector';

export const DEGREE = Math.PI / 180;
const TURN = 2 * Math.PI;

export interface Elements {
  /** Negative for a hyperbola. */
  semiMajorAxis: number;
  eccentricity: number;
  inclination: number;
  /** Zero for an equatorial orbit. */
  node: number;
  /** Zero for a circular orbit. */
  pericentre: number;
  trueAnomaly: number;
}

function angleAbout(axis: Vector, from: Vector, to: Vector): number {
  return (Math.atan2(dot(axis, cross(from, to)), dot(from, to)) + TURN) % TURN;
}

/** From an inertial state. Undefined for motion along a line through the centre. */
export function elementsOf({ position, velocity }: State, gm: number): Elements | undefined {
  const momentum = cross(position, velocity);
  const pole = direction(momentum);
  if (!pole) return undefined;
  const radius = norm(position);
  const eccentricity = addScaled(scale(cross(velocity, momentum), 1 / gm), position, -1 / radius);
  const toNode = direction([-pole[1], pole[0], 0]) ?? [1, 0, 0];
  const toPericentre = norm(eccentricity) > 1e-12 ? eccentricity : toNode;
  return {
    semiMajorAxis: 1 / (2 / radius - dot(velocity, velocity) / gm),
    eccentricity: norm(eccentricity),
    inclination: Math.atan2(Math.hypot(pole[0], pole[1]), pole[2]),
    node: angleAbout([0, 0, 1], [1, 0, 0], toNode),
    pericentre: angleAbout(pole, toNode, toPericentre),
    trueAnomaly: angleAbout(pole, toPericentre, position),
  };
}

export function stateOf(elements: Elements, gm: number): State {
  const { semiMajorAxis, eccentricity: e, inclination, node, pericentre, trueAnomaly } = elements;
  const toNode: Vector = [Math.cos(node), Math.sin(node), 0];
  const sine = Math.sin(inclination);
  const pole: Vector = [sine * toNode[1], -sine * toNode[0], Math.cos(inclination)];
  const plane: Axes = [toNode, cross(pole, toNode), pole];
  const parameter = Math.abs(semiMajorAxis * (1 - e * e));
  const radius = parameter / (1 + e * Math.cos(trueAnomaly));
  const speed = Math.sqrt(gm / parameter);
  const cos = Math.cos(pericentre + trueAnomaly);
  const sin = Math.sin(pericentre + trueAnomaly);
  return {
    position: fromAxes(plane, [radius * cos, radius * sin, 0]),
    velocity: fromAxes(plane, [
      -speed * (sin + e * Math.sin(pericentre)),
      speed * (cos + e * Math.cos(pericentre)),
      0,
    ]),
  };
}

/** The same angle, between -π and π. */
export function wrapAngle(angle: number): number {
  return angle - TURN * Math.round(angle / TURN);
}

export function meanFromTrue(trueAnomaly: number, e: number): number {
  const tangent = Math.sqrt(Math.abs(1 - e) / (1 + e)) * Math.tan(trueAnomaly / 2);
  if (e > 1) return e * Math.sinh(2 * Math.atanh(tangent)) - 2 * Math.atanh(tangent);
  const eccentric = 2 * Math.atan(tangent);
  return (eccentric - e * Math.sin(eccentric) + TURN) % TURN;
}

/** Solves Kepler's equation by Newton's method, from a side on which it cannot overshoot. */
export function trueFromMean(meanAnomaly: number, e: number): number {
  const open = e > 1;
  const signed = open ? meanAnomaly : wrapAngle(meanAnomaly);
  const mean = Math.abs(signed);
  let anomaly = open ? Math.asinh(mean / (e - 1)) : Math.PI;
  for (let round = 0, change = 1; round < 100 && Math.abs(change) > 1e-14; round++) {
    change = open
      ? (e * Math.sinh(anomaly) - anomaly - mean) / (e * Math.cosh(anomaly) - 1)
      : (anomaly - e * Math.sin(anomaly) - mean) / (1 - e * Math.cos(anomaly));
    anomaly -= change;
  }
  const tangent = open ? Math.tanh(anomaly / 2) : Math.tan(anomaly / 2);
  return (Math.sign(signed) * 2 * Math.atan(Math.sqrt((1 + e) / Math.abs(1 - e)) * tangent) + TURN) % TURN;
}

/** In seconds; undefined for an open orbit. */
export function periodOf(semiMajorAxis: number, gm: number): number | undefined {
  return semiMajorAxis > 0 ? TURN * Math.sqrt(semiMajorAxis ** 3 / gm) : undefined;
}

export function semiMajorAxisOf(revolutionsPerDay: number, gm: number): number {
  return Math.cbrt(gm / ((revolutionsPerDay * TURN) / 86400) ** 2);
}
