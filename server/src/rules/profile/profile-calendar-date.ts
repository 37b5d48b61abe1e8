import { replaceValue } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { formatTime, isElapsedSystem, parseTime } from '../../values/time';
import { recordCheck, type Reporter } from '../rule';
import { isTime } from '../values/time-system';
import { inForce, titleOf, type ProfileRule } from './profile';

const [HYPHEN, ZULU] = [0x2d, 0x5a];
const SECOND_HYPHEN = 'yyyy-mm'.length;

/** The same time with its month and day, and without a Z. Any other text is given back as it is. */
export function asCalendarDate(text: string): string {
  const time = parseTime(text);
  if (!time) return text;
  return formatTime(time).slice(0, 'yyyy-mm-dd'.length) + text.slice(text.indexOf('T')).replace(/Z$/, '');
}

function checkDate(text: string, at: Span, title: string, context: Reporter): void {
  const right = asCalendarDate(text);
  if (right === text) return;
  context.report(at, `${title} requires times as yyyy-mm-ddThh:mm:ss, with a month and a day and no Z.`, {
    title: `Change to ${right}`,
    safe: true,
    edits: [replaceValue(at, right)],
  });
}

export const profileCalendarDate: ProfileRule = {
  id: 'profile-calendar-date',
  severity: 'error',
  frequent: true,
  docs: {
    summary: 'A time has a day of the year or a closing Z, where a profile asks for plain calendar dates.',
    detail:
      'It holds for the time tags of records and for every date outside the header, but not for elapsed times.',
    example: {
      profile: { calendarDates: true },
      file: 'ephemeris.oem',
      good: 'STOP_TIME = 2026-03-14T12:48:00.000',
      bad: 'STOP_TIME = 2026-073T12:48:00.000',
    },
  },
  isAskedBy: ({ calendarDates }) => calendarDates === true,
  hooks: (profiles) => ({
    field: {
      applies: (keyword, table) => isTime(keyword) && inForce(profiles, table).length > 0,
      check({ text, valueSpan }, keyword, block, context): void {
        const { id, children } = block.group;
        if (id === 'header' || !children.includes(keyword) || isElapsedSystem(block.value('TIME_SYSTEM')))
          return;
        checkDate(text, valueSpan, titleOf(inForce(profiles, context.table)[0]), context);
      },
    },
    records: recordCheck<string>({
      start: (block, _layouts, _records, { table }) =>
        isElapsedSystem(block.value('TIME_SYSTEM')) ? undefined : inForce(profiles, table).map(titleOf).at(0),
      check({ count, hasTimes, times, bytes, starts, ends, firstCells }, title, context): void {
        for (let at = 0; hasTimes && at < count; at++) {
          const cell = firstCells[at];
          const isPlain = bytes?.[starts[cell] + SECOND_HYPHEN] === HYPHEN && bytes[ends[cell] - 1] !== ZULU;
          if (isPlain || times[at].relative) continue;
          const on = context.on(at);
          checkDate(on.record.text(0), on.record.span(0), title, on);
        }
      },
    }),
  }),
};
