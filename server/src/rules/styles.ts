/** A style that shows on every data line is counted without running its rule, once enough of it has been shown. */
import { newField, type Block } from '../reading/events';
import type { Keyword } from '../standards/table';
import type { Context } from './context';
import type { Rule } from './rule';
import type { RuleSet } from './rule-set';

/** In the order of their bits in `values/scan-number.ts`. A sample tells whether a rule minds the style in a column. */
const STYLES = [
  { ruleId: 'number-style', sample: '.5' },
  { ruleId: 'long-number', sample: '1.2345678901234567' },
  { ruleId: 'long-number', sample: '1.2345678901234567890' },
  { ruleId: 'tab', sample: undefined },
];

/** The styles that one of the column's rules would report, as bits. */
export function reportedStyles(
  rules: readonly Rule[],
  column: Keyword,
  block: Block,
  context: Context,
): number {
  const span = { start: 0, end: 0 };
  let styles = 0;
  STYLES.forEach(({ ruleId, sample }, bit) => {
    const rule = rules.find(({ id }) => id === ruleId);
    if (!rule || !sample) return;
    const field = newField(column.name, sample, span, span, span);
    if (context.wouldReport(rule, () => rule.field!.check(field, column, block, context))) styles |= 1 << bit;
  });
  return styles;
}

/** False if one of the styles has yet to be shown in full, or is accepted for some keywords only. */
export function areOnlyCounted(styles: number, rules: RuleSet, context: Context): boolean {
  return STYLES.every(({ ruleId }, bit) => {
    const rule = (styles >> bit) & 1 ? rules.rule(ruleId) : undefined;
    const accepted = rule && rules.acceptedOf(rule);
    if (!rule || accepted === 'all') return true;
    const { count, cap } = context.tally(rule, true);
    return !accepted && count >= cap;
  });
}

export function tallyStyles(counts: readonly number[], rules: RuleSet, context: Context): void {
  STYLES.forEach(({ ruleId }, bit) => {
    const count = counts.reduce((sum, each, styles) => sum + ((styles >> bit) & 1) * each, 0);
    const rule = count > 0 ? rules.rule(ruleId) : undefined;
    if (!rule) return;
    if (rules.acceptedOf(rule) === 'all') {
      context.findings.accepted += count;
      return;
    }
    const tally = context.tally(rule, true);
    tally.count += count;
    if (!rule.hasNoFix) tally.hiddenFixes += count;
  });
}
