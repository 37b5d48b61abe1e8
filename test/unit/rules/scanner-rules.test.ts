import { expect, test } from 'vitest';
import { SCANNER_RULE_IDS } from '../../../server/src/reading/scanner-rules';
import { allRules } from '../../../server/src/rules';

const HOOKS = ['field', 'blocks', 'closedBlocks', 'records', 'attributes', 'comment', 'misfits'];

test('each id that a scanner can report is that of a rule', () => {
  expect(allRules.map(({ id }) => id)).toEqual(expect.arrayContaining([...SCANNER_RULE_IDS]));
});

test('each rule without a hook is one that a scanner can report', () => {
  const hookless = allRules.filter((rule) => !HOOKS.some((hook) => rule[hook])).map(({ id }) => id);
  expect(hookless).toContain('malformed-xml');
  expect(SCANNER_RULE_IDS).toEqual(expect.arrayContaining(hookless));
});
