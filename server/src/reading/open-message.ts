/** One message while it is read: takes items, places them, and tells the observer in the file's order. */
import type { Encoding, RecordLayout, Table } from '../standards/table';
import type { BatchBuffer } from './batch-buffer';
import { MessageBlock } from './block';
import type { Dialect } from './dialect';
import type { Field, MessageContext, Neighbour, Span } from './events';
import type { Item } from './items';
import type { Layout } from './layout';
import type { LongMessage } from './limits';
import { Lookahead } from './lookahead';
import type { Observer } from './observer';
import type { Plan, Slot } from './plan';
import { Run, type RunHost } from './run';
import { seal, sealedField } from './seal';
import { streamedDepthEndingAt, Tree } from './tree';
import { planForItems, versionKeyword } from './version';

export interface MessageHost {
  readonly observer: Observer;
  readonly dialect: Dialect;
  readonly long: LongMessage;
  readonly compiled: WeakMap<readonly RecordLayout[], (Layout | undefined)[]>;
  readonly batch: BatchBuffer;
}

export class OpenMessage implements MessageContext, RunHost {
  readonly observer: Observer;
  readonly dialect: Dialect;
  readonly compiled: MessageHost['compiled'];
  readonly longRun: number;
  readonly encoding: Encoding;
  table: Table;
  root: MessageBlock;
  tree: Tree;
  run: Run | undefined = undefined;
  /** Nothing that it holds has a position, so reading could resume from here. */
  settled = false;
  /** Goes up with every change other than a record joining its run. */
  revision = 0;
  private readonly lookahead: Lookahead;
  private placing = false;

  constructor(
    private readonly host: MessageHost,
    public plan: Plan,
    public version: Field,
    readonly versionKnown: boolean,
    root: MessageBlock,
    slot: Slot = plan.start,
  ) {
    this.observer = host.observer;
    this.dialect = host.dialect;
    this.compiled = host.compiled;
    this.longRun = host.long.records;
    this.encoding = plan.encoding;
    this.table = plan.table;
    this.root = root;
    this.tree = new Tree(plan, root, this.dialect, this.observer);
    this.tree.slot = slot;
    // A message without records is seldom long, so it is matched whole, with its positions, up to ten times the size.
    const wholeUpTo = plan.records.length > 0 ? host.long.items : 10 * host.long.items;
    this.lookahead = new Lookahead(plan, slot, root.announced ? 0 : wholeUpTo);
  }

  get batch(): BatchBuffer {
    return this.host.batch;
  }

  get here(): Span {
    return this.tree.previous;
  }

  get isEmpty(): boolean {
    return !this.root.announced && this.lookahead.items.length === 0;
  }

  /** The run that the next record would join with nothing in between. */
  get clearRun(): Run | undefined {
    const { lookahead, run } = this;
    return lookahead.items.length === 0 && !run?.held && !lookahead.foreign.isOpen ? run : undefined;
  }

  get lastItem(): Item | undefined {
    return this.lookahead.items.at(-1);
  }

  wantsMoreAfter(field: Field): boolean {
    return this.lookahead.wantsMoreAfter(field);
  }

  add(item: Item): void {
    this.settled = false;
    this.observer.item(item, this);
    if (this.lookahead.add(item)) this.place(false);
  }

  end(last: Span | undefined, cutShort: boolean): void {
    if (last) this.root.end = last.end;
    this.place(true, cutShort);
    this.observer.endMessage(this);
  }

  becameLong(): void {
    if (!this.placing) this.settle();
  }

  /** Brings the tree up to date with records that were scanned in place. */
  catchUp(): void {
    const { run, tree } = this;
    if (!run || run.held) return;
    tree.previous = run.block.last = { name: tree.previous.name, ...run.previous };
    run.block.end = run.previous.end;
  }

  private place(atEnd: boolean, cutShort = false): void {
    const { lookahead } = this;
    if (!this.root.announced) this.begin();
    const { tree, run } = this;
    const onlyRecords = lookahead.fits && lookahead.items.every((item) => item.kind === 'record');
    this.catchUp();
    this.placing = true;
    const explanation = lookahead.explanation(this.versionKnown, atEnd && !cutShort, tree.innermost);
    tree.place(lookahead.items, explanation, lookahead.foreign.items);
    if (cutShort) for (const block of tree.chain) block.isExcused = true;
    lookahead.restart(tree.slot);
    if (atEnd) tree.closeAll();
    this.announce(this.root);
    if (this.run && this.run.slot !== tree.slot) this.endRun();
    this.placing = false;
    if (!onlyRecords || !run || run !== this.run) this.revision++;
    const isLongRun = this.run && !this.run.held && this.run.block.recordCount >= this.run.longAt;
    if (!atEnd && !lookahead.foreign.isOpen && (isLongRun || streamedDepthEndingAt(tree.slot) > 0))
      this.settle();
  }

  private begin(): void {
    const plan =
      this.lookahead.fits || !this.versionKnown ? this.plan : planForItems(this.plan, this.lookahead.items);
    if (plan !== this.plan) {
      const { lead, end } = this.root;
      this.plan = plan;
      this.table = plan.table;
      this.root = rootBlock(plan, lead);
      this.root.end = end;
      this.tree = new Tree(plan, this.root, this.dialect, this.observer);
      this.lookahead.replan(plan);
    }
    this.version.keyword = plan.versionKeyword ??= versionKeyword(plan.table);
    this.observer.beginMessage(this);
  }

  private settle(): void {
    seal(this.root);
    this.version = sealedField(this.version);
    this.tree.innermost.last = this.tree.previous;
    this.settled = true;
  }

  private announce(block: MessageBlock): void {
    const { observer } = this;
    const { pending } = block;
    if (!block.announced) {
      block.announced = true;
      observer.openBlock(block);
    }
    let stillOpen: MessageBlock | undefined;
    for (let at = 0; at < pending.length; at++) {
      const held = pending[at];
      if (held.kind === 'field') observer.field(held, block);
      else if (held.kind === 'record') this.runOf(held.slot, block).add(held.item);
      else if (held.kind === 'comment') observer.comment(held, block);
      else {
        // An OEM's covariances follow its states in one block, and are judged by what those have shown.
        if (this.run?.block === block && !held.announced && !block.adopted?.has(held)) this.endRun();
        else this.run?.release();
        this.announce(held);
        if (!held.finished) stillOpen = held;
      }
    }
    block.pending = stillOpen ? [stillOpen] : [];
    if (block.closed) this.finish(block);
  }

  private finish(block: MessageBlock): void {
    if (this.run?.block === block) this.endRun();
    this.observer.closeBlock(block);
    block.finished = true;
    const siblings = block.group.streamed ? block.parent?.children : undefined;
    if (siblings?.includes(block)) siblings.splice(siblings.indexOf(block), 1);
  }

  private runOf(slot: Slot, block: MessageBlock): Run {
    if (this.run?.block === block && this.run.slot === slot) return this.run;
    this.endRun();
    this.run = new Run(slot, block, this);
    this.observer.beginRun(this.run);
    return this.run;
  }

  private endRun(): void {
    if (!this.run) return;
    this.run.release();
    this.observer.endRun();
    this.run = undefined;
  }
}

export function rootBlock(plan: Plan, lead: Neighbour): MessageBlock {
  return new MessageBlock(plan.root, undefined, lead, lead);
}
