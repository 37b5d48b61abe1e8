import { moveAfter } from '../../reading/edits';
import type { DataBatch } from '../../reading/events';
import { copyData } from '../../values/data';
import { compareInstants, type Instant } from '../../values/instant';
import { formatTime } from '../../values/time';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import { recordCheck, type RecordContext, type Rule } from '../rule';
import { newSequence, note, recentOf, sideOf, subjectOf, type Recent, type Sequence } from './times';

interface Run extends Sequence {
  /** The layout of the last record, or -1 if it had no time. */
  lastLayout: number;
}

/** A mistyped time may also fall between two others. A record that was only moved comes at the regular step. */
function fillsGap(time: Instant, { count, before, last }: Recent, { bounds }: Sequence): boolean {
  if (count < 2) return bounds.start !== undefined && compareInstants(time, bounds.start) === 0;
  return Math.abs(clockSecondsBetween(before, time) - clockSecondsBetween(time, last)) < 1e-6;
}

/** The last two times of a record's key before it. */
function recentBefore(
  { times, previousOfKey, layoutIndexes }: DataBatch,
  at: number,
  sequence: Sequence,
): Recent {
  const recent = copyData(recentOf(sequence, layoutIndexes[at]));
  const last = previousOfKey[at];
  if (last >= 0 && previousOfKey[last] >= 0) note(recent, times[previousOfKey[last]]);
  if (last >= 0) note(recent, times[last]);
  return recent;
}

function report(recent: Recent, previousLayout: number, sequence: Sequence, context: RecordContext): void {
  const { record } = context;
  // A time outside the span is reported as that, and is no guide to the order.
  if (sideOf(record.time, sequence.bounds) !== 0 || sideOf(recent.last, sequence.bounds) !== 0) return;
  const isSwap =
    previousLayout === record.layoutIndex &&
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
  records: recordCheck<Run>({
    start: (block, layouts, records) =>
      records.order === 'any' ? undefined : { lastLayout: -1, ...newSequence(block, layouts, records) },
    check(batch, run, context): void {
      if (!batch.hasTimes) {
        run.lastLayout = -1;
        return;
      }
      const { count, times, previousOfKey, layoutIndexes } = batch;
      for (let at = 0; at < count; at++) {
        const last = previousOfKey[at] < 0 ? run.recent[layoutIndexes[at]]?.last : times[previousOfKey[at]];
        if (!last || compareInstants(times[at], last) >= 0 || times[at].relative !== last.relative) continue;
        const previousLayout = at > 0 ? layoutIndexes[at - 1] : run.lastLayout;
        report(recentBefore(batch, at, run), previousLayout, run, context.on(at));
      }
      for (const at of batch.lastOfEachKey(2)) note(recentOf(run, layoutIndexes[at]), times[at]);
      run.lastLayout = layoutIndexes[count - 1];
    },
  }),
};
