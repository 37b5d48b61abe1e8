/** How much a printed number says, and how to print one back. */
import type { Block, DataRecord, Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { isNumber } from '../../values/number';
import { powerOfTen } from '../../values/scan-number';

export class PrintedNumber {
  constructor(
    readonly field: Field,
    readonly value: number,
  ) {}

  /** One unit of the last digit printed. */
  get place(): number {
    return lastPlace(this.field.text);
  }
}

/** 0.001 for `1.250`. */
export function lastPlace(text: string): number {
  const mark = Math.max(text.indexOf('e'), text.indexOf('E'));
  const point = text.indexOf('.');
  const decimals = point < 0 ? 0 : (mark < 0 ? text.length : mark) - point - 1;
  return powerOfTen((mark < 0 ? 0 : Number(text.slice(mark + 1))) - decimals);
}

/** 0.01 for `1.250`: zeros that end the decimals may be only padding. */
export function unpaddedPlace(text: string): number {
  const [mantissa] = text.split(/e/i);
  let zeros = 0;
  if (mantissa.includes('.')) while (mantissa.at(-1 - zeros) === '0') zeros++;
  return lastPlace(text) * 10 ** zeros;
}

/** Of a number: what rounding to seven digits can do, before it is padded with zeros. */
const PADDED_ROUNDING = 5e-7;

/** How far a printed number may be from the one that was meant. */
export function roundingOf(text: string): number {
  const padded = Math.min(unpaddedPlace(text) / 2, PADDED_ROUNDING * Math.abs(Number(text)));
  return Math.max(lastPlace(text) / 2, padded);
}

export function columnPlace(record: DataRecord, column: number): number {
  return powerOfTen(record.lastDigits[column]);
}

export function read(field: Field | undefined): PrintedNumber | undefined {
  const value = numberOf(field);
  return field && value !== undefined ? new PrintedNumber(field, value) : undefined;
}

/** Of a value that may be a row of numbers. Empty unless all of them can be read. */
export function numbersOf(field: Field | undefined): number[] {
  const texts = field?.text.trim().split(/\s+/) ?? [];
  const numbers = texts.map((text) => (isNumber(text) ? Number(text) : NaN));
  return numbers.every(Number.isFinite) ? numbers : [];
}

/** Undefined unless the block itself has them all. */
export function readAll(block: Block | undefined, names: readonly string[]): PrintedNumber[] | undefined {
  const readings: PrintedNumber[] = [];
  for (const name of names) {
    const reading = read(block?.field(name));
    if (!reading) return undefined;
    readings.push(reading);
  }
  return readings;
}

/** With the decimals of the reading that it is compared to, and at least `least`. */
export function figureLike(value: number, { place }: PrintedNumber, least = 1): string {
  return value.toFixed(Math.max(least, Math.min(9, -Math.round(Math.log10(place)))));
}
