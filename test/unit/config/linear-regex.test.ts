import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linearRegex } from '../../../server/src/config/linear-regex';
import { example, findings } from '../../support/check';
import { rulesUnder } from '../../support/configuration';

const native = (source, text) => new RegExp(`^(?:${source})$`).test(text);

test("it agrees with JavaScript's engine", () => {
  const quantifier = fc.constantFrom(
    '',
    '',
    '',
    '*',
    '+',
    '?',
    '*?',
    '{2}',
    '{0}',
    '{1,}',
    '{1,2}',
    '{0,2}?',
  );
  const { source } = fc.letrec((tie) => ({
    source: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
    term: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constantFrom('a', 'b', '.', '[^a]', '\\w'), quantifier).map((parts) => parts.join('')),
      fc.constantFrom('|', '^', '$', '\\b', '\\B'),
      fc
        .tuple(fc.constantFrom('(', '(?:'), tie('source'), quantifier)
        .map(([open, inner, times]) => `${open}${inner})${times}`),
      fc
        .tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('source'))
        .map(([kind, inner]) => `(?${kind}${inner})`),
    ),
  }));
  const lengthen = (texts) => ['', ...texts.flatMap((text) => [...'ab-'].map((next) => text + next))];
  const texts = lengthen(lengthen(lengthen(lengthen(['']))));
  fc.assert(
    fc.property(source, (each: string) => {
      const regex = linearRegex(each);
      expect(texts.filter((text) => regex.test(text))).toEqual(texts.filter((text) => native(each, text)));
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['[\\]|(]\\)\\x41\\u0042\\cI\\0', '|)AB\t\0'],
  ['a{,2}{x}]/', 'a{,2}{x}]/'],
  ['(?<year>\\d{4})-[^][]?', '2024-\n'],
  ['(?!UNKNOWN$).{1,254}', 'UNKNOWN 2'],
])('%s takes %j, but not its start', (source, text) => {
  expect([text, text.slice(0, -2)].map(linearRegex(source).test)).toEqual([true, false]);
});

test.each(['(a+)+b', '(a|a)*b', `${'a*'.repeat(20)}b`, '(?:(?=(a*)*b).)*'])(
  'a profile with %s, on which backtracking never ends, gives its finding',
  (pattern) => {
    const message = example('orbit.opm').replace('EXAMPLE-FDS', 'a'.repeat(200));
    const rules = rulesUnder({ patterns: { ORIGINATOR: pattern } });
    expect(findings(message, { rules }).map(({ rule }) => rule)).toEqual(['profile-pattern']);
  },
);
