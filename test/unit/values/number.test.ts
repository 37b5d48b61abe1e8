import { expect, it } from 'vitest';
import { diagnoseNumber, isNumber, significantDigits } from '../../../server/src/values/number';

it.each(['5', '+05', '-1.5', '.5', '5.', '12.5e3', '1E-300'])(
  'takes %s for a number, with nothing to repair',
  (text) => {
    expect([isNumber(text), diagnoseNumber(text)?.readings[0]]).toEqual([true, undefined]);
  },
);

it.each(['', '.', '-', '1e', '0x10', 'NaN', 'Infinity', '1.2.3', '1 2', '1,2,3'])(
  'cannot read %j',
  (text) => {
    expect([isNumber(text), diagnoseNumber(text)?.readings[0]]).toEqual([false, undefined]);
  },
);

it.each([
  ['1,5', '1.5'],
  ['0,125', '0.125'],
  ['6655,994', '6655.994'],
  ['1.0D+03', '1.0E+03'],
  ['\u22121,5d\u22123', '-1.5E-3'],
  ['12\u200b.5', '12.5'],
  ['“12.5”', '12.5'],
  ['- 12.5', '-12.5'],
  ['1.5 E+3', '1.5E+3'],
  ['1.5×10^-3', '1.5E-3'],
  ['12.5,', '12.5'],
  ['1,234,567.5', '1234567.5'],
  ['1.234.567,5', '1234567.5'],
])('is sure that %s is %s', (text, reading) => {
  expect(diagnoseNumber(text)).toMatchObject({ readings: [reading], certain: true });
});

it.each([
  ['1,500', ['1.500', '1500']],
  ['12 345', ['12345']],
  ['1.5-3', ['1.5E-3']],
  ['1.25-103', ['1.25E-103']],
])('only guesses at %s', (text, readings) => {
  expect(diagnoseNumber(text)).toMatchObject({ readings, certain: false });
});

it('counts neither leading zeros nor the exponent as significant', () => {
  expect(['-0.00120', '1.500E+123', '0'].map(significantDigits)).toEqual([3, 4, 0]);
});

it('takes a soft hyphen before a number for what may be a minus sign', () => {
  expect(diagnoseNumber('\u00ad0.5')).toMatchObject({ readings: ['-0.5'], certain: false });
});
