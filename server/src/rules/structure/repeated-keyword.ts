import { remove } from '../../reading/edits';
import type { Rule } from '../rule';

export const repeatedKeyword: Rule = {
  id: 'repeated-keyword',
  severity: 'error',
  docs: {
    summary: 'A keyword is given twice in one block.',
    detail:
      'Some receivers keep the first value and some the last. Removing the repeat is safe only if the two are the same, and the keyword is not an optional one with an index, which may be what was mistyped.',
    reference: 'CCSDS 502.0-B-3, 7.4.8',
    example: { file: 'orbit.opm', good: 'DRAG_COEFF = 2.2', bad: 'DRAG_COEFF = 2.2\nDRAG_COEFF = 2.3' },
  },
  misfits: {
    repeated({ item, first }, block, context): void {
      const isSame = item.text === first.text && item.unit === first.unit;
      // A line that was copied for the next participant may only lack its new index.
      const isIndexed = /_\d$/.test(item.name) && !item.keyword?.required;
      const fix = { title: `Remove this ${item.name}`, safe: isSame && !isIndexed, edits: [remove(item)] };
      const how = isSame ? 'twice' : 'twice, with different values,';
      context.report(
        item.nameSpan,
        `${item.name} is given ${how} in the ${block.group.title}; keep one.`,
        fix,
      );
    },
  },
};
