/** The leap seconds of UTC, as the IERS announced them in Bulletin C. Days are Modified Julian Days. */
import { calendarDate, daysBeforeMonth, modifiedJulianDay } from './calendar';

/** 1 January 1972. Before it, the second of UTC was not the SI second. */
export const FIRST_WHOLE_SECOND_DAY = 41317;
const FIRST_TAI_MINUS_UTC = 10;

/** The days that followed a leap second, from 1 July 1972 to 1 January 2017. */
const DAYS_AFTER_LEAP: readonly number[] = [
  41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161, 47892,
  48257, 48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754,
];

/** 28 June 2027. The list is complete up to this day. */
export const LEAP_SECONDS_KNOWN_UNTIL = 61584;

/** In seconds, throughout that UTC day. Days before 1972 get that year's first value. */
export function taiMinusUtc(mjd: number): number {
  let leaps = DAYS_AFTER_LEAP.length;
  while (leaps > 0 && DAYS_AFTER_LEAP[leaps - 1] > mjd) leaps--;
  return FIRST_TAI_MINUS_UTC + leaps;
}

/** Whether that UTC day had a 23:59:60. */
export function endsInLeapSecond(mjd: number): boolean {
  return taiMinusUtc(mjd + 1) > taiMinusUtc(mjd);
}

/** Whether the day is a 30 June or 31 December too late for the list to tell. */
export function mayYetEndInLeapSecond(mjd: number): boolean {
  const { year } = calendarDate(mjd);
  const lastDayOf = (month: number): number => modifiedJulianDay(year, daysBeforeMonth(year, month + 1));
  return mjd > LEAP_SECONDS_KNOWN_UNTIL && (mjd === lastDayOf(6) || mjd === lastDayOf(12));
}
