import { expect, it } from 'vitest';
import { allClosest, closest, editDistance } from '../../../server/src/values/spelling';

it.each([
  ['EPOCH', 'epoch', 0],
  ['EPOHC', 'EPOCH', 1],
  ['EPCH', 'EPOCH', 1],
  ['kitten', 'sitting', 3],
  ['', 'MASS', 4],
])('puts %j and %j %i apart', (a, b, distance) => {
  expect([editDistance(a, b), editDistance(b, a)]).toEqual([distance, distance]);
});

it('stops counting past the limit', () => {
  expect(editDistance('A'.repeat(100_000), 'B', 3)).toBe(4);
  expect(editDistance('AAAAAAAA', 'BBBBBBBB', 3)).toBe(4);
});

it('suggests the nearest candidate', () => {
  expect(closest('object_nmae', ['OBJECT_TYPE', 'OBJECT_NAME', 'OBJECT_ID'])).toBe('OBJECT_NAME');
  expect(allClosest('UT2', ['TAI', 'UTC', 'UT1'])).toEqual(['UTC', 'UT1']);
});

it('suggests nothing that is far off', () => {
  expect(closest('Q', ['X', 'Y'])).toBeUndefined();
  expect(closest('MAST', ['EPOCH', 'GM', 'MOSS'])).toBeUndefined();
});
