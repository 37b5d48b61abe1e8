import { expect, test } from 'vitest';
import { converted } from '../../support/check';
import { refusalOf } from '../../support/conversion';
import { asKvn, checked, entriesIn, ITC, NAMES, recordsOf, STK, valuesOf } from '../../support/imported';

const oem = asKvn(ITC);

test('reads states in EME2000 and covariances in RTN', () => {
  expect(recordsOf(oem)[1].slice(0, 2)).toEqual(['2026-03-14T12:01:00.000', '6985.3626389']);
  expect(entriesIn(oem).slice(0, 3)).toEqual(['1.0050e-7', '2.1000e-9', '2.0050e-7']);
  expect(valuesOf(oem, 'COV_REF_FRAME')).toEqual(['RTN', 'RTN', 'RTN']);
  expect([valuesOf(oem, 'REF_FRAME'), valuesOf(oem, 'CREATION_DATE')]).toEqual([
    ['EME2000'],
    ['2026-03-14T09:00:00'],
  ]);
  expect(checked(ITC)).toEqual([]);
});

test('comes back from an OEM byte for byte', () => {
  expect(converted(oem, 'itc')).toBe(ITC);
});

test.each([
  [
    'a lost line',
    ITC.split('\n').toSpliced(6, 1).join('\n'),
    /^Line 8: A line of the covariance must stand here/,
  ],
  ['a cut in the last number', ITC.slice(0, -4), /^Line 16: .*cut off/],
  ['a cut after a line', ITC.replace(/.*\n$/, ''), /^Line 15: The last state lacks/],
  ['a cut after a point', ITC.replace(/(?:.*\n){4}$/, ''), /^Line 2: The states end at 2026-03-14T12:01:00/],
  ['day 400', ITC.replace('2026073120100', '2026400120100'), /^Line 9: .* is not a real time/],
  ['an unknown frame', ITC.replace('UVW', 'PQR'), /^Line 4: The frame of the covariances/],
])('refuses %s', (_, text, reason) => {
  expect(refusalOf(text, 'kvn', { set: NAMES }).reasons).toEqual([expect.stringMatching(reason)]);
});

test.each([
  [oem.replace('EME2000', 'GCRF'), '--frame EME2000'],
  [oem.replace(/= UTC/, '= TAI'), '--time-system UTC'],
  [oem.replace('RTN', 'TNW'), '--covariance-frame RTN'],
  [STK, 'needs a covariance at the time of each state'],
])('writes nothing that it cannot name: %#', (text, reason) => {
  expect(refusalOf(text, 'itc').reasons).toEqual([expect.stringContaining(reason)]);
});
