/** A message that has lost its version line is known by its keywords. */
import { planFor, type Plan } from '../../reading/plan';
import { allTables } from '../../standards/catalog';
import type { Table } from '../../standards/table';

/** In bytes: how far the keywords are looked through. */
export const TELLING_LENGTH = 1 << 14;
/** Keywords that are unknown or missing, in a message that is still clearly of one type. */
const MAX_MISMATCHES = 2;

const HEADER_START = /^(?:CLASSIFICATION *=.*\n)?CREATION_DATE *=/;
const KEYWORD = /^([A-Z][A-Z\d_]*) *(?:=|$)/;

/** Comments aside. */
function statementsOf(head: string): string[] {
  return head
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('COMMENT'));
}

export function beginsWithHeader(head: string): boolean {
  return HEADER_START.test(statementsOf(head).slice(0, 2).join('\n'));
}

function mismatches(plan: Plan, names: ReadonlySet<string>): number {
  const isKnown = (name: string): boolean =>
    plan.knows(name) ||
    plan.prefixed.some((slot) => name.startsWith(slot.name)) ||
    plan.records.some(({ node }) => node.keywords?.some((keyword) => keyword.name === name));
  const missing = plan.slots.filter(
    ({ kind, name, keyword, part }) =>
      (kind === 'open' || keyword?.required) &&
      part.path.every(({ group }) => group.min > 0) &&
      !names.has(name),
  );
  return missing.length + [...names].filter((name) => !isKnown(name)).length;
}

/**
 * The versions that fit best, the latest first, all of one type. None unless the text begins with a header, so
 * that prose and other files are not taken for messages.
 */
export function tablesFitting(head: string): Table[] {
  if (!beginsWithHeader(head)) return [];
  const names = new Set(statementsOf(head).flatMap((line) => KEYWORD.exec(line)?.[1] ?? []));
  if ([...names].some((name) => name.startsWith('CCSDS'))) return [];
  const scored = allTables()
    .filter(({ draft }) => !draft)
    .map((table) => ({ table, count: mismatches(planFor(table, 'kvn'), names) }));
  const least = Math.min(MAX_MISMATCHES, ...scored.map(({ count }) => count));
  const best = scored.filter(({ count }) => count === least).map(({ table }) => table);
  return best.every(({ type }) => type === best[0].type) ? best.reverse() : [];
}
