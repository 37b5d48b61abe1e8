import { expect, test } from 'vitest';
import { plainDecimal, roundDecimal } from '../../../server/src/values/decimal';

test.each([
  ['-1.620e-05', '-0.00001620'],
  ['1.59315800E2', '159.315800'],
  ['1.5e+03', '1500.0'],
  ['0.012e2', '1.2'],
  ['.5e0', '0.5'],
  ['0.000e+00', '0.000'],
  ['1e-999', undefined],
  ['none', undefined],
])('%s is %s', (text, plain) => expect(plainDecimal(text)).toBe(plain));

test('rounding carries, and a half goes away from zero', () => {
  expect(['-0.00125', '0.00124', '9.99996'].map((text) => roundDecimal(text, 4))).toEqual([
    '-0.0013',
    '0.0012',
    '10.0000',
  ]);
});
