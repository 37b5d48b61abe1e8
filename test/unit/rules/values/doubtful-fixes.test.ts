import { describe, expect, it } from 'vitest';
import { converted, example, findings, fixed } from '../../../support/check';
import { ENCODINGS, onlyFinding, repair, sample } from './sample';

describe.each(ENCODINGS)('in %s', (encoding) => {
  it.each([
    ['a letter among the digits', 'orbit.opm', 'DRAG_COEFF', '2.2D1', ['2.2E1']],
    ['a blank for a sign', 'orbit.opm', 'DRAG_COEFF', '2.2e 01', ['2.2e+01']],
    ['a hyphen among the digits', 'orbit.opm', 'DRAG_COEFF', '2.2-113', ['2.2E-113']],
    ['a point that may part thousands', 'elements.omm', 'REV_AT_EPOCH', '12.000', ['12', '12000']],
    ['commas and blanks in a vector', 'attitude.acm', 'CP', '1,5 2 [m]', ['1 5 2']],
    [
      'a day that may have lost a digit',
      'orbit.opm',
      'CREATION_DATE',
      '2026-03-1T09:30:00',
      ['2026-03-01T09:30:00'],
    ],
    [
      'minutes that may have lost a digit',
      'orbit.opm',
      'CREATION_DATE',
      '2026-03-14T09:3:00',
      ['2026-03-14T09:03:00'],
    ],
    ['a path that may be a range', 'tracking.tdm', 'PATH', '1-2-1', ['1,2,1']],
  ])('leaves %s to the user', (_, file, name, value, readings) => {
    expect(onlyFinding(sample(file, { [name]: value }, encoding)).fixes).toEqual(
      readings.map((reading) => ({ title: `Change to ${reading}`, safe: false })),
    );
  });

  it('takes the blanks out of a path', () => {
    expect(repair('tracking.tdm', 'PATH', '1, 2 ,1', '1,2,1', encoding).repaired).toBe(true);
  });

  it.each([
    ['AREA_PC', 'NaN [m**2]'],
    ['START_SCREEN_PERIOD', 'null'],
  ])('offers to remove the optional %s = %s', (name, value) => {
    const { fixes } = onlyFinding(sample('conjunction.cdm', { [name]: value }, encoding));
    expect(fixes).toEqual([{ title: `Remove ${name}`, safe: false }]);
    const lines = sample('conjunction.cdm', {}, encoding).split('\n');
    expect(fixes[0].apply()).toBe(
      lines
        .toSpliced(
          lines.findIndex((line) => line.includes(name)),
          1,
        )
        .join('\n'),
    );
  });

  it('does not offer to remove a mandatory NaN', () => {
    expect(onlyFinding(sample('conjunction.cdm', { X: 'NaN [km]' }, encoding)).fixes).toEqual([]);
  });

  it('removes an optional keyword by itself only if its unit is as empty as its value', () => {
    const lines = sample('conjunction.cdm', {}, encoding).split('\n');
    const without = lines
      .toSpliced(
        lines.findIndex((line) => line.includes('AREA_PC')),
        1,
      )
      .join('\n');
    expect(fixed(sample('conjunction.cdm', { AREA_PC: '[]' }, encoding))).toBe(without);
    const withUnit = sample('conjunction.cdm', { AREA_PC: '[m**2]' }, encoding);
    expect(fixed(withUnit)).toBe(withUnit);
  });

  it('spells the axes of a rotation as the version does', () => {
    expect(repair('attitude.apm', 'EULER_ROT_SEQ', '321', 'ZYX', encoding)).toMatchObject({
      message: 'In APM 2.0, the axes 321 of EULER_ROT_SEQ must be written ZYX.',
      repaired: true,
    });
  });

  it('warns of a Z under another time system than UTC, but not on a time that is always UTC', () => {
    const values = { CREATION_DATE: '2026-03-14T09:30:00Z', EPOCH: '2026-03-14T12:00:00.000Z' };
    expect(findings(sample('orbit.opm', values, encoding))).toEqual([]);
    const finding = onlyFinding(sample('orbit.opm', { ...values, TIME_SYSTEM: 'TAI' }, encoding));
    expect(finding).toMatchObject({ rule: 'zulu-outside-utc', text: values.EPOCH, fixes: [{ safe: false }] });
  });

  it('warns of a Z in records once for each run', () => {
    const kvn = example('tracking.tdm')
      .replace('UTC', 'GPS')
      .replace(/T08:\d\d:00(?= )/g, '$&Z');
    const { rule, text } = onlyFinding(encoding === 'kvn' ? kvn : converted(kvn, 'xml'));
    expect([rule, text]).toEqual(['zulu-outside-utc', '2026-03-14T08:00:00Z']);
  });
});

it('does not drop a soft hyphen that may be a minus sign', () => {
  const text = sample('orbit.opm', { MAN_DV_3: '\u00ad0.000011 [km/s]' });
  expect(fixed(text)).toBe(text);
});
