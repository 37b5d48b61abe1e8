/** Counting, in what a rule remembers of a message. */
import type { RuleContext } from './rule';

export function countOf(key: string, context: RuleContext): number {
  return Number(context.recall(key) ?? 0);
}

/** Gives the new count. */
export function countUp(key: string, context: RuleContext): number {
  const count = countOf(key, context) + 1;
  context.remember(key, String(count));
  return count;
}

/** Unlike a count, it changes nothing on later calls, so inserting a block does not make the rest of the file be read again. */
export function isFirstTime(key: string, context: RuleContext): boolean {
  if (context.recall(key) !== undefined) return false;
  context.remember(key, 'seen');
  return true;
}
