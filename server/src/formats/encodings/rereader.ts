/** Reads again those parts of a KVN or XML source that its messages do not hold, from the nearest checkpoint. */
import { BlockListener, MessageListener, type Extent, type Rereading } from '../../model/builder';
import type { BlockNode, Message } from '../../model/message';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import { copyBatch } from '../../reading/batch-copy';
import type { Part, Plan } from '../../reading/plan';
import type { FullListener } from '../../rules/checker';
import { Findings } from '../../rules/findings';
import { NO_RULES } from '../../rules/rule-set';
import type { Encoding } from '../../standards/table';
import type { Source } from '../source';
import { Reading, type PlacedCheckpoint } from './reading';

/** In bytes. What is read ahead of the caller is held in memory. */
const STEP = 1 << 16;
const MAX_PAUSED = 6;
/** Fewer records than this are gathered with their neighbours, rather than made a batch of their own. */
const MIN_COPIED = 32;

/** Makes a listener that hands on what it gathers, each with its start and an offset beyond that of its last part. */
type Gatherer<Each> = (emit: (each: Each, start: number, end: number) => void) => FullListener;

/** A reading that has paused. */
interface Cursor<Each> {
  /** What it gathers. */
  key: unknown;
  reading: Reading;
  ahead: { each: Each; start: number; end: number }[];
  /** All that starts here or later is still to come. */
  position: number;
}

const gatherRecords: Gatherer<RecordBatch> = (emit) => {
  const builder = new BatchBuilder();
  const flush = (): void => {
    const batch = builder.count > 0 ? builder.take() : undefined;
    if (batch) emit(batch, batch.start, batch.end);
  };
  return {
    openBlock: flush,
    closeBlock: flush,
    batch(batch): void {
      if (batch.bytes && batch.count >= MIN_COPIED) {
        flush();
        emit(copyBatch(batch, batch.bytes), batch.start, batch.end);
        return;
      }
      for (let at = 0; at < batch.count; at++) builder.addRecord(batch.record(at));
      if (builder.isFull) flush();
    },
  };
};

export class Rereader implements Rereading {
  /** In the order of the source. The first reading fills it. */
  readonly checkpoints: PlacedCheckpoint[] = [];
  /** Going through a file in order thus takes one reading, however many blocks it has. The latest is first. */
  private paused: Cursor<unknown>[] = [];

  constructor(
    private readonly source: Source,
    private readonly encoding: Encoding,
  ) {}

  records(extent: Extent): Iterator<RecordBatch> {
    return this.within(extent, 'records', gatherRecords);
  }

  blocks(extent: Extent, plan: Plan, part: Part): Iterator<BlockNode> {
    return this.within<BlockNode>(
      extent,
      part,
      (emit) => new BlockListener(plan, part, this, (node) => emit(node, node.start, node.start + 1)),
    );
  }

  messages(extent: Extent): Iterator<Message> {
    return this.within<Message>(
      extent,
      'messages',
      (emit) => new MessageListener(this, (each) => emit(each, each.root.start, each.root.start + 1)),
    );
  }

  private *within<Each>({ first, last }: Extent, key: unknown, gatherer: Gatherer<Each>): Generator<Each> {
    const cursor = this.cursorBefore(first, key, gatherer);
    const { reading, ahead } = cursor;
    try {
      while (cursor.position <= last) {
        while (ahead.length === 0 && !reading.isDone) reading.readTo(reading.offset + STEP);
        if (ahead.length === 0 || ahead[0].start > last) return;
        const { each, start, end } = ahead.shift()!;
        cursor.position = end;
        if (start >= first) yield each;
      }
    } finally {
      this.paused = [cursor, ...this.paused.slice(0, MAX_PAUSED - 1)];
    }
  }

  private cursorBefore<Each>(offset: number, key: unknown, gatherer: Gatherer<Each>): Cursor<Each> {
    const from = this.checkpoints.findLast((each) => each.offset <= offset);
    const [nearest] = this.paused
      .filter((each) => each.key === key && each.position <= offset)
      .sort((a, b) => b.position - a.position);
    if (nearest && nearest.reading.offset >= (from?.offset ?? 0)) {
      this.paused = this.paused.filter((each) => each !== nearest);
      return nearest as Cursor<Each>;
    }
    const ahead: Cursor<Each>['ahead'] = [];
    const listener = gatherer((each, start, end) => void ahead.push({ each, start, end }));
    const reading = new Reading(this.source, this.encoding, {
      rules: NO_RULES,
      findings: new Findings(),
      listener,
    });
    if (from) reading.resume(from.checkpoint, from.offset);
    return { key, reading, ahead, position: reading.offset };
  }
}
