import { setValue } from '../../reading/edits';
import type { Block, Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { Rule } from '../rule';
import { isAfter } from './times';

/** By the keyword that ends the span. */
const START_OF: Readonly<Record<string, string>> = {
  STOP_TIME: 'START_TIME',
  USEABLE_STOP_TIME: 'USEABLE_START_TIME',
  STOP_SCREEN_PERIOD: 'START_SCREEN_PERIOD',
  SCREEN_EXIT_TIME: 'SCREEN_ENTRY_TIME',
  EXIT_TIME: 'ENTRY_TIME',
  TIME_LASTOB_END: 'TIME_LASTOB_START',
  ORBIT_LIFETIME_WINDOW_END: 'ORBIT_LIFETIME_WINDOW_START',
  REENTRY_WINDOW_END: 'REENTRY_WINDOW_START',
  IMPACT_WINDOW_END: 'IMPACT_WINDOW_START',
  DC_WIN_CLOSE: 'DC_WIN_OPEN',
  DC_EXEC_STOP: 'DC_EXEC_START',
  MAN_END_TIME: 'MAN_BEGIN_TIME',
};

function isReversed(start: Field, stop: Field, block: Block): boolean {
  if (stop.keyword?.type !== 'number') return isAfter(start, stop, block);
  const from = numberOf(start);
  const to = numberOf(stop);
  return from !== undefined && to !== undefined && from > to;
}

export const reversedSpan: Rule = {
  id: 'reversed-span',
  severity: 'error',
  docs: {
    summary: 'A span of time ends before it starts.',
    detail:
      'It applies to every pair of keywords that bound a span: total and usable spans, screening periods, ' +
      'observation intervals, re-entry windows and manoeuvre windows. The two may be equal. ' +
      'A date is compared with seconds from `EPOCH_TZERO` to within one second, which allows for a leap second.',
    reference: 'CCSDS 502.0-B-3, table 5-3, and the like in each book',
    example: {
      file: 'ephemeris.oem',
      good: 'USEABLE_STOP_TIME = 2026-03-14T12:24:00.000',
      bad: 'USEABLE_STOP_TIME = 2026-03-14T12:01:00.000',
    },
  },
  field: {
    applies: (keyword) => Object.hasOwn(START_OF, keyword.name),
    check(stop, keyword, block, context) {
      const start = block.field(START_OF[keyword.name]);
      if (!start || block.field(keyword.name) !== stop || !isReversed(start, stop, block)) return;
      context.report(
        stop.valueSpan,
        `${stop.name} must not be before ${start.name}, which is ${start.text}.`,
        {
          title: `Swap ${start.name} and ${stop.name}`,
          safe: false,
          edits: [setValue(start, stop.text), setValue(stop, start.text)],
        },
      );
    },
  },
};
