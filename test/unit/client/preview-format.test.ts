import { expect, test } from 'vitest';
import { tick, time, timeTicks } from '../../../client/webview/format';

test.each([
  [1500, 500, '1,500'],
  [7.505, 0.005, '7.505'],
  [0.75, 0.25, '0.75'],
  [7.5, 2.5, '7.5'],
  [2062666667.5, 0.5, '2,062,666,667.5'],
  [3e-9, 1e-9, '3e-9'],
  [-1e-17, 0.1, '0'],
])('the tick at %d, every %d, is %s', (value, step, label) => {
  expect(tick(value, step)).toBe(label);
});

test('times keep to their own system, with the date once a day', () => {
  const midnight = Date.UTC(2026, 2, 29) / 1000;
  expect(time(midnight + 0.25, { name: 'TAI', dated: true })).toBe('2026-03-29T00:00:00.250');
  expect(
    timeTicks(
      [-3600, 0, 3600].map((each) => midnight + each),
      3600,
    ),
  ).toEqual(['23:00\n2026-03-28', '00:00\n2026-03-29', '01:00']);
  expect(
    timeTicks(
      [74, 75, 76].map((years) => years * 365.25 * 86400),
      365.25 * 86400,
    ),
  ).toEqual(['2044', '2045', '2046']);
});
