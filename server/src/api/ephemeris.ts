/** What a front end needs to ask for another frame, time system, span or step. */
import { parseFinals } from '../astro/earth/finals';
import { EarthOrientation } from '../astro/earth/orientation';

export type { EarthOrientation } from '../astro/earth/orientation';
export { AstroError } from '../astro/errors';
export { TIME_SCALES } from '../astro/time/scales';
export { FRAME_NAMES } from '../astro/transforms/frame-names';
export { isGivenTime, TIME_FORMS } from '../model/views/given-time';
export type { EphemerisOptions } from '../operations/ephemeris';
export { whyNoStep } from '../operations/ephemeris/time-grid';

/** In bytes. The IERS's longest file has under 4 MB. */
export const MAX_FINALS_SIZE = 1 << 25;

/** From the text of an IERS finals2000A file. Any other text is refused with an `AstroError`. */
export function earthOrientationFrom(finals: string): EarthOrientation {
  return new EarthOrientation(parseFinals(finals));
}
