import type { Block } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';
import { apm1Example } from './doc-example';
import { reorder } from './reorder';

function check(block: Block, context: RuleContext): void {
  const { fields } = block;
  if (context.table.version !== '1.0' || context.encoding !== 'kvn') return;
  if (fields.length !== 4 || fields.some((field) => field.fault)) return;
  const suffix = block.group.id === 'quaternion' ? '' : '_DOT';
  const [q1, q2, q3, qc] = ['Q1', 'Q2', 'Q3', 'QC'].map((name) => name + suffix);
  const expected = fields[0].name === qc ? [qc, q1, q2, q3] : [q1, q2, q3, qc];
  const stray = fields.find((field, at) => field.name !== expected[at]);
  const fix = stray && reorder(fields, expected, true);
  if (!stray || !fix) return;
  context.report(
    stray.nameSpan,
    `${stray.name} is out of order: write ${q1}, ${q2} and ${q3} in turn, with ${qc} first or last.`,
    fix,
  );
}

export const quaternionOrder: Rule = {
  id: 'quaternion-order',
  severity: 'error',
  types: ['APM'],
  docs: {
    summary: 'The quaternion of an APM 1.0 is in neither of its two allowed orders.',
    detail:
      'Version 1.0 lets the scalar `QC` come first or last, and allows no other order. Its XML schema takes ' +
      'any order, so only KVN is checked. Version 2.0 always has the scalar last, which `keyword-order` checks.',
    reference: 'CCSDS 504.0-B-1, 3.2.5.3.3 and 5.5.7',
    example: {
      good: apm1Example('', 'QC = 0.5\nQ1 = 0.1\nQ2 = 0.5\nQ3 = 0.7\n'),
      bad: apm1Example('', 'Q1 = 0.1\nQC = 0.5\nQ2 = 0.5\nQ3 = 0.7\n'),
    },
  },
  closedBlocks: { quaternion: check, quaternionDot: check },
};
