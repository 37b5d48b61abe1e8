/** The slow motions of the Earth's axis. Throughout, `t` is Julian centuries of TT from J2000.0. */
import { aboutX, aboutY, aboutZ, inTurn, type Matrix } from '../transforms/matrix';
import { ARCSECOND, polynomial, Series } from './series';
import * as tables from './series-tables';

/** Where the Moon's node stands among the arguments. */
const NODE = 4;

// IAU 1976, in arcseconds.
const ZETA = [0, 2306.2181, 0.30188, 0.017998];
const THETA = [0, 2004.3109, -0.42665, -0.041833];
const Z = [0, 2306.2181, 1.09468, 0.018203];
const OBLIQUITY = [84381.448, -46.815, -0.00059, 0.001813];

function angle(arcseconds: readonly number[], t: number): number {
  return polynomial(arcseconds, t) * ARCSECOND;
}

function argumentsAt(polynomials: readonly (readonly number[])[], t: number): number[] {
  return polynomials.map((coefficients) => polynomial(coefficients, t) % (2 * Math.PI));
}

/** GCRF to EME2000, by the offsets of IAU 2000 in right ascension, longitude and obliquity. */
export function frameBias(): Matrix {
  return inTurn(
    aboutZ(-0.0146 * ARCSECOND),
    aboutY(-0.041775 * ARCSECOND * Math.sin(angle(OBLIQUITY, 0))),
    aboutX(0.0068192 * ARCSECOND),
  );
}

/** EME2000 to MOD. */
export function precession(t: number): Matrix {
  return inTurn(aboutZ(-angle(ZETA, t)), aboutY(angle(THETA, t)), aboutZ(-angle(Z, t)));
}

/** IAU 1980, without pole offsets. */
export class Nutation {
  private readonly longitude = new Series(tables.NUTATION_IN_LONGITUDE);
  private readonly obliquity = new Series(tables.NUTATION_IN_OBLIQUITY);

  /** MOD to TOD, and the equation of the equinoxes, which turns TOD to TEME. */
  at(t: number): { rotation: Matrix; equationOfEquinoxes: number } {
    const angles = argumentsAt(tables.ARGUMENTS_1996, t);
    const mean = angle(OBLIQUITY, t);
    const [inLongitude, inObliquity] = [this.longitude.valueAt(t, angles), this.obliquity.valueAt(t, angles)];
    const nodeTerms = (0.00264 * Math.sin(angles[NODE]) + 0.000063 * Math.sin(2 * angles[NODE])) * ARCSECOND;
    return {
      rotation: inTurn(aboutX(mean), aboutZ(-inLongitude), aboutX(-mean - inObliquity)),
      equationOfEquinoxes: inLongitude * Math.cos(mean) + nodeTerms,
    };
  }
}

/** IAU 2006/2000A (IERS Conventions 2010, 5.4.4 and 5.5.4). */
export class CelestialPole {
  private readonly x = new Series(tables.POLE_X);
  private readonly y = new Series(tables.POLE_Y);
  private readonly locator = new Series(tables.ORIGIN_LOCATOR);

  /** GCRF to the celestial intermediate frame. The measured offsets are in radians. */
  rotationAt(t: number, offsetX: number, offsetY: number): Matrix {
    const angles = argumentsAt(tables.ARGUMENTS_2010, t);
    const [x, y] = [this.x.valueAt(t, angles) + offsetX, this.y.valueAt(t, angles) + offsetY];
    const s = this.locator.valueAt(t, angles) - (x * y) / 2;
    const azimuth = Math.atan2(y, x);
    return inTurn(aboutZ(azimuth), aboutY(Math.asin(Math.hypot(x, y))), aboutZ(-azimuth - s));
  }
}

/** The terrestrial intermediate frame to ITRF (IERS Conventions 2010, 5.4.1). The pole is in radians. */
export function polarMotion(t: number, x: number, y: number): Matrix {
  return inTurn(aboutZ(-47e-6 * ARCSECOND * t), aboutY(-x), aboutX(-y));
}
