/** Each kind of field in a TLE, to and from the text of an OMM's value. */
import { calendarDate, daysInYear, modifiedJulianDay } from '../../values/calendar';
import { emptyInstant, SECONDS_PER_DAY } from '../../values/instant';
import { padded } from '../../values/number';
import { formatTime, parseTime } from '../../values/time';
import { magnitude, parseDecimal, roundedQuotient, roundTo } from './rounding';

export interface Written {
  /** Blanks go in front of it to fill the columns. */
  text: string;
  change?: 'rounded' | 'reduced' | 'leftOut';
}

export interface Codec {
  /** What the columns can hold, to follow "must be". */
  holds: string;
  /** How they spell it. */
  example: string;
  /** From the columns, trimmed. Undefined if they hold something else. */
  read(text: string): string | undefined;
  /** Undefined if the columns cannot hold the value. */
  write(text: string): Written | undefined;
}

/** A two-digit year counts from the first launch. */
const FIRST_YEAR = 1957;
const LAST_YEAR = FIRST_YEAR + 99;
/** For 10 to 33 ten-thousands. I and O would pass for digits. */
const ALPHA_5 = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
/** An epoch counts in hundred-millionths of a day. */
const TICKS_PER_DAY = 1e8;
const MICROSECONDS_PER_TICK = 864;

function fullYear(digits: string): number {
  return FIRST_YEAR + ((Number(digits) + 2000 - FIRST_YEAR) % 100);
}

function shortYear(year: number): string | undefined {
  return year >= FIRST_YEAR && year <= LAST_YEAR ? padded(year % 100, 2) : undefined;
}

function written(text: string, isExact: boolean): Written {
  return isExact ? { text } : { text, change: 'rounded' };
}

function withPoint(units: bigint, decimals: number): string {
  const digits = padded(units, decimals + 1);
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** With one zero before a bare point, and no plus sign. */
function readFixed(text: string): string | undefined {
  const parts = /^(?:\+|(-))? *0*([1-9]\d*)?(\.\d+)$/.exec(text);
  return parts ? `${parts[1] ?? ''}${parts[2] || '0'}${parts[3]}` : undefined;
}

/** For a value that must round to between those many units of its last decimal. */
function fixed(
  decimals: number,
  [min, max]: [bigint, bigint],
  spell: (units: bigint) => string,
): Codec['write'] {
  return (text) => {
    const decimal = parseDecimal(text);
    const { units, isExact = false } = decimal ? roundTo(decimal, decimals) : {};
    return units !== undefined && units >= min && units <= max ? written(spell(units), isExact) : undefined;
  };
}

export function count(width: number): Codec {
  const plain = (text: string): string | undefined =>
    /^\+?\d+$/.test(text) && Number(text) < 10 ** width ? String(Number(text)) : undefined;
  return {
    holds: `a whole number up to ${10 ** width - 1}`,
    example: '1',
    read: plain,
    write(text) {
      const digits = plain(text);
      return digits === undefined ? undefined : { text: digits };
    },
  };
}

export const catalogNumber: Codec = {
  holds: 'a whole number up to 339999, which is Z9999',
  example: '25544 or A0123',
  read(text) {
    if (/^\d+$/.test(text)) return String(Number(text));
    const letter = /^[A-Z]\d{4}$/.test(text) ? ALPHA_5.indexOf(text[0]) : -1;
    return letter < 0 ? undefined : `${letter + 10}${text.slice(1)}`;
  },
  write(text) {
    const number = /^\+?\d+$/.test(text) ? Number(text) : Infinity;
    if (number < 1e5) return { text: padded(number, 5) };
    const letter = ALPHA_5.at(Math.floor(number / 1e4) - 10);
    return letter === undefined ? undefined : { text: letter + padded(number % 1e4, 4) };
  },
};

export const classification: Codec = {
  holds: 'one letter',
  example: 'U',
  read: (text) => (/^[A-Z]$/i.test(text) ? text : undefined),
  write: (text) => (/^[A-Z]$/i.test(text) ? { text } : undefined),
};

export const designator: Codec = {
  holds: 'an international designator',
  example: '98067A',
  read(text) {
    const parts = /^(\d\d)([ \d]{2}\d) *([A-Z]{1,3})$/.exec(text);
    return parts ? `${fullYear(parts[1])}-${parts[2].replaceAll(' ', '0')}${parts[3]}` : text;
  },
  write(text) {
    const [, year, launch, piece] = /^(\d{4})-(\d{3})-?([A-Z]{1,3})$/.exec(text.toUpperCase()) ?? [];
    const short = shortYear(Number(year));
    if (short) return { text: (short + launch + piece).padEnd(8) };
    if (/^\d{5}[A-Z]{0,3}$/.test(text)) return { text: text.padEnd(8) };
    return /^(?:UNKNOWN)?$/i.test(text) ? { text: '' } : { text: '', change: 'leftOut' };
  },
};

export const epoch: Codec = {
  holds: `a time from ${FIRST_YEAR} to ${LAST_YEAR}, outside a leap second`,
  example: '26073.50000000',
  read(text) {
    const parts = /^(\d\d)([ \d]{2}\d)\.(\d{1,8})$/.exec(text);
    if (!parts) return undefined;
    const [year, dayOfYear] = [fullYear(parts[1]), Number(parts[2])];
    if (!(dayOfYear >= 1 && dayOfYear <= daysInYear(year))) return undefined;
    const microseconds = Number(parts[3].padEnd(8, '0')) * MICROSECONDS_PER_TICK;
    const [day, second] = [modifiedJulianDay(year, dayOfYear), Math.floor(microseconds / 1e6)];
    return `${formatTime({ ...emptyInstant(), day, second })}.${padded(microseconds % 1e6, 6)}`;
  },
  write(text) {
    const time = parseTime(text);
    if (!time || time.second >= SECONDS_PER_DAY) return undefined;
    const femtoseconds = BigInt(time.second) * 10n ** 15n + BigInt(time.femtosecond);
    const { units, isExact } = roundedQuotient(femtoseconds, BigInt(MICROSECONDS_PER_TICK * 1e9));
    const ticks = Number(units);
    const { year, dayOfYear } = calendarDate(time.day + Math.floor(ticks / TICKS_PER_DAY));
    const short = shortYear(year);
    if (!short) return undefined;
    return written(
      `${short}${padded(dayOfYear, 3)}.${padded(ticks % TICKS_PER_DAY, 8)}`,
      isExact && !time.rest,
    );
  },
};

export const derivative: Codec = {
  holds: 'a number between -1 and 1',
  example: '-.00001234',
  read: readFixed,
  write: fixed(
    8,
    [-99_999_999n, 99_999_999n],
    (units) => `${units < 0n ? '-' : ''}.${padded(magnitude(units), 8)}`,
  ),
};

export const eccentricity: Codec = {
  holds: 'a number from 0 to 0.9999999',
  example: '0012345',
  read: (text) => (/^\d+$/.test(text) ? `0.${text.padStart(7, '0')}` : undefined),
  write: fixed(7, [0n, 9_999_999n], (units) => padded(units, 7)),
};

export const meanMotion: Codec = {
  holds: 'a number above 0 and below 100',
  example: '15.12345678',
  read: readFixed,
  write: fixed(8, [1n, 9_999_999_999n], (units) => withPoint(units, 8)),
};

export const angle: Codec = {
  holds: 'a number',
  example: '123.4567',
  read: readFixed,
  write(text) {
    const decimal = parseDecimal(text);
    if (!decimal) return undefined;
    const turn = 3_600_000n;
    const { units, isExact } = roundTo(decimal, 4);
    const reduced = ((units % turn) + turn) % turn;
    const result = written(withPoint(reduced, 4), isExact);
    return isExact && reduced !== units ? { ...result, change: 'reduced' } : result;
  },
};

/** Five digits after an unwritten point, and a power of ten of one digit. */
export const exponential: Codec = {
  holds: 'a number between -1e9 and 1e9',
  example: '-12345-4',
  read(text) {
    // A power below -9 is sometimes written too, with the digits moved into the sign's column.
    if (/^\d{5}-\d\d$/.test(text)) return `0.${text.replace('-', 'E-')}`;
    const parts = /^(?:\+|(-))?(\d{5})(?:([+-])|[ 0])(\d)$/.exec(text);
    return parts ? `${parts[1] ?? ''}0.${parts[2]}E${parts[3] ?? '+'}${parts[4]}` : undefined;
  },
  write(text) {
    const asRead = /^(-?)0?\.(\d{5})E([+-]\d)$/.exec(text);
    if (asRead) return { text: asRead.slice(1).join('') };
    const decimal = parseDecimal(text);
    if (!decimal) return undefined;
    const leading = decimal.digits === 0n ? 0 : String(magnitude(decimal.digits)).length + decimal.power;
    // Rounding may carry into a sixth digit, and then the next power serves.
    for (let power = Math.max(leading, -9); power <= 9; power++) {
      const { units, isExact } = roundTo(decimal, 5 - power);
      if (magnitude(units) > 99_999n) continue;
      const exponent = units === 0n ? '+0' : power < 0 ? String(power) : `+${power}`;
      return written(`${units < 0n ? '-' : ''}${padded(magnitude(units), 5)}${exponent}`, isExact);
    }
    return undefined;
  },
};
