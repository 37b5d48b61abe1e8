import { blockSnippet, messageSnippet } from '../../server/src/features/templates';
import type { Encoding, Group, Table } from '../../server/src/standards/table';
import { nodesOf } from './nodes';

interface Snippet {
  prefix?: string;
  description: string;
  isFileTemplate?: boolean;
  body: string[];
}

/** The blocks that a writer adds to a message: those that are optional or repeat. */
export function addedBlocks({ root }: Table): Group[] {
  return nodesOf(root)
    .filter((node) => node.kind === 'group')
    .filter(({ min, max }) => min !== max);
}

/**
 * Blocks have no prefix, which leaves them to "Insert Snippet". With one they would be suggested everywhere,
 * in anyone's XML too, whereas the server suggests a block only where it is legal.
 */
export function snippets(tables: readonly Table[], encoding: Encoding): Record<string, Snippet> {
  const result: Record<string, Snippet> = {};
  for (const table of tables) {
    const name = `CCSDS ${table.type} ${table.version}`;
    result[name] = {
      prefix: `ccsds-${table.type.toLowerCase()}`,
      description: table.title,
      isFileTemplate: true,
      body: messageSnippet(table, encoding).split('\n'),
    };
    for (const group of addedBlocks(table)) {
      const body = blockSnippet(table, group, encoding).split('\n');
      result[`${name}: ${group.title}`] = { description: group.description, body };
    }
  }
  return result;
}
