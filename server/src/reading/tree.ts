/** Builds a message's blocks from items whose slots are known. */
import type { Keyword } from '../standards/table';
import { adoptStrays, type AdoptingTree, type Stray } from './adopt';
import type { Explanation } from './align';
import { MessageBlock } from './block';
import type { Dialect } from './dialect';
import { nameSpansOf, newField, type Comment, type Field, type Marker, type Neighbour } from './events';
import type { Content, Item, Misfits, RecordItem } from './items';
import type { KeywordRun } from './keyword-runs';
import type { Observer } from './observer';
import type { Part, Plan, Slot } from './plan';
import { route } from './routes';

/** Keywords that repeat without limit are still checked and converted past this, but no rule sees them all. */
const MAX_FIELDS = 4096;

export class Tree implements AdoptingTree {
  /** The open blocks, from the root inwards. */
  readonly chain: MessageBlock[] = [];
  slot: Slot;
  /** The last item that stood in its slot. */
  previous: Neighbour;
  private guesses: Explanation['guesses'] = undefined;
  /** Reported once their blocks are whole, so that a rule can tell whether the name is allowed there. */
  private readonly misspelt: [Misfits['misspelt'], MessageBlock][] = [];
  /** Comments above opening markers, until a block opens that takes comments. `before` is where they stand. */
  private early: { comments: Comment[]; before: MessageBlock; excused: boolean } | undefined = undefined;

  constructor(
    readonly plan: Plan,
    root: MessageBlock,
    readonly dialect: Dialect,
    readonly observer: Observer,
  ) {
    for (
      let block: MessageBlock | undefined = root;
      block;
      block = block.children.find((child) => !child.closed)
    ) {
      this.chain.push(block);
    }
    this.slot = plan.start;
    this.previous = root.last;
  }

  get innermost(): MessageBlock {
    return this.chain[this.chain.length - 1];
  }

  /** `foreign` are the items inside a block of another version. */
  place(items: readonly Item[], explanation: Explanation, foreign?: ReadonlySet<Item>): void {
    const { slots, guesses, shuffled, restarts } = explanation;
    let strays: Stray[] | undefined;
    let comments: Comment[] | undefined;
    /** How many strays stand since the last item that had a slot. */
    let nearStrays = 0;
    let owners: Map<KeywordRun, MessageBlock> | undefined;
    this.guesses = guesses;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      const slot = slots[at];
      const run = shuffled?.get(at);
      if (item.kind === 'comment') (comments ??= []).push(item);
      else if (slot) {
        this.enter(item, slot, comments, nearStrays > 0, restarts?.get(at));
        if (run) (owners ??= new Map()).set(run, this.chain[run.part.path.length - 1]);
        if (strays && nearStrays > 0 && item.kind === 'field') this.takeIn(strays.slice(-nearStrays));
        comments = undefined;
        nearStrays = 0;
      } else {
        const stray: Stray = {
          item,
          block: this.innermost,
          previous: this.previous,
          isForeign: foreign?.has(item),
        };
        const own = run?.members.find(({ itemIndex }) => itemIndex === at)?.slot;
        if (run && own) stray.shuffled = { run, slot: own };
        (strays ??= []).push(stray);
        nearStrays++;
      }
    }
    this.leaveEarlyComments();
    if (comments) this.attach(comments, this.commentHome(), this.innermost, nearStrays > 0, undefined);
    if (strays) adoptStrays(this, strays, owners);
    if (this.misspelt.length > 0) {
      for (const [misfit, block] of this.misspelt.splice(0)) this.observer.misfit('misspelt', misfit, block);
    }
  }

  /** The message has ended. */
  closeAll(): void {
    // A matrix that breaks off is the one mistake, though its section lacks an end marker as well.
    const { kind, index, part } = this.slot;
    if (kind === 'row' && index < part.last) this.innermost.parent!.isExcused = true;
    this.closeTo(0);
  }

  /** Closes all but that many blocks. */
  private closeTo(depth: number): void {
    while (this.chain.length > depth) {
      const block = this.chain.pop()!;
      block.closed = true;
      if (block.parent && block.last !== block.lead) block.parent.last = block.last;
      if (block.parent) block.parent.end = Math.max(block.parent.end, block.end);
    }
  }

  addBlock(part: Part, parent: MessageBlock, first: Content): MessageBlock {
    const block = new MessageBlock(part, parent, this.previous, first);
    block.isExcused = parent.isExcused;
    const { group } = part;
    let count = 0;
    for (const each of parent.had) if (each === group) count++;
    if (count < (group.max === Infinity ? Math.max(group.min, 1) : group.max)) parent.had.push(group);
    else if (group.max < Infinity) {
      block.isExcused = true;
      this.observer.misfit('surplusBlock', { group, item: first, placed: true }, parent);
    }
    if (parent.children.length < MAX_FIELDS) parent.children.push(block);
    return block;
  }

  /** False if the block has the keyword already. */
  addField(field: Field, keyword: Keyword, block: MessageBlock): boolean {
    this.identify(field, keyword);
    block.pending.push(field);
    if (block.fields.length >= MAX_FIELDS) return true;
    const first = keyword.anyOrder || keyword.prefix ? block.field(field.name) : undefined;
    if (first && (keyword.prefix || !keyword.repeats)) {
      field.fault = 'repeated';
      this.observer.misfit('repeated', { item: field, first }, block);
      return false;
    }
    block.fields.push(field);
    return true;
  }

  identify(field: Field, keyword: Keyword): void {
    field.keyword = keyword;
    if (!keyword.names && !keyword.prefix) field.name = keyword.name;
    this.dialect.resolve(field, keyword);
  }

  /** Without markers, an unknown keyword may be the first of the block that has just begun. */
  private takeIn(strays: readonly Stray[]): void {
    const block = this.innermost;
    if (block.part.markers) return;
    for (const stray of strays) {
      const hasNoKeywords = !stray.block.group.children.some(({ kind }) => kind === 'keyword');
      const isInside = hasNoKeywords || stray.item.start > block.start;
      if (isInside && stray.item.kind === 'field' && !this.plan.knows(stray.item.name)) stray.block = block;
    }
  }

  private enter(
    item: Content,
    slot: Slot,
    comments: Comment[] | undefined,
    nearStray: boolean,
    restart: number | undefined,
  ): void {
    const { chain } = this;
    const before = this.innermost;
    let home = comments && this.commentHome();
    const followsFirst = home?.group.comments === 'afterFirst';
    const way = route(this.plan, this.slot, slot);
    const { isLate } = way;
    const keep = restart === undefined ? way.keep : Math.min(restart, way.keep);
    if (isLate && item.kind === 'open') {
      const { group } = this.slot.part.path[keep];
      const misfit = { item, moved: item, count: 1, after: undefined, placed: false, before: group };
      this.observer.misfit('outOfOrder', misfit, chain[keep - 1]);
    }
    this.closeTo(keep);
    const { path } = slot.part;
    const depth = chain.length;
    while (chain.length < path.length) {
      const parent = this.innermost;
      const block = this.addBlock(path[chain.length], parent, item);
      parent.pending.push(block);
      chain.push(block);
      const outside = slot.kind === 'open' && block.part === slot.part;
      if (comments && !followsFirst && !outside && block.group.comments === 'start') home = block;
    }
    if (comments && !home && slot.kind === 'open') {
      const { early = { comments: [], before, excused: nearStray } } = this;
      this.early = { ...early, comments: early.comments.concat(comments) };
      comments = undefined;
    }
    if (this.early) this.placeEarlyComments(chain.slice(depth), item);
    if (comments) this.attach(comments, home, before, nearStray, slot);
    const block = this.innermost;
    if (item.kind === 'record') this.enterRecord(item, slot, block);
    else if (item.kind === 'field') this.enterField(item, slot, block);
    else this.enterMarker(item, slot, block);
    this.slot = slot;
    block.last = this.previous;
    block.end = item.end;
    if (slot.index === slot.part.last && slot.kind !== 'records' && !slot.keyword) this.closeStreamed(slot);
  }

  /** A streamed block is closed as soon as nothing more can belong to it. */
  private closeStreamed(slot: Slot): void {
    const depth = streamedDepthEndingAt(slot);
    if (depth > 0) this.closeTo(depth);
  }

  private enterField(field: Field, slot: Slot, block: MessageBlock): void {
    const keyword = slot.keyword!;
    if (field.name !== slot.name && !keyword.names?.includes(field.name) && !this.plan.knows(field.name)) {
      if (!keyword.prefix || this.plan.encoding === 'xml') this.correct(field, slot, block);
    }
    this.addField(field, keyword, block);
    this.previous = field;
  }

  private correct(field: Field, slot: Slot, block: MessageBlock): void {
    const guess = this.guesses?.get(field) ?? { names: [slot.name], isSure: true };
    const former = this.plan.renamed.has(field.name);
    const { written } = field;
    this.misspelt.push([{ ...guess, item: field, written, spans: nameSpansOf(field), former }, block]);
    field.name = guess.names[0];
    field.fault = 'misspelt';
  }

  private enterMarker(marker: Marker, slot: Slot, block: MessageBlock): void {
    if (marker.kind === 'open') block.open = block.lead = marker;
    else block.close = marker;
    this.previous = marker;
    // An element that is misspelt in both of its tags is one mistake.
    const isEcho = this.plan.encoding === 'xml' && marker !== block.open && marker.name === block.open?.name;
    if (marker.name === slot.name || isEcho) return;
    const former = this.plan.renamed.has(marker.name);
    const spans = marker.partner ? [marker.nameSpan, marker.partner] : [marker.nameSpan];
    const guess = { names: [slot.name], isSure: true };
    this.misspelt.push([{ ...guess, item: marker, written: marker.name, spans, former }, block]);
  }

  private enterRecord(item: RecordItem, slot: Slot, block: MessageBlock): void {
    const name = slot.node.kind === 'records' ? `the last ${slot.node.title}` : slot.name;
    this.previous = { name, start: item.start, end: item.end };
    if (slot.kind === 'records') {
      block.pending.push({ kind: 'record', item, slot });
      return;
    }
    const { row } = slot;
    if (item.cells.length !== row.length) {
      const layout = { columns: row };
      this.observer.misfit(
        'columnCount',
        { item, title: `${slot.name} of the ${block.group.title}`, layout },
        block,
      );
    }
    row.forEach((keyword, column) => {
      // Which entry a short row lacks cannot be known, so none of its values is given a meaning.
      const cell = item.cells.length === row.length ? item.cells[column] : newField('', '', item, item, item);
      cell.name = keyword.name;
      cell.keyword = keyword;
      block.fields.push(cell);
      if (item.cells.length === row.length) block.pending.push(cell);
    });
  }

  /** The block that comments belong to, judging by the item before them. */
  private commentHome(): MessageBlock | undefined {
    const block = this.innermost;
    const { comments, children } = block.group;
    const { kind, keyword } = this.slot;
    if (this.slot.part !== block.part) return undefined;
    if (block.group.innerComments && kind === 'keyword') return block;
    if (comments === 'start') return kind === 'open' || kind === 'edge' ? block : undefined;
    return comments === 'afterFirst' && keyword === children[0] ? block : undefined;
  }

  /** A comment just above a block belongs to that block. `opened` are those that the item has opened. */
  private placeEarlyComments(opened: readonly MessageBlock[], item: Content): void {
    const home = opened.findLast(({ group }) => group.comments === 'start');
    if (!home || !this.early) {
      if (item.kind !== 'open') this.leaveEarlyComments();
      return;
    }
    const { comments, excused } = this.early;
    this.early = undefined;
    for (const comment of comments) {
      home.comments.push(comment);
      home.pending.push(comment);
    }
    const after = item.kind === 'open' && home === this.innermost ? item : this.previous;
    if (!excused)
      this.observer.misfit(
        'misplacedComment',
        { item: comments[0], after, betweenRecords: false, early: comments },
        home,
      );
  }

  private leaveEarlyComments(): void {
    const { early } = this;
    this.early = undefined;
    if (early) this.attach(early.comments, undefined, early.before, early.excused, undefined);
  }

  private attach(
    comments: Comment[],
    home: MessageBlock | undefined,
    before: MessageBlock,
    excused: boolean,
    next: Slot | undefined,
  ): void {
    const betweenRecords = next === this.slot && next.kind === 'records';
    const block = home ?? nearestWithComments(before);
    for (const comment of comments) {
      if (!block.announced) block.comments.push(comment);
      block.pending.push(comment);
      if (home || excused) continue;
      const after = block.group.comments === 'afterFirst' ? block.fields[0] : block.lead;
      this.observer.misfit(
        'misplacedComment',
        { item: comment, after: block.group.comments && after, betweenRecords },
        block,
      );
    }
    if (home?.group.comments !== 'start') return;
    const { start, end } = comments[comments.length - 1];
    home.lead = { name: 'COMMENT', start, end };
    home.beginWith(comments[0]);
  }
}

function nearestWithComments(from: MessageBlock): MessageBlock {
  for (let block: MessageBlock | undefined = from; block; block = block.parent) {
    if (block.group.comments) return block;
  }
  return from;
}

/** The depth of the streamed block that this slot is the last of, or 0. */
export function streamedDepthEndingAt({ part, index }: Slot): number {
  for (let depth = part.path.length - 1; depth > 0 && part.path[depth].last === index; depth--) {
    const { streamed, max } = part.path[depth].group;
    if (streamed) return depth;
    if (max > 1) break;
  }
  return 0;
}
