/** New messages from old ones. What stands in a sequence is changed as it is iterated, and never loaded. */
import type { Span } from '../reading/events';
import { commentOf, fieldOf, type Values } from './build';
import { sequence, type BlockNode, type Content, type Message } from './message';
import { holdsGroup, rootOf, ScopedBlock } from './scoped-block';

/** Gives the blocks that take a block's place: none, one or several. It may be called for a block many times. */
export type BlockChange = (block: ScopedBlock) => Iterable<BlockNode>;

/** The block with each block of that group inside it changed. */
export function withChanged(block: ScopedBlock, groupId: string, change: BlockChange): BlockNode {
  const changed = (child: ScopedBlock): Iterable<BlockNode> =>
    child.group.id === groupId ? change(child) : [withChanged(child, groupId, change)];
  let next = 0;
  const contents = block.node.contents.flatMap((content): Content | Content[] => {
    const child = content.kind === 'block' ? block.children[next++] : undefined;
    if (!('part' in content) || !holdsGroup(content.part.group, groupId)) return content;
    if (content.kind === 'block') return [...changed(child!)];
    const blocks = sequence(function* () {
      for (const node of content.blocks) yield* changed(new ScopedBlock(node, block));
    });
    return { ...content, blocks };
  });
  return { ...block.node, contents };
}

export function changeBlocks(message: Message, groupId: string, change: BlockChange): Message {
  return { ...message, root: withChanged(rootOf(message), groupId, change) };
}

/** The index of a content's row among its group's children; -1 for a comment or an unknown keyword. */
function rankOf(content: Content, { part: { group } }: BlockNode): number {
  if (content.kind === 'comment') return -1;
  if (content.kind === 'records') return group.children.findIndex(({ kind }) => kind === 'records');
  if (content.kind !== 'field') return group.children.indexOf(content.part.group);
  return content.keyword ? group.children.indexOf(content.keyword) : -1;
}

/** The block with one more content, at its place in the table's order. */
export function withContent(node: BlockNode, content: Content): BlockNode {
  const rank = rankOf(content, node);
  const at = node.contents.findIndex((each) => rankOf(each, node) > rank);
  return { ...node, contents: node.contents.toSpliced(at < 0 ? node.contents.length : at, 0, content) };
}

/** Gives, replaces or, for undefined, removes keywords of the block's own group. */
export function withValues(node: BlockNode, values: Values): BlockNode {
  return Object.entries(values).reduce((block, [name, value]) => {
    const at = block.contents.findIndex((each) => each.kind === 'field' && each.name === name);
    const old = block.contents[at];
    if (value === undefined) return old ? { ...block, contents: block.contents.toSpliced(at, 1) } : block;
    const keyword = node.part.group.children.find((row) => row.kind === 'keyword' && row.name === name);
    if (keyword?.kind !== 'keyword') throw new Error(`The ${node.part.group.title} has no ${name}.`);
    const { start, end, unit }: Span & { unit?: string } = old?.kind === 'field' ? old : node;
    const field = fieldOf(
      keyword,
      name,
      typeof value === 'string' ? { text: value, unit, start, end } : value,
    );
    return old ? { ...block, contents: block.contents.with(at, field) } : withContent(block, field);
  }, node);
}

/** The block with more comments, before or after those that open it. */
export function withComments(
  node: BlockNode,
  texts: readonly string[],
  where: 'first' | 'last' = 'last',
): BlockNode {
  const at = where === 'first' ? 0 : node.contents.findIndex(({ kind }) => kind !== 'comment');
  const comments = texts.map((text) => commentOf(text, { start: node.start, end: node.start }));
  return { ...node, contents: node.contents.toSpliced(at < 0 ? node.contents.length : at, 0, ...comments) };
}
