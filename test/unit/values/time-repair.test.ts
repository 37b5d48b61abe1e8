import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseTime } from '../../../server/src/values/time';
import { diagnoseTime } from '../../../server/src/values/time-repair';

it.each([
  ['2024-01-05 12:00:00', '2024-01-05T12:00:00', 'a blank in place of T'],
  ['2024-005t12:00:00', '2024-005T12:00:00', '"t" in place of T'],
  ['2024-1-5T2:03:04.500Z', '2024-01-05T02:03:04.500Z', 'missing zeros'],
  ['2024/01/05T12:00:00', '2024-01-05T12:00:00', 'slashes in its date'],
  ['2024:005:12:00:00', '2024-005T12:00:00', 'colons in its date and ":" in place of T'],
  ['5 Jan 2024 12:00:00.000', '2024-01-05T12:00:00.000', 'a month name and a blank in place of T'],
  ['2024-SEPT-05T12:00:00', '2024-09-05T12:00:00', 'a month name'],
  [
    'March 5, 2024 12:30:00 AM',
    '2024-03-05T00:30:00',
    'a month name, a blank in place of T and a 12-hour clock',
  ],
  ['25/12/2024T12:00:00', '2024-12-25T12:00:00', 'the year last'],
  ['12/25/2024T12:00:00', '2024-12-25T12:00:00', 'the year last'],
  ['04/04/2024T12:00:00', '2024-04-04T12:00:00', 'the year last'],
  ['2024-01-05T12:00:00:250', '2024-01-05T12:00:00.250', 'a colon before the fraction'],
  ['2024-01-05T12:00:00,25', '2024-01-05T12:00:00.25', 'a comma before the fraction'],
  ['2024-01-05T12:00:00.', '2024-01-05T12:00:00', 'no digits after its seconds'],
  ['2024-01-05T12:30', '2024-01-05T12:30:00', 'no seconds'],
  ['20240105T123000Z', '2024-01-05T12:30:00Z', 'no hyphens in its date and no colons in its time of day'],
  ['2024-12-31T24:00:00', '2025-01-01T00:00:00', 'hour 24'],
  ['2024\u201301\u201305T12:00:00', '2024-01-05T12:00:00', 'a typographic dash'],
])('rewrites %s as %s', (text, reading, cause) => {
  expect(diagnoseTime(text)).toEqual({ kind: 'misformatted', cause, reading, certain: true, fromUtc: false });
});

it.each([
  ['2024-01-01T01:00:00.123456789012345678+02:00', '2023-12-31T23:00:00.123456789012345678'],
  ['2024-366T22:00:00-0530', '2025-001T03:30:00'],
  ['2017-01-01T00:59:60+01', '2016-12-31T23:59:60'],
  ['2024-01-05T12:00:00 UTC', '2024-01-05T12:00:00'],
])('moves %s to UTC', (text, reading) => {
  expect(diagnoseTime(text)).toMatchObject({ reading, fromUtc: true });
});

it.each(['2024-01-05', '2024-01-05T12:3', '2024-01-05T12:00:00:5', '2024-12T12:00:00'])(
  'only guesses at %s',
  (text) => {
    expect(diagnoseTime(text)).toMatchObject({ kind: 'misformatted', certain: false });
  },
);

it.each([
  ['2023-02-29T00:00:00', 'February 2023 has 28 days'],
  ['2024/04/31 00:00:00', 'April 2024 has 30 days'],
  ['2023-366T00:00:00', '2023 has 365 days'],
  ['2023-000T00:00:00', 'the days of a year count from 001'],
  ['2023-13-01T00:00:00', 'there is no month 13'],
  ['2023-01-01T24:00:01', 'hours run from 00 to 23'],
  ['2023-01-01T00:60:00', 'minutes run from 00 to 59'],
  ['2023-01-01T00:00:61', 'seconds run from 00 to 59'],
])('says why %s cannot be', (text, cause) => {
  expect(diagnoseTime(text)).toEqual({ kind: 'impossible', cause });
});

it('carries a second 60 in the middle of a day', () => {
  expect(diagnoseTime('2023-01-01T11:59:60.000')).toMatchObject({ rollover: '2023-01-01T12:00:00.000' });
});

it('gives both readings of a day and month that could be swapped', () => {
  expect(diagnoseTime('03/04/2024 12:00:00')).toEqual({
    kind: 'ambiguous',
    readings: [
      { text: '2024-04-03T12:00:00', date: '3 April 2024' },
      { text: '2024-03-04T12:00:00', date: '4 March 2024' },
    ],
  });
});

it('allows zeros in an elapsed time', () => {
  expect(diagnoseTime('0000-000 01:00:00', true)).toMatchObject({ reading: '0000-000T01:00:00' });
});

it.each(['soon', '03/04/24 12:00:00', '2024-01-05T12:00:00 EST', '5 Foo 2024', '60310.5'])(
  'makes nothing of %s',
  (text) => {
    expect(diagnoseTime(text)).toEqual({ kind: 'unrecognised' });
  },
);

it('never proposes a reading that is not a time', () => {
  const nearTimes = fc.stringMatching(
    /^[09]\d{3}[-/][01]?\d[-/][0-3]?\d[T ][0-2]?\d:[0-6]\d(:[0-6]\d)?([+-][01]\d)?$/,
  );
  fc.assert(
    fc.property(nearTimes, fc.boolean(), (text, elapsed) => {
      const diagnosis = diagnoseTime(text, elapsed);
      return diagnosis.kind !== 'misformatted' || parseTime(diagnosis.reading, elapsed) !== undefined;
    }),
    { seed: 1, numRuns: 2000 },
  );
});
