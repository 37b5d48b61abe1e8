import { describe, expect, it } from 'vitest';
import { formatTime, parseOffset, parseTime } from '../../../server/src/values/time';
import {
  addSeconds,
  clockSecondsBetween,
  dateOf,
  secondsBetween,
  writeTime,
} from '../../../server/src/values/time-arithmetic';

describe.each([
  ['UTC', '2016-12-31T23:59:00', 120, '2017-01-01T00:00:59'],
  ['TAI', '2016-12-31T23:59:00', 120, '2017-01-01T00:01:00'],
  [undefined, '2016-12-31T23:59:00', 120, '2017-01-01T00:01:00'],
  ['UTC', '2016-12-31T23:59:00', 60.5, '2016-12-31T23:59:60.5'],
  ['UTC', '2016-12-31T23:59:60.75', 0.25, '2017-01-01T00:00:00'],
  ['UTC', '2016-12-31T00:00:00', 86400, '2016-12-31T23:59:60'],
  ['UTC', '2026-12-31T23:59:00', 120, '2027-01-01T00:01:00'],
  ['UTC', '1972-01-01T00:00:00', 16437 * 86400 + 27, '2017-01-01T00:00:00'],
])('in %s, %s and %d s', (system, from, seconds, to) => {
  it(`make ${to}`, () => {
    expect(formatTime(addSeconds(parseTime(from), seconds, system))).toBe(to);
    expect(formatTime(dateOf(parseOffset(`${seconds}`), parseTime(from), system))).toBe(to);
    expect(secondsBetween(parseTime(from), parseTime(to), system)).toBe(seconds);
  });

  it('can be undone', () => {
    expect(formatTime(addSeconds(parseTime(to), -seconds, system))).toBe(from);
    expect(formatTime(dateOf(parseOffset(`${-seconds}`), parseTime(to), system))).toBe(from);
    expect(secondsBetween(parseTime(to), parseTime(from), system)).toBe(-seconds);
  });
});

it('counts no leap second between relative times, or between clock readings', () => {
  expect(secondsBetween(parseOffset('0'), parseOffset('6e9'), 'UTC')).toBe(6e9);
  expect(clockSecondsBetween(parseTime('2016-12-31T23:59:00'), parseTime('2017-01-01T00:00:00'))).toBe(60);
});

it.each([
  ['2026-03-14T12:00:00.12345', 3, 'UTC', '2026-03-14T12:00:00.123'],
  ['2026-03-14T12:00:00.5', 0, 'UTC', '2026-03-14T12:00:01'],
  ['2026-03-14T12:00:00.5', 17, 'UTC', '2026-03-14T12:00:00.50000000000000000'],
  ['2026-12-31T23:59:59.9996', 3, 'UTC', '2027-01-01T00:00:00.000'],
  ['2016-12-31T23:59:59.9996', 3, 'UTC', '2016-12-31T23:59:60.000'],
  ['2016-12-31T23:59:59.9996', 3, 'TT', '2017-01-01T00:00:00.000'],
  ['2016-12-31T23:59:60.9996', 3, 'UTC', '2017-01-01T00:00:00.000'],
  ['0000-000T00:00:01.26', 1, 'MET', '0000-000T00:00:01.3'],
  ['0000-044T23:59:59.96', 1, 'MET', '0000-045T00:00:00.0'],
  ['119.9996', 3, 'UTC', '120.000'],
  ['-0.25', 2, 'UTC', '-0.25'],
  ['-0.0001', 2, 'UTC', '0.00'],
  ['-86401', 1, 'UTC', '-86401.0'],
])('writes %s with %d decimals in %s', (text, decimals, system, expected) => {
  expect(writeTime(parseTime(text, system === 'MET') ?? parseOffset(text), decimals, system)).toBe(expected);
});

it('writes the day of the year on request', () => {
  expect(writeTime(parseTime('2026-03-14T12:00:00'), 1, 'UTC', 'dayOfYear')).toBe('2026-073T12:00:00.0');
});
