/**
 * Where the cursor is in its message's table. The reader would sooner call an item stray than a whole block
 * missing, which suits a finished file; here the items are placed again, as those of a file being written.
 */
import type { OpenDocument } from '../../document/open-document';
import type { Source } from '../../formats/source';
import { align } from '../../reading/align';
import type { MessageBlock } from '../../reading/block';
import type { DataRecord, MessageContext, Span } from '../../reading/events';
import { newRecordItem, type Item } from '../../reading/items';
import { rootBlock, type OpenMessage } from '../../reading/open-message';
import type { Plan, Slot } from '../../reading/plan';
import { copyBlock } from '../../reading/seal';
import { Tree } from '../../reading/tree';
import { Checker, type FullListener } from '../../rules/checker';
import { Findings } from '../../rules/findings';
import { NO_RULES } from '../../rules/rule-set';
import { BLANK } from '../../values/bytes';

/** In bytes, on either side of the cursor: enough for the keywords of any block. */
const REACH = 1 << 13;
const COSTS = { strayCost: 26, nearCost: 14 };

export interface Context {
  plan: Plan;
  /** The slot of the last item before the cursor. */
  previous: Slot;
  /** The blocks that are open there, from the root inwards. They hold what follows the cursor too. */
  chain: readonly MessageBlock[];
  /** The first item after the cursor, comments aside, and the blocks that it stands in. */
  next: { slot: Slot; chain: readonly MessageBlock[] } | undefined;
  isBeforeComment: boolean;
  isAfterComment: boolean;
  /** The XML message has no end tag. */
  isOpenEnded: boolean;
  /** The XML record that the cursor is inside. */
  record: Span | undefined;
  /** The time of the record just before the cursor, as written. */
  lastTime: string | undefined;
}

interface Gathered {
  message: OpenMessage;
  /** Where reading began, if that was inside the message. */
  resumed?: { root: MessageBlock; slot: Slot };
  items: Item[];
  end?: number;
}

class Gatherer implements FullListener {
  found: Gathered | undefined;
  lastTime: { text: string; start: number } | undefined;
  private isPast = false;

  constructor(private readonly cursor: number) {}

  resume(message: MessageContext): void {
    const open = message as OpenMessage;
    this.found = { message: open, resumed: { root: copyBlock(open.root), slot: open.tree.slot }, items: [] };
  }

  beginMessage(message: MessageContext): void {
    this.enter(message);
  }

  item(item: Item, message: MessageContext): void {
    // The reader goes on to change what it is given.
    if (this.enter(message)) this.found!.items.push({ ...item });
  }

  record(record: DataRecord): void {
    const { start, end, records } = record;
    if (this.isPast || !this.found) return;
    if (end <= this.cursor && record.hasTime) this.lastTime = { text: record.text(0), start };
    const { items, message } = this.found;
    const last = items.at(-1);
    if (last && last.start >= start) return;
    const name = message.encoding === 'xml' ? records.element : undefined;
    const item = { ...newRecordItem({ start, end }, { name }), dated: true };
    // Of a run, only the records next to the cursor matter.
    const continuesRun = last?.kind === 'record' && last.dated && items.at(-2)?.kind === 'record';
    if (!continuesRun || (last.start < this.cursor && start >= this.cursor)) items.push(item);
    else if (start < this.cursor) items[items.length - 1] = item;
  }

  endMessage(message: MessageContext): void {
    const { root, encoding } = message;
    if (this.found?.message === message && encoding === 'xml' && !root.isExcused) this.found.end = root.end;
  }

  /** False for a message that begins after the cursor. */
  private enter(message: MessageContext): boolean {
    if (this.found?.message === message) return true;
    this.isPast ||= message.root.start >= this.cursor;
    if (!this.isPast) this.found = { message: message as OpenMessage, items: [] };
    return !this.isPast;
  }
}

function blanked(source: Source, { start, end }: Span): Source {
  return {
    size: source.size,
    storedAs: source.storedAs,
    read(into, position): number {
      const length = source.read(into, position);
      into.subarray(0, length).fill(BLANK, Math.max(0, start - position), Math.max(0, end - position));
      return length;
    },
  };
}

/** The blocks around the item just placed, even those that it has closed. */
function chainTo({ chain, slot }: Tree): MessageBlock[] {
  const blocks = [...chain];
  for (const part of slot.part.path.slice(chain.length))
    blocks.push(blocks[blocks.length - 1].children.findLast((child) => child.part === part)!);
  return blocks;
}

/** Undefined outside any message. */
export function contextAt(document: OpenDocument, unfinished: Span): Context | undefined {
  const cursor = unfinished.start;
  const gatherer = new Gatherer(cursor);
  document.replay(
    Math.max(0, cursor - REACH),
    unfinished.end + REACH,
    gatherer,
    blanked(document.text, unfinished),
  );
  if (!gatherer.found) return undefined;
  const { message, resumed, end } = gatherer.found;
  if (end !== undefined && end <= cursor) return undefined;

  const { plan, versionKnown } = message;
  const silent = new Checker(NO_RULES, new Findings());
  silent.beginMessage(message);
  const tree = new Tree(plan, resumed?.root ?? rootBlock(plan, message.version), message.dialect, silent);
  tree.slot = resumed?.slot ?? plan.start;
  const items = gatherer.found.items.filter((item) => item.kind !== 'comment');
  const slots = align({ plan, from: tree.slot, items, versionKnown, atEnd: false, ...COSTS });
  const countBefore = items.findLastIndex(({ start }) => start < cursor) + 1;
  const nextAt = slots.findIndex((slot, at) => slot && at >= countBefore);
  const place = (from: number, to?: number): void =>
    tree.place(items.slice(from, to), { slots: slots.slice(from, to) });

  place(0, countBefore);
  const [previous, chain] = [tree.slot, [...tree.chain]];
  const countThroughNext = Math.max(countBefore, nextAt + 1);
  place(countBefore, countThroughNext);
  const next = nextAt < 0 ? undefined : { slot: tree.slot, chain: chainTo(tree) };
  place(countThroughNext);

  const last: Item | undefined = items[countBefore - 1];
  const { lastTime } = gatherer;
  return {
    plan,
    previous,
    chain,
    next,
    isBeforeComment: gatherer.found.items.find(({ start }) => start >= cursor)?.kind === 'comment',
    isAfterComment: gatherer.found.items.findLast(({ start }) => start < cursor)?.kind === 'comment',
    isOpenEnded: plan.encoding === 'xml' && end === undefined,
    record: last?.kind === 'record' && last.end > cursor ? last : undefined,
    lastTime: lastTime && last && lastTime.start >= last.start ? lastTime.text : undefined,
  };
}
