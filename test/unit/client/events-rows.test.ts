import { expect, test } from 'vitest';
import { visibleRows } from '../../../client/webview/events-rows';

const rows = (
  [
    ['SAT 10', 1e-3, 'rising'],
    ['SAT 9', 2e-7, 'rising'],
    ['DEBRIS', undefined, ''],
  ] as const
).map(([name, probability, trend]) => ({
  key: name,
  probability,
  newest: { uri: '', name, line: 0 },
  cells: [{ text: name }, { text: `${probability}`, order: probability ?? null }, { text: trend }],
}));
const keys = (filter, sorting = undefined) => visibleRows(rows, filter, sorting).map(({ key }) => key);

test('a row must match every word, in any case', () => {
  expect(keys(' sat  RISING 9')).toEqual(['SAT 9']);
});

test('a least probability keeps the events whose risk is not known', () => {
  expect(keys('> 1e-5')).toEqual(['SAT 10', 'DEBRIS']);
});

test('names sort by their numbers, and what is unknown goes last either way', () => {
  expect(keys('', { column: 0, isDescending: false })).toEqual(['DEBRIS', 'SAT 9', 'SAT 10']);
  expect(keys('', { column: 1, isDescending: false })).toEqual(['SAT 9', 'SAT 10', 'DEBRIS']);
  expect(keys('', { column: 1, isDescending: true })).toEqual(['SAT 10', 'SAT 9', 'DEBRIS']);
});
