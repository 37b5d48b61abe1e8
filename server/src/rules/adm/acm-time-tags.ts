import { mixedTimeTags } from '../ocm/mixed-time-tags';
import type { Rule } from '../rule';

export const acmTimeTags: Rule = {
  id: 'acm-time-tags',
  severity: 'warning',
  types: ['ACM'],
  docs: {
    summary: 'The lines of one ACM block mix dates with seconds from EPOCH_TZERO.',
    detail:
      'A receiver may settle on one form at the first line. Only the first line that differs is reported.',
    reference: 'CCSDS 504.0-B-2, 5.3.4.5',
    example: { file: 'attitude.acm', good: '540.0 5.2e-6', bad: '2026-03-14T08:09:00 5.2e-6' },
  },
  records: mixedTimeTags.records,
};
