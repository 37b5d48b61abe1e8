/** The properties of a type's messages. They are the same in every version and encoding, so that code is too. */
import { forEncoding } from '../../reading/for-encoding';
import { tablesOf } from '../../standards/catalog';
import type { Group, Table } from '../../standards/table';
import { keptWith } from '../../values/memo';

export interface Shape {
  readonly id: string;
  /** Of the property that gives it. */
  readonly name: string;
  /** It may repeat in some version. */
  readonly isList: boolean;
  /** Every version of the block around it has one. */
  readonly isMandatory: boolean;
  /** The group in each version and encoding that has it, oldest first and drafts last. */
  readonly groups: readonly Group[];
  readonly children: readonly Shape[];
}

/** It only holds other blocks, which are given as properties of the block around it. */
export function isWrapper({ id, element, children }: Group): boolean {
  return id === 'body' || (element === undefined && children.every(({ kind }) => kind === 'group'));
}

function innerGroups({ children }: Group): Group[] {
  return children.flatMap((child) => {
    if (child.kind !== 'group') return [];
    if (!isWrapper(child)) return child;
    return innerGroups(child).map((inner) => ({
      ...inner,
      min: inner.min * child.min,
      max: inner.max * child.max,
    }));
  });
}

function merged(groups: readonly Group[], parentCount: number): Shape {
  const { id } = groups[0];
  const inner = groups.flatMap(innerGroups);
  const ofId = (innerId: string): Group[] => inner.filter((group) => group.id === innerId);
  return {
    id,
    name: id === 'segment' ? 'segments' : id,
    isList: id === 'segment' || groups.some(({ max }) => max > 1),
    isMandatory: groups.length === parentCount && groups.every(({ min }) => min > 0),
    groups,
    children: [...new Set(inner.map((group) => group.id))].map((each) => merged(ofId(each), groups.length)),
  };
}

export const shapeOf = keptWith(({ type }: Table): Shape => {
  const roots = tablesOf(type).flatMap(({ root }) =>
    (['kvn', 'xml'] as const).map((encoding) => forEncoding(root, encoding, new Map())),
  );
  return merged(roots, roots.length);
});
