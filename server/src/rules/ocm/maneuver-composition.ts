import type { Rule } from '../rule';
import { compositionFault, readComposition } from './composition';

export const maneuverComposition: Rule = {
  id: 'maneuver-composition',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'MAN_COMPOSITION lacks its one leading time, repeats a field, or mixes deployments with burns.',
    detail:
      'The list names the columns of every manoeuvre line. It starts with `TIME_ABSOLUTE` or `TIME_RELATIVE`, ' +
      'never both. The rest are either all propulsive fields or all `DEPLOY_` fields.',
    reference: 'CCSDS 502.0-B-3, 6.2.8.15 and 6.2.8.18',
    example: { file: 'comprehensive.ocm', good: 'THR_X, THR_Y, THR_Z', bad: 'THR_X, THR_Y, THR_Y' },
  },
  blocks: {
    man(block, context) {
      const composition = readComposition(block);
      const fault = composition && compositionFault(composition);
      if (fault) context.report(fault.at, fault.text);
    },
  },
};
