/** Times as other formats give them. */
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { padded } from '../../values/number';
import { powerOfTen } from '../../values/scan-number';
import { formatTime, parseOffset, parseTime } from '../../values/time';
import { diagnoseTime } from '../../values/time-repair';
import type { LineCursor } from './line-cursor';

const ZERO = 0x30;
const FEMTO_DIGITS = 15;
/** Some 3,000 years. */
const MAX_SECONDS = 1e11;

/** The cell as seconds from an epoch, by its digits and to the femtosecond. Undefined if it is no such number. */
export function secondsIn(line: LineCursor, cell: number): Instant | undefined {
  const { bytes, cells } = line;
  const value = cells.values[cell];
  if (!(Math.abs(value) < MAX_SECONDS)) return undefined;
  if (value < 0) return parseOffset(line.cell(cell));
  let end = cells.starts[cell];
  while (end < cells.ends[cell] && (bytes[end] | 0x20) !== 0x65) end++;
  let seconds = 0;
  let femtosecond = 0;
  let power = cells.lastDigits[cell];
  for (let at = end - 1; at >= cells.starts[cell]; at--) {
    const digit = bytes[at] - ZERO;
    if (digit < 0) continue;
    if (digit > 0 && power >= 0) seconds += digit * powerOfTen(power);
    else if (digit > 0 && power >= -FEMTO_DIGITS) femtosecond += digit * powerOfTen(FEMTO_DIGITS + power);
    power++;
  }
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  return { relative: true, day, second: seconds - day * SECONDS_PER_DAY, femtosecond, rest: '' };
}

/** A date in any spelling that has one reading and no time zone, such as `1 Jun 2026 12:00:00.5`. */
export function dateIn(text: string): Instant | undefined {
  const time = parseTime(text);
  if (time) return time;
  const diagnosis = diagnoseTime(text);
  const isClear = diagnosis.kind === 'misformatted' && diagnosis.certain && !diagnosis.fromUtc;
  return isClear ? parseTime(diagnosis.reading) : undefined;
}

/** How many decimals show the time exactly, if that is more than `least`. */
export function decimalsFor({ femtosecond }: Instant, least: number): number {
  let decimals = least;
  while (femtosecond % powerOfTen(FEMTO_DIGITS - decimals) !== 0) decimals++;
  return decimals;
}

/** The decimals of the second: at least so many, and all that the time has. */
export function fractionOf(time: Instant, decimals: number): string {
  const count = time.rest ? FEMTO_DIGITS : decimalsFor(time, decimals);
  return padded(time.femtosecond / powerOfTen(FEMTO_DIGITS - count), count) + time.rest;
}

export function exactTime(time: Instant, decimals: number, form?: 'dayOfYear'): string {
  return `${formatTime({ ...time, femtosecond: 0, rest: '' }, form)}.${fractionOf(time, decimals)}`;
}
