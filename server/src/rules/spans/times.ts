/** Comparing the times of two keywords. */
import type { Block, Field } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { compareInstants, type Instant } from '../../values/instant';
import { isElapsedSystem, parseTime } from '../../values/time';
import { dateOf, secondsBetween } from '../../values/time-arithmetic';

/** A producer may not have counted a leap second in an offset, so it can be out by this much. */
export const LEAP_SECOND = 1;

/** Whether `a` is surely later than `b`. False when either is missing or cannot be read. */
export function isAfter(a: Field | undefined, b: Field | undefined, block: Block): boolean {
  const first = timeOf(a, block);
  const second = timeOf(b, block);
  if (!first || !second) return false;
  if (first.relative === second.relative) return compareInstants(first, second) > 0;
  const zero = timeOf(block.find('EPOCH_TZERO'), block);
  if (!zero || zero.relative) return false;
  const system = block.value('TIME_SYSTEM');
  return secondsBetween(dateOf(second, zero, system), dateOf(first, zero, system), system) > LEAP_SECOND;
}

/** A time that a rule remembered as text, read in the time system of `block`. */
export function recalledTime(text: string | undefined, block: Block): Instant | undefined {
  if (!text) return undefined;
  return parseTime(text) ?? (isElapsedSystem(block.value('TIME_SYSTEM')) ? parseTime(text, true) : undefined);
}
