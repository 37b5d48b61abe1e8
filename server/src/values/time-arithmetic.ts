/**
 * All arithmetic on times. A `timeSystem` is the value of TIME_SYSTEM: in UTC a leap second counts as a second,
 * and in any other system, or none, every day has 86400.
 */
import { calendarDate, modifiedJulianDay } from './calendar';
import { SECONDS_PER_DAY, type Instant } from './instant';
import { endsInLeapSecond, taiMinusUtc } from './leap-seconds';
import { padded } from './number';
import { formatTime, isElapsedSystem } from './time';

const FEMTO_DIGITS = 15;
const FEMTOSECONDS = 1e15;

/** The relative time of the epoch itself. */
export const ZERO_OFFSET: Readonly<Instant> = { relative: true, day: 0, second: 0, femtosecond: 0, rest: '' };

function leapSecondsBetween(from: Instant, toDay: number, timeSystem: string | undefined): number {
  if (from.day === toDay || from.relative || timeSystem !== 'UTC') return 0;
  return taiMinusUtc(toDay) - taiMinusUtc(from.day);
}

/** The difference of two clock readings, with no leap second counted: for ordering times, and for a date axis. */
export function clockSecondsBetween(from: Instant, to: Instant): number {
  return (
    (to.day - from.day) * SECONDS_PER_DAY +
    (to.second - from.second) +
    (to.femtosecond - from.femtosecond) / FEMTOSECONDS
  );
}

/** The seconds that pass. Both times must be relative, or neither. */
export function secondsBetween(from: Instant, to: Instant, timeSystem: string | undefined): number {
  return (
    (to.day - from.day) * SECONDS_PER_DAY +
    (to.second - from.second + leapSecondsBetween(from, to.day, timeSystem)) +
    (to.femtosecond - from.femtosecond) / FEMTOSECONDS
  );
}

/** `seconds` and `femtoseconds` are whole numbers. */
function later(
  time: Instant,
  seconds: number,
  femtoseconds: number,
  timeSystem: string | undefined,
): Instant {
  const fraction = time.femtosecond + femtoseconds;
  const carry = Math.floor(fraction / FEMTOSECONDS);
  const sinceMidnight = time.second + seconds + carry;
  const midnightOf = (day: number): number =>
    (day - time.day) * SECONDS_PER_DAY + leapSecondsBetween(time, day, timeSystem);
  let day = time.day + Math.floor(sinceMidnight / SECONDS_PER_DAY);
  if (midnightOf(day) > sinceMidnight) day--;
  else if (midnightOf(day + 1) <= sinceMidnight) day++;
  return {
    relative: time.relative,
    day,
    second: sinceMidnight - midnightOf(day),
    femtosecond: fraction - carry * FEMTOSECONDS,
    rest: '',
  };
}

/** To the femtosecond. `seconds` may be negative. */
export function addSeconds(time: Instant, seconds: number, timeSystem: string | undefined): Instant {
  const whole = Math.floor(seconds);
  return later(time, whole, Math.round((seconds - whole) * FEMTOSECONDS), timeSystem);
}

/** The date of a time that may be relative to `epoch`, to the femtosecond. A date is given back as it is. */
export function dateOf(time: Instant, epoch: Instant, timeSystem: string | undefined): Instant {
  if (!time.relative) return time;
  return later(epoch, time.day * SECONDS_PER_DAY + time.second, time.femtosecond, timeSystem);
}

/** The reverse of `dateOf`: a date as a time relative to `epoch`. */
export function offsetOf(date: Instant, epoch: Instant, timeSystem: string | undefined): Instant {
  const whole = secondsBetween({ ...epoch, femtosecond: 0 }, { ...date, femtosecond: 0 }, timeSystem);
  return later(ZERO_OFFSET, whole, date.femtosecond - epoch.femtosecond, undefined);
}

/** With the fraction of its day, which in UTC may have 86401 s. */
export function modifiedJulianDate(time: Instant, timeSystem: string | undefined): number {
  const hasLeap = time.second === SECONDS_PER_DAY || (timeSystem === 'UTC' && endsInLeapSecond(time.day));
  return time.day + (time.second + time.femtosecond / FEMTOSECONDS) / (SECONDS_PER_DAY + Number(hasLeap));
}

/** The nearest time with no more than so many decimals, of which 15 at most are kept. A half goes up. */
export function roundTime(time: Instant, decimals: number, timeSystem: string | undefined): Instant {
  const unit = 10 ** Math.max(0, FEMTO_DIGITS - decimals);
  const excess = time.femtosecond % unit;
  return later(time, 0, 2 * excess < unit ? -excess : unit - excess, timeSystem);
}

function decimalsOf(femtosecond: number, decimals: number): string {
  return decimals > 0 ? `.${padded(femtosecond, FEMTO_DIGITS).padEnd(decimals, '0').slice(0, decimals)}` : '';
}

function offsetText({ day, second, femtosecond }: Instant, decimals: number): string {
  const whole = day * SECONDS_PER_DAY + second;
  if (whole >= 0 || femtosecond === 0) return `${whole}${decimalsOf(femtosecond, decimals)}`;
  return `-${-whole - 1}${decimalsOf(FEMTOSECONDS - femtosecond, decimals)}`;
}

/** The days of an elapsed time start at 000, which no date has. */
function elapsedText(time: Instant): string {
  const year = Math.max(0, calendarDate(time.day).year);
  const clock = formatTime({ ...time, day: 0 }).slice(-'T00:00:00'.length);
  return `${padded(year, 4)}-${padded(time.day - modifiedJulianDay(year, 0), 3)}${clock}`;
}

/**
 * CCSDS text, rounded to exactly so many decimals. A relative time is written as seconds, and an elapsed time (MET,
 * MRT) always by its count of days.
 */
export function writeTime(
  time: Instant,
  decimals: number,
  timeSystem: string | undefined,
  form: 'calendar' | 'dayOfYear' = 'calendar',
): string {
  const rounded = roundTime(time, decimals, timeSystem);
  if (rounded.relative) return offsetText(rounded, decimals);
  const whole = { ...rounded, femtosecond: 0 };
  const text = isElapsedSystem(timeSystem) ? elapsedText(whole) : formatTime(whole, form);
  return text + decimalsOf(rounded.femtosecond, decimals);
}
