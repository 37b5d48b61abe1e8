import { expect, it } from 'vitest';
import { endsInLeapSecond, mayYetEndInLeapSecond } from '../../../server/src/values/leap-seconds';
import { parseTime } from '../../../server/src/values/time';

const day = (date: string) => parseTime(`${date}T00:00:00`)!.day;

it.each([
  ['1972-06-30', true],
  ['2016-12-31', true],
  ['1971-12-31', false],
  ['2016-06-30', false],
  ['2017-01-01', false],
])('knows whether %s had a leap second', (date, had) => {
  expect(endsInLeapSecond(day(date))).toBe(had);
});

it('adds up to the 27 s that TAI - UTC has grown by since 1972', () => {
  const days = Array.from({ length: 25_000 }, (_, index) => day('1960-01-01') + index);
  expect(days.filter(endsInLeapSecond)).toHaveLength(27);
});

it('leaves open only the ends of future half-years', () => {
  const dates = ['2040-06-30', '2040-12-31', '2040-12-30', '2020-12-31'];
  expect(dates.map(day).map(mayYetEndInLeapSecond)).toEqual([true, true, false, false]);
});

it('is complete until 28 June 2027', () => {
  const dates = ['2026-06-30', '2026-12-31', '2027-06-30'];
  expect(dates.map(day).map(mayYetEndInLeapSecond)).toEqual([false, false, true]);
});
