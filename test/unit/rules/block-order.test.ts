import { describe, expect, test } from 'vitest';
import { converted, example, findings, fixed } from '../../support/check';

const BLOCKS = {
  kvn: /^(?!META)([A-Z]+)_START\n.*?^\1_STOP\n/gms,
  xml: /^ {8}<([a-z]\w+)>\n.*?^ {8}<\/\1>\n/gms,
};

/** The message once for each two neighbouring blocks of different kinds, with those two swapped. */
function swaps(text: string, pattern: RegExp) {
  const blocks = [...text.matchAll(pattern)];
  return blocks.slice(1).flatMap((second, at) => {
    const first = blocks[at];
    if (first[1] === second[1]) return [];
    const between = text.slice(first.index + first[0].length, second.index);
    const rest = text.slice(second.index + second[0].length);
    return {
      pair: `${first[1]} and ${second[1]}`.toUpperCase(),
      text: text.slice(0, first.index) + second[0] + between + first[0] + rest,
    };
  });
}

const errors = (text: string) => findings(text).filter(({ severity }) => severity === 'error');

describe.for(['attitude.apm', 'attitude.acm', 'comprehensive.ocm'])('%s', (file) => {
  describe.for(['kvn', 'xml'] as const)('in %s', (encoding) => {
    const all = swaps(converted(example(file), encoding), BLOCKS[encoding]);

    test.for(all)('$pair swapped are one mistake', ({ pair, text }) => {
      expect(errors(text).map(({ rule }) => rule)).toEqual(['keyword-order']);
      // Records stream, so of two blocks that both have them neither can be moved.
      const hasOnlyRecords = file.endsWith('.ocm') && pair === 'COV AND MAN';
      if (hasOnlyRecords) expect(errors(text)[0].message).toMatch(/must come before the manoeuvre/);
      else expect(findings(fixed(text))).toEqual([]);
    });
  });
});
