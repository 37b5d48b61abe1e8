import type { Block } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { INTERVALS } from '../../standards/rdm/ground-impact';
import type { Rule, RuleContext } from '../rule';

function check(block: Block, context: RuleContext): void {
  const levels = INTERVALS.flatMap((interval) => {
    const field = block.field(`IMPACT_${interval}_CONFIDENCE`);
    const value = numberOf(field);
    return field && value !== undefined && value >= 0 && value <= 100 ? [{ field, value }] : [];
  });
  const at = levels.findIndex((level, index) => index > 0 && level.value <= levels[index - 1].value);
  if (at < 0) return;
  const [before, { field }] = [levels[at - 1].field, levels[at]];
  context.report(
    field.valueSpan,
    `${field.name} must be above the ${before.text}% of ${before.name}, not ${field.text}%.`,
  );
}

export const impactConfidenceOrder: Rule = {
  id: 'impact-confidence-order',
  severity: 'error',
  types: ['RDM'],
  docs: {
    summary: 'The confidence of the impact intervals in an RDM does not rise from each to the next.',
    detail:
      'The intervals run from the narrowest to the widest, so a receiver that takes the last as the area to clear relies on their order.',
    reference: 'CCSDS 508.1-B-1, 3.5.16',
    example: {
      file: 'reentry.rdm',
      good: 'IMPACT_2_CONFIDENCE = 95.0 [%]',
      bad: 'IMPACT_2_CONFIDENCE = 50.0 [%]',
    },
  },
  blocks: { groundImpactParameters: check },
};
