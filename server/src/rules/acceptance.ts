/** Findings that a team has agreed to live with, and the keywords by which it tells them from the rest. */
import { isNowhere, type Block, type Field, type Span } from '../reading/events';

export interface Acceptance {
  rule: string;
  /** Without it, every finding of the rule is accepted. */
  keyword?: string;
}

/** What is accepted of one rule. */
export type Accepted = 'all' | ReadonlySet<string>;

export function acceptedByRule(acceptances: readonly Acceptance[]): Map<string, Accepted> {
  const byRule = new Map<string, 'all' | Set<string>>();
  for (const { rule, keyword } of acceptances) {
    const known = byRule.get(rule) ?? new Set<string>();
    byRule.set(rule, keyword === undefined || known === 'all' ? 'all' : known.add(keyword));
  }
  return byRule;
}

/** A finding about several keywords stays until each of them is accepted. */
export function isAccepted(accepted: Accepted, keywords: readonly string[]): boolean {
  return accepted === 'all' || (keywords.length > 0 && keywords.every((keyword) => accepted.has(keyword)));
}

export function contains(outer: Span, inner: Span): boolean {
  return !isNowhere(inner) && outer.start <= inner.start && inner.end <= outer.end;
}

function lastStartingBy(blocks: readonly Block[], offset: number): Block | undefined {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (blocks[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return blocks[low - 1];
}

/** The keyword that a span lies in, in this block or one inside it. */
export function fieldAt(block: Block, span: Span): Field | undefined {
  const own = block.fields.find((field) => contains(field, span));
  if (own) return own;
  const child = lastStartingBy(block.children, span.start);
  return child && fieldAt(child, span);
}
