import { remove } from '../../reading/edits';
import type { DataRecord } from '../../reading/events';
import { compareInstants, copyInstant, type Instant } from '../../values/instant';
import { recordCheck, type Rule } from '../rule';
import { subjectOf } from './times';

/** By layout. */
type LastSeen = ({ time: Instant; values: Float64Array; count: number } | undefined)[];

/** Only numbers of up to 15 digits are told apart by their floats. */
function isCopy(record: DataRecord, last: NonNullable<LastSeen[number]>): boolean {
  if (!record.complete || record.count !== last.count || record.count > last.values.length) return false;
  for (let column = 1; column < record.count; column++) {
    const value = record.values[column];
    if (value !== last.values[column] || Math.abs(value) >= 1e15 * 10 ** record.lastDigits[column])
      return false;
  }
  return true;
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
  records: recordCheck<LastSeen>({
    start: (_block, layouts, { order }) =>
      order === 'increasing' ? layouts.map(() => undefined) : undefined,
    // In a stretch, each key's times rise.
    isQuiet: () => true,
    check(record, lastSeen, context): void {
      if (!record.hasTime) return;
      const { time, values, count } = record;
      let last = lastSeen[record.layoutIndex];
      if (last === undefined) {
        last = { time: copyInstant(time), values: new Float64Array(record.layout.columns.length), count };
        lastSeen[record.layoutIndex] = last;
      } else if (compareInstants(time, last.time) === 0 && time.relative === last.time.relative) {
        const fix = { title: 'Remove this record', safe: isCopy(record, last), edits: [remove(record)] };
        context.report(record.span(0), `${subjectOf(record)} has the same time as the one before it.`, fix);
      }
      copyInstant(time, last.time);
      last.count = count;
      const kept = last.values;
      const end = Math.min(count, kept.length);
      for (let column = 1; column < end; column++) kept[column] = values[column];
      for (let column = end; column < kept.length; column++) kept[column] = 0;
    },
  }),
};
