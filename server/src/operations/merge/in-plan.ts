import type { BlockNode, Content } from '../../model/message';
import { sequence } from '../../model/message';
import { partOf } from '../../model/build';
import type { Plan } from '../../reading/plan';

/** The block as one of another plan's, which must have all its groups: that of the other encoding, or of a later version. */
export function inPlan(node: BlockNode, plan: Plan): BlockNode {
  const part = partOf(plan, node.part.group.id);
  if (part === node.part) return node;
  const moved = (content: Content): Content => {
    switch (content.kind) {
      case 'field': {
        const { keyword } = content;
        const own = part.group.children.filter((row) => row.kind === 'keyword');
        return { ...content, keyword: keyword && own.find(({ name }) => name === keyword.name) };
      }
      case 'block':
        return inPlan(content, plan);
      case 'blocks':
        return {
          kind: 'blocks',
          part: partOf(plan, content.part.group.id),
          blocks: sequence(function* () {
            for (const block of content.blocks) yield inPlan(block, plan);
          }),
        };
      default:
        return content;
    }
  };
  return { ...node, part, contents: node.contents.map(moved) };
}
