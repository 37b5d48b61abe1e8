/** Rounds the text of a number in decimal, since a float could tip a half the wrong way. */

const PARTS = /^([+-]?)(?=\.?\d)(\d{0,400})(?:\.(\d{0,400}))?(?:[eE]([+-]?\d{1,3}))?$/;

/** `digits` × 10^`power` */
export interface Decimal {
  digits: bigint;
  power: number;
}

interface Rounded {
  units: bigint;
  isExact: boolean;
}

export function parseDecimal(text: string): Decimal | undefined {
  const parts = PARTS.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = parts;
  return { digits: BigInt(sign + whole + fraction), power: Number(exponent) - fraction.length };
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** A half goes away from zero. */
export function roundedQuotient(dividend: bigint, divisor: bigint): Rounded {
  const units = (2n * magnitude(dividend) + divisor) / (2n * divisor);
  return { units: dividend < 0n ? -units : units, isExact: dividend % divisor === 0n };
}

/** In units of the last of that many decimals. */
export function roundTo({ digits, power }: Decimal, decimals: number): Rounded {
  const shift = power + decimals;
  if (shift >= 0) return { units: digits * 10n ** BigInt(shift), isExact: true };
  return roundedQuotient(digits, 10n ** BigInt(-shift));
}
