import { type Rule, recordCheck } from '../rule';

export const phaseExponent: Rule = {
  id: 'phase-exponent',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'A phase count is written with an exponent.',
    detail:
      'Phase counts may have more digits than a float holds, so receivers read them as plain decimal text. Only the first record of each keyword in a segment is looked at, and only in KVN.',
    reference: 'CCSDS 503.0-B-2, 4.3.11',
    example: {
      file: 'tracking.tdm',
      good: 'TRANSMIT_FREQ_1 = 2026-03-14T08:00:00 2062666667.0',
      bad: 'TRANSMIT_PHASE_CT_1 = 2026-03-14T08:00:00 2.062666667e9',
    },
  },
  records: recordCheck<boolean[]>({
    start(_block, layouts, _records, { encoding }) {
      const unseen = layouts.map(({ key }) => key?.includes('_PHASE_CT_') ?? false);
      return encoding === 'kvn' && unseen.includes(true) ? unseen : undefined;
    },
    check(record, unseen, context) {
      if (!unseen[record.layoutIndex] || !record.complete) return;
      unseen[record.layoutIndex] = false;
      if (!/e/i.test(record.text(1))) return;
      context.report(record.span(1), `${record.layout.key} must be written out in digits, with no exponent.`);
    },
  }),
};
