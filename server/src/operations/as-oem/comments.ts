/** What an OEM has no keyword for, it keeps as comments. */
import { commentOf } from '../../model/build';
import type { BlockNode } from '../../model/message';
import type { Comment, Field } from '../../reading/events';

/** An OEM's line has 254 characters, and an OCM's any number. */
const PIECES = /.{1,240}(?=\s|$)|.{240}|^$/g;

export function fieldsBeyond({ contents }: BlockNode, held: readonly string[]): Field[] {
  return contents.filter((each): each is Field => each.kind === 'field' && !held.includes(each.name));
}

/** The block's own comments, then its keywords but for those that are `held`, then `more`. */
export function commentsFor(
  node: BlockNode,
  held: readonly string[],
  more: readonly string[] = [],
): Comment[] {
  const texts = [
    ...node.contents.filter((each) => each.kind === 'comment'),
    ...fieldsBeyond(node, held).map((field) => ({
      ...field,
      text: `${field.name} = ${field.text}${field.unit ? ` [${field.unit}]` : ''}`,
    })),
    ...more.map((text) => commentOf(text, { start: node.start, end: node.start })),
  ];
  return texts.flatMap((each) => (each.text.match(PIECES) ?? []).map((piece) => commentOf(piece, each)));
}
