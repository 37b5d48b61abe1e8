import { remove } from '../../reading/edits';
import type { DataBatch, DataRecord } from '../../reading/events';
import { compareInstants, copyInstant, type Instant } from '../../values/instant';
import { recordCheck, type RecordContext, type Rule } from '../rule';
import { subjectOf } from './times';

interface Seen {
  time: Instant;
  values: number[];
}

function seenAt({ times, values, firstCells }: DataBatch, at: number): Seen {
  const seen: Seen = { time: copyInstant(times[at]), values: [] };
  for (let cell = firstCells[at]; cell < firstCells[at + 1]; cell++) seen.values.push(values[cell]);
  return seen;
}

/** Only numbers of up to 15 digits are told apart by their floats. */
function isCopy(record: DataRecord, last: Seen): boolean {
  if (!record.complete || record.count !== last.values.length || record.count > record.layout.columns.length)
    return false;
  for (let column = 1; column < record.count; column++) {
    const value = record.values[column];
    if (value !== last.values[column] || Math.abs(value) >= 1e15 * 10 ** record.lastDigits[column])
      return false;
  }
  return true;
}

function report(last: Seen, context: RecordContext): void {
  const { record } = context;
  const fix = { title: 'Remove this record', safe: isCopy(record, last), edits: [remove(record)] };
  context.report(record.span(0), `${subjectOf(record)} has the same time as the one before it.`, fix);
}

export const duplicateRecord: Rule = {
  id: 'duplicate-record',
  severity: 'error',
  docs: {
    summary: 'A record has the same time as the one before it.',
    detail:
      'Two values for one instant break interpolation. A jump, such as a burn, needs a new segment. Removing the ' +
      'record is safe only if its values are the same too.',
    reference: 'CCSDS 502.0-B-3, 5.2.4; CCSDS 503.0-B-2, 3.4.11',
    example: {
      file: 'tracking.tdm',
      good: 'RANGE = 2026-03-14T08:02:00',
      bad: 'RANGE = 2026-03-14T08:01:00',
    },
  },
  records: recordCheck<(Seen | undefined)[]>({
    start: (_block, layouts, { order }) =>
      order === 'increasing' ? layouts.map(() => undefined) : undefined,
    check(batch, lastByLayout, context): void {
      if (!batch.hasTimes) return;
      const { count, times, previousOfKey, layoutIndexes } = batch;
      for (let at = 0; at < count; at++) {
        const previous = previousOfKey[at];
        const time = previous < 0 ? lastByLayout[layoutIndexes[at]]?.time : times[previous];
        if (!time || compareInstants(times[at], time) !== 0 || times[at].relative !== time.relative) continue;
        report(previous < 0 ? lastByLayout[layoutIndexes[at]]! : seenAt(batch, previous), context.on(at));
      }
      for (const at of batch.lastOfEachKey(1)) lastByLayout[layoutIndexes[at]] = seenAt(batch, at);
    },
  }),
};
