import type { Group, Keyword, TableNode } from '../../table';

/** How a group differs from its form in an earlier version. Each key is a keyword's name or a group's id. */
export interface Amendment {
  first?: readonly TableNode[];
  after?: Readonly<Record<string, readonly TableNode[]>>;
  changed?: Readonly<Record<string, Partial<Keyword>>>;
  own?: Partial<Group>;
}

/** `amendments` are by group id, and apply at any depth. */
export function amended(group: Group, amendments: Readonly<Record<string, Amendment>>): Group {
  const { first = [], after = {}, changed = {}, own } = amendments[group.id] ?? {};
  const children = group.children.flatMap((child): TableNode[] => {
    if (child.kind === 'records') return [child];
    return child.kind === 'group'
      ? [amended(child, amendments), ...(after[child.id] ?? [])]
      : [{ ...child, ...changed[child.name] }, ...(after[child.name] ?? [])];
  });
  return { ...group, ...own, children: [...first, ...children] };
}
