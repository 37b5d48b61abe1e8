import type { DataRecord } from '../../reading/events';
import { type Rule, recordCheck } from '../rule';

const NINE = 0x39;

export const phaseExponent: Rule = {
  id: 'phase-exponent',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'A phase count is written with an exponent.',
    detail:
      'Phase counts may have more digits than a float holds, so receivers read them as plain decimal text. The first such record of each keyword in a segment is reported. XML allows an exponent.',
    reference: 'CCSDS 503.0-B-2, 4.3.11',
    example: {
      file: 'tracking.tdm',
      good: 'TRANSMIT_FREQ_1 = 2026-03-14T08:00:00 2062666667.0',
      bad: 'TRANSMIT_PHASE_CT_1 = 2026-03-14T08:00:00 2.062666667e9',
    },
  },
  records: recordCheck<boolean[]>({
    start(_block, layouts, _records, { encoding }) {
      const watched = layouts.map(({ key }) => key?.includes('_PHASE_CT_') ?? false);
      return encoding === 'kvn' && watched.includes(true) ? watched : undefined;
    },
    check(batch, watched, context) {
      const { count, complete, layoutIndexes } = batch;
      for (let at = 0; complete && at < count; at++) {
        if (!watched[layoutIndexes[at]] || !hasExponent(batch.record(at))) continue;
        watched[layoutIndexes[at]] = false;
        const on = context.on(at);
        on.report(
          on.record.span(1),
          `${on.record.layout.key} must be written out in digits, with no exponent.`,
        );
      }
    },
  }),
};

function hasExponent(record: DataRecord): boolean {
  const { bytes, starts, ends } = record;
  if (!bytes) return /e/i.test(record.text(1));
  // In a number, only the exponent's letter comes after the digits in ASCII.
  for (let at = starts[1]; at < ends[1]; at++) if (bytes[at] > NINE) return true;
  return false;
}
