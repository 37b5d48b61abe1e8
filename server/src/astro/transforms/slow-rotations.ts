/** All that goes into a change of frame but the Earth's daily turning, computed in full at one moment. */
import type { EarthOrientation } from '../earth/orientation';
import { CelestialPole, frameBias, Nutation, polarMotion, precession } from '../earth/precession-nutation';
import { ARCSECOND } from '../earth/series';
import { earthTimeAt, SECONDS_PER_CENTURY } from '../time/scales';
import type { Frame } from './frame-names';
import { aboutZ, IDENTITY, inTurn, type Matrix } from './matrix';

/** ITRF follows from GCRF by `toIntermediate`, the Earth rotation angle about z, and `polarMotion`. */
export interface TerrestrialRotations {
  toIntermediate: Matrix;
  ut1MinusTt: number;
  polarMotion: Matrix;
}

/** Times are from `j2000Seconds`. A series is read from its text when it is first needed. */
export class SlowRotations {
  private nutation: Nutation | undefined;
  private pole: CelestialPole | undefined;

  constructor(private readonly earth: EarthOrientation) {}

  /** From GCRF to any frame but ITRF. */
  celestial({ name, epoch }: Frame, seconds: number): Matrix {
    if (name === 'GCRF' || name === 'ICRF') return IDENTITY;
    if (name === 'EME2000') return frameBias();
    const t = (epoch ?? seconds) / SECONDS_PER_CENTURY;
    const mean = inTurn(frameBias(), precession(t));
    if (name === 'MOD') return mean;
    const { rotation, equationOfEquinoxes } = (this.nutation ??= new Nutation()).at(t);
    return inTurn(mean, rotation, name === 'TEME' ? aboutZ(equationOfEquinoxes) : IDENTITY);
  }

  terrestrial(seconds: number): TerrestrialRotations {
    const t = seconds / SECONDS_PER_CENTURY;
    const { mjd, ut1MinusTt } = earthTimeAt(seconds, this.earth);
    const [offsetX, offsetY, poleX, poleY] = (['offsetX', 'offsetY', 'poleX', 'poleY'] as const).map(
      (column) => this.earth.valueAt(column, mjd) * ARCSECOND,
    );
    return {
      toIntermediate: (this.pole ??= new CelestialPole()).rotationAt(t, offsetX, offsetY),
      ut1MinusTt,
      polarMotion: polarMotion(t, poleX, poleY),
    };
  }
}
