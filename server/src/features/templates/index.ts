/** Messages and blocks to start from, in the snippet syntax of the Language Server Protocol. */
import { MESSAGE_TYPES, tablesOf } from '../../standards/catalog';
import type { Encoding, Group, MessageType, Table, TableNode } from '../../standards/table';
import { kvnBlock, kvnMessage } from './kvn';
import { blocksOf, skeleton } from './skeleton';
import { xmlBlock, xmlMessage } from './xml';

export interface MessageTemplate {
  type: MessageType;
  version: string;
  encoding: Encoding;
  title: string;
  snippet: string;
}

/** The newest first, but a provisional one last. Drafts are there to be read, so nobody is offered a new one. */
export function tablesForWriting(type: MessageType): Table[] {
  return tablesOf(type)
    .filter(({ draft }) => !draft)
    .reverse()
    .sort((one, other) => Number(one.provisional ?? false) - Number(other.provisional ?? false));
}

export function messageTemplates(): MessageTemplate[] {
  return MESSAGE_TYPES.flatMap((type) => tablesForWriting(type)).flatMap((table) =>
    (['kvn', 'xml'] as const).map((encoding) => {
      const { type, version, title } = table;
      return { type, version, encoding, title, snippet: messageSnippet(table, encoding) };
    }),
  );
}

/** A whole message: all that is mandatory, and any optional groups and keywords that are `wanted`. */
export function messageSnippet(table: Table, encoding: Encoding, wanted: readonly TableNode[] = []): string {
  return (encoding === 'kvn' ? kvnMessage : xmlMessage)(table, skeleton(table, wanted));
}

/** One group of the table, with its markers or tags and without a final line end. */
export function blockSnippet(table: Table, group: Group, encoding: Encoding): string {
  const block = blocksOf(skeleton(table, [group]), group.id).at(0);
  if (!block) throw new Error(`The ${group.title} is not a group of ${table.type} ${table.version}.`);
  return encoding === 'kvn' ? kvnBlock(table, block) : xmlBlock(block);
}

/** A snippet as it stands when every default is accepted; also what suits a client without snippets. */
export function withDefaults(snippet: string): string {
  return snippet.replace(
    /\$\{\d+(?::((?:\\.|[^\\}])*)|\|((?:\\.|[^\\,|])*)(?:,(?:\\.|[^\\|])*)?\|)\}|\$\d+|(\\[$}\\])/g,
    (_, text?: string, choice?: string, escaped?: string) =>
      (text ?? choice ?? escaped ?? '').replace(/\\(.)/g, '$1'),
  );
}
