/** The keys of the tree that are no element of the XML, and which of its elements become arrays. */
import type { Group } from '../../../standards/table';

export const KEYS = {
  schema: '$schema',
  messages: 'messages',
  id: 'id',
  version: 'version',
  draft: 'draft',
  value: 'value',
  units: 'units',
  comment: 'COMMENT',
} as const;

/** The forms of a covariance in a CDM 2.0 are groups of their own, with one element between them. */
export function groupsNamed({ children }: Group, element: string | undefined): Group[] {
  return children.filter((child): child is Group => child.kind === 'group' && child.element === element);
}

export function isArray(group: Group, parent: Group): boolean {
  return group.max > 1 || groupsNamed(parent, group.element).length > 1;
}
