import { expect, it } from 'vitest';
import { convertNumber, unitConversion } from '../../../server/src/values/unit-conversion';

it.each([
  ['11.2', '°C', 'K', '284.35', true],
  ['-40', 'deg C', 'K', '233.15', true],
  ['-2.8e2', 'degC', 'K', '-6.85', true],
  ['212', 'degF', 'K', '373.15', true],
  ['70', 'F', 'K', '294.261', false],
  ['3.14159265', 'rad', 'deg', '179.99999979', false],
  ['1', 'mrad/s', 'deg/s', '0.0572958', false],
  ['1', 'h', 'd', '0.0416667', false],
])('converts %s %s to %s', (number, written, wanted, text, isExact) => {
  expect(convertNumber(number, unitConversion(written, wanted))).toEqual({ text, isExact });
});

it.each([
  ['kelvin', 'K'],
  ['degC', 'deg'],
  ['yr', 'd'],
])('has no conversion from %s to %s', (written, wanted) => {
  expect(unitConversion(written, wanted)).toBeUndefined();
});
