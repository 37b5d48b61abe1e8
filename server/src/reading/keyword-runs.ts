/** Keywords that stand side by side and belong to one block, in whatever order. */
import { exactSlots } from './candidates';
import type { Item } from './items';
import type { Part, Plan, Slot } from './plan';
import { route } from './routes';

/** A limit on a run's length. Only a block whose keywords repeat can reach it. */
const MAX_MEMBERS = 256;
/** When a mandatory and an optional keyword have changed places, this weight blames the optional one. */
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

/**
 * Inner blocks may share keyword names, as the two covariances of a CDM do. This keeps the slots that the message
 * has reached. A slot is reached if the message has the last unshared keyword before it.
 */
function slotsReached(slots: readonly Slot[], plan: Plan, items: readonly Item[]): Slot[] {
  if (new Set(slots.map(({ part }) => part)).size < slots.length) return [];
  return slots.filter(({ part, index }) => {
    const own = plan.slots
      .slice(part.first, index)
      .findLast(({ name }) => plan.fields.get(name)?.length === 1);
    return own && items.some((item) => item.kind === 'field' && item.name === own.name);
  });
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
    const slot =
      slots.length > 1 ? slotsReached(slots, plan, items).find((each) => !taken.has(each)) : slots.at(0);
    if (!slot || (taken.has(slot) && !slot.keyword?.repeats)) break;
    taken.add(slot);
    members.push({ itemIndex, slot });
  }
  return { part, members };
}

/** Whether the second keyword clearly goes on from the first, in the same block. */
function goesOn(earlier: readonly Slot[], later: readonly Slot[]): boolean {
  if (earlier.length !== 1 || later.length !== 1) return false;
  return earlier[0].index < later[0].index && enclosingPart(earlier[0]) === enclosingPart(later[0]);
}

/**
 * The longest runs of two or more keywords, by the index of their first item. One begins wherever a block could:
 * where the order breaks, and where another run ends.
 */
export function keywordRuns(plan: Plan, items: readonly Item[]): Map<number, KeywordRun[]> {
  const runs = new Map<number, KeywordRun[]>();
  const lastItems = new Set<number>();
  let previous: readonly Slot[] = [];
  items.forEach((item, at) => {
    if (item.kind === 'comment') return;
    const slots = item.kind === 'field' ? exactSlots(plan, item) : [];
    if (!goesOn(previous, slots)) {
      const found = [...new Set(slots.map(enclosingPart))]
        .map((part) => runIn(part, plan, items, at))
        .filter(({ members }) => members.length > 1);
      for (const { members } of found) lastItems.add(members[members.length - 1].itemIndex);
      if (found.length > 0) runs.set(at, found);
    }
    previous = lastItems.has(at) ? [] : slots;
  });
  return runs;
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
