/** Reads times in place, from bytes (CCSDS 502.0-B-3, 7.5.10). */
import { daysBeforeMonth, daysInMonth, daysInYear, modifiedJulianDay } from './calendar';
import { SECONDS_PER_DAY, type Instant } from './instant';

const ZERO = 0x30;
const FEMTO_DIGITS = 15;
const FEMTO_SCALES = Array.from({ length: FEMTO_DIGITS + 1 }, (_, digits) => 10 ** (FEMTO_DIGITS - digits));

/** Negative unless both are digits. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : -100000;
}

function scanFraction(bytes: Uint8Array, at: number, end: number, into: Instant): number {
  into.femtosecond = 0;
  into.rest = '';
  if (at >= end || bytes[at] !== 0x2e) return at;
  const first = ++at;
  let value = 0;
  for (; at < end && at - first < FEMTO_DIGITS && (bytes[at] - ZERO) >>> 0 < 10; at++) {
    value = value * 10 + (bytes[at] - ZERO);
  }
  if (at === first) return -1;
  into.femtosecond = value * FEMTO_SCALES[at - first];
  let zeros = 0;
  for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) {
    if (bytes[at] === ZERO) zeros++;
    else {
      into.rest += '0'.repeat(zeros) + String.fromCharCode(bytes[at]);
      zeros = 0;
    }
  }
  return at;
}

/**
 * Reads a real date and time in either format, and gives the offset after it, or -1. Any day may end in
 * 23:59:60 here; whether it truly had a leap second depends on the time system. With `elapsed` (MET and
 * MRT) the date counts years and days gone by, so it may hold zeros.
 */
export function scanTime(
  bytes: Uint8Array,
  at: number,
  end: number,
  into: Instant,
  elapsed: boolean,
): number {
  if (end - at < 17 || bytes[at + 4] !== 0x2d) return -1;
  const year = twoDigits(bytes, at) * 100 + twoDigits(bytes, at + 2);
  const lead = twoDigits(bytes, at + 5);
  if (year < 0 || lead < 0) return -1;
  let dayOfYear: number;
  if (bytes[at + 7] === 0x2d) {
    const day = twoDigits(bytes, at + 8);
    if (lead > 12 || day < 0 || end - at < 19) return -1;
    if (elapsed ? day > 31 : lead < 1 || day < 1 || (day > 28 && day > daysInMonth(year, lead))) return -1;
    dayOfYear = daysBeforeMonth(year, lead || 1) + day;
    at += 10;
  } else {
    const ones = bytes[at + 7] - ZERO;
    dayOfYear = lead * 10 + ones;
    if (ones >>> 0 > 9 || (!elapsed && (dayOfYear < 1 || dayOfYear > daysInYear(year)))) return -1;
    at += 8;
  }
  into.relative = false;
  into.day = modifiedJulianDay(year, dayOfYear);
  return scanClock(bytes, at, end, into);
}

/** Reads on from the T of a time. */
export function scanClock(bytes: Uint8Array, at: number, end: number, into: Instant): number {
  if (end - at < 9 || bytes[at] !== 0x54 || bytes[at + 3] !== 0x3a || bytes[at + 6] !== 0x3a) return -1;
  const hour = twoDigits(bytes, at + 1);
  const minute = twoDigits(bytes, at + 4);
  const second = twoDigits(bytes, at + 7);
  if (hour >>> 0 > 23 || minute >>> 0 > 59) return -1;
  if (second >>> 0 > 59 && !(second === 60 && hour === 23 && minute === 59)) return -1;
  into.second = hour * 3600 + minute * 60 + second;
  at = scanFraction(bytes, at + 9, end, into);
  return at >= 0 && at < end && bytes[at] === 0x5a ? at + 1 : at;
}

/** Reads unsigned seconds without an exponent from an epoch, and gives the offset after them, or -1. */
export function scanOffset(bytes: Uint8Array, at: number, end: number, into: Instant): number {
  const first = at;
  let seconds = 0;
  for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) seconds = seconds * 10 + (bytes[at] - ZERO);
  if (at === first || at - first > 14) return -1;
  into.relative = true;
  into.day = Math.floor(seconds / SECONDS_PER_DAY);
  into.second = (seconds - into.day * SECONDS_PER_DAY) | 0;
  return scanFraction(bytes, at, end, into);
}
