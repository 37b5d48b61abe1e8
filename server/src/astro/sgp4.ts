/** SGP4, as revised by Vallado and others in 2006, with the constants of WGS 72. */
import { checkForDecay, json2satrec, SatRecError, sgp4, type SatRec } from 'satellite.js';
import type { Instant } from '../values/instant';
import { writeTime } from '../values/time-arithmetic';
import { AstroError } from './errors';
import type { State } from './vector';

/** In the units of an OMM: revolutions a day, degrees, and for BSTAR, inverse Earth radii. */
export interface MeanElements {
  /** In UTC. */
  epoch: Instant;
  meanMotion: number;
  eccentricity: number;
  inclination: number;
  node: number;
  pericentre: number;
  meanAnomaly: number;
  bstar: number;
}

/** Whether a MEAN_ELEMENT_THEORY is one that SGP4 propagates. SGP4-XP is another theory. */
export function isSgp4Theory(theory: string | undefined): boolean {
  return /^(?:SGP4|SGP\/SGP4|SDP4|TLE)$/i.test(theory ?? '');
}

export class Sgp4 {
  private readonly satellite: SatRec;

  constructor({ epoch, ...elements }: MeanElements) {
    const { meanMotion, eccentricity } = elements;
    if (
      !Object.values(elements).every(Number.isFinite) ||
      meanMotion <= 0 ||
      eccentricity < 0 ||
      eccentricity >= 1
    )
      throw new AstroError(
        'SGP4 needs a positive mean motion, an eccentricity from 0 to under 1, and every angle.',
      );
    this.satellite = json2satrec({
      OBJECT_NAME: '',
      OBJECT_ID: '',
      NORAD_CAT_ID: 0,
      ELEMENT_SET_NO: 0,
      // The library cannot read second 60, and needs the epoch only to place the Sun, the Moon and the Earth.
      EPOCH: writeTime(epoch, 6, undefined),
      MEAN_MOTION: meanMotion,
      ECCENTRICITY: eccentricity,
      INCLINATION: elements.inclination,
      RA_OF_ASC_NODE: elements.node,
      ARG_OF_PERICENTER: elements.pericentre,
      MEAN_ANOMALY: elements.meanAnomaly,
      BSTAR: elements.bstar,
      MEAN_MOTION_DOT: 0,
      MEAN_MOTION_DDOT: 0,
    });
  }

  /** In TEME, so many seconds after the epoch. Refused where the theory breaks down. */
  stateAfter(seconds: number): State {
    const { position: p, velocity: v } = sgp4(this.satellite, seconds / 60) ?? {};
    if (p && v && Number.isFinite(p.x + v.x) && !checkForDecay(this.satellite))
      return { position: [p.x, p.y, p.z], velocity: [v.x, v.y, v.z] };
    const { error } = this.satellite;
    const hasDecayed = error === SatRecError.Decayed || error === SatRecError.None;
    const reason = hasDecayed ? 'the orbit has decayed' : 'the elements are no longer those of an ellipse';
    throw new AstroError(`SGP4 gives no state ${Number(seconds.toFixed(3))} s from the epoch: ${reason}.`);
  }
}
