/** Builds the CDM that one object or row stands for. */
import { blockOf, fieldOf, partOf } from '../../model/build';
import { blockFromKeywords } from '../../model/from-keywords';
import type { BlockNode, Content, Message } from '../../model/message';
import type { Span } from '../../reading/events';
import { isSameVersion, versionKeyword } from '../../reading/version';
import { VERSION_KEY } from './keys';
import type { CdmValues, Section } from './values';

function groupIdsIn({ part, contents }: BlockNode): string[] {
  return [part.group.id, ...contents.flatMap((each) => (each.kind === 'block' ? groupIdsIn(each) : []))];
}

/** A comment whose block is not there goes to the block of `fallback`. */
function withComments(block: BlockNode, { comments }: Section, fallback: string): BlockNode {
  const present = groupIdsIn(block);
  const homes = comments.map(({ groupId }) => (groupId && present.includes(groupId) ? groupId : fallback));
  const commented = (node: BlockNode): BlockNode => ({
    ...node,
    contents: [
      ...comments.filter((_, at) => homes[at] === node.part.group.id).map(({ comment }) => comment),
      ...node.contents.map((each) => (each.kind === 'block' ? commented(each) : each)),
    ],
  });
  return commented(block);
}

export function cdmOf({ plan, version, sections: [whole, ...objects] }: CdmValues, place: Span): Message {
  const { table, root } = plan;
  const segmentPart = partOf(plan, 'segment');
  const segments = objects.map((object) => {
    const start = object.fields.find((field) => field.end > field.start)?.start ?? place.start;
    return withComments(
      blockFromKeywords(plan, segmentPart, object.fields, { start, end: place.end }),
      object,
      'metadata',
    );
  });
  const outline = withComments(blockFromKeywords(plan, root, whole.fields, place), whole, 'header');
  const [header, body] = outline.contents as BlockNode[];
  const contents = body.contents.flatMap((each): Content | Content[] =>
    each.kind === 'block' && each.part === segmentPart ? segments : each,
  );
  return {
    table,
    encoding: 'kvn',
    version: fieldOf((plan.versionKeyword ??= versionKeyword(table)), VERSION_KEY, version),
    versionKnown: isSameVersion(version.text, table),
    root: blockOf(root, place, [header, { ...body, contents }]),
  };
}
