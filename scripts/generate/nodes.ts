import type { TableNode } from '../../server/src/standards/table';

/** The node and all below it, in order. */
export function nodesOf(node: TableNode): TableNode[] {
  return [node, ...(node.kind === 'group' ? node.children.flatMap(nodesOf) : [])];
}
