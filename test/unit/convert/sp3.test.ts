import { expect, test } from 'vitest';
import { converted } from '../../support/check';
import { refusalOf } from '../../support/conversion';
import { checked, circularState, recordsOf, SP3_RADII, sp3File, valuesOf } from '../../support/imported';

const oemOf = (text, set = {}) => converted(text, 'kvn', { set });
const withVelocities = sp3File(4, true);

test('gives an OEM for each satellite, with dm/s as km/s', () => {
  const oem = oemOf(withVelocities);
  expect(valuesOf(oem, 'OBJECT_NAME')).toEqual(['G01', 'E11']);
  expect(['ORIGINATOR', 'REF_FRAME', 'TIME_SYSTEM'].map((name) => valuesOf(oem, name)[0])).toEqual([
    'ESA',
    'ITRF2020',
    'GPS',
  ]);
  expect(recordsOf(oem)[0].slice(0, 2)).toEqual(['2026-03-14T00:00:00.000', '26560.000000']);
  expect(recordsOf(oem)[5].slice(4)).toEqual(
    circularState(300, SP3_RADII.E11)
      .slice(3)
      .map((each) => each.toFixed(10)),
  );
});

test('derives the velocities of a chosen satellite to 0.2 mm/s', () => {
  const records = recordsOf(oemOf(sp3File(), { SATELLITE: 'e11' }));
  expect(records).toHaveLength(10);
  records.forEach((cells, at) => {
    const state = circularState(300 * at, SP3_RADII.E11);
    for (const axis of [3, 4, 5]) expect(Math.abs(Number(cells[axis + 1]) - state[axis])).toBeLessThan(2e-7);
  });
});

test('is held to the rules of an OEM, which see that these orbits are not fixed to the Earth', () => {
  expect(checked(sp3File(), { SATELLITE: 'G01' })).toEqual([
    expect.stringMatching(/^Line 14: .*ITRF2020.*inertial/),
  ]);
  expect(checked(sp3File().replace('IGS20', 'UNDEF'), { REF_FRAME: 'GCRF' })).toEqual([]);
});

test('reads version a, whose satellites have no letter', () => {
  const text = withVelocities.replace('#d', '#a').replaceAll('G01', '  1').replace('GPS', 'ccc');
  expect(
    ['OBJECT_NAME', 'TIME_SYSTEM'].map((name) => valuesOf(oemOf(text, { SATELLITE: '1' }), name)),
  ).toEqual([['G01'], ['GPS']]);
});

test('ends a segment at a missing state and at a manoeuvre', () => {
  const lines = withVelocities.split('\n');
  const at = lines.findIndex((line) => line.includes('14  0 10')) + 1;
  const starts = (line) =>
    valuesOf(oemOf(lines.with(at, line).join('\n'), { SATELLITE: 'G01' }), 'START_TIME').map((time) =>
      time.slice(11, 16),
    );
  expect(starts(`PG01${'      0.000000'.repeat(4)}`)).toEqual(['00:00', '00:15']);
  expect(starts(`${lines[at].padEnd(78)}M`)).toEqual(['00:00', '00:10']);
});

test('carries minute 60', () => {
  expect(recordsOf(oemOf(withVelocities.replace('14  0 15', '14  0 60')))[3][0]).toBe(
    '2026-03-14T01:00:00.000',
  );
});

test('asks at once for a frame and a time system that the file does not settle', () => {
  const text = withVelocities.replace('IGS20', 'UNDEF').replace('GPS', 'GLO');
  expect(refusalOf(text, 'kvn').reasons.join()).toMatch(/--set REF_FRAME.*--set TIME_SYSTEM/);
  expect(valuesOf(oemOf(text, { REF_FRAME: 'ITRF2014', TIME_SYSTEM: 'UTC' }), 'REF_FRAME')).toEqual([
    'ITRF2014',
    'ITRF2014',
  ]);
});

test.each([
  [withVelocities.replace('EOF\n', ''), {}, /^Line 26: EOF is missing/],
  [withVelocities.replace(/(PG01.{30}).*/, '$1'), {}, /^Line 8: This record ends before/],
  [withVelocities.replace(/VG01.*\n/, ''), {}, /^Line 8: .*this position has none/],
  [withVelocities.replace('      4 ORBIT', '      9 ORBIT'), {}, /^Line 1: The header states "9" epochs/],
  [withVelocities.replace('14  0 10', '14  0  5'), {}, /^Line 17: This epoch is not later/],
  [withVelocities, { SATELLITE: 'R05' }, /no satellite "R05"; it has G01 and E11/],
])('refuses a fault at its line: %#', (text, set, reason) => {
  expect(refusalOf(text, 'kvn', { set }).reasons).toEqual([expect.stringMatching(reason)]);
});
