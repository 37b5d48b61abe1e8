/** What to tell the user about the Earth-orientation data behind a result in ITRF or UT1. */
import { emptyInstant, type Instant } from '../../values/instant';
import { taiMinusUtc } from '../../values/leap-seconds';
import { formatTime } from '../../values/time';
import { modifiedJulianDate } from '../../values/time-arithmetic';
import type { TimeScale } from '../time/scales';
import type { EarthOrientation } from './orientation';

export interface OrientationAccuracy {
  basis: 'observed' | 'predicted' | 'beyond';
  /** The error of UT1, which outweighs the pole's: typical for a prediction, and the most beyond the table. */
  seconds: number;
  /** One sentence, in ASCII, fit for a COMMENT. */
  statement: string;
}

/** The tides, which are left out, move UT1 by up to this much. */
const TIDAL_SECONDS = 1e-4;
/** The length of day has stayed this near 86400 s since 1962. */
const MAX_SECONDS_PER_DAY = 0.0045;
/** Leap seconds keep UTC this near UT1. */
const MAX_UT1_MINUS_UTC = 0.9;
/** How far the Earth's turning carries a point 7000 km from its axis in a second. */
const METRES_PER_SECOND = 510;

/** A fit to the standard errors in finals2000A.all: 10 ms after 105 days, and 25 ms after a year. */
function predictionError(days: number): number {
  return TIDAL_SECONDS + 0.0003 * Math.max(days, 0) ** 0.75;
}

function dateText(day: number): string {
  return formatTime({ ...emptyInstant(), day }).slice(0, 10);
}

function errorText(seconds: number): string {
  const figure = (value: number): number => Number(value.toPrecision(2));
  return `${figure(seconds)} s in UT1, or ${figure(seconds * METRES_PER_SECOND)} m in ITRF at a radius of 7000 km`;
}

function accuracyAt(time: Instant, scale: TimeScale, earth: EarthOrientation): OrientationAccuracy {
  const { firstDay, lastObservedDay, lastDay } = earth.span;
  const mjd = modifiedJulianDate(time, scale);
  if (mjd >= firstDay && mjd <= lastObservedDay) {
    const statement = `Earth orientation is from IERS values observed up to ${dateText(lastObservedDay)}.`;
    return { basis: 'observed', seconds: TIDAL_SECONDS, statement };
  }
  if (mjd >= firstDay && mjd <= lastDay) {
    const seconds = predictionError(mjd - lastObservedDay);
    const statement = `Earth orientation after ${dateText(lastObservedDay)} is an IERS prediction, with an error of about ${errorText(seconds)}.`;
    return { basis: 'predicted', seconds, statement };
  }
  const [end, verb] = mjd < firstDay ? [firstDay, 'start'] : [lastDay, 'end'];
  const drift = predictionError(end - lastObservedDay) + MAX_SECONDS_PER_DAY * Math.abs(mjd - end);
  const heldMinusUtc = earth.valueAt('ut1MinusTai', mjd) + taiMinusUtc(time.day);
  const seconds = scale === 'UTC' ? Math.min(drift, MAX_UT1_MINUS_UTC + Math.abs(heldMinusUtc)) : drift;
  const statement = `The Earth-orientation data ${verb} on ${dateText(end)}, and that day's values are used, with an error of up to ${errorText(seconds)}.`;
  return { basis: 'beyond', seconds, statement };
}

/** The worst between two dates. */
export function orientationAccuracy(
  first: Instant,
  last: Instant,
  scale: TimeScale,
  earth: EarthOrientation,
): OrientationAccuracy {
  const [early, late] = [accuracyAt(first, scale, earth), accuracyAt(last, scale, earth)];
  return early.seconds > late.seconds ? early : late;
}
