/** The model's batches are copies of the reader's, and go back to the rules without being scanned again. */
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { changeBlocks, withValues } from '../../server/src/model/edit';
import { fileOf } from '../../server/src/model/message';
import { rootOf } from '../../server/src/model/scoped-block';
import { BatchBuffer } from '../../server/src/reading/batch-buffer';
import { nearestNumber } from '../../server/src/values/scan-number';
import { converted, findings } from '../support/check';
import { inFullPrecision, joined, oemKvn, tdmKvn } from '../support/generated';
import { findingsOn, loaded, messagesIn } from '../support/model';

const STATES = 700;

function cellsIn(text: string) {
  const [data] = rootOf(messagesIn(text)[0]).each('data');
  return [...data.batches].flatMap((batch) =>
    Array.from({ length: batch.count }, (_, record) =>
      [1, 2, 3, 4, 5, 6].map((column) => ({
        text: batch.text(record, column),
        value: batch.number(record, column),
      })),
    ).flat(),
  );
}

test.each([
  ['17 digits', inFullPrecision],
  ['16 digits', (value) => value.toPrecision(16)],
  ['25 decimals', (value) => value.toFixed(25)],
  ['a large exponent', (value) => `${value.toFixed(6)}e-31`],
])('each number of the model equals Number(text), with %s', (_, print) => {
  const kvn = joined(oemKvn(STATES, STATES, print));
  const texts = kvn.match(/^\d{4}-.*/gm).flatMap((line) => line.split(' ').slice(1));
  const expected = texts.map((text) => ({ text, value: Number(text) }));
  expect(cellsIn(kvn)).toEqual(expected);
  expect(cellsIn(converted(kvn, 'xml'))).toEqual(expected);
});

test('so does one that is made from its text', () => {
  const number = fc.stringMatching(/^[+-]?\d{1,9}(\.\d{1,14})?([eE][+-]?[0-3]?\d)?$/);
  fc.assert(
    fc.property(number, (text) => Object.is(nearestNumber(text), Number(text))),
    { seed: 1, numRuns: 3000 },
  );
  expect(nearestNumber('1.2.3')).toBeNaN();
});

const described = (all) => all.map(({ rule, message }) => ({ rule, message }));

test.each([
  ['a wrong position', joined(oemKvn(STATES)), /^(\S+T01:30:00\S+ )\S+/m, '$19000.0', 'ephemeris-outlier'],
  ['a repeated line', joined(oemKvn(STATES)), /^\S+T01:30:00.*\n/m, '$&$&', 'duplicate-record'],
  ['long numbers', joined(oemKvn(STATES)), /^\d{4}-.*/gm, '$&123456789', 'long-number'],
  [
    'an elevation',
    joined(tdmKvn(STATES)),
    /^(ANGLE_2 = \S+T00:02:30\S+ ).*/m,
    '$195.0',
    'elevation-beyond-pole',
  ],
])('a replay finds %s as a reading does', (_, sound, pattern, replacement, rule) => {
  const text = sound.replace(pattern, replacement);
  const replayed = described(findingsOn(loaded(text).file));
  expect(replayed.map((each) => each.rule)).toContain(rule);
  expect(replayed).toEqual(described(findings(text)));
});

test('a replay does not scan again the records that were scanned in place', () => {
  const spy = vi.spyOn(BatchBuffer.prototype, 'scan');
  onTestFinished(() => spy.mockRestore());
  const { file } = loaded(joined(oemKvn(3 * STATES)));
  expect(findingsOn(file)).toEqual([]);
  // Only the replay scans one cell at a time. It does so for the first records, which the reader took in full.
  const cells = spy.mock.calls.filter(([, , column, until]) => until === column + 1).length;
  expect(cells).toBeGreaterThan(0);
  expect(cells).toBeLessThan(7 * 250);
});

test('it does when the metadata now asks more of them', () => {
  const elapsed = joined(oemKvn(STATES))
    .replace('= UTC', '= MET')
    .replace(/^2026-03-14|(?<=_TIME = )2026-03-14/gm, '0000-000');
  expect(findings(elapsed)).toEqual([]);
  const dated = changeBlocks(messagesIn(elapsed)[0], 'metadata', ({ node }) => [
    withValues(node, { TIME_SYSTEM: 'UTC' }),
  ]);
  const invalid = findingsOn(fileOf([dated])).filter(({ rule }) => rule === 'invalid-time');
  expect(invalid.reduce((sum, { count }) => sum + count, 0)).toBe(STATES + 2);
});
