import { readFileSync, statSync } from 'node:fs';
import { AstroError, earthOrientationFrom, MAX_FINALS_SIZE, type EarthOrientation } from '../api/ephemeris';
import { causeOf } from './descriptors';

/** An IERS finals2000A file. One that cannot be used is refused with an `AstroError` that names it. */
export function readEarthOrientation(path: string): EarthOrientation {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FINALS_SIZE)
      throw new AstroError('It is not an IERS finals file, such as finals2000A.all.');
    return earthOrientationFrom(readFileSync(path, 'latin1'));
  } catch (error) {
    throw new AstroError(`${path}: ${error instanceof AstroError ? error.message : `${causeOf(error)}.`}`);
  }
}
