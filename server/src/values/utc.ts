/** Arithmetic across leap seconds. */
import { modifiedJulianDay } from './calendar';
import { SECONDS_PER_DAY, type Instant } from './instant';
import { endsInLeapSecond } from './leap-seconds';
import { addOffset } from './time';

const FIRST_LEAP_YEAR = 1972;

/** The days from `first` to `last` that end in a leap second. */
function leapDays(first: number, last: number): number[] {
  const days: number[] = [];
  for (let year = FIRST_LEAP_YEAR; modifiedJulianDay(year, 1) <= last; year++) {
    const next = modifiedJulianDay(year + 1, 1);
    days.push(...[next - 185, next - 1].filter((day) => day >= first && endsInLeapSecond(day)));
  }
  return days;
}

/** An offset counts SI seconds, and in UTC a leap second is one of them. */
export function addInUtc(epoch: Instant, offset: Instant): Instant {
  const sum = addOffset(epoch, offset);
  const leaps = leapDays(Math.min(epoch.day, sum.day) - 1, Math.max(epoch.day, sum.day) + 1);
  const leapsBefore = (day: number): number => leaps.filter((leap) => leap < day).length;
  const startOf = (day: number): number => day * SECONDS_PER_DAY + leapsBefore(day);
  const seconds = sum.day * SECONDS_PER_DAY + sum.second + leapsBefore(epoch.day);
  const day = [sum.day + 1, sum.day, sum.day - 1].find((each) => startOf(each) <= seconds)!;
  return { ...sum, day, second: seconds - startOf(day) };
}
