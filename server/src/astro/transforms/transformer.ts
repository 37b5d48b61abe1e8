/** Changes of frame about the Earth, for one state or for millions. */
import { SECONDS_PER_DAY } from '../../values/instant';
import type { EarthOrientation } from '../earth/orientation';
import type { Frame } from './frame-names';
import { Grid } from './grid';
import { inTurn, transposed } from './matrix';
import { SlowRotations } from './slow-rotations';
import { transformValues, type StateWidth, type Transform } from './transform';

/** Cubics over this step follow the nutation to 1e-11 rad, which is 0.4 mm at the geostationary radius. */
const GRID_STEP = SECONDS_PER_DAY / 4;

// The Earth rotation angle (IERS Conventions 2010, equation 5.15), in turns.
const ANGLE_AT_J2000 = 0.779057273264;
const EXTRA_TURNS_PER_DAY = 0.00273781191135448;
const TURN = 2 * Math.PI;
const EARTH_RATE = (TURN * (1 + EXTRA_TURNS_PER_DAY)) / SECONDS_PER_DAY;

// Where the grid holds what follows the first rotation's nine numbers, when one frame is ITRF.
const UT1_MINUS_TT = 9;
const POLE_X = 10;
const POLE_Y = 11;
const POLAR_MOTION = 12;
const TERRESTRIAL_SIZE = 21;

function gridBetween(from: Frame, to: Frame, earth: EarthOrientation): Grid {
  const slow = new SlowRotations(earth);
  if (to.name !== 'ITRF') {
    return new Grid(9, GRID_STEP, (seconds) =>
      inTurn(transposed(slow.celestial(from, seconds)), slow.celestial(to, seconds)),
    );
  }
  return new Grid(TERRESTRIAL_SIZE, GRID_STEP, (seconds) => {
    const { toIntermediate, ut1MinusTt, polarMotion } = slow.terrestrial(seconds);
    const first = inTurn(transposed(slow.celestial(from, seconds)), toIntermediate);
    const [poleX, poleY] = [toIntermediate[6], toIntermediate[7]];
    return [...Array.from(first), ut1MinusTt, poleX, poleY, ...Array.from(polarMotion)];
  });
}

/**
 * Times are from `j2000Seconds`, in any order, though a run in order is much the fastest. Velocities in ITRF allow for
 * the Earth's rotation and the motion of its pole among the stars. As is usual, the frames of date count as inertial,
 * though they turn by 1e-11 rad/s.
 */
export class FrameTransformer {
  /** Undefined when the two frames are the same. */
  private readonly grid: Grid | undefined;
  private readonly isTerrestrial: boolean;
  /** A change from ITRF is computed as the inverse of the change to it. */
  private readonly isReversed: boolean;
  private readonly current: { rotation: Float64Array; spin: [number, number, number] } = {
    rotation: Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1),
    spin: [0, 0, 0],
  };

  constructor(from: Frame, to: Frame, earth: EarthOrientation) {
    this.isReversed = from.name === 'ITRF';
    this.isTerrestrial = this.isReversed || to.name === 'ITRF';
    if (from.name === to.name && from.epoch === to.epoch) return;
    this.grid = this.isReversed ? gridBetween(to, from, earth) : gridBetween(from, to, earth);
  }

  /** Changes the state that starts at `at`, in place. It allocates only on entering another step of the grid. */
  transform(seconds: number, values: Float64Array | number[], at: number, width: StateWidth): void {
    this.moveTo(seconds);
    transformValues(this.current, values, at, width);
  }

  /** A value to keep, compose or apply to a covariance. */
  at(seconds: number): Transform {
    this.moveTo(seconds);
    return { rotation: this.current.rotation.slice(), spin: [...this.current.spin] };
  }

  private moveTo(seconds: number): void {
    if (!this.grid) return;
    this.grid.moveTo(seconds);
    if (this.isTerrestrial) this.turnWithEarth(seconds, this.grid);
    else this.current.rotation.set(this.grid.values);
    if (this.isReversed) this.reverse();
  }

  private turnWithEarth(seconds: number, grid: Grid): void {
    const { values } = grid;
    const { rotation, spin } = this.current;
    // Whole days are taken off first, so that no digit is lost to them.
    const days = Math.floor(seconds / SECONDS_PER_DAY);
    const intoDay = seconds - days * SECONDS_PER_DAY + values[UT1_MINUS_TT];
    const angle = TURN * (ANGLE_AT_J2000 + EXTRA_TURNS_PER_DAY * days) + EARTH_RATE * intoDay;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let column = 0; column < 3; column++) {
      const x = cos * values[column] + sin * values[column + 3];
      const y = cos * values[column + 3] - sin * values[column];
      for (let row = 0, at = POLAR_MOTION; row < 3; row++, at += 3)
        rotation[3 * row + column] =
          values[at] * x + values[at + 1] * y + values[at + 2] * values[column + 6];
    }
    const x = sin * grid.rateOf(POLE_X) - cos * grid.rateOf(POLE_Y);
    const y = cos * grid.rateOf(POLE_X) + sin * grid.rateOf(POLE_Y);
    const z = EARTH_RATE * (1 + grid.rateOf(UT1_MINUS_TT));
    for (let row = 0, at = POLAR_MOTION; row < 3; row++, at += 3)
      spin[row] = values[at] * x + values[at + 1] * y + values[at + 2] * z;
  }

  /** As `inverse`, in place. */
  private reverse(): void {
    const { rotation, spin } = this.current;
    for (let row = 1; row < 3; row++) {
      for (let column = 0; column < row; column++) {
        const below = rotation[3 * row + column];
        rotation[3 * row + column] = rotation[3 * column + row];
        rotation[3 * column + row] = below;
      }
    }
    transformValues(this.current, spin, 0, 3);
    for (let axis = 0; axis < 3; axis++) spin[axis] = -spin[axis];
  }
}
