import { MAX_RECORD_COUNT, type Block, type Field } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';

/** Undefined for a method that we do not know. */
function recordsNeeded(method: string, degree: number): number | undefined {
  if (method === 'LINEAR') return 2;
  if (method === 'LAGRANGE') return degree + 1;
  // Each record gives a value and its rate, which fix two coefficients.
  return method === 'HERMITE' ? Math.ceil((degree + 1) / 2) : undefined;
}

function checkCount(block: Block, context: RuleContext): void {
  if (block.recordCount === 0 || block.recordCount >= MAX_RECORD_COUNT) return;
  // Each trajectory of an OCM has keywords of its own, which say nothing of the other blocks.
  const lookUp = (name: string): Field | undefined =>
    context.table.type === 'OCM' ? block.field(name) : block.find(name);
  const methodField = lookUp(context.table.type === 'AEM' ? 'INTERPOLATION_METHOD' : 'INTERPOLATION');
  const degreeField = lookUp('INTERPOLATION_DEGREE');
  if (!methodField || !degreeField || !/^\+?\d+$/.test(degreeField.text)) return;
  const method = methodField.text.toUpperCase();
  const degree = Number(degreeField.text);
  const needed = recordsNeeded(method, degree);
  if (needed === undefined || block.recordCount >= needed) return;
  const interpolation =
    method === 'LINEAR' ? 'LINEAR interpolation' : `${method} interpolation of degree ${degree}`;
  context.report(
    degreeField.valueSpan,
    `${interpolation} needs at least ${needed} records, but this block has ${block.recordCount}.`,
  );
}

export const tooFewRecords: Rule = {
  id: 'too-few-records',
  severity: 'warning',
  types: ['OEM', 'AEM', 'OCM'],
  docs: {
    summary: 'A block has too few records for the interpolation that it recommends.',
    detail:
      'A receiver must then lower the degree or refuse the block. `LAGRANGE` of degree n needs n + 1 records, ' +
      '`HERMITE` half as many, rounded up, and `LINEAR` two. Other methods are not checked.',
    reference: 'CCSDS 502.0-B-3, 5.2.4.7 and 6.2.5.9; CCSDS 504.0-B-2, 4.2.4.8.4',
    example: {
      file: 'ephemeris.oem',
      good: 'STOP_TIME = 2026-03-14T12:48:00.000\nINTERPOLATION = HERMITE\nINTERPOLATION_DEGREE = 7',
      bad: 'STOP_TIME = 2026-03-14T12:48:00.000\nINTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 15',
    },
  },
  closedBlocks: { '*': checkCount },
};
