import { describe, expect, test } from 'vitest';
import { documentedRules } from '../../../server/src/rules/profile';
import { converted, example, findings } from '../../support/check';
import { rulesUnder } from '../../support/configuration';

/** Matches the passage however it is aligned or indented. */
function passage(text) {
  const pieces = text.trim().split(/[ \t]+|(?=[=\n])|(?<=[=\n])/);
  const escaped = pieces.map((piece) => piece.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace('\n', '\n\\s*'));
  return new RegExp(`(?<!\\w)${escaped.join('[ \\t]*')}`);
}

function messages({ file, badFile, xml, good, bad }) {
  if (!file) return { good, bad };
  const text = xml ? converted(example(file), 'xml') : example(file);
  expect(text, `The good example must be a passage of ${file}.`).toMatch(passage(good));
  if (badFile) {
    expect(example(badFile)).toMatch(passage(bad));
    return { good: text, bad: example(badFile) };
  }
  return { good: text, bad: text.replace(passage(good), () => bad.replace(/\n$/, '')) };
}

test('no two rules share an id', () => {
  const ids = documentedRules().map(({ id }) => id);
  expect(ids.filter((id, at) => ids.indexOf(id) !== at)).toEqual([]);
});

describe.each(documentedRules())('$id', ({ id, docs }) => {
  const ruleIds = (text) =>
    findings(text, docs.example.profile && { rules: rulesUnder(docs.example.profile) }).map(
      ({ rule }) => rule,
    );

  test('the good example is clean', () => {
    // A rule about a draft can only be shown in a draft.
    const allowed = docs.example.file?.includes('draft') && id !== 'draft-format' ? ['draft-format'] : [];
    expect(ruleIds(messages(docs.example).good)).toEqual(allowed);
  });

  test('the bad example breaks the rule', () => {
    expect(ruleIds(messages(docs.example).bad)).toContain(id);
  });
});
