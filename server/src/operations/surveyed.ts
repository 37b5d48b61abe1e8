/** For a change that finds what it has to say only as its result's sequences are iterated. */
import { Remarks } from '../formats/notes';
import type { BlockNode, Message } from '../model/message';
import type { Task } from '../values/task';

const BLOCKS_PER_STEP = 256;

type Depth = 'blocks' | 'records';

function* iterate({ contents }: BlockNode, depth: Depth): Task<void> {
  for (const content of contents) {
    if (content.kind === 'block') yield* iterate(content, depth);
    else if (content.kind === 'records' && depth === 'records')
      for (const batch of content.batches) yield batch.end;
    else if (content.kind === 'blocks') {
      let count = 0;
      for (const block of content.blocks) {
        yield* iterate(block, depth);
        if (++count % BLOCKS_PER_STEP === 0) yield block.end;
      }
    }
  }
}

/** Goes through one result for its remarks, and gives another whose remarks nobody hears. */
export function* surveyed(
  remarks: Remarks,
  depth: Depth,
  make: (remarks: Remarks) => Message,
): Task<Message> {
  yield* iterate(make(remarks).root, depth);
  return make(new Remarks());
}
