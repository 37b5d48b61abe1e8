import { describe, expect, it } from 'vitest';
import { converted, example, findings, fixed } from '../../../support/check';
import { ENCODINGS, onlyFinding, repair, sample } from './sample';

describe.each(ENCODINGS)('in %s', (encoding) => {
  it.each([
    ['conjunction.cdm', 'X', '-1929.639025', 'm', 'km', 'the relative position of the two objects'],
    ['conjunction.cdm', 'Z_DOT', '3.378376208', 'm/s', 'km/s', 'the relative velocity of the two objects'],
    ['conjunction.cdm', 'MISS_DISTANCE', '215.2', 'km', 'm', 'the relative position of the two objects'],
    ['conjunction.cdm', 'RELATIVE_POSITION_R', '38.4', 'km', 'm', 'the relative position of the two objects'],
    ['conjunction.cdm', 'CT_R', '-3.26566E+02', 'km**2', 'm**2', 'the rest of the covariance'],
    ['conjunction.cdm', 'CN_N', '3.96900E+01', 'km**2', 'm**2', 'the numbers beside it'],
    ['conjunction.cdm', 'AREA_PC', '6.4', 'km**2', 'm**2', 'the size of a spacecraft'],
    ['orbit.opm', 'X', '-159.315800', 'm', 'km', 'both the state vector and the elements'],
    ['orbit.opm', 'SEMI_MAJOR_AXIS', '7078.137000', 'm', 'km', 'both the state vector and the elements'],
    ['orbit.opm', 'INCLINATION', '98.200000', 'rad', 'deg', 'its range'],
    ['orbit.opm', 'MAN_DV_2', '0.000249', 'm/s', 'km/s', 'the numbers beside it'],
    ['reentry.rdm', 'X', '-5950.191960', 'm', 'km', 'an orbit of the central body'],
    ['reentry.rdm', 'ORBIT_LIFETIME', '0.02050', 'h', 'd', 'the epoch of the re-entry'],
  ])('in %s, keeps %s = %s though it is labelled [%s]', (file, name, number, wrong, right, evidence) => {
    const text = sample(file, { [name]: `${number} [${wrong}]` }, encoding);
    const { message, fixes } = onlyFinding(text);
    expect(message).toContain(evidence);
    expect(message).toContain('only the label seems wrong');
    expect(fixes).toMatchObject([
      { title: `Relabel as [${right}], keeping the number`, safe: false },
      { safe: false },
    ]);
    expect(fixes[0].apply()).toBe(sample(file, { [name]: `${number} [${right}]` }, encoding));
    expect(fixed(text)).toBe(text);
  });

  it.each([
    ['conjunction.cdm', 'X', '-1929639.025 [m]', '-1929.639025 [km]'],
    ['conjunction.cdm', 'MISS_DISTANCE', '0.2152 [km]', '215.2 [m]'],
    ['conjunction.cdm', 'CN_N', '3.96900E-05 [km**2]', '3.96900E+01 [m**2]'],
    ['orbit.opm', 'MAN_DV_2', '0.249 [m/s]', '0.000249 [km/s]'],
    ['reentry.rdm', 'X', '-5950191.960 [m]', '-5950.191960 [km]'],
  ])('in %s, converts %s = %s', (file, name, bad, good) => {
    expect(repair(file, name, bad, good, encoding)).toMatchObject({ rule: 'wrong-unit', repaired: true });
  });

  it('tells a whole state in metres from one that is only labelled so', () => {
    const state = { X: '-5950.191960', Y: '-1572.526479', Z: '2828.031283' };
    const labelled = (write) =>
      sample(
        'reentry.rdm',
        Object.fromEntries(Object.entries(state).map(([name, km]) => [name, write(km)])),
        encoding,
      );
    expect(fixed(labelled((km) => `${(km * 1000).toFixed(3)} [m]`))).toBe(labelled((km) => `${km} [km]`));
    expect(fixed(labelled((km) => `${km} [m]`))).toBe(labelled((km) => `${km} [m]`));
  });

  it('offers radians in degrees, but never by itself', () => {
    expect(onlyFinding(sample('orbit.opm', { INCLINATION: '1.7139133 [rad]' }, encoding)).fixes).toEqual([
      { title: 'Convert to 98.19999854 [deg] (rounded)', safe: false },
      { title: 'Relabel as [deg], keeping the number', safe: false },
    ]);
  });

  it('does not add a unit that would make kilometres look like metres', () => {
    const text = sample('conjunction.cdm', { MISS_DISTANCE: '0.2152' }, encoding);
    const { message, fixes } = onlyFinding(text);
    expect(message).toContain('seems to be in km');
    expect(fixes[0].apply()).toBe(sample('conjunction.cdm', { MISS_DISTANCE: '215.2 [m]' }, encoding));
    expect(fixed(text)).toBe(text);
  });

  it('does not add a unit that would make metres look like kilometres', () => {
    const text = sample('reentry.rdm', { X: '-5950191.960' }, encoding);
    const { rule, message, fixes } = onlyFinding(text);
    expect([rule, message]).toEqual(['missing-unit', expect.stringContaining('seems to be in m,')]);
    expect(fixes[0].apply()).toBe(sample('reentry.rdm', { X: '-5950.191960 [km]' }, encoding));
    expect(fixed(text)).toBe(text);
  });

  it.each([
    ['-214.3 [m]', '-0.2143'],
    ['-0.2143 [km]', '-0.2143'],
  ])('takes CORRECTION_RANGE = %s to RANGE_UNITS', (bad, good) => {
    expect(repair('tracking.tdm', 'CORRECTION_RANGE', bad, good, encoding).repaired).toBe(true);
  });

  it('leaves a CORRECTION_RANGE in metres alone where ranges are in seconds', () => {
    const text = sample('tracking.tdm', { RANGE_UNITS: 's', CORRECTION_RANGE: '-214.3 [m]' }, encoding);
    expect(findings(text).find(({ rule }) => rule === 'unexpected-unit').message).toContain('is in s here');
    expect(fixed(text)).toBe(text);
  });

  const inEncoding = (file) => (encoding === 'kvn' ? example(file) : converted(example(file), 'xml'));
  const withCell = (text, old, number, unit) =>
    encoding === 'kvn'
      ? text.replace(old, `${number} [${unit}]`)
      : text.replace(new RegExp(`(?: units="[^"]*")?>${old}`), ` units="${unit}">${number}`);

  it.each(['degC', 'C', 'Celsius'])('takes a TEMPERATURE in [%s] to kelvin', (unit) => {
    const sound = inEncoding('tracking.tdm');
    expect(fixed(withCell(sound, '284.35', '11.2', unit))).toBe(sound);
    const mislabelled = withCell(sound, '284.35', '284.35', unit);
    expect(fixed(mislabelled)).toBe(mislabelled);
  });

  it('judges a value in a record by the rest of its record', () => {
    const sound = inEncoding('ephemeris.oem');
    const mislabelled = withCell(sound, '-3959.509334', '-3959.509334', 'm');
    expect(onlyFinding(mislabelled).message).toContain('only the label seems wrong');
    expect(fixed(mislabelled)).toBe(mislabelled);
    expect(
      fixed(withCell(sound, '-3959.509334', '-3959509.334', 'm')).replace(' units="km">-3959', '>-3959'),
    ).toBe(sound.replace(' units="km">-3959', '>-3959'));
  });
});
