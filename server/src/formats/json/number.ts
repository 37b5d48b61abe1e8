/** Numbers as JSON spells them. */
import type { Keyword } from '../../standards/table';

const [PLUS, MINUS, POINT, ZERO, LOWER_E] = [0x2b, 0x2d, 0x2e, 0x30, 0x65];

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** The index after the digits at `at`, or -1 if there is none. */
function afterDigits(bytes: Uint8Array, at: number): number {
  const start = at;
  while (bytes[at] >= ZERO && bytes[at] <= ZERO + 9) at++;
  return at > start ? at : -1;
}

/** `JSON_NUMBER`, for the millions of values of an ephemeris. What stands at `end` must not be part of a number. */
export function isJsonNumber(bytes: Uint8Array, start: number, end: number): boolean {
  let at = bytes[start] === MINUS ? start + 1 : start;
  at = bytes[at] === ZERO ? at + 1 : afterDigits(bytes, at);
  if (at > 0 && bytes[at] === POINT) at = afterDigits(bytes, at + 1);
  if (at > 0 && (bytes[at] | 0x20) === LOWER_E)
    at = afterDigits(bytes, bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
  return at === end;
}

export function isNumeric(keyword: Keyword | undefined): boolean {
  return keyword?.type === 'number' || keyword?.type === 'integer';
}

/** A number that JSON cannot spell as it is, such as `.5` or `+1`, is quoted to keep its text. */
export function literal(text: string, keyword: Keyword | undefined): string {
  if (text === '') return 'null';
  return isNumeric(keyword) && JSON_NUMBER.test(text) ? text : JSON.stringify(text);
}
