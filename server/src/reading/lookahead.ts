/** The items that have been scanned but not yet placed, and the choice of when to place them. */
import type { Scope } from '../standards/table';
import { explain, nextSlot, type Explanation } from './align';
import { exactSlots } from './candidates';
import { ForeignBlock } from './foreign-block';
import type { Content, Item } from './items';
import { enclosingPart } from './keyword-runs';
import type { Alignment, Plan, Slot } from './plan';
import { route } from './routes';
import { streamedDepthEndingAt } from './tree';

/** After a misfit, this much more is read before it is judged. */
const PATIENCE = 200;
const RECORD_WEIGHT = 6;
const MAX_CONTENT = 2000;
/** A limit on the items that are held. Only a long series of comments reaches it. */
const MAX_ITEMS = 100_000;
/** In bytes of memory, roughly. Only lines of absurd length reach it. */
const MAX_SIZE = 1 << 24;
const CELL_SIZE = 256;

function isBreak(slot: Slot): boolean {
  return slot.kind === 'records' || streamedDepthEndingAt(slot) > 0;
}

/** The mandatory keywords that a block lacks. They may still turn up, until the marker that opens the next such block. */
interface Awaited {
  names: Set<string>;
  until: string;
}

function awaitedAfter(plan: Plan, from: Slot, item: Content): Awaited | undefined {
  const part = enclosingPart(from);
  const to = exactSlots(plan, item).find(({ index }) => index > from.index && index <= part.last);
  if (!to || !part.markers) return undefined;
  const skipped = plan.slots.slice(from.index + 1, to.index);
  const names = skipped
    .filter((slot) => slot.part === part && slot.keyword?.required)
    .map(({ name }) => name);
  return { names: new Set(names), until: part.markers[0] };
}

export class Lookahead {
  items: Item[] = [];
  private slots: Alignment = [];
  /** The slot reached, while every item so far has fitted. */
  private cursor: Slot | undefined;
  private content = 0;
  private sinceMisfit = 0;
  private size = 0;
  /** While any is missing, reading goes on up to `MAX_CONTENT`, so that one found far below can be moved back. */
  private awaited: Awaited | undefined;
  readonly foreign = new ForeignBlock();

  constructor(
    private plan: Plan,
    private from: Slot,
    /** How many items to gather at least. */
    private minimum: number,
  ) {
    this.cursor = from;
  }

  get fits(): boolean {
    return this.cursor !== undefined;
  }

  /** Whether it is time to place the items. */
  add(item: Item): boolean {
    this.items.push(item);
    const slot = item.kind === 'comment' ? undefined : this.follow(item);
    this.slots.push(slot);
    this.size += item.kind === 'record' ? CELL_SIZE * item.cells.length : item.end - item.start;
    if (this.content >= MAX_CONTENT || this.items.length >= MAX_ITEMS || this.size >= MAX_SIZE) return true;
    if (item.kind === 'comment' || this.content < this.minimum) return false;
    if (slot) return isBreak(slot);
    if (this.awaited?.names.size) return false;
    return this.sinceMisfit >= PATIENCE && exactSlots(this.plan, item).some(isBreak);
  }

  /** Whether the item fits, but the message could not end with it. */
  wantsMoreAfter(item: Content): boolean {
    const slot = this.cursor && nextSlot(this.plan, this.cursor, item);
    return slot !== undefined && route(this.plan, slot, this.plan.end).cost > 0;
  }

  /** Starts again by another plan. */
  replan(plan: Plan): void {
    this.plan = plan;
    this.from = plan.start;
    this.cursor = undefined;
    this.foreign.items.clear();
  }

  explanation(versionKnown: boolean, atEnd: boolean, open: Scope): Explanation {
    const { plan, from, items, cursor } = this;
    if (cursor && (!atEnd || route(plan, cursor, plan.end).cost === 0)) return { slots: this.slots };
    const holds = (name: string): boolean => open.has(name);
    return explain({ plan, from, items, versionKnown, atEnd, holds, excluded: this.foreign.items });
  }

  restart(from: Slot): void {
    this.items = [];
    this.slots = [];
    this.cursor = this.from = from;
    this.awaited = undefined;
    if (this.foreign.items.size > 0) this.foreign.items.clear();
    this.content = this.size = this.sinceMisfit = this.minimum = 0;
  }

  private follow(item: Content): Slot | undefined {
    this.content++;
    const { plan, cursor, foreign } = this;
    this.cursor = cursor && !foreign.isOpen ? nextSlot(plan, cursor, item) : undefined;
    if (this.cursor) return this.cursor;
    this.sinceMisfit += item.kind === 'record' ? RECORD_WEIGHT : 1;
    foreign.follow(plan, item);
    if (cursor) this.awaited = awaitedAfter(plan, cursor, item);
    else if (item.kind === 'field') this.awaited?.names.delete(item.name);
    else if (item.kind === 'open' && item.name === this.awaited?.until) this.awaited = undefined;
    return undefined;
  }
}
