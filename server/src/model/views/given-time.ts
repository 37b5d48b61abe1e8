/** Times that a user gives, and those that a message to the user names. */
import { AstroError } from '../../astro/errors';
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { endsInLeapSecond } from '../../values/leap-seconds';
import { isElapsedSystem, parseTime } from '../../values/time';
import { writeTime } from '../../values/time-arithmetic';
import { decimalsOfTime } from '../computed-cells';
import type { TimeSpan } from './history';

export const TIME_FORMS = 'YYYY-MM-DDThh:mm:ss or YYYY-DDDThh:mm:ss';

/** A time may stop after its date or its minutes, and have a blank for its T. */
function completed(text: string): string {
  const time = text.trim().replace(' ', 'T');
  return /^[\d-]+$/.test(time) ? `${time}T00:00:00` : /T\d\d:\d\d$/.test(time) ? `${time}:00` : time;
}

/** Whether it is a time in any time system. */
export function isGivenTime(text: string): boolean {
  return (parseTime(completed(text)) ?? parseTime(completed(text), true)) !== undefined;
}

export function givenTime(text: string, timeSystem: string | undefined): Instant {
  const time = parseTime(completed(text), isElapsedSystem(timeSystem));
  if (!time) throw new AstroError(`"${text}" is not a time; write ${TIME_FORMS}.`);
  if (time.second === SECONDS_PER_DAY && !(timeSystem === 'UTC' && endsInLeapSecond(time.day)))
    throw new AstroError(`${text} is no time in ${timeSystem}: that day has no leap second.`);
  if (/Z$/.test(text.trim()) && timeSystem !== 'UTC')
    throw new AstroError(`${text} ends in Z, for UTC, but times are to be given in ${timeSystem}.`);
  return time;
}

/** With as many decimals as it needs, and `least` at least. */
export function timeText(time: Instant, timeSystem: string | undefined, least = 0): string {
  return writeTime(time, Math.max(least, decimalsOfTime(time)), timeSystem);
}

export function spanText({ start, stop }: TimeSpan, timeSystem: string | undefined): string {
  return `${timeText(start, timeSystem)} to ${timeText(stop, timeSystem)} ${timeSystem ?? ''}`.trim();
}
