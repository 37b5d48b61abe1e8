/** What the rules for numbers share. */
import type { Keyword, Range } from '../../standards/table';

/** CCSDS 502.0-B-3, 7.5.4. XML has no such limit. */
export const KVN_INTEGERS: Range = { min: -(2 ** 31), max: 2 ** 31 - 1 };

export function isNumeric({ type }: Keyword): boolean {
  return type === 'number' || type === 'integer' || type === 'numbers';
}

export function inRange(value: number, { min, max, above, below }: Range): boolean {
  return (
    (min === undefined || value >= min) &&
    (max === undefined || value <= max) &&
    (above === undefined || value > above) &&
    (below === undefined || value < below)
  );
}
