/** What it costs to go from one slot to another. The costs rank explanations of a faulty file. */
import type { Part, Plan, Route, Slot } from './plan';

/** An item that is not where it stands: moved, repeated or unknown. */
export const STRAY_COST = 10;
const MISSING_KEYWORD_COST = 3;
/** Keywords missing side by side are one mistake. Two such gaps cost less than calling a keyword stray. */
const GAP_COST = 4;
const MISSING_MARKER_COST = 8;
const MISSING_BLOCK_COST = 12;
/** It costs more than one stray marker, and less than two. */
const SURPLUS_BLOCK_COST = 14;
/** It costs more than passing over a faultless block, since a fix can move such a block back. */
const LATE_BLOCK_COST = 22;

const NO_ROUTE: Route = { cost: Infinity, keep: 0 };

interface Skipped {
  keywords: number;
  structure: number;
}

function skip(plan: Plan, first: number, last: number, skipped: Skipped): Skipped {
  for (let at = first; at <= last; at++) {
    const { part, kind, node } = plan.slots[at];
    const whole = part.path.find((each) => each.first >= first && each.last <= last);
    if (whole) {
      if (whole.group.min > 0 && demandsSomething(plan, whole)) skipped.structure += MISSING_BLOCK_COST;
      at = whole.last;
    } else if (kind === 'close' && plan.encoding === 'kvn' && part.group.optionalClose) continue;
    else if (kind === 'open' || kind === 'close') skipped.structure += MISSING_MARKER_COST;
    else if (node.kind === 'records' && node.required) skipped.structure += MISSING_BLOCK_COST;
    else if (node.kind === 'keyword' && (node.required || kind === 'row') && !node.anyOrder) {
      skipped.keywords += MISSING_KEYWORD_COST;
    }
  }
  return skipped;
}

/** False for a group that may be empty and has no markers, so that its absence cannot be seen. */
export function demandsSomething(plan: Plan, part: Part): boolean {
  return (
    part.markers !== undefined ||
    part.group.children.some((child) =>
      child.kind === 'group'
        ? child.min > 0 && demandsSomething(plan, plan.parts.get(child.id)!)
        : child.required,
    )
  );
}

function mayFollowBackwards(from: Slot, to: Slot): boolean {
  if (from === to) return from.kind === 'records' || from.keyword?.repeats === true;
  const tag = from.keyword?.anyOrder;
  return tag !== undefined && from.part === to.part && tag === to.keyword?.anyOrder;
}

/** Whether the slot opens an optional block of records that belongs before the block that is left. */
function opensLateBlock(from: Slot, { kind, part, index }: Slot, shared: number): boolean {
  return (
    kind === 'open' &&
    index < from.index &&
    part.path.length === shared + 1 &&
    from.part.path.length > shared &&
    !part.path.some(({ group }) => group !== part.group && group.max > 1) &&
    part.group.min === 0 &&
    part.group.children.some((child) => child.kind === 'records')
  );
}

function findRoute(plan: Plan, from: Slot, to: Slot): Route {
  const { path } = from.part;
  let shared = 0;
  while (shared < path.length && path[shared] === to.part.path[shared]) shared++;
  if (opensLateBlock(from, to, shared)) {
    const { keywords, structure } = skip(plan, from.index + 1, path[shared].last, {
      keywords: 0,
      structure: 0,
    });
    return { cost: keywords + structure + LATE_BLOCK_COST, keep: shared, goesRound: true, isLate: true };
  }
  let best = NO_ROUTE;
  if (to.index > from.index) {
    const { keywords, structure } = skip(plan, from.index + 1, to.index - 1, { keywords: 0, structure: 0 });
    best = { cost: structure + Math.min(keywords, GAP_COST), keep: shared };
  } else if (mayFollowBackwards(from, to)) return { cost: 0, keep: shared };
  for (let depth = shared - 1; depth > 0; depth--) {
    const part = path[depth];
    const isSurplus = part.group.max <= 1;
    if (isSurplus && (to.kind !== 'open' || to.index !== part.first)) continue;
    const leaving = skip(plan, from.index + 1, part.last, {
      keywords: 0,
      structure: isSurplus ? SURPLUS_BLOCK_COST : 0,
    });
    const { keywords, structure } = skip(plan, part.first, to.index - 1, leaving);
    if (keywords + structure < best.cost) best = { cost: keywords + structure, keep: depth, goesRound: true };
  }
  return best;
}

/** The cheapest way: straight on, or round into another block of a group that repeats. */
export function route(plan: Plan, from: Slot, to: Slot): Route {
  return (from.routes[to.index] ??= findRoute(plan, from, to));
}
