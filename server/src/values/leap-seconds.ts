/** The leap seconds of UTC, as the IERS announced them. */
import { daysBeforeMonth, modifiedJulianDay, calendarDate } from './calendar';

const JUNE_YEARS = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
const DECEMBER_YEARS = [
  1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016,
];

/** The lists are complete to the end of this year. */
const LAST_KNOWN_YEAR = 2025;

/** Whether that UTC day, a Modified Julian Day, had a 23:59:60. */
export function endsInLeapSecond(mjd: number): boolean {
  const { year, month, day } = calendarDate(mjd);
  if (month === 6 && day === 30) return JUNE_YEARS.includes(year);
  return month === 12 && day === 31 && DECEMBER_YEARS.includes(year);
}

/** Whether the day is a 30 June or 31 December too late for the lists to tell. */
export function mayYetEndInLeapSecond(mjd: number): boolean {
  const { year } = calendarDate(mjd);
  const lastDayOf = (month: number): number => modifiedJulianDay(year, daysBeforeMonth(year, month + 1));
  return year > LAST_KNOWN_YEAR && (mjd === lastDayOf(6) || mjd === lastDayOf(12));
}
