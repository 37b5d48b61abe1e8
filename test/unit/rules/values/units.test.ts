import { describe, expect, it } from 'vitest';
import { findings, fixed, ruleIds } from '../../../support/check';
import { ENCODINGS, onlyFinding, repair, sample } from './sample';

describe.each(ENCODINGS)('in %s', (encoding) => {
  it('converts a wrong unit exactly, and offers a relabelling second', () => {
    expect(repair('orbit.opm', 'X', '-159315.800 [m]', '-159.315800 [km]', encoding)).toMatchObject({
      rule: 'wrong-unit',
      severity: 'error',
      message: 'X must be in [km], not [m].',
      fixes: [{ title: 'Convert to -159.315800 [km]', safe: true }, { safe: false }],
      repaired: true,
    });
  });

  it.each([
    ['another dimension', 'X_DOT', '-2.152253867 [m]'],
    ['an unknown unit', 'MASS', '850.0 [stone]'],
  ])('only relabels %s', (_, name, value) => {
    const finding = onlyFinding(sample('orbit.opm', { [name]: value }, encoding));
    expect(finding).toMatchObject({ rule: 'wrong-unit', fixes: [{ safe: false }] });
  });

  it.each([
    ['CX_X', '1.440e-04', 'km^2', 'km**2'],
    ['CX_X', '1.440e-04', 'km²', 'km**2'],
    ['X', '-159.315800', 'KM', 'km'],
    ['MAN_DURATION', '53.0', 'sec', 's'],
  ])('respells %s = %s [%s]', (name, number, bad, good) => {
    expect(repair('orbit.opm', name, `${number} [${bad}]`, `${number} [${good}]`, encoding)).toMatchObject({
      rule: 'unit-spelling',
      severity: 'warning',
      repaired: true,
    });
  });

  it('removes [n/a]', () => {
    const result = repair('orbit.opm', 'DRAG_COEFF', '2.2 [n/a]', '2.2', encoding);
    expect(result).toMatchObject({ rule: 'unexpected-unit', repaired: true });
  });

  it('converts a percentage on a pure number', () => {
    const result = repair('conjunction.cdm', 'COLLISION_PROBABILITY', '2.113E-01 [%]', '2.113E-03', encoding);
    expect(result).toMatchObject({ rule: 'unexpected-unit', repaired: true });
  });

  it('does not drop a real unit from a pure number by itself', () => {
    const finding = onlyFinding(sample('orbit.opm', { DRAG_COEFF: '2.2 [m**2]' }, encoding));
    expect(finding).toMatchObject({ rule: 'unexpected-unit', fixes: [{ safe: false }] });
  });

  it('lets an OPM leave a unit out', () => {
    expect(findings(sample('orbit.opm', { X: '-159.315800' }, encoding))).toEqual([]);
  });
});

it.each(['850.0 (kg)', '850.0 kg', '850.0[kg]', '850.0kg', '850.0 (KG)', '850.0 []'])(
  'puts the unit of %s in brackets',
  (bad) => {
    expect(repair('orbit.opm', 'MASS', bad, '850.0 [kg]')).toMatchObject({
      rule: 'unit-spelling',
      repaired: true,
    });
  },
);

it('converts a bare wrong unit in one finding', () => {
  expect(repair('orbit.opm', 'MASS', '850000 g', '850.000 [kg]')).toMatchObject({
    rule: 'wrong-unit',
    repaired: true,
  });
});

it('converts every number of a vector', () => {
  const result = repair('attitude.acm', 'CP', '3 -11 24 [cm]', '0.03 -0.11 0.24 [m]');
  expect(result).toMatchObject({ rule: 'wrong-unit', repaired: true });
});

it('does not take the end of a name for a unit', () => {
  expect(findings(sample('orbit.opm', { OBJECT_NAME: 'EXAMPLESAT [3]' }))).toEqual([]);
});

it('adds the unit that a CDM must show', () => {
  const result = repair('conjunction.cdm', 'MISS_DISTANCE', '215.2', '215.2 [m]');
  expect(result).toMatchObject({ rule: 'missing-unit', text: '215.2', repaired: true });
});

it.each([
  ['7.0e-7 [s]', '7.0e-7'],
  ['7.0e2 [ns]', '7.0e-7'],
])('takes the unit off %s in a TDM, keeping its meaning', (bad, good) => {
  expect(repair('tracking.tdm', 'TRANSMIT_DELAY_2', bad, good)).toMatchObject({
    rule: 'unexpected-unit',
    repaired: true,
  });
});

it('allows the capitals that the schema lists, in XML alone', () => {
  const values = { GM: '398600.4418 [KM**3/S**2]' };
  expect(ruleIds(sample('orbit.opm', values, 'xml'))).toEqual([]);
  expect(ruleIds(sample('orbit.opm', values))).toEqual(['unit-spelling']);
});

it('allows any case in an OPM 1.0', () => {
  expect(ruleIds(sample('orbit.opm', { CCSDS_OPM_VERS: '1.0', X: '-159.315800 [KM]' }))).not.toContain(
    'unit-spelling',
  );
});

it('repairs a number and then its unit', () => {
  expect(fixed(sample('orbit.opm', { X: '-159315,800 [m]' }))).toBe(
    sample('orbit.opm', { X: '-159.315800 [km]' }),
  );
});

it('closes the bracket of a unit, by itself only if the unit is whole', () => {
  expect(repair('conjunction.cdm', 'MASS', '820 [kg', '820 [kg]')).toMatchObject({ repaired: true });
  expect(onlyFinding(sample('conjunction.cdm', { MASS: '820 [' }))).toMatchObject({
    message: 'The unit of MASS lacks its closing bracket; write 820 [kg].',
    fixes: [{ safe: false }],
  });
});
