/** Takes a number from one unit to another: exactly where that can be done, and otherwise rounded. */
import { addDecimals, ratioOf, scaleDecimal, type Factor } from './decimal';
import { isNumber, significantDigits } from './number';
import { relateUnits } from './units';

/** Add `offset`, then multiply by `ratio`. */
export interface UnitConversion {
  offset?: string;
  ratio: number;
  /** The ratio, where it is exact. */
  factor?: Factor;
}

export interface ConvertedNumber {
  text: string;
  isExact: boolean;
}

const TO_KELVIN: readonly (readonly [RegExp, UnitConversion])[] = [
  [
    /^(?:(?:deg(?:rees?)?|[°º])[ _]?)?c(?:elsius)?$|^℃$/i,
    { offset: '273.15', ratio: 1, factor: { times: 1n, over: 1n, power: 0 } },
  ],
  [
    /^(?:(?:deg(?:rees?)?|[°º])[ _]?)?f(?:ahrenheit)?$|^℉$/i,
    { offset: '459.67', ratio: 5 / 9, factor: { times: 5n, over: 9n, power: 0 } },
  ],
];

/** Of a rounded result. A KVN number has at most 16 digits. */
const MIN_DIGITS = 6;
const MAX_DIGITS = 16;

/** Undefined for another spelling of the same unit, and where no conversion is known. */
export function unitConversion(written: string, wanted: string): UnitConversion | undefined {
  if (wanted === 'K') return TO_KELVIN.find(([spelling]) => spelling.test(written.trim()))?.[1];
  const relation = relateUnits(written, wanted);
  if (relation.kind === 'scaled') return { ratio: ratioOf(relation.factor), factor: relation.factor };
  return relation.kind === 'inexact' && relation.ratio !== undefined ? { ratio: relation.ratio } : undefined;
}

export function convertFloat(value: number, { offset, ratio }: UnitConversion): number {
  return (value + Number(offset ?? 0)) * ratio;
}

/** A rounded result has two digits more than the number had. Undefined unless both are finite numbers. */
export function convertNumber(text: string, conversion: UnitConversion): ConvertedNumber | undefined {
  const { offset, factor } = conversion;
  const value = convertFloat(Number(text), conversion);
  if (!isNumber(text) || !Number.isFinite(value)) return undefined;
  const shifted = offset === undefined ? text : addDecimals(text, offset);
  const exact = shifted && factor && scaleDecimal(shifted, factor);
  if (exact) return { text: exact, isExact: true };
  const digits = Math.min(MAX_DIGITS, Math.max(MIN_DIGITS, significantDigits(text) + 2));
  return { text: value.toPrecision(digits), isExact: false };
}
