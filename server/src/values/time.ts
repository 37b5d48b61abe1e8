/** Times as text. */
import { calendarDate } from './calendar';
import { emptyInstant, SECONDS_PER_DAY, type Instant } from './instant';
import { padded } from './number';
import { scanTime } from './scan-time';

const MAX_OFFSET_EXPONENT = 400;
const scratch = new Uint8Array(64);

/** Whether the time system writes durations in the form of dates (CCSDS 502.0-B-3, 3.2.3.2). */
export function isElapsedSystem(timeSystem: string | undefined): boolean {
  return timeSystem === 'MET' || timeSystem === 'MRT';
}

/** Undefined unless the whole text is a real time in one of the two formats. */
export function parseTime(text: string, elapsed = false): Instant | undefined {
  const bytes = text.length <= scratch.length ? scratch : new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = Math.min(text.charCodeAt(at), 0xff);
  const instant = emptyInstant();
  return scanTime(bytes, 0, text.length, instant, elapsed) === text.length ? instant : undefined;
}

/** A real time that no time system can find fault with. */
export function isOrdinaryTime(text: string): boolean {
  const time = parseTime(text);
  return time !== undefined && time.second < SECONDS_PER_DAY;
}

/** Seconds from an epoch, in any numeric form, exactly. */
export function parseOffset(text: string): Instant | undefined {
  const parts = /^([+-]?)(?=\.?\d)(\d{0,400})(?:\.(\d{0,400}))?(?:[eE]([+-]?\d+))?$/.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', power = '0'] = parts;
  const exponent = Number(power) - fraction.length;
  if (Math.abs(exponent) > MAX_OFFSET_EXPONENT) return undefined;
  const decimals = Math.max(15, -exponent);
  const ticks = BigInt(sign + whole + fraction) * 10n ** BigInt(decimals + exponent);
  const perSecond = 10n ** BigInt(decimals);
  const perDay = perSecond * BigInt(SECONDS_PER_DAY);
  const intoDay = ((ticks % perDay) + perDay) % perDay;
  const digits = (intoDay % perSecond).toString().padStart(decimals, '0');
  return {
    relative: true,
    day: Number((ticks - intoDay) / perDay),
    second: Number(intoDay / perSecond),
    femtosecond: Number(digits.slice(0, 15)),
    rest: digits.slice(15).replace(/(?<!0)0+$/, ''),
  };
}

/** A date with every decimal that is not a trailing zero. */
export function formatTime(instant: Instant, form: 'calendar' | 'dayOfYear' = 'calendar'): string {
  const { year, month, day, dayOfYear } = calendarDate(instant.day);
  const date = form === 'calendar' ? `${padded(month, 2)}-${padded(day, 2)}` : padded(dayOfYear, 3);
  const minutes = Math.min(Math.floor(instant.second / 60), 1439);
  const clock = [Math.floor(minutes / 60), minutes % 60, instant.second - minutes * 60];
  const digits = padded(instant.femtosecond, 15);
  const fraction = instant.rest ? digits + instant.rest : digits.replace(/(?<!0)0+$/, '');
  return `${padded(year, 4)}-${date}T${clock.map((part) => padded(part, 2)).join(':')}${fraction && `.${fraction}`}`;
}

/** Whether the text is meant for a date, rightly written or not. */
export function looksDated(text: string): boolean {
  return /^\d{4}[-/]\d{1,3}(?:[-/T]|$)|^\d\d?[-/]\w{1,9}[-/]\d{2}|\d:\d\d?:\d/.test(text.slice(0, 40));
}
