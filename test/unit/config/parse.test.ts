import fc from 'fast-check';
import { expect, test } from 'vitest';
import { configuration } from '../../support/configuration';
import { OF_MEANING, OF_SHAPE, OF_SYNTAX } from './mistakes';

test.each([...OF_SHAPE, ...OF_MEANING, ...OF_SYNTAX])('%j: %s', (marked, message) => {
  const before = marked.slice(0, marked.indexOf('$0')).split('\n');
  const start = { line: before.length - 1, character: before.at(-1).length };
  expect(configuration(marked.replace('$0', '')).mistakes).toMatchObject([{ message, range: { start } }]);
});

test('every mistake is given, in order, and the other settings hold', () => {
  const read = configuration('{\n"rules": { "tab": 1, "wrong-unit": "off" },\n"use": ["x"],\n"version": 1 }');
  expect([...new Set(read.mistakes.map(({ range }) => range.start.line))]).toEqual([1, 2]);
  expect(read.rulesFor('a.opm').rule('wrong-unit')).toBeUndefined();
});

test('nothing of a newer format is obeyed', () => {
  expect(configuration('{ "version": 2, "ignore": ["*"] }').ignores('a.opm')).toBe(false);
});

test('a byte order mark, comments and trailing commas are allowed', () => {
  expect(configuration('\ufeff// ICD 7\n{ "version": 1, /* none */ "use": [], }').mistakes).toEqual([]);
});

test('endless nesting is a mistake, not a crash', () => {
  expect(configuration('['.repeat(200_000)).mistakes).toHaveLength(1);
});

test('any value in any place gives rules, and throws nothing', () => {
  const keys = [
    'rules',
    'ignore',
    'use',
    'overrides',
    'files',
    'appliesTo',
    'required',
    'forbidden',
    'allowedValues',
    'patterns',
    'pattern',
    'stepSeconds',
    'min',
    'descriptions',
    'MASS',
    'constructor',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(value, value, (top, icd) => {
      const read = configuration({ ...Object(top), profiles: { icd } });
      expect(read.rulesFor('a.opm', { profiles: ['icd'] }).rule('missing-keyword')).toBeDefined();
    }),
    { numRuns: 200 },
  );
});
