/** From the name of a frame in a message to a frame that can be transformed. */
import { valueKey } from '../../standards/registries';
import { AstroError } from '../errors';
import type { LocalFrame } from './transform';

export const FRAME_NAMES = ['EME2000', 'GCRF', 'ICRF', 'ITRF', 'TEME', 'TOD', 'MOD'] as const;
export type FrameName = (typeof FRAME_NAMES)[number];

/** Centred on the Earth, where ICRF and GCRF are one. */
export interface Frame {
  readonly name: FrameName;
  /** From `j2000Seconds`: the moment at which TEME, TOD or MOD is frozen. Without it they follow each state. */
  readonly epoch?: number;
}

/** The realisations of ITRF lie within about 0.1 m of each other at the ground, and are not told apart. */
const SPELLINGS: readonly (readonly [FrameName, RegExp])[] = [
  ['EME2000', /^(?:EME2000|J2000)$/],
  ['GCRF', /^GCRF[1-3]?$/],
  ['ICRF', /^ICRF[1-3]?$/],
  ['ITRF', /^ITRF(?:[-_]?(?:(?:19)?(?:8[89]|9\d)|20[0-2]\d))?$/],
  ['TEME', /^TEME(?:OFDATE|OFEPOCH)?$/],
  ['TOD', /^(?:TOD|TO[DE]_EARTH)$/],
  ['MOD', /^(?:MOD|MO[DE]_EARTH)$/],
];

const NEEDS_EPOCH = /^(?:TEMEOFEPOCH|[TM]OE_EARTH)$/;
/** These follow each state by their definition. The shorter names are also used with a frame epoch. */
const OF_DATE = /^(?:TEMEOFDATE|[TM]OD_EARTH)$/;

/**
 * `centre` is the CENTER_NAME, and `epoch` the frame's epoch if the message gives one. What cannot be transformed
 * is refused.
 */
export function frameNamed(name: string | undefined, centre: string | undefined, epoch?: number): Frame {
  const key = valueKey(name ?? '');
  if (!key) throw new AstroError('No frame is given, so the states cannot be transformed.');
  const known = SPELLINGS.find(([, spelling]) => spelling.test(key))?.[0];
  if (!known)
    throw new AstroError(
      `The frame ${name} cannot be transformed; those that can are ${FRAME_NAMES.join(', ')}.`,
    );
  if (valueKey(centre ?? '') !== 'EARTH') {
    const found = centre ? `the centre is ${centre}` : 'no centre is given';
    throw new AstroError(`Frames can be transformed only about the Earth, but ${found}.`);
  }
  if (epoch === undefined && NEEDS_EPOCH.test(key))
    throw new AstroError(`The frame ${name} is frozen at an epoch, but none is given.`);
  const isFrozen = epoch !== undefined && ['TEME', 'TOD', 'MOD'].includes(known) && !OF_DATE.test(key);
  return isFrozen ? { name: known, epoch } : { name: known };
}

/** Undefined for any other frame. One that is said to rotate is left out, since its velocities differ. */
export function localFrameNamed(name: string | undefined): LocalFrame | undefined {
  const key = valueKey(name ?? '');
  if (/^(?:RTN|RSW|RIC|QSW|UVW|RSW_INERTIAL)$/.test(key)) return 'RTN';
  return /^TNW(?:_INERTIAL)?$/.test(key) ? 'TNW' : undefined;
}
