/** The items that have been scanned but not yet placed, and the choice of when to place them. */
import { align, nextSlot, type Alignment } from './align';
import { exactSlots } from './candidates';
import type { Content, Item } from './items';
import type { Plan, Slot } from './plan';
import { route } from './routes';
import { streamedDepthEndingAt } from './tree';

/** After a misfit, this much more is read before it is judged. */
const PATIENCE = 200;
const RECORD_WEIGHT = 6;
const MAX_CONTENT = 2000;
/** Only comments reach it. */
const MAX_ITEMS = 100_000;
/** In bytes of memory, roughly. Only lines of absurd length reach it. */
const MAX_SIZE = 1 << 24;
const CELL_SIZE = 256;

function isBreak(slot: Slot): boolean {
  return slot.kind === 'records' || streamedDepthEndingAt(slot) > 0;
}

export class Stanza {
  items: Item[] = [];
  private slots: Alignment = [];
  /** The slot reached, while every item so far has fitted. */
  private cursor: Slot | undefined;
  private content = 0;
  private sinceMisfit = 0;
  private size = 0;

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
  }

  alignment(versionKnown: boolean, atEnd: boolean): Alignment {
    const { plan, from, items, cursor } = this;
    if (cursor && (!atEnd || route(plan, cursor, plan.end).cost === 0)) return this.slots;
    return align({ plan, from, items, versionKnown, atEnd });
  }

  restart(from: Slot): void {
    this.items = [];
    this.slots = [];
    this.cursor = this.from = from;
    this.content = this.size = this.sinceMisfit = this.minimum = 0;
  }

  private follow(item: Content): Slot | undefined {
    this.content++;
    this.cursor &&= nextSlot(this.plan, this.cursor, item);
    if (!this.cursor) this.sinceMisfit += item.kind === 'record' ? RECORD_WEIGHT : 1;
    return this.cursor;
  }
}
