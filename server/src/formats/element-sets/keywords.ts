/** The keywords that the keys of an element set may name. */
import { nearestTable } from '../../standards/catalog';
import type { Group, Keyword, Table } from '../../standards/table';
import { keptWith } from '../../values/memo';

export const LATEST_VERSION = '3.0';

function keywordsOf({ children }: Group): Keyword[] {
  return children.flatMap((child) =>
    child.kind === 'group' ? keywordsOf(child) : child.kind === 'keyword' && !child.prefix ? [child] : [],
  );
}

const keywordsByName = keptWith(
  ({ root }: Table) => new Map(keywordsOf(root).map((each) => [each.name, each])),
);

/** By name, in the book's order. */
export function ommKeywords(version = LATEST_VERSION): ReadonlyMap<string, Keyword> {
  return keywordsByName(nearestTable('OMM', version));
}

/** "Mean motion" is MEAN_MOTION. */
export function asKeyword(key: string): string {
  return key.trim().toUpperCase().replace(/\W+/g, '_');
}
