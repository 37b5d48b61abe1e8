import { expect, it } from 'vitest';
import { converted, example, findings, fixed, ruleIds } from '../../../support/check';
import { onlyFinding, sample } from './sample';

const unregistered = (name, value) =>
  findings(sample('orbit.opm', { [name]: value })).filter(({ rule }) => rule === 'unregistered-value');

it.each(['DRAG_UNCERTAINTY', 'SOLAR_RAD_UNCERTAINTY'])('lets %s exceed 100, but for the schema', (name) => {
  const text = (value) =>
    example('comprehensive.ocm').replace(
      /PHYS_START[^]*PHYS_STOP/,
      `PHYS_START\n${name} = ${value} [%]\nPHYS_STOP`,
    );
  expect(ruleIds(text('150.0'))).toEqual([]);
  expect(ruleIds(converted(text('15.0'), 'xml').replace('>15.0<', '>150.0<'))).toEqual(['out-of-range']);
});

it('takes the unit of BSTAR as the book prints it, and gives XML that of the schema', () => {
  const text = sample('elements.omm', { BSTAR: '0.0001 [1/[Earth radii]]' });
  expect(findings(text)).toEqual([]);
  expect(converted(text, 'xml')).toContain('<BSTAR units="1/ER">0.0001<');
  const xml = (unit) => sample('elements.omm', { BSTAR: '0.0001 [1/ER]' }, 'xml').replace('1/ER', unit);
  expect(fixed(xml('1/[Earth radii]'))).toBe(xml('1/ER'));
});

it.each([
  [
    'CENTER_NAME',
    ['STS 106', 'ISS', 'EARTH_SUN_L2', 'EARTH-SUN L2', 'EGLIN', '5535 ANNEFRANK'],
    ['5525 ANNEFRANK', 'EARTH-SUN L6'],
  ],
  [
    'REF_FRAME',
    ['MOON_PA421', 'DTRF2020', 'GCRF2', 'ICRF1', 'ITRF1996'],
    ['ITRF1995', 'ITRF2029', 'ITRF-98'],
  ],
])('knows the values of %s that exist', (name, real, unreal) => {
  expect([...real, ...unreal].filter((value) => unregistered(name, value).length > 0)).toEqual(unreal);
});

it.each([
  ['FOSTER', ['Change to FOSTER-1992']],
  ['FOSTER-1993', ['Change to FOSTER-1992']],
  ['MC', []],
  ['FO', []],
])('suggests a method for %s only if it is a likely slip', (value, titles) => {
  const { fixes } = onlyFinding(sample('conjunction.cdm', { COLLISION_PROBABILITY_METHOD: value }));
  expect(fixes.map(({ title }) => title)).toEqual(titles);
});
