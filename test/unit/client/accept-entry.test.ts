import { expect, test } from 'vitest';
import { listInsertions, NEW_CONFIGURATION, patternFor } from '../../../client/src/accept-entry';
import { configuration } from '../../support/configuration';

const ENTRY = { rule: 'tab', keyword: undefined, reason: 'a "b"' };
const LINE = '{ "rule": "tab", "reason": "a \\"b\\"" }';

const added = (text, entries = [ENTRY]) =>
  listInsertions(text, 'accept', entries)?.reduceRight(
    (result, { offset, text }) => result.slice(0, offset) + text + result.slice(offset),
    text,
  );

test.each([
  [NEW_CONFIGURATION, `{\n  "version": 1,\n  "accept": [\n    ${LINE}\n  ]\n}\n`],
  ['{ "version": 1 }', `{ "version": 1,\n  "accept": [\n    ${LINE}\n  ]\n }`],
  [
    '// Ours\r\n{\r\n\t"version": 1 // so far, one\r\n}',
    `// Ours\r\n{\r\n\t"version": 1, // so far, one\r\n\t"accept": [\r\n\t\t${LINE}\r\n\t]\r\n}`,
  ],
  ['{\n  "accept": [],\n  "version": 1\n}', `{\n  "accept": [\n    ${LINE}\n  ],\n  "version": 1\n}`],
  [
    `{\n  "version": 1,\n  "accept": [\n    ${LINE}, // ICD\n    /* end */\n  ],\n}`,
    `{\n  "version": 1,\n  "accept": [\n    ${LINE}, // ICD\n    /* end */\n    ${LINE},\n  ],\n}`,
  ],
])('%j keeps its comments and layout', (before, after) => {
  expect(added(before)).toBe(after);
  expect(configuration(added(after, [ENTRY, ENTRY])).mistakes).toEqual([]);
});

test.each(['{ "version": 1', '[]', '', '{ "version": 1, "accept": 1 }'])('%j is left alone', (text) => {
  expect(added(text)).toBeUndefined();
});

test.each(['a.opm', 'in/pass [1] {x}*.opm', '!a (2).opm'])('the pattern for %s matches that file', (path) => {
  const read = configuration({ ignore: [patternFor(path)] });
  expect([read.mistakes, read.ignores(path), read.ignores(`b/${path}`)]).toEqual([[], true, false]);
});
