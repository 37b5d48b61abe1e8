import { describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { OpenDocument } from '../../../server/src/document/open-document';
import { readSource } from '../../../server/src/formats/encodings/read';
import { converted, example, rules, textSource } from '../../support/check';
import { joined, oemKvn, oemXml, ommCatalogue, opmKvn, tdmKvn } from '../../support/generated';
import { seeded } from '../../support/mutations';

const ROUNDS = Number(process.env.CCSDS_EDIT_ROUNDS ?? 4);
const EDITS = 25;
const SCRAPS = [
  '',
  '',
  '1',
  '9',
  ' ',
  '\n',
  '\r\n',
  '\t',
  'x',
  '=',
  '<',
  '>',
  '</',
  '"',
  '<!--',
  '-->',
  '&',
  'é',
  '🛰',
  '.',
  '-',
  'COMMENT a\n',
  'META_STOP\n',
  'DATA_START\n',
  '<data>',
  '</segment>',
  '<<<<<<< a\n',
  '=======\n',
];

/** Typing, and deleting, copying or moving lines. */
function randomEdit(oracle, { below, pick }, undo) {
  if (undo.length > 0 && below(3) === 0) return undo.pop();
  const text = oracle.getText();
  const lineStart = (line) => oracle.offsetAt({ line, character: 0 });
  // Most of a long file is records, so its two ends are given a larger share.
  const line = pick([
    below(oracle.lineCount),
    below(oracle.lineCount),
    below(20),
    oracle.lineCount - 1 - below(6),
  ]);
  const from = below(oracle.lineCount);
  const at = Math.min(text.length, lineStart(line) + below(40));
  const [start, end, inserted] = pick([
    [at, at + below(3), pick(SCRAPS)],
    [at, at + 1, String(below(10))],
    [lineStart(line), lineStart(line + 1 + below(2) * below(12)), ''],
    [
      lineStart(line),
      lineStart(line),
      text.slice(lineStart(from), lineStart(from + 1 + below(2) * below(30))),
    ],
  ]);
  const isWhole = (offset) =>
    !/^[\udc00-\udfff]/.test(text.slice(offset, offset + 1)) && text.slice(offset - 1, offset + 1) !== '\r\n';
  if (!isWhole(start) || !isWhole(end)) return { start: 0, end: 0, text: '' };
  undo.push({ start, end: start + inserted.length, text: text.slice(start, end) });
  return { start, end, text: inserted };
}

const KVN = {
  'one long segment': joined(oemKvn(1100)),
  'many segments': joined(oemKvn(90, 15)),
  observations: joined(tdmKvn(120, 40)),
  manoeuvres: joined(opmKvn(70)),
  catalogue: joined(ommCatalogue(5, 'kvn')),
  ...Object.fromEntries(
    [
      'ephemeris.oem',
      'comprehensive.ocm',
      'attitude.aem',
      'hardware.nhm',
      'attitude.acm',
      'attitude.apm',
    ].map((name) => [name, example(name)]),
  ),
};

describe.each(Object.entries(KVN))(
  'after any edits to %s, the findings are those of a fresh read',
  (name, kvn) => {
    test.each(['kvn', 'xml'])('in %s', { timeout: ROUNDS * 60_000 }, (encoding) => {
      for (let seed = 1; seed <= ROUNDS; seed++) {
        const random = seeded(seed * 7919 + name.length);
        const original = encoding === 'kvn' ? kvn : converted(kvn, 'xml');
        const long = { items: random.pick([1, 12, 40]), records: random.pick([1, 3, 8]) };
        const document = new OpenDocument(original, rules, {
          chunkLength: random.pick([16, 200, 1500]),
          long,
        });
        let oracle = TextDocument.create('', '', 0, original);
        const undo = [];
        for (let count = 0; count < EDITS; count++) {
          const { start, end, text } = randomEdit(oracle, random, undo);
          const range = { start: oracle.positionAt(start), end: oracle.positionAt(end) };
          document.edit(text, range);
          oracle = TextDocument.create(
            '',
            '',
            0,
            TextDocument.applyEdits(oracle, [{ range, newText: text }]),
          );
          // The next edit may come at once, or in the middle of the work.
          if (random.below(3) === 0) {
            document.work(random.below(2000));
            continue;
          }
          const fresh = readSource(textSource(oracle.getText()), { rules, long });
          expect(document.text.slice(0, Infinity) === oracle.getText()).toBe(true);
          if (fresh.encoding)
            expect(document.findings(), `seed ${seed}, edit ${count}`).toEqual(fresh.findings);
        }
      }
    });
  },
);

describe('the work after an edit does not grow with the file', () => {
  const lineWith = (text, part, from = 0) =>
    text.slice(0, text.indexOf(part, from * text.length)).split('\n').length - 1;
  const at = (line, character = 0, endLine = line, endCharacter = character) => ({
    start: { line, character },
    end: { line: endLine, character: endCharacter },
  });
  const deleteLine =
    (part, from = 0) =>
    (text) => ['', at(lineWith(text, part, from), 0, lineWith(text, part, from) + 1, 0)];
  const type =
    (typed, part, column, from = 0) =>
    (text) => [typed, at(lineWith(text, part, from), column)];
  const oem = (scale) => oemKvn(3000 * scale);
  const opm = (scale) => opmKvn(1500 * scale);
  const apm = (scale) => [
    example('attitude.apm').replace(/MAN_START[^]*?MAN_STOP\n/, (block) => block.repeat(1000 * scale)),
  ];
  const xml = (scale) => oemXml(2000 * scale);

  test.each([
    ['a digit in a record', oem, type('1', '2026', 26, 0.5)],
    ['a deleted record', oem, deleteLine('2026', 0.5)],
    [
      'a deleted first record',
      oem,
      (text) => ['', at(lineWith(text, 'META_STOP') + 1, 0, lineWith(text, 'META_STOP') + 2, 0)],
    ],
    ['a keyword among the records', oem, type('X = 1\n', '2026', 0, 0.5)],
    ['a deleted META_STOP', oem, deleteLine('META_STOP')],
    ['a letter in the metadata', oem, type('X', 'OBJECT_NAME', 16)],
    [
      'a letter in the header of many segments',
      (scale) => oemKvn(3000 * scale, 30),
      type('X', 'ORIGINATOR', 15),
    ],
    ['a deleted DATA_STOP', (scale) => tdmKvn(4000 * scale, 400), deleteLine('DATA_STOP', 0.5)],
    ['a digit in a manoeuvre', opm, type('1', 'MAN_DV_2', 15, 0.5)],
    ['a keyword deleted from a manoeuvre', opm, deleteLine('MAN_REF_FRAME', 0.5)],
    [
      'a digit in a late loss of mass',
      (scale) => opmKvn(7500 + 500 * scale),
      type('1', 'MAN_DELTA_MASS', 22, 0.6),
    ],
    ["a digit in an APM's manoeuvre", apm, type('1', 'MAN_DURATION', 24, 0.5)],
    ['a half-typed tag in a record', xml, type('<Y_D', '<Z>', 0, 0.5)],
    ['a deleted end tag', xml, deleteLine('</stateVector>', 0.5)],
    ['a broken start tag', xml, type('x', '<segment>', 3)],
    ['a deleted </metadata>', xml, deleteLine('</metadata>')],
    ['a deleted </omm>', (scale) => ommCatalogue(200 * scale, 'xml'), deleteLine('</omm>', 0.5)],
    [
      'a deleted version line',
      (scale) => ommCatalogue(300 * scale, 'kvn'),
      deleteLine('CCSDS_OMM_VERS', 0.5),
    ],
  ])('%s', { timeout: 60_000 }, (_, generate, change) => {
    const [small, large] = [1, 8].map((scale) => {
      const text = joined(generate(scale));
      const document = new OpenDocument(text, rules);
      expect(document.findings()).toEqual([]);
      const before = document.bytesRead;
      document.edit(...change(text));
      expect(document.findings()).toEqual(readSource(document.text, { rules }).findings);
      return document.bytesRead - before;
    });
    expect(small).toBeGreaterThan(0);
    expect(large).toBeLessThan(2 * small);
  });
});

test('work that an edit really causes is done in slices, and can be overtaken', () => {
  const text = joined(oemKvn(20_000));
  const document = new OpenDocument(text, rules);
  expect(document.work(100_000)).toBe(false);
  expect(document.bytesRead).toBeLessThan(150_000);
  document.edit('X', { start: { line: 19_000, character: 0 }, end: { line: 19_000, character: 1 } });
  expect(document.findings().map(({ rule }) => rule)).toHaveLength(1);
  expect(document.bytesRead).toBeLessThan(text.length * 1.1);
});
