import { remove } from '../../reading/edits';
import type { Rule } from '../rule';
import { shown } from '../wording';

export const misplacedRecord: Rule = {
  id: 'misplaced-record',
  severity: 'error',
  docs: {
    summary: 'A line of data stands where the message has none.',
    detail: 'It is outside the data of any segment, or is one row too many in a matrix.',
    reference: 'CCSDS 502.0-B-3, table 5-1',
    example: {
      file: 'tracking.tdm',
      good: 'MODE = SEQUENTIAL',
      bad: 'MODE = SEQUENTIAL\nRANGE = 2026-03-14T08:00:00 1775.90832',
    },
  },
  misfits: {
    misplacedRecord({ item, isInForeignBlock }, { group }, context): void {
      if (isInForeignBlock) return;
      const fix = { title: 'Remove it', safe: false, edits: [remove(item)] };
      const kind = item.key ? shown(item.key.text) : 'data';
      const noun = context.encoding === 'kvn' ? 'line' : 'record';
      context.report(
        item,
        `This ${kind} ${noun} is out of place in the ${group.title}; move it to where it belongs, or remove it.`,
        fix,
      );
    },
  },
};
