/** Matches items to slots, so that the fewest and smallest mistakes explain what the file holds. */
import { exactSlots, nearSlots } from './candidates';
import type { Content, Item } from './items';
import type { Plan, Slot } from './plan';
import { route, STRAY_COST } from './routes';

/** Less than a stray, but enough that a name which is spelt right wins the slot. */
const NEAR_COST = 2;
/** Of several lines that could be the one too many, a copy of the line above is the likeliest. */
const ECHO_COST = 1;
/** The two markers of an empty block are likelier to be stray together than one is with a neighbour's. */
const EMPTY_BLOCK_SAVING = 1;

/** For each item, its slot; none for comments and strays. */
export type Alignment = (Slot | undefined)[];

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
  /** Less the cost of calling every item stray, so that passing over an item changes nothing. */
  cost: number;
  slot: Slot;
  itemIndex: number;
  before: Trail | undefined;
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
  /** Likewise: there, a short matrix is likelier than a short row. */
  nearCost?: number;
  /** A block out of place costs each of its items, for a caller that counts them. */
  itemByItem?: boolean;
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
 * Where the block ends that is opened at `at`, and its size, if it is empty, or is sound and has no records to
 * strand.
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

/** A shortest path through the plan. On a tie the earlier item keeps the slot. */
export function align(task: AlignmentTask): Alignment {
  const { plan, from, items, versionKnown, atEnd, strayCost = STRAY_COST, nearCost = NEAR_COST } = task;
  const best = new Map<Slot, Trail>([[from, { cost: 0, slot: from, itemIndex: -1, before: undefined }]]);
  const extend = (slot: Slot, itemIndex: number, penalty: number): Trail => {
    const trail: Trail = { cost: Infinity, slot, itemIndex, before: undefined };
    for (const before of best.values()) {
      const way = route(plan, before.slot, slot);
      // A guess may begin another block, or fill a row of a matrix, only where that is due.
      if (penalty >= NEAR_COST && way.cost > 0 && (way.goesRound || slot.kind === 'row')) continue;
      const cost = before.cost + way.cost + penalty - strayCost;
      if (cost < trail.cost) {
        trail.cost = cost;
        trail.before = before;
      }
    }
    return trail;
  };
  /** The trails that pass over a whole block as one mistake, by the index of its last item. */
  const passing = new Map<number, Trail[]>();
  items.forEach((item, itemIndex) => {
    if (item.kind === 'comment') return;
    const block = task.itemByItem ? undefined : wholeBlock(plan, items, itemIndex);
    if (block) {
      // Only its two markers count as strays.
      const saved = block.count > 2 ? (block.count - 2) * strayCost : EMPTY_BLOCK_SAVING;
      passing.set(
        block.end,
        [...best.values()].map((trail) => ({ ...trail, cost: trail.cost - saved })),
      );
    }
    const trails = [
      ...exactSlots(plan, item).map((slot) =>
        extend(slot, itemIndex, isEcho(item, items[itemIndex - 1]) ? ECHO_COST : 0),
      ),
      ...nearSlots(plan, item, versionKnown).map((slot) => extend(slot, itemIndex, nearCost)),
      ...(passing.get(itemIndex) ?? []),
    ];
    for (const trail of trails) {
      if (trail.cost < (best.get(trail.slot)?.cost ?? Infinity)) best.set(trail.slot, trail);
    }
  });
  const last = atEnd
    ? extend(plan.end, -1, 0).before
    : [...best.values()].reduce((a, b) => (b.cost < a.cost ? b : a));
  const alignment: Alignment = items.map(() => undefined);
  for (let trail = last; trail?.before; trail = trail.before) alignment[trail.itemIndex] = trail.slot;
  return alignment;
}
