import type { Rule } from '../rule';

export const repeatedBlock: Rule = {
  id: 'repeated-block',
  severity: 'error',
  docs: {
    summary: 'A block stands more often than the message allows.',
    detail: 'A conjunction, for one, is between exactly two objects.',
    reference: 'CCSDS 508.0-B-1, 3.1',
    example: { file: 'conjunction.cdm', good: 'OBJECT = OBJECT2', bad: 'OBJECT = OBJECT2' },
  },
  misfits: {
    surplusBlock({ group, at }, _block, context): void {
      const times = group.max === 1 ? 'once' : group.max === 2 ? 'twice' : `${group.max} times`;
      context.report(
        { start: at.start, end: at.end },
        `The ${group.title} may stand only ${times}, and this is one more.`,
      );
    },
  },
};
