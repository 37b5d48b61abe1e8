import { describe, expect, it } from 'vitest';
import { example, findings, fixed, ruleIds } from '../../../support/check';
import { ENCODINGS, onlyFinding, repair, sample } from './sample';

describe.each(ENCODINGS)('in %s', (encoding) => {
  it.each([
    ['MASS', '850,0 [kg]', '850.0 [kg]', 'MASS has a decimal comma; write 850.0.'],
    ['MASS', '8.5D+02 [kg]', '8.5E+02 [kg]', 'MASS has a Fortran exponent; write 8.5E+02.'],
    ['X', '\u2212159.315800 [km]', '-159.315800 [km]', 'X has a typographic minus sign; write -159.315800.'],
  ])('repairs %s = %s', (name, bad, good, message) => {
    const result = repair('orbit.opm', name, bad, good, encoding);
    expect(result).toMatchObject({ rule: 'invalid-number', severity: 'error', message, repaired: true });
  });

  it('offers both readings of 1,500', () => {
    expect(onlyFinding(sample('orbit.opm', { MASS: '1,500 [kg]' }, encoding)).fixes).toEqual([
      { title: 'Change to 1.500', safe: false },
      { title: 'Change to 1500', safe: false },
    ]);
  });

  it.each(['Inf', '-INF', '1e999', '8.5.0', 'heavy'])('refuses %s', (text) => {
    const finding = onlyFinding(sample('orbit.opm', { MASS: `${text} [kg]` }, encoding));
    expect(finding).toMatchObject({ rule: 'invalid-number', text, fixes: [] });
  });

  it('wants plain digits for an integer', () => {
    const result = repair('elements.omm', 'REV_AT_EPOCH', '8934.0', '8934', encoding);
    expect(result).toMatchObject({ rule: 'invalid-number', repaired: true });
    expect(onlyFinding(sample('elements.omm', { REV_AT_EPOCH: '8934.5' }, encoding)).fixes).toEqual([]);
  });

  it.each(['850', '85.0e1', '+0850.0', '0.0000000000000000085e20'])('has nothing to say of %s', (text) => {
    expect(findings(sample('orbit.opm', { MASS: `${text} [kg]` }, encoding))).toEqual([]);
  });

  it('reads a nine-digit catalogue number', () => {
    expect(findings(sample('elements.omm', { NORAD_CAT_ID: '799501621' }, encoding))).toEqual([]);
  });

  it('holds a number to its range', () => {
    expect(onlyFinding(sample('conjunction.cdm', { COLLISION_PROBABILITY: '1.5' }, encoding))).toMatchObject({
      rule: 'out-of-range',
      message: 'COLLISION_PROBABILITY must be from 0 to 1, not 1.5.',
    });
  });
});

it('limits an integer to 32 bits', () => {
  expect(ruleIds(sample('elements.omm', { REV_AT_EPOCH: '2147483647' }))).toEqual([]);
  expect(ruleIds(sample('elements.omm', { REV_AT_EPOCH: '2147483648' }))).toEqual(['invalid-number']);
});

it.each([
  ['ECCENTRICITY', '.0012000', '0.0012000'],
  ['MEAN_MOTION_DDOT', '0. [rev/day**3]', '0.0 [rev/day**3]'],
])('pads %s = %s, which XML allows', (name, bad, good) => {
  expect(repair('elements.omm', name, bad, good)).toMatchObject({
    rule: 'number-style',
    severity: 'info',
    repaired: true,
  });
  expect(findings(sample('elements.omm', { [name]: bad }, 'xml'))).toEqual([]);
});

it('notes more than 16 digits, and never rounds them', () => {
  expect(findings(sample('orbit.opm', { MASS: '850.0000000000001 [kg]' }))).toEqual([]);
  const finding = onlyFinding(sample('orbit.opm', { MASS: '8.500000000000000111e+02 [kg]' }));
  expect(finding).toMatchObject({ rule: 'long-number', severity: 'info', fixes: [] });
});

describe('a vector', () => {
  it('must have the right length', () => {
    expect(onlyFinding(sample('attitude.acm', { CP: '0.03 -0.11 [m]' })).message).toBe(
      'CP must hold 3 numbers, not 2.',
    );
  });

  it.each(['0.03, -0.11, 0.24 [m]', '0.03,-0.11,0.24 [m]', '0.03 -0,11 0.24 [m]'])(
    'is repaired from %s',
    (bad) => {
      const result = repair('attitude.acm', 'CP', bad, '0.03 -0.11 0.24 [m]');
      expect(result).toMatchObject({ rule: 'invalid-number', repaired: true });
    },
  );

  it('is marked on the number at fault', () => {
    expect(onlyFinding(sample('attitude.acm', { CP: '0.03 NaN 0.24 [m]' })).text).toBe('NaN');
  });
});

it.each(['-415,602453', '-415.602453D0'])('finds %s in a data line', (bad) => {
  const text = example('ephemeris.oem').replace('-415.602453', bad);
  expect(onlyFinding(text)).toMatchObject({ rule: 'invalid-number', text: bad });
  expect(findings(fixed(text))).toEqual([]);
});
