import { nameSpanOf } from '../../reading/items';
import type { Rule } from '../rule';

export const repeatedBlock: Rule = {
  id: 'repeated-block',
  severity: 'error',
  docs: {
    summary: 'A block stands more often than the message allows.',
    detail: 'A conjunction, for one, is between exactly two objects.',
    reference: 'CCSDS 508.0-B-1, 3.1',
    example: { file: 'orbit.opm', xml: true, good: '</metadata>', bad: '</metadata>\n<metadata></metadata>' },
  },
  misfits: {
    surplusBlock({ group, item }, _block, context): void {
      if (!context.message.versionKnown) return;
      const times = group.max === 1 ? 'once' : group.max === 2 ? 'twice' : `${group.max} times`;
      context.report(nameSpanOf(item), `The ${group.title} may stand only ${times}, and this is one more.`);
    },
  },
};
