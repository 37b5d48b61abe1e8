/** Hears the reader, and builds messages. Past a budget it keeps only where a streamed block stands. */
import type { RecordBatch } from '../reading/batch';
import { keywordWidthOf } from '../reading/block';
import type { Block, Comment, DataBatch, Field, Listener, MessageContext, Span } from '../reading/events';
import { planFor, type Part, type Plan } from '../reading/plan';
import { blockOf, blocksOf, recordsOf } from './build';
import { sequence, type BlockNode, type Content, type Message } from './message';

/** Keywords, comments and blocks. Each takes some hundreds of bytes. */
const HELD_ITEMS = 20_000;

/** Where the first and the last of some neighbouring records, blocks or messages start. */
export interface Extent {
  first: number;
  last: number;
}

/** Reads again what was not kept. */
export interface Rereading {
  records(extent: Extent): Iterator<RecordBatch>;
  blocks(extent: Extent, plan: Plan, part: Part): Iterator<BlockNode>;
  messages(extent: Extent): Iterator<Message>;
}

/** Neighbours: those that are held, and after them those that are not. */
export class Neighbours<Each> {
  readonly held: Each[] = [];
  private rest: Extent | undefined;

  passOver(start: number): void {
    (this.rest ??= { first: start, last: start }).last = start;
  }

  /** It may be made before all neighbours are known. */
  all(reread: (extent: Extent) => Iterator<Each>): Iterable<Each> {
    const { held } = this;
    const rest = (): Iterable<Each> => (this.rest ? sequence(() => reread(this.rest!)) : []);
    return sequence(function* () {
      yield* held;
      yield* rest();
    });
  }
}

interface OpenBlock extends Span {
  part: Part;
  contents: Content[];
  records: Extent | undefined;
  /** The sequence that `contents` ends with. */
  neighbours: Neighbours<BlockNode> | undefined;
}

/** Builds one block, from its opening to its close. */
export class BlockBuilder {
  private readonly open: OpenBlock[] = [];
  /** How many blocks are open that are not kept. */
  private passedOver = 0;

  constructor(
    private readonly plan: Plan,
    private readonly rereading: Rereading,
    public items = 0,
  ) {}

  get isFull(): boolean {
    return this.items >= HELD_ITEMS;
  }

  openBlock({ group, start }: Block): void {
    if (this.passedOver > 0) {
      this.passedOver++;
      return;
    }
    const part = this.plan.parts.get(group.id)!;
    const parent = this.open.at(-1);
    const neighbours = parent && group.streamed ? this.neighboursIn(parent, part) : undefined;
    if (neighbours && this.isFull) {
      neighbours.passOver(start);
      this.passedOver = 1;
      return;
    }
    this.items++;
    this.open.push({ part, start, end: start, contents: [], records: undefined, neighbours: undefined });
  }

  add(item: Field | Comment): void {
    this.reach(item);
    if (this.passedOver > 0) return;
    this.items++;
    this.innermost.contents.push(item);
  }

  /** Only where a block's records start and end is kept. */
  batch(batch: DataBatch): void {
    this.reach(batch);
    if (this.passedOver > 0) return;
    const block = this.innermost;
    if (!block.records) {
      const { rereading } = this;
      const extent = (block.records = { first: batch.start, last: batch.start });
      block.contents.push(recordsOf(sequence(() => rereading.records(extent))));
    }
    block.records.last = batch.place(batch.count - 1).start;
  }

  /** Gives the block when the outermost closes. */
  closeBlock({ close }: Block): BlockNode | undefined {
    if (close) this.reach(close);
    if (this.passedOver > 0) {
      this.passedOver--;
      return undefined;
    }
    const block = this.open.pop()!;
    const node = blockOf(block.part, block, block.contents);
    if (this.open.length === 0) return node;
    this.reach(node);
    if (node.part.group.streamed) this.innermost.neighbours!.held.push(node);
    else this.innermost.contents.push(node);
    return undefined;
  }

  private get innermost(): OpenBlock {
    return this.open[this.open.length - 1];
  }

  private reach({ end }: Span): void {
    const block = this.innermost;
    if (end > block.end) block.end = end;
  }

  private neighboursIn(parent: OpenBlock, part: Part): Neighbours<BlockNode> {
    const last = parent.contents.at(-1);
    if (last?.kind === 'blocks' && last.part === part) return parent.neighbours!;
    const { rereading, plan } = this;
    const neighbours = (parent.neighbours = new Neighbours());
    parent.contents.push(
      blocksOf(
        part,
        neighbours.all((extent) => rereading.blocks(extent, plan, part)),
      ),
    );
    return neighbours;
  }
}

/** Passes what it hears to the builder of the moment, if there is one. */
abstract class BuilderListener implements Listener {
  protected builder: BlockBuilder | undefined;

  abstract openBlock(block: Block): void;

  field(field: Field): void {
    this.builder?.add(field);
  }

  comment(comment: Comment): void {
    this.builder?.add(comment);
  }

  batch(batch: DataBatch): void {
    this.builder?.batch(batch);
  }

  closeBlock(block: Block): void {
    const { builder } = this;
    const node = builder?.closeBlock(block);
    if (!node) return;
    this.builder = undefined;
    this.built(node, builder!);
  }

  protected abstract built(node: BlockNode, builder: BlockBuilder): void;
}

/** Hands on each block of one part. */
export class BlockListener extends BuilderListener {
  constructor(
    private readonly plan: Plan,
    private readonly part: Part,
    private readonly rereading: Rereading,
    protected readonly built: (node: BlockNode) => void,
  ) {
    super();
  }

  openBlock(block: Block): void {
    if (block.group === this.part.group) this.builder = new BlockBuilder(this.plan, this.rereading);
    this.builder?.openBlock(block);
  }
}

/** Hands on each message. With `onPassedOver`, all share one budget, and those beyond it are not built. */
export class MessageListener extends BuilderListener {
  private head: Omit<Message, 'root'> | undefined;
  private items = 0;

  constructor(
    private readonly rereading: Rereading,
    private readonly onMessage: (message: Message) => void,
    private readonly onPassedOver?: (start: number) => void,
  ) {
    super();
  }

  beginMessage({ table, encoding, version, versionKnown, root }: MessageContext): void {
    const builder = new BlockBuilder(planFor(table, encoding), this.rereading, this.items);
    if (builder.isFull) return this.onPassedOver?.(root.start);
    this.builder = builder;
    this.head = { table, encoding, version, versionKnown };
  }

  openBlock(block: Block): void {
    if (this.builder && !block.parent) this.head = { ...this.head!, keywordWidth: keywordWidthOf(block) };
    this.builder?.openBlock(block);
  }

  protected built(root: BlockNode, { items }: BlockBuilder): void {
    if (this.onPassedOver) this.items = items;
    this.onMessage({ ...this.head!, root });
  }
}
