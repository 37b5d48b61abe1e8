/** The keywords that a profile forbids, and those that it wants written though the book has a default. */
import { withComments, withValues } from '../../model/edit';
import { changeEachBlock } from '../../model/edit-each';
import type { BlockNode, Message } from '../../model/message';
import { requires } from '../../rules/profile/profile';
import type { DeliveryContext } from './context';

function withoutForbidden(node: BlockNode, { profile: { forbidden = [] }, say }: DeliveryContext): BlockNode {
  const takesComments = !forbidden.includes('COMMENT');
  const kept: string[] = [];
  const contents = node.contents.filter((each) => {
    if (each.kind === 'comment' && !takesComments) say('Left out the comments.');
    if (each.kind !== 'field') return each.kind !== 'comment' || takesComments;
    const { name, text, unit, keyword } = each;
    if (!forbidden.includes(name) || keyword?.required) return true;
    const isKept = takesComments && node.part.group.comments !== undefined;
    if (isKept) kept.push(`${name} = ${text}${unit ? ` [${unit}]` : ''}`);
    say(isKept ? `Made ${name} a comment.` : `Left out ${name}.`);
    return false;
  });
  return withComments({ ...node, contents }, kept);
}

export function withAgreedKeywords(message: Message, context: DeliveryContext): Message {
  return changeEachBlock(message, (block, node) => {
    const defaults = block.group.children.flatMap((row) => {
      if (row.kind !== 'keyword' || row.default === undefined) return [];
      if (block.field(row.name) || !requires(context.profile, row.name)) return [];
      context.say(`Wrote out the default ${row.name} = ${row.default}.`);
      return [[row.name, row.default] as const];
    });
    return withoutForbidden(withValues(node, Object.fromEntries(defaults)), context);
  });
}
