/** The rules that carry something from one end of a long run to the other, or on to the next block. */
import { expect, test } from 'vitest';
import { OpenDocument } from '../../../server/src/document/open-document';
import { readSource } from '../../../server/src/formats/encodings/read';
import { rules, sourceOf } from '../../support/check';
import { joined, oemKvn, tdmKvn, timeAt } from '../../support/generated';

const SEGMENT = 4000;
const COVARIANCE = `COVARIANCE_START\nEPOCH = ${timeAt(10 * (2 * SEGMENT - 1))}\n100.0\n0 100.0\n0 0 100.0\n0 0 0 1.0\n0 0 0 0 1.0\n0 0 0 0 0 1.0\nCOVARIANCE_STOP\n`;
const OEM = joined(oemKvn(2 * SEGMENT, SEGMENT)) + COVARIANCE;
const TDM = joined(tdmKvn(SEGMENT * 2)).replace(
  'PARTICIPANT_1',
  `START_TIME = ${timeAt(0)}\nSTOP_TIME = ${timeAt(SEGMENT / 2 - 1)}\n$&`,
);

const oneByOne = (text) => readSource(sourceOf(text), { rules, slice: 1 }).findings;
const lineAt = (text, state) => text.indexOf(`\n${timeAt(state * 10)} `) + 1;
const mirrored = (lines) => lines.replace(/(?<=^\d.*) (-?)(?=\d)/gm, (_number, sign) => (sign ? ' ' : ' -'));
const mirroredFrom = (state) => (text) => {
  const [from, to] = [lineAt(text, state), text.indexOf('COVARIANCE_START')];
  return text.slice(0, from) + mirrored(text.slice(from, to)) + text.slice(to);
};

/** Changes the document by the one edit that spans all differences. */
function editInto(document, from, to) {
  let [start, tail] = [0, 0];
  while (start < from.length && from[start] === to[start]) start++;
  while (tail < Math.min(from.length, to.length) - start && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const position = (offset) => {
    const lines = from.slice(0, offset).split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  };
  document.edit(to.slice(start, to.length - tail), {
    start: position(start),
    end: position(from.length - tail),
  });
}

test.each([
  [
    'unfilled-span',
    OEM,
    (text) => text.slice(0, lineAt(text, 3000)) + text.slice(text.lastIndexOf('META_START')),
  ],
  ['unfilled-span', OEM, (text) => text.slice(0, lineAt(text, 0)) + text.slice(lineAt(text, 50))],
  ['unfilled-span', TDM, (text) => text.replace(timeAt(SEGMENT / 2 - 1), timeAt(SEGMENT))],
  ['unfilled-span', TDM, (text) => text.replace(timeAt(0), timeAt(-SEGMENT))],
  ['position-jump', OEM, mirroredFrom(SEGMENT)],
  ['frame-motion-mismatch', OEM, (text) => text.replace('EME2000', 'ITRF2020')],
  ['covariance-in-wrong-unit', OEM, (text) => text.replace('0 100.0', '0 4.0e6')],
  ['impossible-range-rate', TDM, (text) => text.replace(/(DOPPLER.*T00:20:00.000) \S+/, '$1 -4540.8')],
])('%s is the same in batches, after an edit and record by record (%#)', (rule, sound, change) => {
  const document = new OpenDocument(sound, rules);
  expect(document.findings()).toEqual([]);
  const wrong = change(sound);
  const expected = oneByOne(wrong);
  expect(expected.map((finding) => finding.rule)).toEqual([rule]);
  expect(readSource(sourceOf(wrong), { rules }).findings).toEqual(expected);
  editInto(document, sound, wrong);
  expect(document.findings()).toEqual(expected);
  editInto(document, wrong, sound);
  expect(document.findings()).toEqual([]);
});

test('a usable span that stops deep inside a segment is joined there', () => {
  const text = mirroredFrom(SEGMENT)(OEM);
  const stoppingAt = (state) => text.replace('STOP_TIME', `USEABLE_STOP_TIME = ${timeAt(state * 10)}\n$&`);
  for (const [state, count] of [
    [SEGMENT - 9, 1],
    [SEGMENT - 500, 0],
  ]) {
    expect(oneByOne(stoppingAt(state))).toHaveLength(count);
    expect(readSource(sourceOf(stoppingAt(state)), { rules }).findings).toEqual(oneByOne(stoppingAt(state)));
  }
});

test('the records of each sound segment come in batches', () => {
  let batches = 0;
  const listener = { batch: () => void batches++ };
  expect(readSource(sourceOf(joined(oemKvn(3 * SEGMENT, SEGMENT))), { rules, listener }).findings).toEqual(
    [],
  );
  expect(batches).toBeLessThan(SEGMENT / 2);
});
