/** Tells an observer of messages as a scanner would, so that the rules and the writers serve every format. */
import type { RecordBatch } from '../reading/batch';
import { BatchBuffer } from '../reading/batch-buffer';
import type { Dialect } from '../reading/dialect';
import { newField, type MessageContext, type Span } from '../reading/events';
import { newRecordItem, type RecordItem } from '../reading/items';
import type { Layout } from '../reading/layout';
import type { Observer } from '../reading/observer';
import { planFor } from '../reading/plan';
import { Run, type RunHost } from '../reading/run';
import type { Task } from '../values/task';
import type { Message, MessageFile } from './message';
import { rootOf, ScopedBlock } from './scoped-block';

/** Keywords and records, between two reports of progress. */
const ITEMS_PER_STEP = 8192;

function itemOf(batch: RecordBatch, record: number): RecordItem {
  const place = batch.place(record);
  const { key } = batch.layout(record);
  const cells = Array.from({ length: batch.width(record) }, (_, column) => {
    const cell = newField('', batch.text(record, column), place, place, place);
    return Object.assign(cell, { bare: true, unit: batch.otherUnit(record, column) });
  });
  const item = newRecordItem(place, { cells, key: key === undefined ? undefined : { ...place, text: key } });
  return { ...item, isWhole: true };
}

/** Whether the record is well formed. Its cells are then the next of the run's batch. */
function scanCells({ batch }: Run, layout: Layout, { columns }: RecordBatch, at: number): boolean {
  const { firstCells, starts, ends, otherUnits } = columns;
  const first = firstCells[at];
  const width = firstCells[at + 1] - first;
  if (!layout.allows(width) || otherUnits.size > 0) return false;
  for (let column = 0; column < width; column++) {
    if (batch.scan(starts[first + column], layout, column, column + 1) < 0) return false;
    if (batch.ends[batch.nextCell + column] !== ends[first + column]) return false;
  }
  return true;
}

function replayBatch(run: Run, copy: RecordBatch): void {
  const { batch } = run;
  const { bytes, places, scanned: known } = copy.columns;
  const scanned = known && known.signature === run.signature ? known : undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let layout: Layout | undefined;
  for (let at = 0; at < copy.count; at++) {
    const { key } = copy.layout(at);
    if (scanned) layout = run.layout(scanned.layoutIndexes[at]);
    else if (!layout || layout.source.key !== key) layout = run.layoutFor(key);
    if (batch.count === 0) batch.scanIn(bytes, view, undefined);
    const width = copy.width(at);
    const fits = width <= batch.maxWidth;
    if (fits && scanned) batch.restore(copy, scanned, at);
    if (
      layout &&
      fits &&
      (scanned || scanCells(run, layout, copy, at)) &&
      run.countStyles(layout, width, false)
    ) {
      batch.add(layout, width, places[2 * at], places[2 * at + 1], places[2 * at]);
      if (batch.isFull) run.flush();
    } else {
      run.flush();
      run.add(itemOf(copy, at));
    }
  }
  run.flush();
}

class Replay implements RunHost {
  readonly compiled = new WeakMap();
  readonly batch = new BatchBuffer();
  readonly longRun = Infinity;
  dialect!: Dialect;
  private context!: MessageContext & { here: Span };
  private items = 0;
  private reached = 0;

  constructor(readonly observer: Observer) {}

  becameLong(): void {}

  *message(message: Message): Task<void> {
    const root = rootOf(message);
    this.dialect = { encoding: message.encoding, resolve: () => {}, arrange: () => undefined };
    this.context = { ...message, root, here: message.version };
    this.observer.beginMessage(this.context);
    yield* this.block(root);
    this.observer.endMessage(this.context);
    if (this.isDue(0, root)) yield this.reached;
  }

  private *block(block: ScopedBlock): Task<void> {
    const { observer } = this;
    observer.openBlock(block);
    let next = 0;
    for (const content of block.node.contents) {
      if (content.kind === 'comment') observer.comment(content, block);
      else if (content.kind === 'block') yield* this.block(block.children[next++]);
      else if (content.kind === 'records') yield* this.records(content.batches, block);
      else if (content.kind === 'blocks') {
        for (const node of content.blocks) {
          const child = new ScopedBlock(node, block);
          block.addChild(child);
          yield* this.block(child);
          block.children.pop();
          if (this.isDue(0, node)) yield this.reached;
        }
      } else {
        if (!content.keyword) observer.misfit('unknown', { item: content }, block);
        this.context.here = content;
        observer.field(content, block);
      }
    }
    this.items += block.fields.length + 1;
    observer.closeBlock(block);
  }

  private *records(batches: Iterable<RecordBatch>, block: ScopedBlock): Task<void> {
    const { table, encoding } = this.context;
    const slot = planFor(table, encoding).records.find(({ part }) => part === block.part)!;
    let run: Run | undefined;
    for (const batch of batches) {
      if (batch.count > 0) {
        if (!run) this.observer.beginRun((run = new Run(slot, block, this)));
        replayBatch(run, batch);
        block.last = { name: `the last ${run.records.title}`, ...run.previous };
        this.context.here = block.last;
      }
      if (this.isDue(batch.count || ITEMS_PER_STEP, batch)) yield this.reached;
    }
    if (run) this.observer.endRun();
  }

  private isDue(items: number, { end }: Span): boolean {
    this.reached = Math.max(this.reached, end);
    this.items += items;
    if (this.items < ITEMS_PER_STEP) return false;
    this.items = 0;
    return true;
  }
}

export function* replay({ combined, asides, messages }: MessageFile, observer: Observer): Task<void> {
  for (const item of combined) observer.combined(item);
  for (const aside of asides) observer.aside(aside);
  const each = new Replay(observer);
  for (const message of messages) yield* each.message(message);
}
