/** The proleptic Gregorian calendar, in Modified Julian Days. */

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const MJD_OF_YEAR_ZERO = -678941;

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
  dayOfYear: number;
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

/** Month 13 gives the length of the year. */
export function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

export function modifiedJulianDay(year: number, dayOfYear: number): number {
  const leapDays = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  return MJD_OF_YEAR_ZERO + year * 365 + leapDays + dayOfYear - 1;
}

export function calendarDate(mjd: number): CalendarDate {
  let year = Math.floor((mjd - MJD_OF_YEAR_ZERO) / 365.2425) + 1;
  while (modifiedJulianDay(year, 1) > mjd) year--;
  const dayOfYear = mjd - modifiedJulianDay(year, 1) + 1;
  let month = 12;
  while (daysBeforeMonth(year, month) >= dayOfYear) month--;
  return { year, month, day: dayOfYear - daysBeforeMonth(year, month), dayOfYear };
}
