/** The span that a user asks for. */
import { AstroError } from '../../astro/errors';
import { givenTime, spanText, timeText } from '../../model/views/given-time';
import type { TimeSpan } from '../../model/views/history';
import { compareInstants } from '../../values/instant';

/** Each is a time in the message's own time system. */
export interface GivenSpan {
  start?: string;
  stop?: string;
}

export type Limits = Partial<TimeSpan>;

export function limitsOf(given: GivenSpan, timeSystem: string | undefined): Limits {
  const [start, stop] = [given.start, given.stop].map((text) =>
    text === undefined ? undefined : givenTime(text, timeSystem),
  );
  if (start && stop && compareInstants(start, stop) > 0)
    throw new AstroError(`The start, ${given.start}, is after the stop, ${given.stop}.`);
  return { start, stop };
}

/** `covered` is what the message has. */
export function nothingWithin(
  { start, stop }: Limits,
  covered: TimeSpan | undefined,
  timeSystem: string | undefined,
): AstroError {
  const from = start ? ` from ${timeText(start, timeSystem)}` : '';
  const until = stop ? ` up to ${timeText(stop, timeSystem)}` : '';
  const span = covered ? `; the message covers ${spanText(covered, timeSystem)}` : '';
  return new AstroError(`There are no data${from}${until}${span}.`);
}
