import { frameSpin } from '../../astro/frames';
import type { Block } from '../../reading/events';
import type { Rule, RuleContext } from '../rule';

function check(block: Block, context: RuleContext): void {
  const field = block.field('IMPACT_REF_FRAME');
  if (!field || frameSpin(field.text, undefined) !== 0) return;
  context.report(
    field.valueSpan,
    `IMPACT_REF_FRAME must be fixed to the central body, as ITRF is to the Earth, but ${field.text} does not turn with it.`,
  );
}

export const impactFrame: Rule = {
  id: 'impact-frame',
  severity: 'error',
  types: ['RDM'],
  docs: {
    summary: 'The impact location of an RDM is in an inertial frame.',
    detail:
      'A longitude names a place only in a frame that turns with the body. Frames known to be inertial, or of date, are reported; a name that is not known is left to `unregistered-value`.',
    reference: 'CCSDS 508.1-B-1, table 3-3',
    example: { file: 'reentry.rdm', good: 'IMPACT_REF_FRAME = ITRF2000', bad: 'IMPACT_REF_FRAME = EME2000' },
  },
  blocks: { groundImpactParameters: check },
};
