/** Conjunctions for tests of the maths: made up, or read from KVN without the reader. */
import type { Conjunction, TrackedObject } from '../../server/src/astro/collision/assessment';
import { DEGREE, stateOf } from '../../server/src/astro/elements';
import { fromAxes, rtnAxes } from '../../server/src/astro/frames';
import { addScaled, norm, stateAt, type Vector } from '../../server/src/astro/vector';
import { rowKeywords } from '../../server/src/standards/cdm/covariance';

export const EARTH_GM = 398600.4418;
export const EARTH_SPIN = 7.292115e-5;

function objectIn(text: string): TrackedObject {
  const valueOf = (name: string) => Number(new RegExp(`^ *${name} *= *([^\\s[]+)`, 'm').exec(text)?.[1]);
  return {
    state: stateAt(['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map(valueOf)),
    covariance: [1, 2, 3, 4, 5, 6].flatMap((row) => rowKeywords(row)).map(valueOf),
  };
}

export function conjunctionIn(text: string, radius: number): Conjunction {
  const [, first, second] = text.split(/^ *OBJECT *=/m);
  const spin = /^ *REF_FRAME *= *ITRF/m.test(text) ? EARTH_SPIN : 0;
  return { objects: [objectIn(first), objectIn(second)], radius, gm: EARTH_GM, spin };
}

/** Sigmas of position and velocity in m and m/s. The in-track error lies along the curve of a circular orbit. */
export function covarianceOf(position: Vector, velocity: Vector, meanMotion: number): number[] {
  const [r, t, n] = position.map((sigma) => sigma ** 2);
  const [rDot, tDot, nDot] = velocity.map((sigma) => sigma ** 2);
  const w = meanMotion;
  return [
    [r],
    [0, t],
    [0, 0, n],
    [0, -w * t, 0, rDot + w * w * t],
    [-w * r, 0, 0, 0, tDot + w * w * r],
    [0, 0, 0, 0, 0, nDot],
  ].flat();
}

export interface Crossing {
  /** Of the first orbit, which is circular, in km. */
  orbitRadius?: number;
  /** Between the orbit planes, in degrees. */
  angle: number;
  /** The second object from the first, on the first one's RTN axes: metres, and m/s beyond the turn by `angle`. */
  miss: Vector;
  drift?: Vector;
  /** Of each object's position, and of both velocities. */
  sigmas: [Vector, Vector];
  velocitySigmas?: Vector;
  radius: number;
}

/** A made-up conjunction about the Earth, in an inertial frame. */
export function crossing(design: Crossing): Conjunction {
  const {
    orbitRadius = 7000,
    miss,
    drift = [0, 0, 0],
    sigmas,
    velocitySigmas = [0.01, 0.01, 0.01],
    radius,
  } = design;
  const circle = { semiMajorAxis: orbitRadius, eccentricity: 0, inclination: 0.6, node: 1, pericentre: 0 };
  const first = stateOf({ ...circle, trueAnomaly: 0.4 }, EARTH_GM);
  const axes = rtnAxes(first)!;
  const [speed, angle] = [norm(first.velocity), design.angle * DEGREE];
  const second = {
    position: addScaled(first.position, fromAxes(axes, miss), 1e-3),
    velocity: fromAxes(axes, addScaled([0, speed * Math.cos(angle), speed * Math.sin(angle)], drift, 1e-3)),
  };
  const [one, other] = [first, second].map((state, at) => ({
    state,
    covariance: covarianceOf(sigmas[at], velocitySigmas, speed / orbitRadius),
  }));
  return { objects: [one, other], radius, gm: EARTH_GM, spin: 0 };
}
