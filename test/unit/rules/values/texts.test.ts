import { describe, expect, it } from 'vitest';
import { findings, ruleIds } from '../../../support/check';
import { ENCODINGS, onlyFinding, repair, sample } from './sample';

describe.each(ENCODINGS)('in %s', (encoding) => {
  it('suggests the nearest allowed value', () => {
    expect(
      onlyFinding(sample('conjunction.cdm', { COVARIANCE_METHOD: 'CALCULTAED' }, encoding)),
    ).toMatchObject({
      rule: 'invalid-value',
      severity: 'error',
      fixes: [{ title: 'Change to CALCULATED', safe: false }],
    });
  });

  it('lists the allowed values when none is near', () => {
    expect(onlyFinding(sample('conjunction.cdm', { COVARIANCE_METHOD: 'Guessed' }, encoding)).message).toBe(
      'COVARIANCE_METHOD must be CALCULATED or DEFAULT, not "Guessed".',
    );
  });

  it.each([
    ['REF_FRAME', 'EME200', 'EME2000'],
    ['CENTER_NAME', 'SSB', 'SOLAR SYSTEM BARYCENTER'],
    ['TIME_SYSTEM', 'UCT', 'UTC'],
  ])('warns of %s = %s', (name, bad, likely) => {
    const finding = onlyFinding(sample('orbit.opm', { [name]: bad }, encoding));
    expect(finding).toMatchObject({ rule: 'unregistered-value', severity: 'warning', text: bad });
    expect(finding.fixes[0]).toEqual({ title: `Change to ${likely}`, safe: false });
  });

  it('notes mixed case, but not lower case or a name', () => {
    const result = repair('orbit.opm', 'CENTER_NAME', 'Earth', 'EARTH', encoding);
    expect(result).toMatchObject({ rule: 'value-case', severity: 'info', repaired: true });
    expect(
      findings(sample('orbit.opm', { CENTER_NAME: 'earth', OBJECT_NAME: 'ExampleSat' }, encoding)),
    ).toEqual([]);
  });

  it('notes Lagrange', () => {
    expect(ruleIds(sample('ephemeris.oem', { INTERPOLATION: 'Lagrange' }, encoding))).toEqual(['value-case']);
  });

  it('holds a value to its form', () => {
    expect(ruleIds(sample('tracking.tdm', { PATH: '1-2-1' }, encoding))).toEqual(['value-format']);
  });

  it.each(['1998-067-A', '24', 'SatId'])('only advises against OBJECT_ID = %s', (id) => {
    const finding = onlyFinding(sample('orbit.opm', { OBJECT_ID: id }, encoding));
    expect(finding).toMatchObject({ rule: 'recommended-format', severity: 'info' });
  });

  it.each([
    ['ORIGINATOR', 'empty-value', 'warning'],
    ['CREATION_DATE', 'empty-value', 'warning'],
    ['EPOCH', 'empty-mandatory-value', 'error'],
    ['REF_FRAME', 'empty-mandatory-value', 'error'],
    ['INCLINATION', 'empty-mandatory-value', 'error'],
    ['MEAN_MOTION', 'empty-mandatory-value', 'error'],
    ['MESSAGE_ID', 'empty-optional-value', 'info'],
  ])('reports an empty %s as %s', (name, rule, severity) => {
    expect(onlyFinding(sample('elements.omm', { [name]: '' }, encoding))).toMatchObject({ rule, severity });
  });
});

it('takes an underscore for a blank, which a schema does not', () => {
  const values = { OBJECT_TYPE: 'ROCKET_BODY' };
  expect(findings(sample('conjunction.cdm', values))).toEqual([]);
  const result = repair('conjunction.cdm', 'OBJECT_TYPE', 'ROCKET_BODY', 'ROCKET BODY', 'xml');
  expect(result).toMatchObject({ rule: 'value-case', repaired: true });
});

it("follows each book's rule on case", () => {
  expect(ruleIds(sample('conjunction.cdm', { MANEUVERABLE: 'yes' }))).toEqual(['value-case']);
  expect(ruleIds(sample('tracking.tdm', { MODE: 'Sequential' }))).toEqual([]);
  expect(ruleIds(sample('tracking.tdm', { MODE: 'Sequential' }, 'xml'))).toEqual(['value-case']);
});

it('marks the one item of a list that is at fault', () => {
  const text = sample('attitude.acm', { ACM_DATA_ELEMENTS: 'ATT, PHSY, COV, MAN, AD' });
  expect(onlyFinding(text)).toMatchObject({ text: 'PHSY', fixes: [{ title: 'Change to PHYS' }] });
});

it.each(['', '[kg]'])('lets an optional CDM value be %j', (value) => {
  expect(ruleIds(sample('conjunction.cdm', { MASS: value }))).toEqual(['empty-optional-value']);
});

it('lets an optional XML number be empty only when it is nil', () => {
  const text = sample('conjunction.cdm', { MASS: '[kg]' }, 'xml');
  expect(ruleIds(text)).toEqual(['empty-value']);
  expect(ruleIds(text.replace('<MASS ', '<MASS nil="true" '))).toEqual(['empty-optional-value']);
});

it('wants every keyword of a TDM to have a value', () => {
  expect(ruleIds(sample('tracking.tdm', { DATA_QUALITY: '' }))).toEqual(['empty-value']);
});

it('cuts a long value short in its message', () => {
  expect(onlyFinding(sample('orbit.opm', { EPOCH: 'x'.repeat(200) })).message).not.toContain('x'.repeat(60));
});
