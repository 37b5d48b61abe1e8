import { moveAfter } from '../../reading/edits';
import type { Rule } from '../rule';
import { nameOf } from '../wording';

export const misplacedComment: Rule = {
  id: 'misplaced-comment',
  severity: 'warning',
  docs: {
    summary: 'A comment stands where the standard allows none.',
    detail:
      'Comments belong at the start of a block. Most receivers pass over one elsewhere, but some refuse it, and the ' +
      'XML schemas have no place for it, so conversion moves it to the start of its block. One that stands just above ' +
      'a block, as before META_START, belongs to that block.',
    reference: 'CCSDS 502.0-B-3, 7.8.6 to 7.8.10',
    example: {
      file: 'orbit.opm',
      good: 'REF_FRAME = EME2000',
      bad: 'REF_FRAME = EME2000\nCOMMENT As agreed',
    },
  },
  misfits: {
    misplacedComment({ item, after, betweenRecords, early }, { group }, context): void {
      if (context.table.syntax.freeComments && context.encoding === 'kvn' && !betweenRecords) return;
      if (!after) {
        context.report(item.nameSpan, `The ${group.title} takes no comments.`);
        return;
      }
      if (early) {
        const marker = nameOf(after, context.encoding);
        const edits = early.map((comment) => moveAfter(comment, after));
        const fix = { title: `Move the comment after ${marker}`, safe: true, edits };
        context.report(
          item.nameSpan,
          `A comment on the ${group.title} must stand after ${marker}, not before it.`,
          fix,
        );
        return;
      }
      // Among records, a comment may be about the place where it stands.
      const isAmongRecords = group.children.some((child) => child.kind === 'records');
      const fix = { title: 'Move the comment up', safe: !isAmongRecords, edits: [moveAfter(item, after)] };
      const place = group.comments === 'start' ? 'at the start' : `after ${after.name}, the first line`;
      context.report(item.nameSpan, `A comment may stand only ${place} of the ${group.title}.`, fix);
    },
  },
};
