import { registry } from '../../standards/registries';
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { endsInLeapSecond, mayYetEndInLeapSecond } from '../../values/leap-seconds';
import { formatTime, isElapsedSystem, parseTime } from '../../values/time';
import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { timeName } from '../wording';
import { isTime, timeSystemOf } from './time-system';

/** An unknown system gets the benefit of the doubt. */
function lacksLeapSeconds(system: string | undefined): boolean {
  return (
    system !== undefined && system !== 'UTC' && system !== 'GLONASS' && registry('timeSystem').has(system)
  );
}

/** The first second of the next day, in the same format and with the same decimals. */
function carried(text: string, time: Instant): string {
  const form = text[7] === '-' ? 'calendar' : 'dayOfYear';
  const midnight = formatTime({ ...time, day: time.day + 1, second: 0, femtosecond: 0, rest: '' }, form);
  return midnight + text.slice(midnight.length);
}

export const leapSecond: Rule = {
  id: 'leap-second',
  severity: 'error',
  docs: {
    summary: 'A time has second 60, but that day had no leap second.',
    detail:
      'Only UTC has leap seconds, and only on the days that the IERS announced; the latest in this list is ' +
      '31 December 2016. Any other second 60 is usually 59.9996 rounded without a carry, which the fix supplies.',
    reference: 'CCSDS 502.0-B-3, 7.5.10',
    example: {
      file: 'orbit.opm',
      good: 'CREATION_DATE = 2026-03-14T09:30:00',
      bad: 'CREATION_DATE = 2026-03-13T23:59:60',
    },
  },
  field: {
    applies: isTime,
    check(field, keyword, block, context): void {
      if (!field.text.includes(':60')) return;
      const system = timeSystemOf(keyword, block, context.table);
      const time = parseTime(field.text, isElapsedSystem(system));
      if (time?.second !== SECONDS_PER_DAY) return;
      const date = field.text.slice(0, field.text.indexOf('T'));
      let reason = `${date} did not end in a leap second`;
      if (lacksLeapSeconds(system)) reason = `${system} has no leap seconds`;
      else if (endsInLeapSecond(time.day)) return;
      else if (mayYetEndInLeapSecond(time.day)) {
        // This OCM keyword exists to announce a leap second that is still to come.
        if (keyword.name === 'NEXT_LEAP_EPOCH') return;
        reason = `no leap second is known for ${date}`;
      }
      const fixes = isElapsedSystem(system) ? [] : [changeValue(field, carried(field.text, time), false)];
      context.report(
        field.valueSpan,
        `${timeName(field, context.encoding)} has second 60, but ${reason}.`,
        ...fixes,
      );
    },
  },
};
