/** The `--hbr` option. */
import { isNumber } from '../api/text';
import { UsageError } from './command';

export const HBR_OPTION = [
  '--hbr <METRES>',
  "The combined hard-body radius of a CDM's two objects, instead of that in the message.",
] as const;

export function radiusOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const radius = Number(text);
  if (isNumber(text) && radius > 0 && radius < Infinity) return radius;
  throw new UsageError(`--hbr must be a number of metres above zero, not "${text}".`);
}
