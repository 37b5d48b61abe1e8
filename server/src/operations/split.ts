/** Takes a file apart, into its messages or into a message for each segment. */
import { blocksOf } from '../model/build';
import type { BlockNode, Content, Message, MessageFile } from '../model/message';
import { rootOf, type ScopedBlock } from '../model/scoped-block';

export const SPLIT_UNITS = ['message', 'segment'] as const;
export type SplitUnit = (typeof SPLIT_UNITS)[number];

export interface SplitPart {
  message: Message;
  /** The file's own text, which may not suit a file's name. */
  object: string | undefined;
}

const NAMING_KEYWORDS = ['OBJECT_NAME', 'OBJECT_DESIGNATOR', 'PARTICIPANT_1', 'OBJECT_ID'];

export function hasSeveral(messages: Iterable<Message>): boolean {
  const [, second] = messages;
  return second !== undefined;
}

function objectOf(segment: ScopedBlock | undefined): string | undefined {
  return NAMING_KEYWORDS.map((name) => segment?.find(name)?.text).find(Boolean);
}

function withOnly(node: BlockNode, segment: BlockNode): BlockNode {
  const first = node.contents.findIndex((each) => each.kind === 'blocks' && each.part === segment.part);
  const contents = node.contents.flatMap((each, at): Content | Content[] => {
    if (each.kind === 'block') return withOnly(each, segment);
    if (each.kind !== 'blocks' || each.part !== segment.part) return each;
    return at === first ? blocksOf(segment.part, [segment]) : [];
  });
  return { ...node, contents };
}

/** By segment, a message that cannot have just any number of them, such as a CDM, stays whole. */
export function* partsOf({ messages }: MessageFile, unit: SplitUnit): Generator<SplitPart> {
  for (const message of messages) {
    const [first] = rootOf(message).each('segment');
    if (unit === 'message' || !first?.group.streamed) {
      yield { message, object: objectOf(first) };
      continue;
    }
    for (const segment of rootOf(message).each('segment'))
      yield {
        message: { ...message, root: withOnly(message.root, segment.node) },
        object: objectOf(segment),
      };
  }
}
