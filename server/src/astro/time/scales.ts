/** One moment in several time scales. */
import { emptyInstant, SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { FIRST_WHOLE_SECOND_DAY, LEAP_SECONDS_KNOWN_UNTIL, taiMinusUtc } from '../../values/leap-seconds';
import { formatTime, isElapsedSystem } from '../../values/time';
import { addSeconds, clockSecondsBetween, modifiedJulianDate } from '../../values/time-arithmetic';
import type { EarthOrientation } from '../earth/orientation';
import { AstroError } from '../errors';

export const TIME_SCALES = ['UTC', 'TAI', 'TT', 'GPS', 'TDB', 'UT1'] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

export const SECONDS_PER_CENTURY = 36525 * SECONDS_PER_DAY;
const J2000: Instant = { ...emptyInstant(), day: 51544, second: SECONDS_PER_DAY / 2 };

const TAI_MINUS_GPS = 19;
/** TT - TAI in two parts, since no float is 32.184 to the femtosecond. */
const [TT_WHOLE, TT_FRACTION] = [32, 0.184];

/** The scale that a TIME_SYSTEM names. Any other is refused. */
export function timeScaleNamed(timeSystem: string | undefined): TimeScale {
  const name = timeSystem?.trim().toUpperCase();
  const scale = TIME_SCALES.find((each) => each === name);
  if (scale) return scale;
  if (!name) throw new AstroError('No time system is given, so the times cannot be converted.');
  if (name === 'SCLK')
    throw new AstroError('SCLK is a spacecraft clock, which cannot be related to another time system here.');
  const reason = isElapsedSystem(name) ? 'counts from an event of the mission, and ' : '';
  throw new AstroError(
    `The time system ${timeSystem} ${reason}cannot be converted; those that can are ${TIME_SCALES.join(', ')}.`,
  );
}

/** The seven largest terms of Fairhead and Bretagnon's series, good to 10 µs from 1600 to 2200. */
function tdbMinusTt(time: Instant): number {
  const t = clockSecondsBetween(J2000, time) / SECONDS_PER_CENTURY;
  return (
    0.001657 * Math.sin(628.3076 * t + 6.2401) +
    0.000022 * Math.sin(575.3385 * t + 4.297) +
    0.000014 * Math.sin(1256.6152 * t + 6.1969) +
    0.000005 * Math.sin(606.9777 * t + 4.0212) +
    0.000005 * Math.sin(52.9691 * t + 0.4444) +
    0.000002 * Math.sin(21.3299 * t + 5.5431) +
    0.00001 * t * Math.sin(628.3076 * t + 4.249)
  );
}

/** The Earth-orientation table's argument. A second more or less changes no value in it by a measurable amount. */
function tableDate(tai: Instant): number {
  return modifiedJulianDate(tai, 'TAI') - taiMinusUtc(tai.day) / SECONDS_PER_DAY;
}

function shifted(time: Instant, seconds: number): Instant {
  return addSeconds(time, seconds, 'TAI');
}

function toTai(time: Instant, scale: TimeScale, earth: EarthOrientation): Instant {
  switch (scale) {
    case 'TAI':
      return time;
    case 'UTC':
      return shifted(time, taiMinusUtc(time.day));
    case 'GPS':
      return shifted(time, TAI_MINUS_GPS);
    case 'TT':
      return shifted(shifted(time, -TT_WHOLE), -TT_FRACTION);
    case 'TDB':
      return toTai(shifted(time, -tdbMinusTt(time)), 'TT', earth);
    case 'UT1': {
      const nearly = shifted(time, -earth.valueAt('ut1MinusTai', modifiedJulianDate(time, 'UT1')));
      return shifted(time, -earth.valueAt('ut1MinusTai', tableDate(nearly)));
    }
  }
}

function fromTai(tai: Instant, scale: TimeScale, earth: EarthOrientation): Instant {
  switch (scale) {
    case 'TAI':
      return tai;
    case 'UTC':
      return addSeconds(tai, -taiMinusUtc(tai.day), 'UTC');
    case 'GPS':
      return shifted(tai, -TAI_MINUS_GPS);
    case 'TT':
      return shifted(shifted(tai, TT_WHOLE), TT_FRACTION);
    case 'TDB': {
      const tt = fromTai(tai, 'TT', earth);
      return shifted(tt, tdbMinusTt(tt));
    }
    case 'UT1':
      return shifted(tai, earth.valueAt('ut1MinusTai', tableDate(tai)));
  }
}

function requireDate(time: Instant): void {
  if (time.relative) throw new AstroError('A relative time needs its epoch before it can be converted.');
}

/** Exact to the femtosecond among UTC, TAI, TT and GPS. Only UT1 reads `earth`. */
export function convertTime(time: Instant, from: TimeScale, to: TimeScale, earth: EarthOrientation): Instant {
  if (from === to) return time;
  requireDate(time);
  const converted = fromTai(toTai(time, from, earth), to, earth);
  const utc = from === 'UTC' ? time : to === 'UTC' ? converted : undefined;
  if (utc && utc.day < FIRST_WHOLE_SECOND_DAY) {
    throw new AstroError(
      `${formatTime(time)} ${from} cannot be converted to ${to}: before 1972, UTC did not count SI seconds.`,
    );
  }
  return converted;
}

/** What to tell the user when a date converted to or from UTC lies beyond the list of leap seconds. */
export function leapSecondCaveat(last: Instant): string | undefined {
  if (last.day <= LEAP_SECONDS_KNOWN_UNTIL) return undefined;
  const until = formatTime({ ...emptyInstant(), day: LEAP_SECONDS_KNOWN_UNTIL }).slice(0, 10);
  return `Leap seconds are known until ${until}, and none is assumed after that.`;
}

/**
 * Seconds of TT from J2000.0, which is how the frames take a time. A float holds them to 0.1 µs. UTC before 1972 is
 * taken as TAI - 10 s, an error of no weight to precession.
 */
export function j2000Seconds(time: Instant, scale: TimeScale, earth: EarthOrientation): number {
  requireDate(time);
  if (scale === 'TT') return clockSecondsBetween(J2000, time);
  const ttMinusTai = TT_WHOLE + TT_FRACTION;
  if (scale === 'UTC') return clockSecondsBetween(J2000, time) + (taiMinusUtc(time.day) + ttMinusTai);
  return clockSecondsBetween(J2000, toTai(time, scale, earth)) + ttMinusTai;
}

/** The date at which to read the Earth-orientation table, and UT1 - TT there, for a time from `j2000Seconds`. */
export function earthTimeAt(seconds: number, earth: EarthOrientation): { mjd: number; ut1MinusTt: number } {
  const mjd = tableDate(toTai(shifted(J2000, seconds), 'TT', earth));
  return { mjd, ut1MinusTt: earth.valueAt('ut1MinusTai', mjd) - TT_WHOLE - TT_FRACTION };
}
