import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import type { Instant } from '../../values/instant';
import { secondsBetween, ZERO_OFFSET } from '../../values/time-arithmetic';
import { recordCheck, type Rule } from '../rule';
import { isAfter, LEAP_SECOND } from '../spans/times';
import { usableOutsideSpan } from '../spans/usable-outside-span';

interface Bound {
  text: string;
  /** From EPOCH_TZERO. */
  seconds: number;
  relative: boolean;
}

interface State {
  zero: Instant;
  system: string | undefined;
  start: Bound | undefined;
  stop: Bound | undefined;
  reported: boolean;
}

/** START_TIME and STOP_TIME are often rounded to the millisecond. */
const ROUNDING = 1e-3;

function secondsFrom(zero: Instant, time: Instant, system: string | undefined): number {
  return secondsBetween(time.relative ? ZERO_OFFSET : zero, time, system);
}

function bound(name: string, zero: Instant, block: Block): Bound | undefined {
  const field = block.find(name);
  const time = timeOf(field, block);
  return (
    field &&
    time && {
      text: field.text,
      seconds: secondsFrom(zero, time, block.value('TIME_SYSTEM')),
      relative: time.relative,
    }
  );
}

function slack(limit: Bound, time: Instant): number {
  return limit.relative === time.relative ? ROUNDING : LEAP_SECOND + ROUNDING;
}

function complaintOf(time: Instant, { zero, system, start, stop }: State): string | undefined {
  const seconds = secondsFrom(zero, time, system);
  if (start && seconds < start.seconds - slack(start, time))
    return `This time is before START_TIME, ${start.text}, which must be the earliest in the message.`;
  if (stop && seconds > stop.seconds + slack(stop, time))
    return `This time is after STOP_TIME, ${stop.text}, which must be the latest in the message.`;
  return undefined;
}

export const outsideMessageSpan: Rule = {
  id: 'outside-message-span',
  severity: 'warning',
  types: ['OCM', 'ACM'],
  docs: {
    summary: "A data line or a usable span lies outside the metadata's START_TIME to STOP_TIME.",
    detail:
      'These are the times of the earliest and latest data, and a receiver may choose messages by them. ' +
      'The first such line of each block is reported. A millisecond is allowed for rounding, and a second more ' +
      'between a date and a relative time. Lines in `SCLK` are not checked.',
    reference: 'CCSDS 502.0-B-3, table 6-3; CCSDS 504.0-B-2, table 5-3',
    example: { file: 'comprehensive.ocm', good: '420.0 1.452e-04', bad: '4200.0 1.452e-04' },
  },
  field: usableOutsideSpan.field,
  records: recordCheck<State>({
    start(block) {
      const zero = timeOf(block.find('EPOCH_TZERO'), block);
      const reversed = isAfter(block.find('START_TIME'), block.find('STOP_TIME'), block);
      const system = block.value('TIME_SYSTEM');
      if (!zero || reversed || system === 'SCLK') return undefined;
      const start = bound('START_TIME', zero, block);
      const stop = bound('STOP_TIME', zero, block);
      return start || stop ? { zero, system, start, stop, reported: false } : undefined;
    },
    check({ count, hasTimes, times }, state, context) {
      for (let at = 0; hasTimes && !state.reported && at < count; at++) {
        const text = complaintOf(times[at], state);
        if (text === undefined) continue;
        const on = context.on(at);
        on.report(on.record.span(0), text);
        state.reported = true;
      }
    },
  }),
};
