/** Checking and fixing a source. */
export type { FixOptions } from '../document/fix';
export { mendableCount } from '../document/safe-fixes';
export { checkTask, loadTask, type CheckOptions, type CheckResult, type LoadResult } from '../formats/check';
export type { ReadResult } from '../formats/encodings/read';
export { fixableCount, hasSafeFix, type Finding } from '../rules/findings';
export { documentedRules } from '../rules/profile';
export { NO_RULES, type RuleSet, type Severities } from '../rules/rule-set';
export type { Rule, Severity } from '../rules/rule';
export { draftFormat } from '../rules/structure/draft-format';
