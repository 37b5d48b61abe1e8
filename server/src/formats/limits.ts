/** Bounds on what the JSON, CSV and TLE readers hold at one time. */
import { MAX_TOKEN_LENGTH } from '../reading/limits';
import { grouped } from '../values/number';

/** In bytes: a row, an object, a line, or the comments of a TLE. A reader always has more than this in view. */
export const MAX_SET_LENGTH = MAX_TOKEN_LENGTH;
/** In bytes. Even as UTF-8 made from a one-byte encoding, it fits a line of KVN. */
export const MAX_VALUE_LENGTH = 1 << 18;
export const MAX_KEY_LENGTH = 200;
/** Cells of a row, keys of an object, or comments of a TLE. As many columns as the common spreadsheets open. */
export const MAX_COLUMNS = 16384;
/** How much of a value a message repeats. */
export const SHOWN_LENGTH = 60;

export function tooLong(what: string): string {
  return `This ${what} is longer than 1 MiB, so the file is not read beyond it.`;
}

export function tooMany(what: string, parts: string): string {
  return `This ${what} has more than ${grouped(MAX_COLUMNS)} ${parts}, so the file is not read beyond it.`;
}
