import type { Rule } from '../rule';
import { compositionFault, readComposition } from './composition';

export const compositionOrder: Rule = {
  id: 'composition-order',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: "The fields of MAN_COMPOSITION are not in the book's order.",
    detail:
      'The lines are read in the order written, but a receiver that relies on the fixed order would swap columns. ' +
      'Reorder `MAN_UNITS` and every line together with the list.',
    reference: 'CCSDS 502.0-B-3, 6.2.8.16',
    example: { file: 'comprehensive.ocm', good: 'THR_X, THR_Y, THR_Z', bad: 'THR_Y, THR_X, THR_Z' },
  },
  blocks: {
    man(block, context) {
      const composition = readComposition(block);
      if (!composition || compositionFault(composition)) return;
      const { names, spans, ranks } = composition;
      const late = ranks.findIndex((rank, place) => place > 0 && rank < ranks[place - 1]);
      if (late < 0) return;
      const follower = names[ranks.findIndex((rank) => rank > ranks[late])];
      context.report(spans[late], `${names[late]} must come before ${follower}, here and in the lines.`);
    },
  },
};
