/** The geometry of a short encounter. Any one unit of length serves. */
import { rtnAxes, toAxes, type Axes } from './frames';
import { cross, direction, dot, norm, subtract, type State, type Vector } from './vector';

export interface EncounterObject {
  /** Inertial. */
  state: State;
  /** Of the position, in the object's own RTN frame: three rows. */
  covariance: Axes;
}

/** A normal distribution in a plane. */
interface Ellipse {
  /** The standard deviations along its axes. */
  major: number;
  minor: number;
  /** Of the major axis, from x towards y, in radians. */
  angle: number;
}

/** The plane across the relative velocity, with the first object at the origin and the second on the x axis. */
export interface EncounterPlane {
  /** The least distance, were both to fly straight on. */
  miss: number;
  speed: number;
  /** Of the two covariances together. */
  ellipse: Ellipse;
  /** How uncertain the place of the crossing is along the relative velocity, for a given point of the plane. */
  depth: number;
  /** How far that place moves for each unit of distance in the plane, at most. */
  tilt: number;
}

function anyPerpendicular(axis: Vector): Vector {
  return direction(cross(axis, Math.abs(axis[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]))!;
}

function ellipseOf(xx: number, xy: number, yy: number): Ellipse | undefined {
  const larger = (xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy);
  const smaller = (xx * yy - xy * xy) / larger;
  if (!(larger > 0 && smaller > 0)) return undefined;
  return { major: Math.sqrt(larger), minor: Math.sqrt(smaller), angle: Math.atan2(2 * xy, xx - yy) / 2 };
}

/** Undefined without relative motion, or when the covariance in the plane is not positive definite. */
export function encounterPlane(first: EncounterObject, second: EncounterObject): EncounterPlane | undefined {
  const offset = subtract(second.state.position, first.state.position);
  const velocity = subtract(second.state.velocity, first.state.velocity);
  const z = direction(velocity);
  const [firstAxes, secondAxes] = [rtnAxes(first.state), rtnAxes(second.state)];
  if (!z || !firstAxes || !secondAxes) return undefined;
  const y = direction(cross(z, offset)) ?? anyPerpendicular(z);
  const x = cross(y, z);
  const combined = (a: Vector, b: Vector): number =>
    dot(toAxes(firstAxes, a), toAxes(first.covariance, toAxes(firstAxes, b))) +
    dot(toAxes(secondAxes, a), toAxes(second.covariance, toAxes(secondAxes, b)));
  const [xx, xy, yy, xz, yz] = [
    combined(x, x),
    combined(x, y),
    combined(y, y),
    combined(x, z),
    combined(y, z),
  ];
  const ellipse = ellipseOf(xx, xy, yy);
  if (!ellipse) return undefined;
  const determinant = xx * yy - xy * xy;
  const slopeX = (yy * xz - xy * yz) / determinant;
  const slopeY = (xx * yz - xy * xz) / determinant;
  return {
    miss: dot(offset, x),
    speed: norm(velocity),
    ellipse,
    depth: Math.sqrt(Math.max(0, combined(z, z) - slopeX * xz - slopeY * yz)),
    tilt: Math.hypot(slopeX, slopeY),
  };
}

/** The time that a sphere of `radius` takes to cross the uncertainty, from -5 to +5 sigma. */
export function encounterDuration({ depth, tilt, speed }: EncounterPlane, radius: number): number {
  return (10 * depth + 2 * radius * Math.hypot(1, tilt)) / speed;
}
