import { describe, expect, test } from 'vitest';
import { Finder } from '../../../server/src/config/finder';
import { configuration } from '../../support/configuration';

test.each([
  [['*.opm'], ['a.opm', 'x/y/a.opm', '.x/a.opm'], ['a.oem', 'a.opm.txt', 'A.OPM']],
  [['old'], ['old', 'old/a', 'x/old/y/a'], ['older/a']],
  [['old/'], ['old/a', 'x/old/a'], ['older/a']],
  [['/old'], ['old/a'], ['x/old/a']],
  [['./old'], ['old/a'], ['x/old/a']],
  [['x/*.opm'], ['x/a.opm'], ['x/y/a.opm', 'y/x/a.opm']],
  [['x/**/*.opm'], ['x/a.opm', 'x/y/z/a.opm'], ['a.opm']],
  [['*.{opm,oem}'], ['a.opm', 'a.oem'], ['a.omm']],
  [['day-[0-9]?'], ['day-07/a'], ['day-x7/a']],
  [
    ['pass (old)', 'a+b.opm'],
    ['pass (old)/a', 'a+b.opm'],
    ['pass old/a', 'aab.opm'],
  ],
  [['x/pass (old)/*.opm'], ['x/pass (old)/a.opm'], ['x/pass old/a.opm']],
  [
    ['x/[ab]+1', 'x/c|d'],
    ['x/a+1', 'x/c|d'],
    ['x/aa1', 'x/c', 'd'],
  ],
  [['a[!b]c'], ['axc'], ['abc', 'a/c']],
  [
    ['{x,y/{a,b}}', 'c,$^'],
    ['x/1', 'y/b', 'c,$^'],
    ['y/c', 'c'],
  ],
  [['x/**'], ['x/a', 'x/y/a'], ['y/x/a']],
  [[`${'*a'.repeat(20)}*b`], [`${'a'.repeat(20)}b`], ['a'.repeat(200)]],
  [['{**/a,b}'], ['a', 'x/y/a', 'b'], ['x/b']],
  [['{a..c,d}'], ['a..c', 'd'], ['b']],
  [['.'], ['a', 'x/a'], []],
  [['old', '!keep.opm'], ['old/a.opm'], ['old/keep.opm']],
  [['!keep.opm', 'old'], ['old/keep.opm'], ['keep.opm']],
])('%j takes in %j, but not %j', (ignore, inside, outside) => {
  const read = configuration({ ignore });
  expect([...inside, ...outside].filter((path) => read.ignores(path))).toEqual(inside);
});

test('a pattern of any length is refused by name', () => {
  expect(configuration({ ignore: ['.'.repeat(70_000)] }).mistakes).toMatchObject([
    { message: 'An entry of "ignore" must be at most 10000 characters long.' },
  ]);
});

describe('overrides', () => {
  const read = configuration({
    rules: { 'wrong-unit': 'info' },
    use: ['a'],
    overrides: [
      { files: ['out'], rules: { 'wrong-unit': 'warning' }, use: ['b'] },
      { files: ['*.oem'], rules: { 'wrong-unit': 'off' } },
    ],
    profiles: { a: { required: ['MASS'] }, b: { forbidden: ['GM'] } },
  });
  function severity(id, path, additions = undefined) {
    const rules = read.rulesFor(path, additions);
    return rules.rule(id) ? rules.severityOf(rules.rule(id)) : 'off';
  }

  test("the last severity wins, and the user's own wins over all", () => {
    expect(['a.opm', 'out/a.opm', 'out/a.oem'].map((path) => severity('wrong-unit', path))).toEqual([
      'info',
      'warning',
      'off',
    ]);
    expect(severity('wrong-unit', 'out/a.oem', { severities: { 'wrong-unit': 'error' } })).toBe('error');
  });

  test('profiles add up', () => {
    expect(severity('profile-forbidden-keyword', 'a.opm')).toBe('off');
    expect(severity('profile-forbidden-keyword', 'a.opm', { profiles: ['b'] })).toBe('error');
    expect(severity('profile-forbidden-keyword', 'out/a.opm')).toBe('error');
    expect(severity('profile-missing-keyword', 'out/a.opm')).toBe('error');
  });

  test('files with the same choices share their rules', () => {
    expect(read.rulesFor('out/a.opm')).toBe(read.rulesFor('out/x/b.opm'));
  });
});

test('the nearest file is found, and each folder is looked into once', async () => {
  const files = { '/a/ccsds-nav.json': configuration({}), '/a/b/c/ccsds-nav.json': configuration({}) };
  const asked = [];
  const finder = new Finder((path) => (asked.push(path), files[path]));
  const found = await Promise.all(
    ['/a/b/1', '/a/b/2', '/a/b/c/d/3', '/z/4', 'C:/5'].map((path) => finder.above(path)),
  );
  expect(found.map((each) => each?.folder)).toEqual(['/a/', '/a/', '/a/b/c/', undefined, undefined]);
  expect(asked).toEqual([...new Set(asked)]);
});
