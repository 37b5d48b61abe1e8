/** Reads numbers in place, from bytes (CCSDS 502.0-B-3, 7.5.4 to 7.5.7). */

/** Harmless ways of writing that real files use on every line, as bits. */
export const BARE_POINT = 1;
/** 17 or 18 digits in fixed point, which the oldest book allows. */
export const LONG_NUMBER = 2;
export const LONGER_NUMBER = 4;
export const TABS = 8;
export const HABIT_COUNT = 4;

const ZERO = 0x30;
const MAX_DIGITS = 16;
const MAX_LONG_DIGITS = 18;
const SMALL_INTEGER_DIGITS = 9;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => 10 ** power);

/** `**` is slow for an exponent that varies. */
export function powerOfTen(power: number): number {
  return power > 22 || power < -22
    ? 10 ** power
    : power < 0
      ? 1 / POWERS_OF_TEN[-power]
      : POWERS_OF_TEN[power];
}

export interface NumberColumns {
  values: Float64Array;
  lastDigits: Int16Array;
  habits: number;
}

function significantDigits(bytes: Uint8Array, at: number, digits: number): number {
  for (; bytes[at] === ZERO || bytes[at] === 0x2e; at++) if (bytes[at] === ZERO) digits--;
  return digits;
}

function lengthHabit(digits: number, hasExponent: boolean): number {
  if (digits <= MAX_DIGITS) return 0;
  return hasExponent || digits > MAX_LONG_DIGITS ? LONGER_NUMBER : LONG_NUMBER;
}

/**
 * Stores the number at `at` in a column, and gives the offset after it, or -1. The float is within a few
 * parts in 10^16, which is enough for checks; output always uses the text.
 */
export function scanNumber(bytes: Uint8Array, at: number, into: NumberColumns, column: number): number {
  const sign = bytes[at];
  if (sign === 0x2d || sign === 0x2b) at++;
  const first = at;
  let digit = bytes[at] - ZERO;
  let mantissa = 0;
  for (; digit >>> 0 < 10; digit = bytes[++at] - ZERO) mantissa = mantissa * 10 + digit;
  const whole = at - first;
  let decimals = 0;
  if (digit === 0x2e - ZERO) {
    const point = ++at;
    // Whole-number arithmetic is the quicker, as far as it reaches.
    const smallEnd = at + SMALL_INTEGER_DIGITS;
    let small = 0;
    for (digit = bytes[at] - ZERO; digit >>> 0 < 10 && at < smallEnd; digit = bytes[++at] - ZERO) {
      small = (Math.imul(small, 10) + digit) | 0;
    }
    mantissa = mantissa * POWERS_OF_TEN[at - point] + small;
    for (; digit >>> 0 < 10; digit = bytes[++at] - ZERO) mantissa = mantissa * 10 + digit;
    decimals = at - point;
    if (whole === 0 || decimals === 0) into.habits |= BARE_POINT;
  }
  const digits = whole + decimals;
  if (digits === 0) return -1;
  const hasExponent = digit === 0x45 - ZERO || digit === 0x65 - ZERO;
  if (digits > MAX_DIGITS) into.habits |= lengthHabit(significantDigits(bytes, first, digits), hasExponent);
  let power = -decimals;
  if (hasExponent) {
    const powerSign = bytes[++at];
    if (powerSign === 0x2d || powerSign === 0x2b) at++;
    const powerStart = at;
    let exponent = 0;
    for (digit = bytes[at] - ZERO; digit >>> 0 < 10; digit = bytes[++at] - ZERO) {
      if (exponent < 1000) exponent = exponent * 10 + digit;
    }
    if (at === powerStart) return -1;
    power += powerSign === 0x2d ? -exponent : exponent;
  }
  const size = power <= 0 && power >= -22 ? mantissa / POWERS_OF_TEN[-power] : mantissa * powerOfTen(power);
  into.values[column] = sign === 0x2d ? -size : size;
  into.lastDigits[column] = power;
  return at;
}

const textBytes = new Uint8Array(32);
const oneColumn: NumberColumns = { values: new Float64Array(1), lastDigits: new Int16Array(1), habits: 0 };

/** The float nearest to the text; NaN unless that is a number with none of the habits. */
export function plainNumber(text: string): number {
  const { length } = text;
  if (length >= textBytes.length) return NaN;
  for (let at = 0; at < length; at++) textBytes[at] = Math.min(text.charCodeAt(at), 0xff);
  textBytes[length] = oneColumn.habits = 0;
  if (scanNumber(textBytes, 0, oneColumn, 0) !== length || oneColumn.habits !== 0) return NaN;
  // One product or quotient of two exact floats is rightly rounded.
  const power = oneColumn.lastDigits[0];
  const size = Math.abs(oneColumn.values[0]);
  const isExact = Math.abs(power) <= 22 && size < 1e15 * powerOfTen(power);
  return isExact ? oneColumn.values[0] : size < 1e300 ? Number(text) : NaN;
}
