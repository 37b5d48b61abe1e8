/** Records handed on while the input is checked, which takes one pass where messages take two. */
import { blockOf } from '../../model/build';
import type { BlockNode } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import type { MessageBlock } from '../../reading/block';
import type { Block, DataBatch, Span } from '../../reading/events';
import type { FullListener } from '../../rules/checker';
import type { RecordLayout } from '../../standards/table';
import { isNearest } from '../../values/scan-number';
import { LibraryBlock } from './block';
import type { Places } from './places';
import { BatchRecord, type Cells } from './records';
import { shapeOf, type Shape } from './shape';
import type { DataRecord } from './types';

export type RecordVisitor = (record: DataRecord, segment: LibraryBlock) => void;

/** The reader's own batch, which it fills again once it has been visited. */
class LentCells implements Cells {
  constructor(public lent: DataBatch | undefined) {}

  private get batch(): DataBatch {
    if (!this.lent)
      throw new Error('A record of forEachRecord can be used only during the call that is given it.');
    return this.lent;
  }

  layout(record: number): RecordLayout {
    return this.batch.layouts[this.batch.layoutIndexes[record]];
  }

  width(record: number): number {
    const { firstCells } = this.batch;
    return firstCells[record + 1] - firstCells[record];
  }

  number(record: number, column: number): number {
    const { firstCells, values, lastDigits } = this.batch;
    const cell = firstCells[record] + column;
    const value = values[cell];
    return isNearest(value, lastDigits[cell]) || Number.isNaN(value)
      ? value
      : Number(this.text(record, column));
  }

  text(record: number, column: number): string {
    return this.batch.record(record).text(column);
  }

  otherUnit(record: number, column: number): string | undefined {
    return this.batch.record(record).otherUnit(column);
  }

  place(record: number): Span {
    return this.batch.place(record);
  }
}

function nodeOf(
  block: MessageBlock,
  children: BlockNode[] = block.children.map((child) => nodeOf(child)),
): BlockNode {
  return blockOf(block.part, block, [...block.comments, ...block.fields, ...children]);
}

/** With only its metadata and the blocks down to this one, since how far the reader has looked ahead varies. */
function segmentAround(block: MessageBlock, node = nodeOf(block, [])): BlockNode {
  const parent = block.parent!;
  const metadata = parent.children.filter(({ group }) => group.id === 'metadata');
  const outer = nodeOf(parent, [...metadata.map((each) => nodeOf(each)), node]);
  return parent.group.id === 'segment' ? outer : segmentAround(parent, outer);
}

/** With `type`, the records of other messages are passed over. */
export function visitingListener(
  visit: RecordVisitor,
  places: Places,
  type: string | undefined,
): FullListener {
  let shape: Shape | undefined;
  let current: { block: Block; segment: LibraryBlock } | undefined;
  return {
    beginMessage({ table }): void {
      const isWanted = (type ?? table.type) === table.type;
      shape = isWanted ? shapeOf(table).children.find(({ id }) => id === 'segment') : undefined;
    },
    batch(batch, block): void {
      if (!shape) return;
      if (current?.block !== block) {
        current = {
          block,
          segment: new LibraryBlock(new ScopedBlock(segmentAround(block as MessageBlock)), shape, places),
        };
        Object.freeze(current.segment);
      }
      const rows = { batch: new LentCells(batch), block, places };
      for (let index = 0; index < batch.count; index++) visit(new BatchRecord(rows, index), current.segment);
      rows.batch.lent = undefined;
    },
  };
}
