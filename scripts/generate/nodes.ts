import type { Keyword, Table, TableNode } from '../../server/src/standards/table';

/** The node and all below it, in order. */
export function nodesOf(node: TableNode): TableNode[] {
  return [node, ...(node.kind === 'group' ? node.children.flatMap(nodesOf) : [])];
}

/** Those of a TDM's records too. */
export function keywordsOf({ root }: Table): Keyword[] {
  return nodesOf(root).flatMap((node) =>
    node.kind === 'keyword' ? node : node.kind === 'records' ? (node.keywords ?? []) : [],
  );
}
