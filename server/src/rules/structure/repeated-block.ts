import { nameSpanOf } from '../../reading/items';
import type { Rule } from '../rule';
import { nameOf } from '../wording';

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
      const subject = item.kind === 'record' ? 'This record' : nameOf(item, context.encoding);
      const allowed = group.max === 1 ? 'one is' : `${group.max} are`;
      context.report(
        nameSpanOf(item),
        `${subject} begins one ${group.title} block too many; only ${allowed} allowed.`,
      );
    },
  },
};
