import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scaleDecimal } from '../../../server/src/values/decimal';
import { meansNoUnit, relateUnits } from '../../../server/src/values/units';

it.each([
  ['km^2', 'km**2'],
  ['km²', 'km**2'],
  ['km2', 'km**2'],
  ['KM', 'km'],
  ['sec', 's'],
  ['km/sec', 'km/s'],
  ['km s-1', 'km/s'],
  ['km²·s⁻¹', 'km**2/s'],
  ['km².s⁻²', 'km**2/s**2'],
  ['m×s⁻¹', 'm/s'],
  ['m/s/s', 'm/s**2'],
  ['m s^(-2)', 'm/s**2'],
  ['m**3/kg/s', 'm**3/(kg*s)'],
  ['(m/s)**2', 'm**2/s**2'],
  ['°', 'deg'],
  ['revs per day', 'rev/day'],
  ['Nm', 'N*m'],
  ['Hz', '1/s'],
  ['days', 'd'],
])('takes %s for %s', (written, wanted) => {
  expect(relateUnits(written, wanted)).toEqual({ kind: 'same' });
});

it.each([
  ['121808.378', 'm', 'km', '121.808378'],
  ['1.5', 'km**2/s**2', 'm**2/s**2', '1500000.0'],
  ['3.986004418E14', 'm**3/s**2', 'km**3/s**2', '3.986004418E05'],
  ['2.5', 'min', 's', '150.0'],
  ['36', 'h', 'd', '1.5'],
  ['100', 'ft', 'm', '30.48'],
  ['250', 'g', 'kg', '0.250'],
  ['8.4', 'GHz', 'Hz', '8400000000.0'],
  ['5', '%', '1', '0.05'],
])('converts %s %s to %s', (number, written, wanted, converted) => {
  const relation = relateUnits(written, wanted);
  expect(relation.kind === 'scaled' && scaleDecimal(number, relation.factor)).toBe(converted);
});

it.each([
  ['1/km', '1/ER', 'inexact'],
  ['m', 'm/s', 'otherDimension'],
  ['m/s*kg', 'm/(s*kg**2)', 'otherDimension'],
  ['Mm', 'km', 'unknown'],
  ['1000 m', 'm', 'unknown'],
  ['m**', 'km', 'unknown'],
  ['km**99999', 'km', 'unknown'],
])('does not convert %s to %s', (written, wanted, kind) => {
  expect(relateUnits(written, wanted)).toEqual({ kind });
});

it('gives a verdict on any run of symbols', () => {
  const pieces = fc.constantFrom('km', 's', 'h', '**', '^', '/', '(', ')', '-', '2', '1', '.', ' ', '²', '%');
  fc.assert(
    fc.property(fc.array(pieces), (unit) => relateUnits(unit.join(''), 'km/s').kind.length > 0),
    { seed: 1, numRuns: 2000 },
  );
});

it('knows the ways to say that there is no unit', () => {
  expect(['n/a', 'N/A', '-', '', 'km'].map(meansNoUnit)).toEqual([true, true, true, true, false]);
});
