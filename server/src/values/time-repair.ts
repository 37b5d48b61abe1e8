/** Says why a text is not a time in either standard format, and what it may stand for. */
import { calendarDate, daysBeforeMonth, daysInMonth, daysInYear, modifiedJulianDay } from './calendar';
import { padded } from './number';
import { parseTime } from './time';
import { MONTHS, timeParts, type DateParts, type TimeParts } from './time-parts';

export type TimeDiagnosis =
  /** `cause` is a clause: "February 2023 has 28 days". `rollover` is the time meant if a 60 was not carried. */
  | { kind: 'impossible'; cause: string; rollover?: string }
  /** `cause` follows "has". `fromUtc`: the reading is right only where the time system is UTC. */
  | { kind: 'misformatted'; cause: string; reading: string; certain: boolean; fromUtc: boolean }
  /** The day and the month could be either way round. `date` is in words: "3 April 2024". */
  | { kind: 'ambiguous'; readings: { text: string; date: string }[] }
  | { kind: 'unrecognised' };

const MAX_TIME_LENGTH = 100;
const MINUTES_PER_DAY = 1440;

function dateFault({ year, month, day }: DateParts, elapsed: boolean): string | undefined {
  if (month === undefined) {
    if (elapsed) return undefined;
    if (day === 0) return 'the days of a year count from 001';
    return day > daysInYear(year) ? `${padded(year, 4)} has ${daysInYear(year)} days` : undefined;
  }
  if (month > 12 || (month === 0 && !elapsed)) return `there is no month ${padded(month, 2)}`;
  if (elapsed) return day > 31 ? 'no month has more than 31 days' : undefined;
  if (day === 0) return 'the days of a month count from 01';
  const days = daysInMonth(year, month);
  return day > days ? `${MONTHS[month - 1]} ${padded(year, 4)} has ${days} days` : undefined;
}

function isEndOfDay({ hour, minute, second, fraction }: TimeParts): boolean {
  return hour === 24 && minute === 0 && second === 0 && !/[1-9]/.test(fraction);
}

function clockFault(parts: TimeParts): string | undefined {
  if (parts.hour > 23 && !isEndOfDay(parts)) return 'hours run from 00 to 23';
  if (parts.minute > 59) return 'minutes run from 00 to 59';
  return parts.second > 60 ? 'seconds run from 00 to 59' : undefined;
}

function addDays(date: DateParts, days: number): DateParts {
  if (days === 0) return date;
  const dayOfYear = date.day + (date.month ? daysBeforeMonth(date.year, date.month) : 0);
  const moved = calendarDate(modifiedJulianDay(date.year, dayOfYear) + days);
  return date.month === undefined ? { year: moved.year, month: undefined, day: moved.dayOfYear } : moved;
}

/** In the format nearest to the one written. Only whole minutes move, so a leap second stays one. */
function spell(date: DateParts, parts: TimeParts): string {
  const minutes = parts.hour * 60 + parts.minute - (parts.offset ?? 0);
  const days = Math.floor(minutes / MINUTES_PER_DAY);
  const intoDay = minutes - days * MINUTES_PER_DAY;
  const { year, month, day } = addDays(date, days);
  const inYear = month === undefined ? padded(day, 3) : `${padded(month, 2)}-${padded(day, 2)}`;
  const clock = [Math.floor(intoDay / 60), intoDay % 60, parts.second]
    .map((each) => padded(each, 2))
    .join(':');
  return `${padded(year, 4)}-${inYear}T${clock}${parts.fraction && `.${parts.fraction}`}${parts.zulu ? 'Z' : ''}`;
}

function inWords({ year, month = 1, day }: DateParts): string {
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

function listed(slips: readonly string[]): string {
  const distinct = [...new Set(slips)];
  const last = distinct.pop() ?? 'a stray character';
  return distinct.length > 0 ? `${distinct.join(', ')} and ${last}` : last;
}

/** For a text that `parseTime` refuses. With `elapsed` (MET and MRT), the date may hold zeros. */
export function diagnoseTime(text: string, elapsed = false): TimeDiagnosis {
  const parts = text.length <= MAX_TIME_LENGTH ? timeParts(text) : undefined;
  if (!parts) return { kind: 'unrecognised' };
  const dates = parts.dates.filter((date) => !dateFault(date, elapsed));
  const cause = dates.length === 0 ? dateFault(parts.dates[0], elapsed) : clockFault(parts);
  if (cause) return { kind: 'impossible', cause };
  const reading = spell(dates[0], parts);
  if (!parseTime(reading, elapsed)) {
    if (parts.second !== 60) return { kind: 'unrecognised' };
    const rollover = spell(dates[0], { ...parts, minute: parts.minute + 1, second: 0 });
    const sixty = 'second 60 exists only in a leap second, at 23:59:60';
    return { kind: 'impossible', cause: sixty, rollover: dates.length === 1 ? rollover : undefined };
  }
  if (dates.length > 1) {
    return {
      kind: 'ambiguous',
      readings: dates.map((date) => ({ text: spell(date, parts), date: inWords(date) })),
    };
  }
  const slips = isEndOfDay(parts) ? [...parts.slips, 'hour 24'] : parts.slips;
  const certain = !parts.guessed && !(elapsed && isEndOfDay(parts));
  return {
    kind: 'misformatted',
    cause: listed(slips),
    reading,
    certain,
    fromUtc: parts.offset !== undefined,
  };
}
