/** Chooses what a template holds: all that the table demands, with the table's examples as values. */
import { SECOND_OBJECT_EXAMPLES } from '../../standards/cdm/examples';
import type { Group, Keyword, RecordLayout, Records, Scope, Table, TableNode } from '../../standards/table';

export interface SkeletonField {
  kind: 'field';
  keyword: Keyword;
  name: string;
  value: string;
}

export interface SkeletonRecords {
  kind: 'records';
  records: Records;
  layouts: readonly RecordLayout[];
}

export interface SkeletonBlock {
  kind: 'block';
  group: Group;
  items: SkeletonItem[];
}

export type SkeletonItem = SkeletonField | SkeletonRecords | SkeletonBlock;

/** These say nothing without one of their inner blocks, though each of those is optional. */
const HOLDERS_OF_BLOCKS: readonly string[] = ['data', 'eulerAngleState'];

/** The least message of this table that has each of the `wanted` groups and keywords. */
export function skeleton(table: Table, wanted: readonly TableNode[] = []): SkeletonBlock {
  // The latest first, so that a block's own keywords hide those of earlier blocks.
  const written: SkeletonField[] = [];
  const scope: Scope = {
    all: (name) => written.filter((field) => field.name === name).map(({ value }) => value),
    has: (name) => scope.all(name).length > 0,
    value: (name) => (scope.all(name)[0] ?? defaults.get(name))?.toUpperCase(),
  };
  const defaults = new Map<string, string>();

  const isWanted = (node: TableNode): boolean =>
    wanted.includes(node) || (node.kind === 'group' && node.children.some(isWanted));

  function isDemanded(node: TableNode): boolean {
    if (node.kind === 'records') return true;
    if (isWanted(node) || node.requiredWhen?.holds(scope)) return true;
    return node.kind === 'group'
      ? node.min > 0 || !!node.inXml?.min
      : !!(node.required || node.inXml?.required);
  }

  function block(group: Group, values: Readonly<Record<string, string>>): SkeletonBlock {
    const keywords = group.children.filter((child) => child.kind === 'keyword');
    const fields = new Map<TableNode, SkeletonField>();
    const lacks = (keyword: Keyword): boolean =>
      !fields.has(keyword) && (isDemanded(keyword) || isConstrained(keyword, group, scope));
    for (const keyword of keywords) if (keyword.default) defaults.set(keyword.name, keyword.default);

    // A block that demands nothing starts with its first row.
    const rows = group.children.filter(
      (child) => !HOLDERS_OF_BLOCKS.includes(group.id) || child.kind !== 'keyword',
    );
    const starter = rows.some((row) => (row.kind === 'keyword' ? lacks(row) : isDemanded(row)))
      ? undefined
      : rows[0];
    // One keyword may call for another that stands before it.
    for (
      let next = starter?.kind === 'keyword' ? starter : keywords.find(lacks);
      next;
      next = keywords.find(lacks)
    ) {
      const name = next.prefix ? `${next.name}NAME` : next.name;
      const field: SkeletonField = {
        kind: 'field',
        keyword: next,
        name,
        value: values[name] ?? exampleOf(next),
      };
      fields.set(next, field);
      written.unshift(field);
    }

    const items = group.children.flatMap((child): SkeletonItem[] => {
      if (child.kind === 'keyword') return fields.has(child) ? [fields.get(child)!] : [];
      if (child.kind === 'records')
        return [{ kind: 'records', records: child, layouts: child.layouts(scope) }];
      if (child !== starter && !isDemanded(child)) return [];
      return child.min > 1
        ? [block(child, values), block(child, SECOND_OBJECT_EXAMPLES)]
        : [block(child, values)];
    });
    return { kind: 'block', group, items };
  }

  return block(table.root, {});
}

function exampleOf(keyword: Keyword): string {
  return keyword.example ?? keyword.default ?? keyword.values?.[0] ?? '';
}

/** Whether the keyword is in the first alternative of a choice that must be made, or in a set already begun. */
function isConstrained({ name }: Keyword, group: Group, scope: Scope): boolean {
  return [...(group.constraints ?? []), ...(group.inXml?.constraints ?? [])].some((constraint) =>
    constraint.kind === 'either'
      ? constraint.required && constraint.alternatives[0].includes(name)
      : constraint.keywords.includes(name) && constraint.keywords.some(scope.has),
  );
}

export function blocksOf(item: SkeletonItem, groupId: string): SkeletonBlock[] {
  if (item.kind !== 'block') return [];
  return item.group.id === groupId ? [item] : item.items.flatMap((inner) => blocksOf(inner, groupId));
}
