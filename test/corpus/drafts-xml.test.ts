/** The examples printed in the draft of the XML book, cut from its text by line. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { converted, findings, ruleIds } from '../support/check';
import { sharedPath } from './shared';

const draft = readFileSync(sharedPath('standards/drafts/xml_505.0-P-1.0.1.txt'), 'utf8').split('\n');

/**
 * One range of lines for each page of a figure. The text closes every open element at the foot of a page
 * and then carries on, so those end tags are left out with the captions.
 */
function cut(...pages: [first: number, last: number][]) {
  const lines = pages.flatMap(([first, last]) => draft.slice(first - 1, last));
  const text = lines.filter((line) => line !== '```').join('\n');
  if (!text.startsWith('<?xml')) throw new Error(`No figure starts on line ${pages[0][0]}.`);
  return text;
}

const flagged = (text: string) => findings(text).map((finding) => `${finding.rule}: ${finding.text}`);

/** Three figures share a covariance whose CZ_Y implies a correlation of 22. */
const COVARIANCE = 'impossible-covariance: 0.715';

const spinAem = cut([1616, 1675], [1687, 1735]);
const eulerAem = cut([1744, 1804]);
const apm = cut([1815, 1870], [1883, 1906]);
const oem = cut([1917, 1969], [1981, 2033]);
const omm = cut([2193, 2233], [2244, 2271]);
const opm = cut([2282, 2324], [2336, 2363]);

describe('the figures of annex B', () => {
  it.each([
    ['B-1, a spin AEM,', spinAem, []],
    ['B-3, an APM,', apm, []],
    ['B-4, an OEM,', oem, ['empty-mandatory-value: EPOCH', COVARIANCE]],
    ['B-5, an OMM,', omm, [COVARIANCE]],
    ['B-6, an OPM,', opm, [COVARIANCE]],
  ])('%s has just its own mistakes', (_figure, text, mistakes) => {
    expect(flagged(text)).toEqual(mistakes);
  });

  it('B-2, an Euler AEM, names neither its sequence nor the frame of its rates', () => {
    expect(findings(eulerAem)).toMatchObject([
      { rule: 'missing-keyword', message: expect.stringMatching(/^EULER_ROT_SEQ /) },
      { rule: 'missing-keyword', message: expect.stringMatching(/^RATE_FRAME /) },
    ]);
    const both = '<EULER_ROT_SEQ>123</EULER_ROT_SEQ><RATE_FRAME>REF_FRAME_B</RATE_FRAME></metadata>';
    expect(findings(eulerAem.replace('</metadata>', both))).toEqual([]);
  });

  it.each([
    ['B-1', spinAem],
    ['B-3', apm],
    ['B-5', omm],
    ['B-6', opm],
  ])('%s keeps its numbers through KVN and back', (_figure, text) => {
    const numbers = (xml: string) => xml.match(/>[-\d.][^<]*<\/(?!COMMENT)\w+>/g);
    expect(numbers(converted(converted(text, 'kvn'), 'xml'))).toEqual(numbers(text));
  });
});

describe('the figures in which tracked changes run old and new text together', () => {
  it('the withdrawn OEM 1.0 has two wrong tags and a misspelt centre', () => {
    const text = cut([2049, 2103], [2116, 2184]);
    expect(flagged(text)).toEqual([
      'unbalanced-block: data',
      'malformed-xml: </stateVector>',
      'malformed-xml: <EPOCH>',
      'unregistered-value: MARS-DARYCENTER',
    ]);
  });

  describe('the qualified OPM', () => {
    const text = cut([2374, 2423]);
    /** `<ndm:X>old</new</ndm:X>` */
    const doubled = /<\/[^<>]*(?=<\/)/g;

    it('is flagged on each line that has two values, and otherwise only at its root', () => {
      const lines = text.split('\n');
      const damaged = lines.flatMap((line, at) =>
        line.match(doubled) || /<opm:ndm|version="1\.2\.0"/.test(line) || at === lines.length - 1
          ? [at + 1]
          : [],
      );
      expect([...new Set(findings(text).map(({ line }) => line))]).toEqual(damaged);
    });

    it('is clean with the old values alone', () => {
      const mended = `${text.replace(doubled, '').replace('<opm:ndm', '<ndm:ndm').replace('1.2.0', '2.0')}</ndm:ndm>`;
      expect(findings(mended)).toEqual([]);
    });
  });

  it('the TDM that became an OPM is flagged, but not on the observations that were left whole', () => {
    const text = cut([2435, 2472], [2480, 2508], [2516, 2587], [2594, 2669], [2675, 2675]);
    const lines = text.split('\n');
    const whole = /^\s*(?:<\/?observation>|<(EPOCH|RECEIVE_FREQ_1)>[\dT:.-]+<\/\1>)$/;
    expect(ruleIds(text)).toEqual(
      expect.arrayContaining(['root-attributes', 'invalid-version', 'invalid-time', 'malformed-xml']),
    );
    expect(findings(text).filter(({ line }) => whole.test(lines[line - 1]))).toEqual([]);
  });

  it('the outline of a combined message is read as seven empty messages, one with a garbled version', () => {
    const found = ruleIds(cut([1423, 1478]));
    expect(found.filter((rule) => rule === 'missing-keyword')).toHaveLength(7);
    expect(found.filter((rule) => !/^missing-(?:keyword|block)$/.test(rule))).toEqual(['invalid-version']);
  });
});
