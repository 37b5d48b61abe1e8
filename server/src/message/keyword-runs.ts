/** Keywords that stand side by side and belong to one block, in whatever order. */
import { exactSlots } from './candidates';
import type { Item } from './items';
import type { Part, Plan, Slot } from './plan';
import { route } from './routes';

/** More than any block has, unless its keywords repeat. */
const MAX_MEMBERS = 256;
/** Of two keywords that have changed places, an optional one is said to have moved. */
const WEIGHTS = { required: 13, optional: 10 };

export interface Member {
  itemIndex: number;
  slot: Slot;
}

export interface KeywordRun {
  /** Nothing inside it has markers or repeats, so each keyword has one place there. */
  part: Part;
  /** In the file's order. */
  members: Member[];
}

/** The innermost part whose edges a file shows, by markers or by starting again. */
export function enclosingPart({ part: { path } }: Slot): Part {
  return path.findLast(({ markers, group }) => markers !== undefined || group.max > 1) ?? path[0];
}

function runIn(part: Part, plan: Plan, items: readonly Item[], start: number): KeywordRun {
  const members: Member[] = [];
  const taken = new Set<Slot>();
  for (let itemIndex = start; itemIndex < Math.min(items.length, start + MAX_MEMBERS); itemIndex++) {
    const item = items[itemIndex];
    if (item.kind === 'comment') continue;
    if (item.kind !== 'field') break;
    const anywhere = exactSlots(plan, item);
    if (anywhere.length === 0) continue;
    const slots = anywhere.filter((slot) => enclosingPart(slot) === part);
    const [slot] = slots;
    if (slots.length !== 1 || (taken.has(slot) && !slot.keyword?.repeats)) break;
    taken.add(slot);
    members.push({ itemIndex, slot });
  }
  return { part, members };
}

/** The longest runs of two or more keywords that begin with the item at `start`. */
export function keywordRunsAt(plan: Plan, items: readonly Item[], start: number): KeywordRun[] {
  const item = items[start];
  if (item.kind !== 'field') return [];
  return [...new Set(exactSlots(plan, item).map(enclosingPart))]
    .map((part) => runIn(part, plan, items, start))
    .filter(({ members }) => members.length > 1);
}

function mayFollow(plan: Plan, { slot: earlier }: Member, { slot: later }: Member): boolean {
  if (later.index > earlier.index) return true;
  const { cost, goesRound } = route(plan, earlier, later);
  return cost === 0 && !goesRound;
}

export function isInOrder(plan: Plan, { members }: KeywordRun): boolean {
  return members.every((member, at) => at === 0 || mayFollow(plan, members[at - 1], member));
}

export function inTableOrder({ members }: KeywordRun): Member[] {
  return members.toSorted((a, b) => a.slot.index - b.slot.index);
}

/** The most members that are in order among themselves. On a tie the earlier item stays. */
export function membersInPlace(plan: Plan, { members }: KeywordRun): Member[] {
  interface Chain {
    member: Member;
    weight: number;
    before: Chain | undefined;
  }
  const heaviest = (chains: Chain[]): Chain | undefined =>
    chains.reduce<Chain | undefined>((a, b) => (a && a.weight >= b.weight ? a : b), undefined);
  const chains: Chain[] = [];
  for (const member of members) {
    const before = heaviest(chains.filter((chain) => mayFollow(plan, chain.member, member)));
    const weight =
      (before?.weight ?? 0) + (member.slot.keyword?.required ? WEIGHTS.required : WEIGHTS.optional);
    chains.push({ member, weight, before });
  }
  const inPlace: Member[] = [];
  for (let chain = heaviest(chains); chain; chain = chain.before) inPlace.unshift(chain.member);
  return inPlace;
}
