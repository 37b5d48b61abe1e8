/** Matches items to slots, so that the fewest and smallest mistakes explain what the file holds. */
import { exactSlots, nearSlots } from './candidates';
import type { Field } from './events';
import type { Content, Guess, Item } from './items';
import { inTableOrder, isInOrder, keywordRuns, membersInPlace, type KeywordRun } from './keyword-runs';
import type { Alignment, Plan, Slot } from './plan';
import { route, STRAY_COST } from './routes';
import { guessNames } from './slips';

/** The cost of reading a name as misspelt: less than a stray's, but a name that is spelt right still wins the slot. */
const NEAR_COST = 2;
/** Of several lines that could be the one too many, a copy of the line above is the likeliest. */
const ECHO_COST = 1;
/** The two markers of an empty block are likelier to be stray together than one is with a neighbour's. */
const EMPTY_BLOCK_SAVING = 1;
/** Less than a missing keyword costs, so that a block with shuffled keywords is never read as two blocks with gaps. */
const SHUFFLE_COST = 2;
/** For each further keyword of those that were moved out of their block together. */
const COMPANION_COST = 1;

export interface Explanation {
  slots: Alignment;
  guesses?: ReadonlyMap<Field, Guess>;
  /** By item: the run that it is in, if that is out of order. Only the members that can stay have a slot. */
  shuffled?: ReadonlyMap<number, KeywordRun>;
  /** By item: how many blocks stay open, where it begins another block of its group. */
  restarts?: ReadonlyMap<number, number>;
}

function isNamedFor({ kind, name }: Content, slot: Slot): boolean {
  return name === slot.name && slot.kind === (kind === 'field' ? 'keyword' : kind);
}

/** The slot that the item fills if nothing is wrong. */
export function nextSlot(plan: Plan, from: Slot, item: Content): Slot | undefined {
  const { follower } = from;
  if (follower !== undefined && isNamedFor(item, follower)) return follower;
  const slots = exactSlots(plan, item);
  let best: Slot | undefined;
  let mostKept = -1;
  for (let at = 0; at < slots.length; at++) {
    const { cost, keep } = route(plan, from, slots[at]);
    if (cost === 0 && keep > mostKept) {
      best = slots[at];
      mostKept = keep;
    }
  }
  if (
    best &&
    isNamedFor(item, best) &&
    !plan.fields.get(best.name)?.some(({ keyword }) => keyword?.whenValue)
  )
    from.follower = best;
  return best;
}

interface Trail {
  /** Relative to calling every item a stray, so a trail's cost stays the same when it passes over an item. */
  cost: number;
  slot: Slot;
  itemIndex: number;
  before: Trail | undefined;
  /** The items from `itemIndex` on are this run, and `slot` is the last of its slots. */
  shuffled?: KeywordRun;
}

export interface AlignmentTask {
  plan: Plan;
  from: Slot;
  items: readonly Item[];
  versionKnown: boolean;
  /** Nothing follows the items. */
  atEnd: boolean;
  /** Higher for a text that is still being written, where gaps are likelier than strays. */
  strayCost?: number;
  /** Also higher for a text that is still being written, where a short matrix is likelier than a short row. */
  nearCost?: number;
  /** A block out of place costs each of its items, for a caller that counts them. */
  itemByItem?: boolean;
  /** These are given no slot. */
  excluded?: ReadonlySet<Item>;
}

export interface ExplanationTask extends AlignmentTask {
  /** Whether the blocks that are open before the items have that keyword. */
  holds(name: string): boolean;
}

function isEcho(item: Content, previous: Item | undefined): boolean {
  return (
    item.kind === 'field' &&
    previous?.kind === 'field' &&
    item.name === previous.name &&
    item.text === previous.text
  );
}

/**
 * The end and the size of the block that opens at `at`. Undefined unless it can be passed over as a whole: it is
 * empty, or it fits its table and has no records.
 */
function wholeBlock(
  plan: Plan,
  items: readonly Item[],
  at: number,
): { end: number; count: number } | undefined {
  const first = items[at];
  const open = first.kind === 'open' ? exactSlots(plan, first).at(0) : undefined;
  let slot = open;
  for (let end = at + 1, count = 2; slot && end < items.length; end++) {
    const item = items[end];
    if (item.kind === 'comment') continue;
    if (count === 2 && item.kind === 'close' && item.name === slot.part.markers?.[1]) return { end, count };
    slot = item.kind === 'record' ? undefined : nextSlot(plan, slot, item);
    if (slot?.kind === 'close' && slot.part === open?.part) return { end, count };
    count++;
  }
  return undefined;
}

/** The cost of the keywords that a run lacks, plus a little for how far its keywords are from their places. */
function shuffleCost(plan: Plan, run: KeywordRun): number {
  let [gaps, distance] = [0, 0];
  inTableOrder(run).forEach(({ slot, itemIndex }, at, sorted) => {
    if (at > 0) gaps += route(plan, sorted[at - 1].slot, slot).cost;
    distance += Math.abs(itemIndex - run.members[at].itemIndex);
  });
  return SHUFFLE_COST + gaps + distance / (distance + 100);
}

/** Whether the run stands after the keywords of a marked block, which has none of the run's. */
function hasLeftItsBlock({ part, members }: KeywordRun, task: ExplanationTask): boolean {
  const { items, from } = task;
  const start = members[0].itemIndex;
  const before = start > 0 ? items[start - 1] : undefined;
  if (!part.markers || before?.kind === 'field') return false;
  const names = new Set(members.map(({ itemIndex }) => (items[itemIndex] as Field).name));
  let hasLeft = false;
  for (let at = start - 1; at >= 0; at--) {
    const item = items[at];
    if (item.kind === 'open' && item.name === part.markers[0]) return hasLeft;
    if (item.kind === 'field' && names.has(item.name)) return false;
    hasLeft ||= item.kind === 'close' || item.kind === 'record';
  }
  return from.index > part.first && ![...names].some((name) => task.holds(name));
}

/** A shortest path through the plan. On a tie the earlier item keeps the slot. */
class Search {
  private readonly best = new Map<Slot, Trail>();
  /** The trails that take several items as one mistake, by the index of the last. */
  private readonly ahead = new Map<number, Trail[]>();
  private readonly strayCost: number;

  constructor(private readonly task: AlignmentTask) {
    this.strayCost = task.strayCost ?? STRAY_COST;
    this.best.set(task.from, { cost: 0, slot: task.from, itemIndex: -1, before: undefined });
  }

  /** In the order of the items. */
  get path(): Trail[] {
    const { plan, atEnd } = this.task;
    const last = atEnd
      ? this.extend(plan.end, -1, 0).before
      : [...this.best.values()].reduce((a, b) => (b.cost < a.cost ? b : a));
    const path: Trail[] = [];
    for (let trail = last; trail?.before; trail = trail.before) path.push(trail);
    return path.reverse();
  }

  take(item: Item, itemIndex: number): void {
    const { best, task } = this;
    const { plan, items, versionKnown, nearCost = NEAR_COST } = task;
    if (item.kind === 'comment' || task.excluded?.has(item)) return;
    const block = task.itemByItem ? undefined : wholeBlock(plan, items, itemIndex);
    // Only its two markers count as strays.
    if (block)
      this.passOver(block.end, block.count > 2 ? (block.count - 2) * this.strayCost : EMPTY_BLOCK_SAVING);
    const trails = [
      ...exactSlots(plan, item).map((slot) =>
        this.extend(slot, itemIndex, isEcho(item, items[itemIndex - 1]) ? ECHO_COST : 0),
      ),
      ...nearSlots(plan, item, versionKnown).map((slot) => this.extend(slot, itemIndex, nearCost)),
      ...(this.ahead.get(itemIndex) ?? []),
    ];
    for (const trail of trails) {
      if (trail.cost < (best.get(trail.slot)?.cost ?? Infinity)) best.set(trail.slot, trail);
    }
  }

  /** It must be called before the run's first item is taken. */
  allowShuffled(run: KeywordRun): void {
    const { members } = run;
    const sorted = inTableOrder(run);
    const entry = this.extend(sorted[0].slot, members[0].itemIndex, 0);
    const cost = entry.cost + shuffleCost(this.task.plan, run) - (members.length - 1) * this.strayCost;
    const trail = { ...entry, cost, slot: sorted[sorted.length - 1].slot, shuffled: run };
    this.schedule(members[members.length - 1].itemIndex, [trail]);
  }

  /** It too must be called before the run's first item is taken. */
  allowMoved({ members }: KeywordRun): void {
    const companions = members.length - 1;
    this.passOver(members[companions].itemIndex, companions * (this.strayCost - COMPANION_COST));
  }

  private passOver(end: number, saved: number): void {
    this.schedule(
      end,
      [...this.best.values()].map((trail) => ({ ...trail, cost: trail.cost - saved })),
    );
  }

  private schedule(end: number, trails: Trail[]): void {
    this.ahead.set(end, [...(this.ahead.get(end) ?? []), ...trails]);
  }

  private extend(slot: Slot, itemIndex: number, penalty: number): Trail {
    const trail: Trail = { cost: Infinity, slot, itemIndex, before: undefined };
    for (const before of this.best.values()) {
      const way = route(this.task.plan, before.slot, slot);
      // A guess may begin another block, or fill a row of a matrix, only where that is due.
      if (penalty >= NEAR_COST && way.cost > 0 && (way.goesRound || slot.kind === 'row')) continue;
      const cost = before.cost + way.cost + penalty - this.strayCost;
      if (cost < trail.cost) {
        trail.cost = cost;
        trail.before = before;
      }
    }
    return trail;
  }
}

/** Judges each item alone. */
export function align(task: AlignmentTask): Alignment {
  const search = new Search(task);
  task.items.forEach((item, at) => search.take(item, at));
  const slots: Alignment = task.items.map(() => undefined);
  for (const { itemIndex, slot } of search.path) slots[itemIndex] = slot;
  return slots;
}

/** As `align`, but keywords of one block that are out of place together are one mistake. */
export function explain(task: ExplanationTask): Explanation {
  const { plan, items } = task;
  const runs = keywordRuns(plan, items);
  const search = new Search(task);
  items.forEach((item, at) => {
    for (const run of runs.get(at) ?? []) {
      if (!isInOrder(plan, run)) search.allowShuffled(run);
      if (hasLeftItsBlock(run, task)) search.allowMoved(run);
    }
    search.take(item, at);
  });
  const slots: Alignment = items.map(() => undefined);
  const shuffled = new Map<number, KeywordRun>();
  const restarts = new Map<number, number>();
  for (const trail of search.path) {
    const run = trail.shuffled;
    const inPlace = run ? membersInPlace(plan, run) : [trail];
    for (const { itemIndex, slot } of inPlace) slots[itemIndex] = slot;
    for (const { itemIndex } of run?.members ?? []) shuffled.set(itemIndex, run!);
    const { goesRound, keep } = route(plan, trail.before!.slot, run ? inTableOrder(run)[0].slot : trail.slot);
    if (goesRound) restarts.set(inPlace[0].itemIndex, keep);
  }
  return { slots, shuffled, restarts, guesses: guessNames(plan, task.from, items, slots) };
}
