/** Where a table has a keyword. */
import type { Group, Keyword } from '../standards/table';

export interface Row {
  keyword: Keyword;
  /** From the message's own group to that of the keyword. */
  path: readonly Group[];
}

export function rowsNamed(name: string, group: Group, around: readonly Group[] = []): Row[] {
  const path = [...around, group];
  return group.children.flatMap((child): Row[] => {
    if (child.kind === 'group') return rowsNamed(name, child, path);
    if (child.kind !== 'keyword') return [];
    const fits = child.prefix ? name.startsWith(child.name) : (child.names ?? [child.name]).includes(name);
    return fits ? [{ keyword: child, path }] : [];
  });
}

export function keywordNamesIn({ children }: Group): string[] {
  return children.flatMap((child) =>
    child.kind === 'group' ? keywordNamesIn(child) : child.kind === 'keyword' ? child.name : [],
  );
}
