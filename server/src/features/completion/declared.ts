/**
 * Names that a message gives in one block and quotes in another. Any number of records may lie between the two, so
 * the outline tells which blocks to read.
 */
import type { OpenDocument } from '../../document/open-document';
import type { Field, Span } from '../../reading/events';
import type { Task } from '../../values/task';
import { treeTask, type Placed } from '../outline/tree';
import type { ValueSite } from './site';

/** More than an OCM or ACM has without records. Of a TDM, the metadata of the nearest segments. */
const MAX_BLOCKS = 12;
/** In bytes. Only a broken file has a longer block without records. */
const MAX_BLOCK_LENGTH = 1 << 16;

const SOLUTION = /^[OA]D_ID$/;
const PARTICIPANT = /^PARTICIPANT_\d$/;

export type Declared = Pick<Field, 'name' | 'text'>;

export function quotesSolution(keyword: string): boolean {
  return keyword.endsWith('_BASIS_ID');
}

export function namesParticipant(keyword: string): boolean {
  return PARTICIPANT.test(keyword);
}

function blocksWithoutRecords({ part, offset }: Placed, base = 0): Span[] {
  const origin = base + offset;
  return part.records
    ? part.children.flatMap((child) => blocksWithoutRecords(child, origin))
    : [{ start: origin + part.start, end: origin + part.end }];
}

function isIn({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

/** What the site's keyword may quote from the rest of its message, each once. For most keywords, nothing is read. */
export function* declaredTask(document: OpenDocument, { name, unfinished }: ValueSite): Task<Declared[]> {
  const wanted = quotesSolution(name) ? SOLUTION : namesParticipant(name) && PARTICIPANT;
  if (!wanted) return [];
  const cursor = unfinished.start;
  const { children: messages } = yield* treeTask(document);
  const message = messages.findLast(({ part, offset }) => part.start + offset <= cursor);
  const blocks = (message ? blocksWithoutRecords(message) : [])
    .sort((a, b) => Math.abs(a.start - cursor) - Math.abs(b.start - cursor))
    .slice(0, MAX_BLOCKS);
  const declared = new Map<string, Declared>();
  for (const block of blocks) {
    document.replay(block.start, Math.min(block.end, block.start + MAX_BLOCK_LENGTH), {
      field({ name, text, start }): void {
        if (text && wanted.test(name) && isIn(block, start) && !isIn(unfinished, start))
          declared.set(text, { name, text });
      },
    });
  }
  return [...declared.values()];
}
