/** The gravity that a coast is compared with, and how much of the true force it may leave out. */
import { SECONDS_PER_DAY } from '../../values/instant';
import type { Body } from '../bodies';
import { aboutZ, IDENTITY, type Matrix } from '../transforms/matrix';
import type { Transform } from '../transforms/transform';
import { EarthField } from './earth-field';

/** An ephemeris may have been made with a point mass, with J2 too, or with a full field. Each is tried. */
export const MODELS = 3;

/** In km/s**2, on a light spacecraft. */
const SUNLIGHT = 1e-9;
/** In km/s**2 for each km from the Moon's centre. */
const EARTH_TIDE_AT_MOON = 2e-11;

export interface Surroundings {
  body: Body;
  /** Of the states' frame about its z axis, in rad/s, as `frameSpin` gives it. */
  spin: number;
  /**
   * For an inertial frame about the Earth: the change from it to ITRF, at a time counted as the states' are. Without
   * it, z is taken for the pole, and small burns are seen less well.
   */
  toEarthFixed?: (seconds: number) => Transform;
}

/** Accelerations are in km/s**2, in the states' frame as it stood at time zero. */
export class GravityModels {
  private readonly field: EarthField | undefined;
  private readonly isEarth: boolean;
  /** The change to the body's own axes at the time `axesAt`. From there they turn steadily. */
  private axes: Matrix = IDENTITY;
  private axesAt = NaN;
  private readonly local = new Float64Array(3);

  constructor(private readonly surroundings: Surroundings) {
    const { body, spin, toEarthFixed } = surroundings;
    this.isEarth = body.name === 'the Earth';
    this.field = this.isEarth && (spin > 0 || toEarthFixed) ? new EarthField() : undefined;
  }

  /** Writes a vector for each model. */
  accelerate(seconds: number, position: ArrayLike<number>, into: Float64Array): void {
    const { gm, j2 = 0, equatorialRadius } = this.surroundings.body;
    if (this.field && !(Math.abs(seconds - this.axesAt) < SECONDS_PER_DAY)) this.renewAxes(seconds);
    const { axes } = this;
    const squared = position[0] * position[0] + position[1] * position[1] + position[2] * position[2];
    const height = axes[6] * position[0] + axes[7] * position[1] + axes[8] * position[2];
    const pull = -gm / (squared * Math.sqrt(squared));
    const bulge = (1.5 * pull * j2 * equatorialRadius * equatorialRadius) / squared;
    const inward = pull + bulge * (1 - (5 * height * height) / squared);
    for (let axis = 0; axis < 3; axis++) {
      into[axis] = pull * position[axis];
      into[6 + axis] = into[3 + axis] = inward * position[axis] + 2 * bulge * height * axes[6 + axis];
    }
    if (this.field) this.addField(this.field, seconds, position, into);
  }

  /** About the most that the best model leaves out, at this distance from the centre. */
  unmodelled(radius: number): number {
    const { name, gm, equatorialRadius } = this.surroundings.body;
    const nearness = equatorialRadius / radius;
    const squared = nearness * nearness;
    if (!this.isEarth) {
      const shapeAndNeighbours = (gm / (radius * radius)) * (1e-2 * squared + 1e-3);
      return shapeAndNeighbours + (name === 'the Moon' ? EARTH_TIDE_AT_MOON * radius : 0) + SUNLIGHT;
    }
    const altitude = radius - equatorialRadius;
    const shape = (6e-7 * squared * nearness + (this.field ? 0 : 3e-7)) * squared * squared;
    const mountains = 8e-7 * Math.exp(-altitude / 150);
    const drag = 3e-7 * Math.exp((200 - altitude) / 20);
    const sunAndMoon = 4e-13 * radius;
    return shape + mountains + drag + sunAndMoon + SUNLIGHT;
  }

  private renewAxes(seconds: number): void {
    const { spin, toEarthFixed } = this.surroundings;
    this.axes = spin === 0 && toEarthFixed ? toEarthFixed(seconds).rotation : aboutZ(spin * seconds);
    this.axesAt = seconds;
  }

  private addField(
    field: EarthField,
    seconds: number,
    position: ArrayLike<number>,
    into: Float64Array,
  ): void {
    const { axes, local } = this;
    const angle = (this.surroundings.body.spin ?? 0) * (seconds - this.axesAt);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let row = 0; row < 3; row++)
      local[row] =
        axes[3 * row] * position[0] + axes[3 * row + 1] * position[1] + axes[3 * row + 2] * position[2];
    turnAboutZ(local, 0, cos, sin);
    field.accelerate(local);
    turnAboutZ(local, 0, cos, -sin);
    for (let axis = 0; axis < 3; axis++)
      into[6 + axis] += axes[axis] * local[0] + axes[3 + axis] * local[1] + axes[6 + axis] * local[2];
  }
}

/** Turns the axes of the vector that starts at `at`, in place. */
export function turnAboutZ(values: Float64Array, at: number, cos: number, sin: number): void {
  const x = values[at];
  values[at] = cos * x + sin * values[at + 1];
  values[at + 1] = cos * values[at + 1] - sin * x;
}
