/** Takes apart a time that is written in some other way than the standard's, noting each way it differs. */

export interface DateParts {
  year: number;
  /** Undefined when `day` is the day of the year. */
  month: number | undefined;
  day: number;
}

export interface TimeParts {
  /** Two when the day and the month could be either way round. */
  dates: DateParts[];
  hour: number;
  minute: number;
  second: number;
  /** The decimals, as written. */
  fraction: string;
  /** It ends in Z. */
  zulu: boolean;
  /** Minutes ahead of UTC, when it names UTC or an offset from it. */
  offset: number | undefined;
  /** Each follows "has". */
  slips: string[];
  /** Something had to be guessed. */
  guessed: boolean;
}

export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

const MISSING_ZEROS = 'missing zeros';
const MONTH_NAME = 'a month name';

/** Each form, with the slip that it is in itself. `either` and `other` are the day and month, in some order. */
const DATE_FORMS: readonly (readonly [RegExp, string?])[] = [
  [/^(?<year>\d{4})(?<mark>[-/.:_])(?<month>\d\d?)[-/.:_](?<day>\d\d?)(?!\d)/],
  [/^(?<year>\d{4})(?<mark>[-/.:_ ])(?<day>\d{3}(?!\d)|\d\d?(?=T))/],
  [/^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=[T _-])/, 'no hyphens in its date'],
  [/^(?<year>\d{4})(?<day>\d{3})(?=T)/, 'no hyphen in its date'],
  [/^(?<year>\d{4})[-/. ]?(?<name>[a-z]{3,9})[-/. ]*(?<day>\d\d?)(?!\d)/i, MONTH_NAME],
  [/^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?<name>[a-z]{3,9})[-/., ]*(?<year>\d{4})(?!\d)/i, MONTH_NAME],
  [/^(?<name>[a-z]{3,9})[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4})(?!\d)/i, MONTH_NAME],
  [/^(?<either>\d\d?)[-/.](?<other>\d\d?)[-/.](?<year>\d{4})(?!\d)/, 'the year last'],
];

const CLOCK_FORMS: readonly (readonly [RegExp, string?])[] = [
  [/^(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:(?<point>[.,:])(?<fraction>\d*))?)?/],
  [
    /^(?<hour>\d\d)[-._]?(?<minute>\d\d)[-._]?(?<second>\d\d)(?:(?<point>[.,])(?<fraction>\d+))?/,
    'no colons in its time of day',
  ],
];

const ENDING =
  /^ ?(?<half>[AP]M)? ?(?<zone>Z|UTCG?|GMT)? ?(?:(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>[0-5]\d))?)?$/i;

const MARKS: Readonly<Record<string, string>> = {
  '/': 'slashes',
  '.': 'full stops',
  ':': 'colons',
  _: 'underscores',
  ' ': 'blanks',
};

type Groups = Partial<Record<string, string>>;

/** Matches the first form that fits, and gives its groups and the text after it. */
function take(text: string, forms: typeof DATE_FORMS, parts: TimeParts): [Groups, string] | undefined {
  for (const [pattern, slip] of forms) {
    const match = pattern.exec(text);
    if (!match?.groups) continue;
    if (slip) parts.slips.push(slip);
    return [match.groups, text.slice(match[0].length)];
  }
  return undefined;
}

function withoutPastedMarks(text: string, parts: TimeParts): string {
  const marks: [RegExp, string, string][] = [
    [/[\u00ad\u200b-\u200f\u2060\ufeff]/g, '', 'an invisible character'],
    [/^["'‘’“”](.*)["'‘’“”]$/, '$1', 'quotes around it'],
    [/[\u2010-\u2015\u2212]/g, '-', 'a typographic dash'],
    [/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i, '', 'a weekday'],
  ];
  for (const [pattern, replacement, slip] of marks) {
    const mended = text.replace(pattern, replacement);
    if (mended !== text) parts.slips.push(slip);
    text = mended;
  }
  return text.replace(/\s+/g, ' ');
}

/** A writer that pads one part pads the other too, so the short one may have lost a digit: 03-1 for 03-14. */
function mayHaveLostDigit(...parts: (string | undefined)[]): boolean {
  return parts.some((part) => part?.length === 1) && parts.some((part) => /^0\d$/.test(part ?? ''));
}

function readDate({ year, month, day, name, mark, either, other }: Groups, parts: TimeParts): boolean {
  const add = (monthNumber: number | undefined, dayText: string | undefined): void => {
    parts.dates.push({ year: Number(year), month: monthNumber, day: Number(dayText) });
  };
  if (name) {
    const index = MONTHS.findIndex((each) => each.toLowerCase().startsWith(name.toLowerCase()));
    add(index + 1, day);
    return index >= 0;
  }
  if (either) {
    if (Number(other) <= 12 || Number(either) > 12) add(Number(other), either);
    if (Number(either) <= 12 && Number(either) !== Number(other)) add(Number(either), other);
    return true;
  }
  if (mark && mark !== '-') parts.slips.push(`${MARKS[mark]} in its date`);
  const short = month ? month.length < 2 || day?.length === 1 : day?.length !== 3;
  if (short) parts.slips.push(MISSING_ZEROS);
  // 2024-12T... may be a calendar date that has lost its day.
  parts.guessed ||= short && (!month || mayHaveLostDigit(month, day));
  add(month ? Number(month) : undefined, day);
  return true;
}

function readClock({ hour, minute, second, point, fraction = '' }: Groups, parts: TimeParts): void {
  Object.assign(parts, { hour: Number(hour), minute: Number(minute), second: Number(second ?? 0), fraction });
  if ([hour, minute, second].some((each) => each?.length === 1)) parts.slips.push(MISSING_ZEROS);
  if (second === undefined) parts.slips.push('no seconds');
  if (point && !fraction) parts.slips.push('no digits after its seconds');
  else if (point && point !== '.')
    parts.slips.push(`a ${point === ':' ? 'colon' : 'comma'} before the fraction`);
  // After a colon, 5 may count milliseconds; and 12:3 looks cut short.
  parts.guessed ||= (point === ':' && fraction.length < 3) || (second === undefined && minute?.length === 1);
  // An hour without its zero is a format of its own, as in 9:05:00.
  parts.guessed ||= mayHaveLostDigit(hour?.length === 2 ? hour : undefined, minute, second);
}

function readEnding({ half, zone, sign, hours, minutes = '0' }: Groups, parts: TimeParts): boolean {
  if (half) {
    if (parts.hour < 1 || parts.hour > 12) return false;
    parts.hour = (parts.hour % 12) + (half.toUpperCase() === 'PM' ? 12 : 0);
    parts.slips.push('a 12-hour clock');
  }
  parts.zulu = zone?.toUpperCase() === 'Z';
  if (sign) {
    parts.offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
    parts.slips.push('an offset from UTC');
    return Number(hours) <= 14;
  }
  if (zone === 'z') parts.slips.push('a lower-case z');
  else if (zone && !parts.zulu) {
    parts.offset = 0;
    parts.slips.push(`${zone} after it`);
  }
  return true;
}

/** Undefined when the text is not recognisably a time. The numbers are not yet held to the calendar. */
export function timeParts(text: string): TimeParts | undefined {
  const parts: TimeParts = {
    dates: [],
    hour: 0,
    minute: 0,
    second: 0,
    fraction: '',
    zulu: false,
    offset: undefined,
    slips: [],
    guessed: false,
  };
  const date = take(withoutPastedMarks(text, parts), DATE_FORMS, parts);
  if (!date || !readDate(date[0], parts)) return undefined;
  const afterDate = date[1].replace(/^[-T _:/,]+/i, '');
  if (afterDate === '' || afterDate === 'Z') {
    return { ...parts, slips: [...parts.slips, 'no time of day'], guessed: true };
  }
  const separator = date[1].slice(0, -afterDate.length);
  if (separator !== 'T')
    parts.slips.push(`${separator === ' ' ? 'a blank' : `"${separator}"`} in place of T`);
  const clock = take(afterDate, CLOCK_FORMS, parts);
  const ending = clock && ENDING.exec(clock[1])?.groups;
  if (!ending) return undefined;
  readClock(clock[0], parts);
  return readEnding(ending, parts) ? parts : undefined;
}
