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
    const { reports } = context;
    context.rule = rule;
    context.silently(() =>
      rule.field!.check(newField(column.name, sample, span, span, span), column, block, context),
    );
    if (context.reports > reports) styles |= 1 << bit;
  });
  return styles;
}

/** All or nothing: false, with nothing counted, if one of them has yet to be shown or is accepted by keyword. */
export function tallyStyles(counts: Int32Array, rules: RuleSet, context: Context): boolean {
  for (let pass = 0; pass < 2; pass++) {
    for (let bit = 0; bit < STYLES.length; bit++) {
      const rule = counts[bit] > 0 ? rules.rule(STYLES[bit].ruleId) : undefined;
      if (!rule) continue;
      const accepted = rules.acceptedOf(rule);
      if (accepted === 'all') {
        if (pass === 1) context.findings.accepted += counts[bit];
        continue;
      }
      const tally = context.tally(rule, true);
      if (accepted || tally.count < tally.cap) return false;
      if (pass === 0) continue;
      tally.count += counts[bit];
      if (!rule.hasNoFix) tally.hiddenFixes += counts[bit];
    }
  }
  return true;
}
