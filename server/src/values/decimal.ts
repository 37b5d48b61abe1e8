/** Decimal arithmetic on the text of a number, so that no digit is rounded or invented. */

const PARTS = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:([eE])([+-]?)(\d{1,6}))?$/;

/** An exact ratio: `times` / `over` × 10^`power`. */
export interface Factor {
  times: bigint;
  over: bigint;
  power: number;
}

export function ratioOf({ times, over, power }: Factor): number {
  return (Number(times) / Number(over)) * 10 ** power;
}

/** Far more than any real value has; it bounds the cost of the arithmetic. */
const MAX_LENGTH = 400;

/** `digits` × 10^-`decimals`, in fixed point. */
function fixedPoint(digits: bigint, decimals: number): string {
  if (decimals <= 0) return String(digits * 10n ** BigInt(-decimals));
  const padded = String(digits).padStart(decimals + 1, '0');
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

/**
 * The number times the factor, in the notation that it was written in. Undefined when the text is not a
 * number, or the product has no end in decimal.
 */
export function scaleDecimal(text: string, { times, over, power }: Factor): string | undefined {
  const parts = text.length <= MAX_LENGTH ? PARTS.exec(text) : null;
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', letter, exponentSign, exponentDigits] = parts;
  let digits = BigInt(whole + fraction) * times;
  let decimals = fraction.length;
  // A quotient that ends at all does so within as many places as the divisor has bits.
  for (let spare = over.toString(2).length; digits % over !== 0n; spare--) {
    if (spare === 0) return undefined;
    digits *= 10n;
    decimals++;
  }
  digits /= over;
  if (!letter) {
    const scaled = fixedPoint(digits, decimals - power);
    return sign + (fraction && !scaled.includes('.') ? `${scaled}.0` : scaled);
  }
  const mantissaDecimals = digits === 0n ? decimals : String(digits).length - 1;
  const shift = digits === 0n ? 0 : power + mantissaDecimals - decimals;
  const exponent = Number(exponentSign + exponentDigits) + shift;
  const newSign = exponent < 0 ? '-' : exponentSign && '+';
  const newDigits = String(Math.abs(exponent)).padStart(exponentDigits.length, '0');
  return sign + fixedPoint(digits, mantissaDecimals) + letter + newSign + newDigits;
}

/** The number times 10^`power`. Undefined when the text is not a number. */
export function shiftDecimal(text: string, power: number): string | undefined {
  return scaleDecimal(text, { times: 1n, over: 1n, power });
}

/** The number as `digits` × 10^-`decimals`. Undefined when the text is not a number, or is of absurd size. */
function digitsOf(text: string): { digits: bigint; decimals: number } | undefined {
  const parts = text.length <= MAX_LENGTH ? PARTS.exec(text) : null;
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', , exponentSign = '', exponentDigits = '0'] = parts;
  const decimals = fraction.length - Number(exponentSign + exponentDigits);
  return Math.abs(decimals) > MAX_LENGTH ? undefined : { digits: BigInt(sign + whole + fraction), decimals };
}

/** The exact sum, in fixed point. Undefined unless both texts are numbers. */
export function addDecimals(first: string, second: string): string | undefined {
  const [a, b] = [digitsOf(first), digitsOf(second)];
  if (!a || !b) return undefined;
  const decimals = Math.max(a.decimals, b.decimals);
  const sum =
    a.digits * 10n ** BigInt(decimals - a.decimals) + b.digits * 10n ** BigInt(decimals - b.decimals);
  return sum < 0n ? `-${fixedPoint(-sum, decimals)}` : fixedPoint(sum, decimals);
}

/** The digits of a number that has no fraction, such as `5.0` or `1.2E3`; undefined for any other text. */
export function asInteger(text: string): string | undefined {
  const parts = text.length <= MAX_LENGTH ? PARTS.exec(text) : null;
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', , exponentSign = '', exponentDigits = '0'] = parts;
  const decimals = fraction.length - Number(exponentSign + exponentDigits);
  if (Math.abs(decimals) > MAX_LENGTH) return undefined;
  const [integer, rest = ''] = fixedPoint(BigInt(whole + fraction), decimals).split('.');
  return /[1-9]/.test(rest) ? undefined : sign + integer;
}

/** The number without an exponent, exactly. Undefined when the text is not a number, or is of absurd size. */
export function plainDecimal(text: string): string | undefined {
  const parts = text.length <= MAX_LENGTH ? PARTS.exec(text) : null;
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', , exponentSign = '', exponentDigits = '0'] = parts;
  const point = whole.length + Number(exponentSign + exponentDigits);
  if (Math.abs(point) > MAX_LENGTH) return undefined;
  const digits = whole + fraction;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  const integer = digits.slice(0, point).padEnd(point, '0');
  return `${sign}${integer.replace(/^0+(?=\d)/, '')}.${digits.slice(point) || '0'}`;
}

/** A number in fixed point that has more decimals than `decimals`, rounded to so many. A half goes away from zero. */
export function roundDecimal(text: string, decimals: number): string {
  const [, sign, whole, fraction = ''] = PARTS.exec(text)!;
  const carry = BigInt(fraction[decimals] >= '5');
  return sign + fixedPoint(BigInt(whole + fraction.slice(0, decimals)) + carry, decimals);
}
