import { moveAfter } from '../../reading/edits';
import type { DataRecord } from '../../reading/events';
import { compareInstants, type Instant } from '../../values/instant';
import { formatTime } from '../../values/time';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import { recordCheck, type RecordContext, type Rule } from '../rule';
import { newSequence, note, recentOf, sideOf, subjectOf, type Recent, type Sequence } from './times';

/** A mistyped time may also fall between two others. A record that was only moved comes at the regular step. */
function fillsGap(time: Instant, { count, before, last }: Recent, { bounds }: Sequence): boolean {
  if (count < 2) return bounds.start !== undefined && compareInstants(time, bounds.start) === 0;
  return Math.abs(clockSecondsBetween(before, time) - clockSecondsBetween(time, last)) < 1e-6;
}

function report(record: DataRecord, recent: Recent, sequence: Sequence, context: RecordContext): void {
  // A time outside the span is reported as that, and is no guide to the order.
  if (sideOf(record.time, sequence.bounds) !== 0 || sideOf(recent.last, sequence.bounds) !== 0) return;
  const isSwap =
    sequence.previousLayout === record.layoutIndex &&
    (recent.count < 2 || compareInstants(recent.before, record.time) < 0);
  const fixes = isSwap
    ? [
        {
          title: 'Swap it with the record above',
          safe: fillsGap(record.time, recent, sequence),
          edits: [moveAfter(context.previousRecord(), record)],
        },
      ]
    : [];
  const shown = recent.last.relative ? '' : `, at ${formatTime(recent.last)}`;
  context.report(
    record.span(0),
    `${subjectOf(record)} must be later than the one before it${shown}.`,
    ...fixes,
  );
}

export const recordOrder: Rule = {
  id: 'record-order',
  severity: 'error',
  docs: {
    summary: 'A record is earlier than the one before it.',
    detail:
      'Receivers search and interpolate on the assumption that time runs forward. In a TDM, each data keyword has its ' +
      'own order. Times are compared exactly, at any number of decimals. To swap two records is safe only if that ' +
      'makes the steps even, or the first time that of the span; otherwise a time may be mistyped.',
    reference: 'CCSDS 502.0-B-3, 5.2.4; CCSDS 503.0-B-2, 3.4.10',
    example: {
      file: 'tracking.tdm',
      good: 'RANGE = 2026-03-14T08:02:00',
      bad: 'RANGE = 2026-03-14T08:00:30',
    },
  },
  records: recordCheck<Sequence>({
    start: (block, layouts, records) =>
      records.order === 'any' ? undefined : newSequence(block, layouts, records),
    // In a stretch, each key's times rise.
    isQuiet: () => true,
    check(record, sequence, context): void {
      if (!record.hasTime) {
        sequence.previousLayout = -1;
        return;
      }
      const { time } = record;
      const recent = recentOf(sequence, record);
      if (
        compareInstants(time, recent.last) < 0 &&
        recent.count > 0 &&
        time.relative === recent.last.relative
      ) {
        report(record, recent, sequence, context);
      }
      note(recent, time);
      sequence.previousLayout = record.layoutIndex;
    },
  }),
};
