/** The fixed columns of SP3, versions a to d. */
import { modifiedJulianDay, daysBeforeMonth, daysInMonth } from '../../values/calendar';
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { endsInLeapSecond } from '../../values/leap-seconds';
import type { LineCursor } from '../imported/line-cursor';
import { secondsIn } from '../imported/times';

export const enum LineKind {
  Epoch = 0x2a,
  Position = 0x50,
  Velocity = 0x56,
}

const VECTOR_START = 4;
const COMPONENT_WIDTH = 14;
export const VECTOR_END = VECTOR_START + 3 * COMPONENT_WIDTH;
const MANEUVER_COLUMN = 78;
/** From dm/s to km/s. */
export const VELOCITY_PLACES = 4;

/** The three bytes that name the satellite, as one number. */
export function satelliteCode(line: LineCursor): number {
  return (line.byteAt(1) << 16) | (line.byteAt(2) << 8) | line.byteAt(3);
}

/** Version a numbers GPS satellites without a letter. */
export function satelliteName(written: string): string {
  const [, system, number] = /^([A-Z]?) *(\d+)$/.exec(written.trim().toUpperCase()) ?? [];
  return number === undefined ? written.trim() : (system || 'G') + number.padStart(2, '0');
}

export function splitVector(line: LineCursor): void {
  line.splitFixed(VECTOR_START, COMPONENT_WIDTH, 3);
}

/** Of a split vector. Zeros mean that it is bad or absent. */
export function isAbsent({ cells: { values } }: LineCursor): boolean {
  return values[0] === 0 && values[1] === 0 && values[2] === 0;
}

/** There was a manoeuvre since the epoch before. */
export function followsManeuver(line: LineCursor): boolean {
  return line.byteAt(MANEUVER_COLUMN) === 0x4d;
}

/** Some producers write minute 60 or hour 24, and leave the carry to the reader. */
export function epochOf(line: LineCursor, timeSystem: string | undefined): Instant | undefined {
  if (line.split() !== 7 || line.cell(0) !== '*') return undefined;
  const [year, month, day, hour, minute] = line.cells.values.subarray(1, 6);
  const seconds = secondsIn(line, 6);
  const isIn = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  if (!seconds || !isIn(year, 1000, 9998) || !isIn(month, 1, 12) || !isIn(day, 1, daysInMonth(year, month)))
    return undefined;
  if (!isIn(hour, 0, 24) || !isIn(minute, 0, 60) || seconds.day !== 0 || seconds.second > 60)
    return undefined;
  const date = modifiedJulianDay(year, daysBeforeMonth(year, month) + day);
  const second = 3600 * hour + 60 * minute + seconds.second;
  const isLeap =
    timeSystem === 'UTC' && seconds.second === 60 && second === SECONDS_PER_DAY && endsInLeapSecond(date);
  const carry = isLeap ? 0 : Math.floor(second / SECONDS_PER_DAY);
  return { ...seconds, relative: false, day: date + carry, second: second - carry * SECONDS_PER_DAY };
}
