import { describe, expect, test, vi } from 'vitest';
import { messageIndex } from '../../../server/src/features/message-index';
import { foldsTask, MAX_FOLDS } from '../../../server/src/features/outline/folding';
import { selectionsTask } from '../../../server/src/features/outline/selection';
import { MAX_SYMBOLS, symbolsTask } from '../../../server/src/features/outline/symbols';
import { Reading } from '../../../server/src/formats/encodings/reading';
import { complete } from '../../../server/src/values/task';
import { example } from '../../support/check';
import { joined, oemKvn, tdmKvn } from '../../support/generated';
import {
  catalogue,
  EXAMPLES,
  inEncoding,
  longEphemeris,
  opened,
  readsAfterEdit,
  TINY_CHUNKS,
} from '../../support/navigation';

const symbolsOf = (text, tuning = undefined) => complete(symbolsTask(opened(text, '$0', tuning).document));

function lines(symbols, indent = '') {
  return symbols.flatMap(({ name, detail, children }) => [
    `${indent}${name}${detail && ` (${detail})`}`,
    ...lines(children, `${indent}  `),
  ]);
}

function expectNested(symbols, outer) {
  for (const symbol of symbols) {
    const order = [outer.start, symbol.start, symbol.head.start, symbol.head.end, symbol.end, outer.end];
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    expectNested(symbol.children, symbol);
  }
}

describe('symbols', () => {
  test('of an OEM', () => {
    expect(lines(symbolsOf(example('ephemeris.oem')))).toEqual([
      'OEM EXAMPLESAT 1 (version 3.0 · 2026-03-14T12:00:00 to 12:48:00 · 26 records)',
      '  Header (EXAMPLE-FDS · 2026-03-14T09:30:00)',
      '  Segment 1: EXAMPLESAT 1 (2026-03-14T12:00:00 to 12:24:00 · 13 records)',
      '    Metadata (EARTH · EME2000 · UTC)',
      '    Ephemeris data (2026-03-14T12:00:00 to 12:24:00 · 13 ephemeris lines)',
      '  Segment 2: EXAMPLESAT 1 (2026-03-14T12:24:00 to 12:48:00 · 13 records)',
      '    Metadata (EARTH · EME2000 · UTC)',
      '    Ephemeris data (2026-03-14T12:24:00 to 12:48:00 · 13 ephemeris lines)',
      '      Covariance section (2 matrices)',
    ]);
  });

  test.each([
    ['conjunction.cdm', 'CDM DEMOSAT 1 × DEMO DEBRIS (version 1.0 · 2026-03-16T11:42:07.318)'],
    ['conjunction.cdm', '  Object 2: DEMO DEBRIS'],
    ['tracking.tdm', '  Segment 1: EXAMPLE-GS1, EXAMPLESAT 1 (2026-03-14T08:00:00 to 08:06:00 · 29 records)'],
    ['comprehensive.ocm', '  Manoeuvre MAN-014 (ORBIT · 750.0 s · 1 manoeuvre line)'],
    ['attitude.apm', '  Quaternion block (EME2000 → SC_BODY_1)'],
  ])('%s has %s', (name, line) => expect(lines(symbolsOf(example(name)))).toContain(line));

  test.each(EXAMPLES)('%s has one outline, in either encoding and however it is cut', (name) => {
    for (const encoding of ['kvn', 'xml']) {
      const text = inEncoding(name, encoding);
      const symbols = symbolsOf(text + text.repeat(Number(encoding === 'kvn')));
      expect(lines(symbols.slice(-1))).toEqual(lines(symbolsOf(example(name))));
      expect(symbolsOf(text, TINY_CHUNKS)).toEqual(symbolsOf(text));
      expect(symbolsOf(text, { ...TINY_CHUNKS, eager: undefined })).toEqual(symbolsOf(text));
      expectNested(symbols, { start: 0, end: 2 * text.length });
    }
  });

  test.each(EXAMPLES)('%s stays nested when it is cut off or out of order', (name) => {
    for (const encoding of ['kvn', 'xml']) {
      const all = inEncoding(name, encoding).split('\n');
      for (let at = 2; at < all.length; at += 7) {
        for (const damaged of [all.slice(0, at), [...all.toSpliced(at, 2), ...all.slice(at, at + 2)]]) {
          const text = damaged.join('\n');
          expectNested(symbolsOf(text), { start: 0, end: text.length });
        }
      }
    }
  });

  test("a segment's head, which sticky scroll shows, names its object", () => {
    const text = example('ephemeris.oem');
    const { head, children } = symbolsOf(text)[0].children[1];
    expect(children[0].head).toEqual(head);
    expect(text.slice(head.start, head.end)).toMatch(/^OBJECT_NAME += EXAMPLESAT 1$/);
  });

  test('follow an edit', () => {
    const { document } = opened(longEphemeris(2000));
    complete(symbolsTask(document));
    document.edit('', { start: { line: 12, character: 0 }, end: { line: 1012, character: 0 } });
    document.edit('X', { start: { line: 4, character: 14 }, end: { line: 4, character: 18 } });
    const symbols = complete(symbolsTask(document));
    expect(symbols).toEqual(symbolsOf(document.text.slice(0, Infinity)));
    expect(lines(symbols)).toContain(
      '  Segment 1: XSAT (2026-03-14T16:40:00 to 2026-03-15T09:19:00 · 1,000 records)',
    );
  });

  test('count and date the records that come in stretches', () => {
    expect(lines(symbolsOf(joined(tdmKvn(10_000))))).toContain(
      '  Segment 1: EXAMPLE-GS1, EXAMPLESAT 1 (2026-03-14T00:00:00 to 00:41:39 · 10,000 records)',
    );
    expect(lines(symbolsOf(joined(oemKvn(8000))))).toContain(
      '  Segment 1: EXAMPLESAT 1 (2026-03-14T00:00:00 to 22:13:10 · 8,000 records)',
    );
  });

  test.each([
    ['an ephemeris', longEphemeris(4000)],
    ['a catalogue', catalogue(200)],
  ])('the first outline of %s needs no reading beyond the check', (_, text) => {
    const { document } = opened(text);
    const reads = vi.spyOn(Reading.prototype, 'readToCheckpoint');
    expect(complete(symbolsTask(document))).not.toEqual([]);
    expect(complete(messageIndex(document))[0].segments).toHaveLength(1);
    expect(reads).not.toHaveBeenCalled();
    reads.mockRestore();
  });

  test('a large catalogue loses its blocks first, and is then bundled', () => {
    const some = symbolsOf(catalogue(2000));
    expect(some.map(({ name }) => name).slice(-1)).toEqual(['OMM SAT 2000']);
    expect(lines(some).length).toBeLessThanOrEqual(MAX_SYMBOLS);
    const { document } = opened(catalogue(MAX_SYMBOLS + 50));
    const bundles = lines(complete(symbolsTask(document)));
    expect(bundles).toHaveLength(51);
    expect(bundles[50]).toBe('Messages 5,001 to 5,050 (OMM SAT 5001 … OMM SAT 5050)');
    expect(complete(foldsTask(document))).toHaveLength(MAX_FOLDS);
  });

  test.each([
    ['an ephemeris', longEphemeris, 4000],
    ['a catalogue', catalogue, 200],
  ])('after an edit, the reading of %s does not grow with it', (_, make, count) => {
    const [small, large] = [count, 8 * count].map((size) => {
      const { document } = opened(make(size));
      return readsAfterEdit(document, () => [complete(symbolsTask(document)), complete(foldsTask(document))]);
    });
    expect(small).toBeGreaterThan(0);
    expect(large).toBeLessThanOrEqual(small + 2);
  });
});

describe('folds', () => {
  function folds(text, limit = undefined) {
    const all = text.split('\n').map((line) => /^[<\w/]+/.exec(line.trim())?.[0]);
    return complete(foldsTask(opened(text).document, limit)).map(
      ({ startLine, endLine }) => `${all[startLine]}..${all[endLine]}`,
    );
  }

  test('keep the closing marker in view', () => {
    expect(folds(example('tracking.tdm')).slice(-3)).toEqual([
      'META_START..DATA_STOP',
      'DATA_TYPES..PARTICIPANT_1',
      'DATA_START..TEMPERATURE',
    ]);
  });

  test('in XML, take in the wrappers, and outer blocks come first', () => {
    expect(folds(inEncoding('orbit.opm', 'xml'), 3)).toEqual([
      '<opm..</body',
      '<header..<MESSAGE_ID',
      '<body..</segment',
    ]);
  });
});

test.each([
  [
    'kvn',
    ['-415.602453', '2026-03-14T12:02:00.000', 'COMMENT', 'META_START', 'META_START', 'CCSDS_OEM_VERS'],
  ],
  ['xml', ['-415.602453', '<stateVector>', '<data>', '<segment>', '<body>', '<oem']],
])('in %s, a selection grows from a value to the message', (encoding, starts) => {
  const text = inEncoding('ephemeris.oem', encoding);
  const { document, offset } = opened(text, '-415.6$002453');
  const [spans] = complete(selectionsTask(document, [offset]));
  const texts = spans.reverse().map(({ start, end }) => text.slice(start, end));
  expect(texts.map((each) => each.split(/\s/)[0]).slice(0, -1)).toEqual(starts);
  expect(texts.at(-1)).toBe(text);
});
