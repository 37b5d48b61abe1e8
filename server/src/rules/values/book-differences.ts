/** What single books, or the schemas, allow or forbid in a value beyond what the tables say. */
import type { Encoding, Keyword, Table } from '../../standards/table';

const DIGITS = 16;

function isFirstOdm(table: Table): boolean {
  return table.version === '1.0' && (table.type === 'OPM' || table.type === 'OEM');
}

/** CCSDS 502.0-B-1, tables 3-2 and 4-2. Version 2.0 withdrew them. */
export function allowsJulianDates(table: Table): boolean {
  return isFirstOdm(table);
}

/** CCSDS 502.0-B-1, 3.3.3 e, allows two more in fixed point. */
export function maxDigits(table: Table, number: string): number {
  return isFirstOdm(table) && !/e/i.test(number) ? DIGITS + 2 : DIGITS;
}

/** CCSDS 503.0-B-2, 4.3.11. */
export function allowsAnyDigits(keyword: Keyword): boolean {
  return /^(?:TRANSMIT|RECEIVE)_PHASE_CT/.test(keyword.name);
}

/** CCSDS 502.0-B-1, 3.3.3 h; 503.0-B-2, 4.3.1; 504.0-B-2, 6.8.7. The other books speak of mandatory ones alone. */
export function forbidsEmptyValues(table: Table): boolean {
  return ['TDM', 'APM', 'AEM', 'ACM'].includes(table.type) || (table.type === 'OPM' && isFirstOdm(table));
}

/** The other spellings in the schemas' lists of units. */
const SCHEMA_SPELLINGS: Readonly<Partial<Record<string, readonly string[]>>> = {
  'km**3/s**2': ['KM**3/S**2'],
  'rev/day': ['REV/DAY'],
  'rev/day**2': ['REV/DAY**2'],
  'rev/day**3': ['REV/DAY**3'],
  SFU: ['10**4 Jansky', '10**-22 W/(m**2/Hz)', '10**-19 erg/(s*cm**2*Hz)'],
};

/** Whether a unit that is not spelled as in the table is allowed all the same. */
export function allowsSpelling(written: string, wanted: string, table: Table, encoding: Encoding): boolean {
  if (encoding === 'xml') return SCHEMA_SPELLINGS[wanted]?.includes(written) ?? false;
  // CCSDS 502.0-B-3, table 4-3; and the description in table 4-3 of 502.0-B-2.
  if (wanted === '1/ER' && written === '1/[Earth radii]') return true;
  // CCSDS 502.0-B-1, 3.3.4 d.
  return isFirstOdm(table) && written.toLowerCase() === wanted.toLowerCase();
}
