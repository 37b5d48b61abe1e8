import type { Block } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';
import { allowedValue, bothObjects } from './both-objects';

function check(message: Block, context: RuleContext): void {
  const objects = bothObjects(message);
  const field = objects?.[1].field('REF_FRAME');
  if (!objects || !field) return;
  const [first, second] = objects.map((object) => allowedValue(object, 'REF_FRAME'));
  if (!first || !second || first === second) return;
  context.report(
    field.valueSpan,
    `Both states must be in one frame, but this one is in ${second} and the first in ${first}.`,
  );
}

export const conjunctionFrame: Rule = {
  id: 'conjunction-frame',
  severity: 'error',
  types: ['CDM'],
  docs: {
    summary: 'The two objects of a CDM have different values of REF_FRAME.',
    detail:
      'A receiver subtracts one state from the other, which means nothing across frames. There is no quick fix: unless the label is a slip, one state has to be transformed.',
    reference: 'CCSDS 508.0-B-1, table 3-3',
    example: {
      file: 'conjunction.cdm',
      good: 'MANEUVERABLE = NO\nREF_FRAME = EME2000',
      bad: 'MANEUVERABLE = NO\nREF_FRAME = ITRF',
    },
  },
  closedBlocks: { message: check },
};
