import type { Block } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';
import { eulerExample } from './doc-example';
import { reorder } from './reorder';
import { rotationsOutOfSequence } from './rotations';

function check(block: Block, context: RuleContext): void {
  const rotations = rotationsOutOfSequence(block);
  if (!rotations?.inTableOrder) return;
  const { fields, expected, sequence } = rotations;
  // Not safe: a producer may have meant the values by their places.
  const fix = context.encoding === 'kvn' ? reorder(fields, expected, false) : undefined;
  context.report(
    fields[0].nameSpan,
    `With EULER_ROT_SEQ = ${sequence}, the order should be ${expected.join(', ')}.`,
    ...(fix ? [fix] : []),
  );
}

export const eulerOrder: Rule = {
  id: 'euler-order',
  severity: 'info',
  types: ['APM'],
  docs: {
    summary: 'The Euler angles or rates of an APM 1.0 stand as X, Y, Z, not in the order of EULER_ROT_SEQ.',
    detail:
      'The names leave no doubt which angle is which, but the book advises the order of the sequence, ' +
      'and a receiver that reads by place would mix the axes up.',
    reference: 'CCSDS 504.0-B-1, 3.2.5.4.1 and 3.2.5.4.4',
    example: {
      good: eulerExample('Z_ANGLE = 30.0\nY_ANGLE = 20.0\nX_ANGLE = 10.0\n'),
      bad: eulerExample('X_ANGLE = 10.0\nY_ANGLE = 20.0\nZ_ANGLE = 30.0\n'),
    },
  },
  closedBlocks: { rotationAngles: check, rotationRates: check },
};
