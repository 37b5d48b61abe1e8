/** Reads numbers in place, from bytes (CCSDS 502.0-B-3, 7.5.4 to 7.5.7). */

/** Harmless ways of writing that real files use on every line, as bits. */
const BARE_POINT = 1;
/** 17 or 18 digits in fixed point, which the oldest book allows. */
const LONG_NUMBER = 2;
const LONGER_NUMBER = 4;
export const TABS = 8;
export const STYLE_COUNT = 4;

const ZERO = 0x30;
const POINT = 0x2e;
const PLUS = 0x2b;
const MINUS = 0x2d;
const BLANK = 0x20;
const MAX_DIGITS = 16;
const MAX_LONG_DIGITS = 18;
/** Near the end of a float's range, where only the text can tell. */
const TOO_LARGE = 1e300;
/** A little under 2 ** 53, up to which a float holds every integer. */
const EXACT_INTEGERS = 9e15;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => 10 ** power);

/** `**` is slow for an exponent that varies. */
export function powerOfTen(power: number): number {
  return power > 22 || power < -22
    ? 10 ** power
    : power < 0
      ? 1 / POWERS_OF_TEN[-power]
      : POWERS_OF_TEN[power];
}

/** Decimals are read four at a time, so this many bytes must follow the last that a number can have. */
export const NUMBER_PADDING = 4;

/** What `scanNumbers` fills. All its callers use this one class, so that V8 compiles it for one shape. */
export class NumberColumns {
  readonly values: Float64Array;
  readonly lastDigits: Int16Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly styles: Uint8Array;
  /** A number with a style has been read. Whoever looks at this clears it. */
  hasStyles = false;

  constructor(count: number) {
    this.values = new Float64Array(count);
    this.lastDigits = new Int16Array(count);
    this.starts = new Int32Array(count);
    this.ends = new Int32Array(count);
    this.styles = new Uint8Array(count);
  }
}

function lengthStyle(view: DataView, at: number, digits: number, hasExponent: boolean): number {
  for (; view.getUint8(at) === ZERO || view.getUint8(at) === POINT; at++)
    if (view.getUint8(at) === ZERO) digits--;
  if (digits <= MAX_DIGITS) return 0;
  return hasExponent || digits > MAX_LONG_DIGITS ? LONGER_NUMBER : LONG_NUMBER;
}

/** The value of four digits, one to a byte, with the first in the lowest. */
function valueOfFour(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return Math.imul(pairs, (100 << 16) + 1) >>> 16;
}

/**
 * Stores the numbers from `at` on, with blanks between them, in the columns from `column` to before `until`,
 * and gives the column after the last. It stops before anything else. A float is within a few parts in
 * 10^16, which is enough for checks; `isNearest` tells when it is the best there is.
 */
export function scanNumbers(
  view: DataView,
  at: number,
  into: NumberColumns,
  column: number,
  until: number,
): number {
  const { values, lastDigits, starts, ends, styles: stylesOf } = into;
  for (;;) {
    const start = at;
    const sign = view.getUint8(at);
    if (sign === MINUS || sign === PLUS) at++;
    const first = at;
    let byte = view.getUint8(at);
    let mantissa = 0;
    for (; (byte ^ ZERO) < 10; byte = view.getUint8(++at)) mantissa = mantissa * 10 + (byte ^ ZERO);
    const whole = at - first;
    let decimals = 0;
    let styles = 0;
    if (byte === POINT) {
      const point = ++at;
      let four = view.getInt32(at, true) ^ 0x30303030;
      let others: number;
      // Adding 0x76 sets the top bit of a byte that is more than 9.
      while ((others = ((four + 0x76767676) | four) & 0x80808080) === 0) {
        mantissa = mantissa * 10_000 + valueOfFour(four);
        four = view.getInt32((at += 4), true) ^ 0x30303030;
      }
      const count =
        (others & 0x80) !== 0 ? 0 : (others & 0x8000) !== 0 ? 1 : (others & 0x800000) !== 0 ? 2 : 3;
      mantissa = mantissa * POWERS_OF_TEN[count] + valueOfFour((four << 8) << (24 - 8 * count));
      byte = view.getUint8((at += count));
      decimals = at - point;
      if (whole === 0 || decimals === 0) styles = BARE_POINT;
    }
    const digits = whole + decimals;
    if (digits === 0) return column;
    const hasExponent = (byte | 0x20) === 0x65;
    if (digits > MAX_DIGITS) styles |= lengthStyle(view, first, digits, hasExponent);
    let power = 0 - decimals;
    if (hasExponent) {
      const powerSign = view.getUint8(++at);
      if (powerSign === MINUS || powerSign === PLUS) at++;
      const powerStart = at;
      let exponent = 0;
      for (byte = view.getUint8(at); (byte ^ ZERO) < 10; byte = view.getUint8(++at)) {
        if (exponent < 1000) exponent = exponent * 10 + (byte ^ ZERO);
      }
      if (at === powerStart) return column;
      power = powerSign === MINUS ? power - exponent : power + exponent;
    }
    const size =
      power <= 0 && power >= -22 ? mantissa / POWERS_OF_TEN[0 - power] : mantissa * powerOfTen(power);
    if (!(size < TOO_LARGE)) return column;
    values[column] = sign === MINUS ? -size : size;
    lastDigits[column] = power;
    starts[column] = start;
    stylesOf[column] = styles;
    ends[column++] = at;
    if (styles !== 0) into.hasStyles = true;
    if (column === until || byte !== BLANK) return column;
    while (view.getUint8(++at) === BLANK);
  }
}

const SHORT_TEXT = 64;
const shortText = new DataView(new ArrayBuffer(SHORT_TEXT + NUMBER_PADDING));

/** Whether the whole text is a number, which is then stored in the column. */
export function scanNumberText(text: string, into: NumberColumns, column: number): boolean {
  const { length } = text;
  const view = length <= SHORT_TEXT ? shortText : new DataView(new ArrayBuffer(length + NUMBER_PADDING));
  for (let at = 0; at < length; at++) view.setUint8(at, Math.min(text.charCodeAt(at), 0xff));
  view.setUint8(length, 0);
  return scanNumbers(view, 0, into, column, column + 1) > column && into.ends[column] === length;
}

/** By the power of the last digit, from -22: the size below which a number's digits are an exact float. */
const EXACT_BELOW = Float64Array.from({ length: 45 }, (_, index) => EXACT_INTEGERS * powerOfTen(index - 22));

/**
 * Whether a scanned value is sure to be the float nearest to its text. It is when its digits and its power of ten
 * are both exact floats, since one product or quotient is rightly rounded.
 */
export function isNearest(value: number, lastDigit: number): boolean {
  return Math.abs(lastDigit) <= 22 && Math.abs(value) < EXACT_BELOW[lastDigit + 22];
}

const oneColumn = new NumberColumns(1);

/** The float nearest to the text; NaN unless that is a number. */
export function nearestNumber(text: string): number {
  if (!scanNumberText(text, oneColumn, 0)) return NaN;
  return isNearest(oneColumn.values[0], oneColumn.lastDigits[0]) ? oneColumn.values[0] : Number(text);
}

/** The same, but NaN too for a number with one of the styles. */
export function standardNumber(text: string): number {
  const value = text.length > SHORT_TEXT ? NaN : nearestNumber(text);
  return oneColumn.styles[0] === 0 ? value : NaN;
}
