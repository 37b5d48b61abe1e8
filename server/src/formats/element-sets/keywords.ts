/** The keywords that the keys of an element set may name. */
import { nearestTable } from '../../standards/catalog';
import type { Group, Keyword, Table } from '../../standards/table';

export const LATEST_VERSION = '3.0';

const byTable = new Map<Table, Map<string, Keyword>>();

function keywordsOf({ children }: Group): Keyword[] {
  return children.flatMap((child) =>
    child.kind === 'group' ? keywordsOf(child) : child.kind === 'keyword' && !child.prefix ? [child] : [],
  );
}

/** By name, in the book's order. */
export function ommKeywords(version = LATEST_VERSION): ReadonlyMap<string, Keyword> {
  const table = nearestTable('OMM', version);
  if (!byTable.has(table))
    byTable.set(table, new Map(keywordsOf(table.root).map((each) => [each.name, each])));
  return byTable.get(table)!;
}

/** "Mean motion" is MEAN_MOTION. */
export function asKeyword(key: string): string {
  return key.trim().toUpperCase().replace(/\W+/g, '_');
}
