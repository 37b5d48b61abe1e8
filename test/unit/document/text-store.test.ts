import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { TextStore } from '../../../server/src/document/text-store';

const text = fc
  .array(fc.constantFrom('a', 'bc', '\n', '\r', '\r\n', 'é', '€'), { maxLength: 30 })
  .map((parts) => parts.join(''));
const position = fc.record({ line: fc.nat(12), character: fc.nat(8) });

test('it holds the same text and positions as the reference implementation', () => {
  const edits = fc.array(fc.tuple(position, position, text), { maxLength: 10 });
  const property = fc.property(
    text,
    fc.integer({ min: 1, max: 8 }),
    edits,
    (initial, pieceLength, changes) => {
      const store = new TextStore(initial, pieceLength);
      let expected = initial;
      for (const [a, b, inserted] of changes) {
        const oracle = TextDocument.create('', '', 0, expected);
        const [start, end] = [a, b].map((each) => oracle.offsetAt(each)).sort((x, y) => x - y);
        const [from, to] = [start, end].map((offset) => Buffer.byteLength(expected.slice(0, offset)));
        expect([a, b].map((each) => store.offsetAt(each)).sort((x, y) => x - y)).toEqual([from, to]);
        expect(store.positionAt(to)).toEqual(oracle.positionAt(end));
        expect(store.lineCount).toBe(oracle.lineCount);
        store.replace(from, to, inserted);
        expected = expected.slice(0, start) + inserted + expected.slice(end);
        expect(store.slice(0, Infinity)).toBe(expected);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a character beyond the basic plane is two columns', () => {
  const store = new TextStore('a🛰b', 1);
  expect(store.offsetAt({ line: 0, character: 3 })).toBe(5);
  expect(store.positionAt(6)).toEqual({ line: 0, character: 4 });
});

test('a snapshot does not follow later edits', () => {
  const store = new TextStore('abc');
  const snapshot = store.snapshot();
  store.replace(0, 1, 'xyz');
  expect([snapshot.slice(0, 9), store.slice(0, 9)]).toEqual(['abc', 'xyzbc']);
});
