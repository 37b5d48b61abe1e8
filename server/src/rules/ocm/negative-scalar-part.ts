import { setValue } from '../../reading/edits';
import type { Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { TUMBLING } from '../physics/quaternion-not-unit';
import type { Rule } from '../rule';

function negated({ text }: Field): string {
  if (Number(text) === 0) return text;
  return text.startsWith('-') ? text.slice(1) : `-${text.replace(/^\+/, '')}`;
}

export const negativeScalarPart: Rule = {
  id: 'negative-scalar-part',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'OEB_QC is negative.',
    detail:
      'A quaternion and its negative are the same rotation, and the book picks the one whose scalar part is not ' +
      'negative. The value -999, for a tumbling object, is allowed.',
    reference: 'CCSDS 502.0-B-3, table 6-5',
    example: { file: 'comprehensive.ocm', good: 'OEB_QC = 0.9', bad: 'OEB_QC = -0.9' },
  },
  blocks: {
    phys(block, context) {
      const scalar = block.field('OEB_QC');
      const value = numberOf(scalar);
      if (!scalar || value === undefined || value >= 0 || value === TUMBLING) return;
      const parts = ['OEB_Q1', 'OEB_Q2', 'OEB_Q3', 'OEB_QC']
        .flatMap((name) => block.field(name) ?? [])
        .filter((part) => (numberOf(part) ?? TUMBLING) !== TUMBLING);
      const edits = parts.map((part) => setValue(part, negated(part)));
      // Not safe: the sign of OEB_QC alone may be the mistake, and then this finding is the only trace of it.
      const fixes = parts.length === 4 ? [{ title: 'Negate all four components', safe: false, edits }] : [];
      context.report(
        scalar.valueSpan,
        'OEB_QC must not be negative: negating all four components gives the same rotation.',
        ...fixes,
      );
    },
  },
};
