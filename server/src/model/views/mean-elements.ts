/** The elements of an OMM, as SGP4 takes them. */
import { AstroError } from '../../astro/errors';
import { isSgp4Theory, type MeanElements } from '../../astro/sgp4';
import { numberOf, timeOf } from '../../reading/values';
import type { ScopedBlock } from '../scoped-block';

/** What SGP4 is defined for (CCSDS 502.0-B-3, 4.2.4.6). */
const SGP4_SETTING = { CENTER_NAME: /^EARTH$/, REF_FRAME: /^TEME(?:OFDATE)?$/, TIME_SYSTEM: /^UTC$/ };
/** The EPHEMERIS_TYPE of SGP4-XP, and of special perturbations. */
const OTHER_EPHEMERIS_TYPES = [4, 6];

/** `segment` is an OMM's. Elements of any other theory are refused. */
export function meanElementsOf(segment: ScopedBlock): MeanElements {
  const theory = segment.value('MEAN_ELEMENT_THEORY');
  if (!isSgp4Theory(theory))
    throw new AstroError(`Only SGP4 elements can be propagated, and these are of ${theory ?? 'no theory'}.`);
  const type = Number(segment.value('EPHEMERIS_TYPE'));
  if (OTHER_EPHEMERIS_TYPES.includes(type))
    throw new AstroError(`With EPHEMERIS_TYPE = ${type}, the elements are not those of SGP4.`);
  for (const [name, expected] of Object.entries(SGP4_SETTING)) {
    if (!expected.test(segment.value(name) ?? ''))
      throw new AstroError(
        `SGP4 elements are about the Earth, in TEME and UTC, but ${name} is ${segment.value(name) ?? 'missing'}.`,
      );
  }
  const number = (name: string): number => {
    const value = numberOf(segment.find(name));
    if (value === undefined) throw new AstroError(`SGP4 needs a number for ${name}.`);
    return value;
  };
  const epoch = timeOf(segment.find('EPOCH'), segment);
  if (!epoch) throw new AstroError('SGP4 needs a time for EPOCH.');
  return {
    epoch,
    meanMotion: number('MEAN_MOTION'),
    eccentricity: number('ECCENTRICITY'),
    inclination: number('INCLINATION'),
    node: number('RA_OF_ASC_NODE'),
    pericentre: number('ARG_OF_PERICENTER'),
    meanAnomaly: number('MEAN_ANOMALY'),
    bstar: number('BSTAR'),
  };
}
