/** Changes that concern every block, or every batch, whatever its group. */
import type { RecordBatch } from '../reading/batch';
import { sequence, type BlockNode, type Content, type Message } from './message';
import { rootOf, ScopedBlock } from './scoped-block';

/** `node` is the block with those inside it already changed. */
type Change = (block: ScopedBlock, node: BlockNode) => BlockNode;

function changed(block: ScopedBlock, change: Change): BlockNode {
  let next = 0;
  const contents = block.node.contents.map((content): Content => {
    if (content.kind === 'block') return changed(block.children[next++], change);
    if (content.kind !== 'blocks') return content;
    const blocks = sequence(function* () {
      for (const node of content.blocks) yield changed(new ScopedBlock(node, block), change);
    });
    return { ...content, blocks };
  });
  return change(block, { ...block.node, contents });
}

export function changeEachBlock(message: Message, change: Change): Message {
  return { ...message, root: changed(rootOf(message), change) };
}

export function withBatches(
  batches: Iterable<RecordBatch>,
  change: (batch: RecordBatch) => RecordBatch,
): Iterable<RecordBatch> {
  return sequence(function* () {
    for (const batch of batches) yield change(batch);
  });
}
