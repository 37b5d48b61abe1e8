import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asInteger, scaleDecimal, shiftDecimal } from '../../../server/src/values/decimal';

it.each([
  ['121808.378', -3, '121.808378'],
  ['-2.584635319', 3, '-2584.635319'],
  ['+5', -3, '+0.005'],
  ['1.5', 3, '1500.0'],
  ['15', 3, '15000'],
  ['.5', -1, '0.05'],
  ['1.250E+02', -6, '1.250E-04'],
  ['1.25e-3', 6, '1.25e+3'],
  ['0.0e0', 3, '0.0e0'],
  ['1234567890.1234567890123', -3, '1234567.8901234567890123'],
])('moves the point of %s by %i', (text, power, shifted) => {
  expect(shiftDecimal(text, power)).toBe(shifted);
});

it('divides only when the quotient ends', () => {
  const hoursToDays = { times: 1n, over: 24n, power: 0 };
  expect(scaleDecimal('3', hoursToDays)).toBe('0.125');
  expect(scaleDecimal('1', hoursToDays)).toBeUndefined();
});

it('refuses what is not a number', () => {
  expect(['', '.', '1,5', 'NaN'].map((text) => shiftDecimal(text, 3))).toEqual(Array(4).fill(undefined));
});

it('agrees with a change of exponent', () => {
  const numbers = fc.stringMatching(/^-?[1-9]\d{0,8}\.\d{1,12}$/);
  const shifts = fc.integer({ min: -12, max: 12 });
  fc.assert(
    fc.property(numbers, shifts, shifts, (number, exponent, power) => {
      expect(Number(shiftDecimal(number, power))).toBe(Number(`${number}e${power}`));
      expect(Number(shiftDecimal(`${number}e${exponent}`, power))).toBe(
        Number(`${number}e${exponent + power}`),
      );
    }),
    { seed: 1 },
  );
});

it.each([
  ['5.0', '5'],
  ['-1.2E3', '-1200'],
  ['5.5', undefined],
  ['1E999999', undefined],
])('reads %s as the integer %s', (text, integer) => {
  expect(asInteger(text)).toBe(integer);
});
