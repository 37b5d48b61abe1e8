/**
 * What each rule says of its bad example, and where, is in examples/RULE.txt. For a new rule or a new wording, run
 * this file with `-u`, and read the result as a user would.
 */
import { readdirSync } from 'node:fs';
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

/** The lines that a finding covers, with ^ under its text. An empty place has a | under the character after it. */
function marked(message, { line, column, text }) {
  const lines = message.split(/\r\n?|\n/);
  const covered = text.replace(/\r?\n$/, '').split(/\r\n?|\n/);
  const shown = covered.map((part, at) => {
    const number = String(line + at).padStart(4);
    const marks = ' '.repeat(at === 0 ? column - 1 : 0) + (text === '' ? '|' : '^'.repeat(part.length));
    const visible = lines[line + at - 1].replace(/[^ -~°]/g, (each) => (each === '\t' ? '→' : '¤'));
    return `${number}  ${visible}`.trimEnd() + `\n      ${marks}`.trimEnd();
  });
  return shown.length > 3 ? [shown[0], '      ...', shown.at(-1)] : shown;
}

function described(message, finding) {
  const fixes = finding.fixes.map(({ title, safe }) => `${safe ? 'safe fix' : 'fix'}: ${title}`);
  return [`${finding.severity}: ${finding.message}`, ...marked(message, finding), ...fixes, ''].join('\n');
}

test('no rule that is gone has left its expected findings', () => {
  const expected = documentedRules().map(({ id }) => `${id}.txt`);
  expect(readdirSync(`${__dirname}/examples`).filter((name) => !expected.includes(name))).toEqual([]);
});

test('no two rules share an id', () => {
  const ids = documentedRules().map(({ id }) => id);
  expect(ids.filter((id, at) => ids.indexOf(id) !== at)).toEqual([]);
});

describe.each(documentedRules())('$id', ({ id, docs }) => {
  const found = (text) => findings(text, docs.example.profile && { rules: rulesUnder(docs.example.profile) });

  test('the good example is clean', () => {
    // A rule about a draft can only be shown in a draft.
    const allowed = docs.example.file?.includes('draft') && id !== 'draft-format' ? ['draft-format'] : [];
    expect(found(messages(docs.example).good).map(({ rule }) => rule)).toEqual(allowed);
  });

  test('the bad example gets the message that is expected, at its place', async () => {
    const { bad } = messages(docs.example);
    const own = found(bad).filter(({ rule }) => rule === id);
    expect(own).not.toEqual([]);
    await expect(own.map((each) => described(bad, each)).join('\n')).toMatchFileSnapshot(
      `examples/${id}.txt`,
    );
  });
});
