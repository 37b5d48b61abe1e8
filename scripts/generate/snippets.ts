import { blockSnippet, messageSnippet } from '../../server/src/features/templates';
import type { Encoding, Group, Table } from '../../server/src/standards/table';
import { nodesOf } from './nodes';

interface Snippet {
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
 * None has a prefix, which leaves them to "Insert Snippet" and "Fill File with Snippet". With one they would be
 * suggested everywhere, in anyone's XML too, whereas the server suggests the same text only where it is legal.
 */
export function snippets(tables: readonly Table[], encoding: Encoding): Record<string, Snippet> {
  const result: Record<string, Snippet> = {};
  for (const table of tables) {
    const name = `CCSDS ${table.type} ${table.version}`;
    result[name] = {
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
