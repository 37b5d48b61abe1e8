import { describe, expect, test, vi } from 'vitest';
import { Reading } from '../../../server/src/formats/encodings/reading';
import { Findings } from '../../../server/src/rules/findings';
import { converted, example, fixed, fixedInEditor } from '../../support/check';
import { joined, oemKvn } from '../../support/generated';
import { opened, TINY_CHUNKS } from '../../support/navigation';

/** The bytes that are read meanwhile. */
function bytesRead(work) {
  let read = 0;
  const { readTo } = Reading.prototype;
  const spy = vi.spyOn(Reading.prototype, 'readTo').mockImplementation(function (target) {
    const from = this.offset;
    readTo.call(this, target);
    read += this.offset - from;
  });
  work();
  spy.mockRestore();
  return read;
}

describe('fix all', () => {
  const good = joined(oemKvn(20_000));
  const lastTime = good.lastIndexOf('2026-03-16T07');
  const farApart = (
    good.slice(0, lastTime) + good.slice(lastTime).replace('2026-03-16T07', '2026-3-16T07')
  ).replace('2026-03-14T09:30', '2026-3-14T09:30');

  test.each([
    ['an OPM', example('mistakes.opm')],
    [
      'an OPM with CR-LF and letters beyond ASCII',
      example('mistakes.opm').replaceAll('\n', '\r\n').replace('COMMENT', 'COMMENT é𝛑'),
    ],
    ['an ephemeris with a tab on every line', joined(oemKvn(1500)).replaceAll('.000 ', '.000\t')],
    ['XML', converted(joined(oemKvn(300)), 'xml').replaceAll('2026-03', '2026-3')],
  ])('gives what the command line gives, for %s', (_, text) => {
    expect(fixed(text)).not.toBe(text);
    for (const tuning of [undefined, TINY_CHUNKS]) {
      const { document } = opened(text, '$0', tuning);
      expect(fixedInEditor(document).text).toBe(fixed(text));
      expect(document.text.slice(0, Infinity)).toBe(text);
    }
  });

  test('can keep to one rule', () => {
    const { document } = opened(farApart.replace('.000 ', '.000\t'));
    expect(fixedInEditor(document, 'tab').text).toBe(farApart);
  });

  test('makes a small edit for each of two mistakes that are far apart', () => {
    const { edits, text } = fixedInEditor(opened(farApart).document);
    expect(edits.map(({ start, end, text }) => [end - start, text])).toEqual([
      [0, '0'],
      [0, '0'],
    ]);
    expect(text).toBe(good);
  });

  test('reads only the chunks around the mistakes', () => {
    const { document } = opened(farApart);
    const read = bytesRead(() => fixedInEditor(document));
    expect(read).toBeGreaterThan(0);
    expect(read).toBeLessThan(good.length / 8);
  });

  test('does not gather the findings that can have no fix', () => {
    const text = joined(oemKvn(500)).replace(/\.\d{9}\b/g, '$&000000001');
    const lists = vi.spyOn(Findings.prototype, 'list');
    expect(fixed(text.replace('2026-03-14T09:30', '2026-3-14T09:30'))).toBe(text);
    expect(Math.max(...lists.mock.results.map(({ value }) => value.length))).toBe(2);
    lists.mockRestore();
  });
});
