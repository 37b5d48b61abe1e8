import { formatTime } from '../../values/time';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import { recordCheck, type Rule } from '../rule';
import { boundsOf, sideOf, subjectOf, type Bounds } from './times';

export const recordOutsideSpan: Rule = {
  id: 'record-outside-span',
  severity: 'error',
  docs: {
    summary: 'A record is before its segment’s START_TIME or after its STOP_TIME.',
    detail:
      'Receivers choose a segment by its span, and may drop what lies outside. Of several such records in a row, the first is reported. In a TDM, what was transmitted, and a clock bias, may be earlier than the span.',
    reference: 'CCSDS 502.0-B-3, table 5-3',
    example: {
      file: 'tracking.tdm',
      good: 'STOP_TIME = 2026-03-14T08:06:00',
      bad: 'STOP_TIME = 2026-03-14T08:05:00',
    },
  },
  records: recordCheck<Bounds & { side: number }>({
    start(block, _layouts, records) {
      const { start, stop } = boundsOf(block, records);
      return start || stop ? { start, stop, side: 0 } : undefined;
    },
    isQuiet({ first, count, width, values }, bounds): boolean {
      const { stop } = bounds;
      // A second is to spare, since the stop may lie in a leap second.
      const endsInTime =
        !stop || stop.relative || values[(count - 1) * width] < clockSecondsBetween(first, stop) - 1;
      return endsInTime && sideOf(first, bounds) === 0;
    },
    check(record, state, context): void {
      if (!record.hasTime) return;
      const side = sideOf(record.time, state);
      if (side === state.side || (side < 0 && record.layout.columns[1]?.precedesSpan)) return;
      state.side = side;
      if (side === 0) return;
      const [word, name, bound] = side < 0 ? ['before', 0, state.start] : ['after', 1, state.stop];
      const shown = bound && !bound.relative ? `, ${formatTime(bound)}` : '';
      context.report(
        record.span(0),
        `${subjectOf(record)} must not be ${word} ${record.records.span?.[name]}${shown}.`,
      );
    },
  }),
};
