/** Reads the IERS files finals2000A.all, .data and .daily, by the columns of Bulletin A. */
import { FIRST_WHOLE_SECOND_DAY, taiMinusUtc } from '../../values/leap-seconds';
import { AstroError } from '../errors';

/** One value a day, at 0 h UTC. Angles are in arcseconds. */
export interface OrientationTable {
  /** Modified Julian Days. The values after the last observed day are predictions. */
  firstDay: number;
  lastObservedDay: number;
  poleX: readonly number[];
  poleY: readonly number[];
  /** In seconds. Unlike UT1 - UTC, it does not jump at a leap second. */
  ut1MinusTai: readonly number[];
  /** The celestial pole's offsets from IAU 2006/2000A; zero where the file has none. */
  offsetX: readonly number[];
  offsetY: readonly number[];
}

/** The least that can be interpolated by a cubic. */
const MIN_DAYS = 4;
const MAX_POLAR_MOTION = 2;
/** UT1 - TAI changes by under 5 ms a day. */
const MAX_DAILY_CHANGE = 0.1;

/** finals.all has the same columns, but its offsets are from IAU 1980: tens of milliarcseconds since the 1990s. */
const TYPICAL_1980_OFFSET = 0.005;

/** Columns count from 1, as in the IERS's description. NaN unless they hold a number. */
function numberAt(line: string, first: number, last: number): number {
  const text = line.slice(first - 1, last);
  return line.length >= last && /^ *-?\d*\.\d+$/.test(text) ? Number(text) : NaN;
}

function refuse(line: number, reason: string): never {
  throw new AstroError(`Line ${line} of the Earth-orientation file ${reason}.`);
}

export function parseFinals(text: string): OrientationTable {
  const [poleX, poleY, ut1MinusTai, offsetX, offsetY]: number[][] = [[], [], [], [], []];
  let firstDay: number | undefined;
  let lastObservedDay: number | undefined;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const day = numberAt(line, 8, 15);
    // The file ends with days that have no values yet.
    if (line.slice(Number.isNaN(day) ? 0 : 15).trim() === '') continue;
    const [x, y, ut1MinusUtc] = [numberAt(line, 19, 27), numberAt(line, 38, 46), numberAt(line, 59, 68)];
    if (!Number.isInteger(day) || day < FIRST_WHOLE_SECOND_DAY || Number.isNaN(x + y + ut1MinusUtc))
      refuse(index + 1, 'is not a line of an IERS finals file, such as finals2000A.all');
    if (Math.hypot(x, y) > MAX_POLAR_MOTION) refuse(index + 1, 'has an impossible position of the pole');
    firstDay ??= day;
    if (day !== firstDay + poleX.length) refuse(index + 1, 'is not for the day after the line before it');
    const ut1 = ut1MinusUtc - taiMinusUtc(day);
    if (Math.abs(ut1 - (ut1MinusTai.at(-1) ?? ut1)) > MAX_DAILY_CHANGE)
      refuse(index + 1, 'has a jump in UT1-UTC, but this version of ccsds-nav knows of no leap second there');
    poleX.push(x);
    poleY.push(y);
    ut1MinusTai.push(ut1);
    offsetX.push(numberAt(line, 98, 106) / 1000 || 0);
    offsetY.push(numberAt(line, 117, 125) / 1000 || 0);
    if (line[57] === 'I') lastObservedDay = day;
  }
  if (firstDay === undefined || poleX.length < MIN_DAYS)
    throw new AstroError(`The Earth-orientation file has values for fewer than ${MIN_DAYS} days.`);
  const given = offsetX.filter((offset) => offset !== 0);
  if (given.filter((offset) => Math.abs(offset) > TYPICAL_1980_OFFSET).length > given.length / 2) {
    offsetX.fill(0);
    offsetY.fill(0);
  }
  return {
    firstDay,
    lastObservedDay: lastObservedDay ?? firstDay - 1,
    poleX,
    poleY,
    ut1MinusTai,
    offsetX,
    offsetY,
  };
}
