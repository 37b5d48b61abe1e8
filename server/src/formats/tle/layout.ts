/** The columns of a two-line element set. */
import { angle, catalogNumber, classification, count, derivative, designator } from './codecs';
import { eccentricity, epoch, exponential, meanMotion, type Codec } from './codecs';

export const LINE_LENGTH = 69;
/** The EPHEMERIS_TYPE of SGP4-XP (CCSDS 502.0-B-3, 4.2.4.7). */
export const XP_TYPE = '4';

export interface TleField {
  name: string;
  /** What the columns hold in place of `name` for SGP4-XP. */
  xpName?: string;
  /** Its first and last column, counted from 1. */
  columns: readonly [number, number];
  codec: Codec;
  /** What is written for an OMM that lacks the keyword, and what blank columns may stand for. */
  fallback?: string;
}

export function tleLines(): [TleField[], TleField[]] {
  const number: TleField = { name: 'NORAD_CAT_ID', columns: [3, 7], codec: catalogNumber };
  return [
    [
      number,
      { name: 'CLASSIFICATION_TYPE', columns: [8, 8], codec: classification, fallback: 'U' },
      { name: 'OBJECT_ID', columns: [10, 17], codec: designator, fallback: '' },
      { name: 'EPOCH', columns: [19, 32], codec: epoch },
      { name: 'MEAN_MOTION_DOT', columns: [34, 43], codec: derivative, fallback: '0' },
      { name: 'MEAN_MOTION_DDOT', xpName: 'AGOM', columns: [45, 52], codec: exponential, fallback: '0' },
      { name: 'BSTAR', xpName: 'BTERM', columns: [54, 61], codec: exponential, fallback: '0' },
      { name: 'EPHEMERIS_TYPE', columns: [63, 63], codec: count(1), fallback: '0' },
      { name: 'ELEMENT_SET_NO', columns: [65, 68], codec: count(4), fallback: '0' },
    ],
    [
      number,
      { name: 'INCLINATION', columns: [9, 16], codec: angle },
      { name: 'RA_OF_ASC_NODE', columns: [18, 25], codec: angle },
      { name: 'ECCENTRICITY', columns: [27, 33], codec: eccentricity },
      { name: 'ARG_OF_PERICENTER', columns: [35, 42], codec: angle },
      { name: 'MEAN_ANOMALY', columns: [44, 51], codec: angle },
      { name: 'MEAN_MOTION', columns: [53, 63], codec: meanMotion },
      { name: 'REV_AT_EPOCH', columns: [64, 68], codec: count(5), fallback: '0' },
    ],
  ];
}

export function nameOf({ name, xpName }: TleField, isXp: boolean): string {
  return isXp ? (xpName ?? name) : name;
}

/** The last digit of the sum of a line's digits, with 1 for each minus sign. */
export function checksum(line: string): string {
  let sum = 0;
  for (let at = 0; at < LINE_LENGTH - 1; at++) {
    const digit = line.charCodeAt(at) - 0x30;
    sum += digit >= 0 && digit <= 9 ? digit : Number(line[at] === '-');
  }
  return String(sum % 10);
}
