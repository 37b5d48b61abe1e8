import { formatTime } from '../../values/time';
import { recordCheck, type RecordContext, type Rule } from '../rule';
import { boundsOf, sideOf, subjectOf, type Bounds } from './times';

function report(side: number, { start, stop }: Bounds, context: RecordContext): void {
  const { record } = context;
  const [word, name, bound] = side < 0 ? ['before', 0, start] : ['after', 1, stop];
  const shown = bound && !bound.relative ? `, ${formatTime(bound)}` : '';
  context.report(
    record.span(0),
    `${subjectOf(record)} must not be ${word} ${record.records.span?.[name]}${shown}.`,
  );
}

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
    check({ count, hasTimes, times, layouts, layoutIndexes }, state, context): void {
      if (!hasTimes) return;
      for (let at = 0; at < count; at++) {
        const side = sideOf(times[at], state);
        if (side === state.side || (side < 0 && layouts[layoutIndexes[at]].columns[1]?.precedesSpan))
          continue;
        state.side = side;
        if (side !== 0) report(side, state, context.on(at));
      }
    },
  }),
};
