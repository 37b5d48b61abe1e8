import { outsideMessageSpan } from '../ocm/outside-message-span';
import type { Rule } from '../rule';

export const acmTimeSpan: Rule = {
  id: 'acm-time-span',
  severity: 'warning',
  types: ['ACM'],
  docs: {
    summary: "A line of an ACM lies outside the metadata's START_TIME to STOP_TIME.",
    detail:
      'These are the times of the earliest and latest data, and a receiver may choose messages by them. ' +
      'The tolerances are those of `outside-message-span`.',
    reference: 'CCSDS 504.0-B-2, table 5-3',
    example: { file: 'attitude.acm', good: '540.0 5.2e-6', bad: '5400.0 5.2e-6' },
  },
  records: outsideMessageSpan.records,
};
