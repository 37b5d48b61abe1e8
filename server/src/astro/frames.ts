/** What the name of a frame says about its motion, and the frame that an orbit carries with it. */
import { valueKey } from '../standards/registries';
import type { Body } from './bodies';
import { addScaled, cross, direction, dot, scale, type State, type Vector } from './vector';

/** Frames of date count too: precession turns them by less than 1e-11 rad/s. */
const INERTIAL =
  /^(?:EME2000|J2000A?|J2000_ECLIPTIC|GCRF\d?|ICRF\d?|B1950|MCI|CIRS|TEME(?:OFDATE|OFEPOCH)?|TRUE_ECLIPTIC|INERTIAL_CB|ALIGN_(?:CB|EARTH)|[MT]O[DE](?:_(?:CB|EARTH|MOON))?)$/;
const EARTH_FIXED = /^(?:ITRF(?:[-_]?\d{2,4})?|EFG|GRC|GTOD|TDR|TIRS|WGS84|FIXED_EARTH)$/;
const MOON_FIXED = /^MOON_(?:ME|PA)$/;

/** What a frame turns with. */
function motionOf(frame: string | undefined): string | undefined {
  const name = valueKey(frame ?? '');
  if (INERTIAL.test(name)) return 'inertial';
  if (name === 'FIXED_CB') return 'its centre';
  return EARTH_FIXED.test(name) ? 'the Earth' : MOON_FIXED.test(name) ? 'the Moon' : undefined;
}

/** How fast a frame centred on `body` turns about its z axis, in rad/s. Undefined when we cannot tell. */
export function frameSpin(frame: string | undefined, body: Body | undefined): number | undefined {
  const motion = motionOf(frame);
  if (motion === 'inertial') return 0;
  return motion !== undefined && (motion === 'its centre' || motion === body?.name) ? body?.spin : undefined;
}

/** The state in the inertial frame that coincides with the turning one at this instant. */
export function withoutSpin({ position, velocity }: State, spin: number): State {
  return {
    position,
    velocity: [velocity[0] - spin * position[1], velocity[1] + spin * position[0], velocity[2]],
  };
}

export type Axes = readonly [Vector, Vector, Vector];

/** Radial, transverse and normal (CCSDS 508.0-B-1, annex E), from an inertial state. */
export function rtnAxes({ position, velocity }: State): Axes | undefined {
  const radial = direction(position);
  const normal = direction(cross(position, velocity));
  return radial && normal && [radial, cross(normal, radial), normal];
}

export function toAxes(axes: Axes, vector: Vector): Vector {
  return [dot(axes[0], vector), dot(axes[1], vector), dot(axes[2], vector)];
}

export function fromAxes(axes: Axes, components: Vector): Vector {
  return addScaled(addScaled(scale(axes[0], components[0]), axes[1], components[1]), axes[2], components[2]);
}
