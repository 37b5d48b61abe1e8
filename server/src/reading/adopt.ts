/** Finds the block that each stray item belongs to, and says what is wrong with it. */
import type { Keyword } from '../standards/table';
import type { MessageBlock } from './block';
import { exactSlots } from './candidates';
import { isNowhere, type Field, type Marker, type Neighbour } from './events';
import type { Content, Misfits } from './items';
import type { KeywordRun } from './keyword-runs';
import type { Observer } from './observer';
import type { Part, Plan, Slot } from './plan';

/** What adopting needs of the tree that is being built. */
export interface AdoptingTree {
  readonly plan: Plan;
  readonly observer: Observer;
  /** The open blocks, from the root inwards. */
  readonly chain: readonly MessageBlock[];
  addBlock(part: Part, parent: MessageBlock, first: Content): MessageBlock;
  /** False if the block has the keyword already. */
  addField(field: Field, keyword: Keyword, block: MessageBlock): boolean;
  identify(field: Field, keyword: Keyword): void;
}

export interface Stray {
  item: Content;
  /** The innermost block where it stands. */
  block: MessageBlock;
  /** The last item before it that stood in its slot. */
  previous: Neighbour;
  /** Another stray comes straight after it. */
  isFollowed?: boolean;
  /** It stands in a block of another version. */
  isForeign?: boolean;
  /** It is among the keywords of its own block, so its slot is known. */
  shuffled?: { run: KeywordRun; slot: Slot };
}

interface Home {
  slot: Slot;
  /** The block of the slot's group or, if there is none, the nearest one around where it would be. */
  block: MessageBlock;
  distance: number;
  /** A further block of the group is to be made. */
  isNew?: boolean;
  /** A block on the other side of the item would do as well. */
  isDoubtful?: boolean;
}

interface Move {
  misfit: Misfits['outOfOrder'];
  block: MessageBlock;
  slot: Slot;
  previous: Neighbour;
  /** Its XML tags whose partners are not in it. */
  unpaired?: Marker[];
}

function distance({ item, block: around }: Stray, block: MessageBlock): number {
  if (block.parent?.adopted?.has(block) && block.part.markers) return block.close ? Infinity : -1;
  for (let each: MessageBlock | undefined = around; each; each = each.parent) if (each === block) return 0;
  return Math.max(1, block.start - item.start, item.start - block.end);
}

function homesIn(block: MessageBlock, slot: Slot, stray: Stray, soFar: number): Home[] {
  const part: Part | undefined = slot.part.path[block.part.path.length];
  const children = block.children.filter((child) => child.part === part);
  if (children.length === 0) return [{ slot, block, distance: part ? soFar + 0.5 : soFar }];
  return children
    .map((child) => ({ child, away: distance(stray, child) }))
    .sort((a, b) => a.away - b.away)
    .slice(0, 3)
    .flatMap(({ child, away }) => homesIn(child, slot, stray, away < 0 ? away : Math.max(soFar, away)));
}

function occupant({ slot, block }: Home, item: Field | Marker): Field | Marker | undefined {
  if (block.part !== slot.part) return undefined;
  if (item.kind !== 'field') return block[item.kind];
  return slot.keyword?.repeats ? undefined : block.fields.find((field) => field.keyword === slot.keyword);
}

/** Strictly between the first and the last item of a segment, or of another block that repeats. */
function isWithin({ start }: Content, block: MessageBlock | undefined): boolean {
  return block !== undefined && block.group.max > 1 && block.start < start && start < block.end;
}

/** The nearest home, unless that is taken and another cannot do without the item. */
function chooseHome(tree: AdoptingTree, stray: Stray, item: Field | Marker): Home | undefined {
  const homes = exactSlots(tree.plan, item)
    .flatMap((slot) => homesIn(tree.chain[0], slot, stray, 0))
    .sort((a, b) => a.distance - b.distance);
  const isVacant = (home: Home): boolean => !occupant(home, item);
  const isNeeded = ({ slot, block }: Home): boolean =>
    block.part === slot.part && (!slot.keyword || slot.keyword.required === true);
  const home = homes.find(
    (each) => isVacant(each) && (isNeeded(each) || each.distance === homes[0].distance),
  );
  if (!home) return homes[0];
  const isAbove = ({ block }: Home): boolean => block.start < item.start;
  const isRival = (other: Home): boolean =>
    isVacant(other) &&
    other.block.part === other.slot.part &&
    isAbove(other) !== isAbove(home) &&
    isNeeded(other) === isNeeded(home);
  const isInside = home.distance <= 0.5 || isWithin(item, home.block.parent);
  return { ...home, isDoubtful: item.kind === 'field' && !isInside && homes.some(isRival) };
}

function createBlocks(tree: AdoptingTree, { slot, block }: Home, first: Content): MessageBlock {
  for (const part of slot.part.path.slice(block.part.path.length)) {
    const child = tree.addBlock(part, block, first);
    child.closed = true;
    (block.adopted ??= new Set()).add(child);
    const next = block.pending.findIndex((each) => each.kind === 'block' && each.part.first > part.first);
    block.pending.splice(next < 0 ? block.pending.length : next, 0, child);
    block = child;
  }
  return block;
}

function placeOf(slot: Slot, block: MessageBlock): Neighbour {
  const { children } = block.group;
  if (slot.kind === 'open') return block.parent?.adopted?.has(block) ? block.placeFor(slot.node) : block.lead;
  return block.placeFor(slot.kind === 'close' ? children[children.length - 1] : slot.node);
}

/** Listeners hear it where it stands, so that a conversion leaves it there. */
function keepInPlace(field: Field, { pending }: MessageBlock): void {
  const before = pending.findLastIndex(
    (each) => (each.kind === 'record' ? each.item : each).start < field.start,
  );
  pending.splice(before + 1, 0, field);
}

function adopt(tree: AdoptingTree, stray: Stray, item: Field | Marker, home: Home): Move | undefined {
  const { observer } = tree;
  const { slot } = home;
  const first = occupant(home, item);
  if (item.kind === 'field' && first?.kind === 'field') {
    tree.identify(item, slot.keyword!);
    item.fault = 'repeated';
    stray.block.hasStrays = true;
    keepInPlace(item, stray.block);
    observer.misfit('repeated', { item, first }, home.block);
    return undefined;
  }
  const exists = home.block.part === slot.part;
  if (item.kind !== 'field' && (first || (!exists && (item.kind === 'close' || !stray.isFollowed)))) {
    observer.misfit('surplusMarker', { item }, stray.block);
    return undefined;
  }
  const misfit: Move['misfit'] = {
    item,
    moved: { start: item.start, end: item.end },
    count: 1,
    after: undefined,
    placed: false,
    isDoubtful: home.isDoubtful,
  };
  if (
    home.block.finished ||
    (!exists && !home.isNew && home.block.had.includes(slot.part.path[home.block.part.path.length].group))
  ) {
    return { misfit, block: stray.block, slot, previous: stray.previous };
  }
  const block = createBlocks(tree, home, item);
  if (stray.shuffled) block.beginWith(item);
  const after = placeOf(slot, block);
  if (item.kind !== 'field') block[item.kind] = item;
  else if (tree.addField(item, slot.keyword!, block)) (block.adopted ??= new Set()).add(item);
  else return undefined;
  if (block.parent?.adopted?.has(block)) block.last = item;
  // It stands in the right place, and lacks only the markers around it.
  if (after === stray.previous) return undefined;
  misfit.after = isNowhere(after) ? undefined : after;
  misfit.placed = true;
  if (item.kind === 'field') item.fault = 'outOfOrder';
  return { misfit, block, slot, previous: stray.previous };
}

/** Whether the two were moved as one piece. */
function continues(move: Move, next: Move): boolean {
  return (
    next.previous === move.previous &&
    next.misfit.after === move.misfit.after &&
    next.slot.index > move.slot.index
  );
}

/** Where the block ends that the stray at `at` opens, if all of it is out of place; otherwise -1. */
function endOfBlock(strays: readonly Stray[], at: number, { part }: Slot): number {
  const { item, previous } = strays[at];
  for (let next = at + 1; item.kind === 'open' && strays[next]?.previous === previous; next++) {
    const other = strays[next].item;
    if (other.kind === 'close' && other.name === part.markers?.[1]) return next;
    if (other.kind === 'open' && other.name === item.name) break;
  }
  return -1;
}

function pair(move: Move, tag: Marker): void {
  const unpaired = (move.unpaired ??= []);
  const open = unpaired.at(-1);
  if (tag.kind === 'close' && open?.kind === 'open' && open.name === tag.name) unpaired.pop();
  else unpaired.push(tag);
  move.misfit.isCrossing = unpaired.length > 0;
}

/** Made one by one, the moves of a long block would take a pass each. */
function joinMoves(moves: readonly Move[]): void {
  const allMoves = moves
    .toSorted((a, b) => a.slot.index - b.slot.index)
    .flatMap(({ misfit: { item, after } }) => (after ? [{ moved: item, after }] : []));
  for (const { misfit } of moves) if (misfit.count < allMoves.length) misfit.allMoves = allMoves;
}

/** `owners` has the block of each run that is out of order. */
export function adoptStrays(
  tree: AdoptingTree,
  strays: readonly Stray[],
  owners: ReadonlyMap<KeywordRun, MessageBlock> | undefined,
): void {
  const { observer } = tree;
  const moves: Move[] = [];
  let last: Move | undefined;
  let skipTo = -1;
  const movesByRun = new Map<KeywordRun, Move[]>();
  strays.forEach((stray, at) => {
    if (at <= skipTo) return;
    const { item, block, shuffled, isForeign: isInForeignBlock } = stray;
    const owner = shuffled && owners?.get(shuffled.run);
    let home: Home | undefined;
    if (owner) [home] = homesIn(owner, shuffled.slot, stray, 0);
    else if (item.kind !== 'record') home = chooseHome(tree, stray, item);
    let move: Move | undefined;
    if (item.kind === 'record') observer.misfit('misplacedRecord', { item, isInForeignBlock }, block);
    else if (home) {
      stray.isFollowed = strays[at + 1]?.previous === stray.previous;
      const end = endOfBlock(strays, at, home.slot);
      const { group } = home.slot.part;
      const { part, open, parent } = home.block;
      if (item.kind === 'open' && end === at + 1 && group.max > 1) {
        observer.misfit('emptyBlock', { group, item, close: strays[end].item }, block);
        skipTo = end;
      } else if (end < 0 || part !== home.slot.part || !open) move = adopt(tree, stray, item, home);
      else if (group.max > 1 && parent)
        move = adopt(tree, stray, item, { ...home, block: parent, isNew: true });
      else {
        observer.misfit('surplusBlock', { group, item, placed: false }, block);
        skipTo = end;
      }
    } else if (item.kind !== 'close' || tree.plan.encoding === 'kvn') {
      if (item.kind === 'field') keepInPlace(item, block);
      block.hasStrays = true;
      observer.misfit('unknown', { item, isInForeignBlock }, block);
    }
    // A copy, since the move itself may grow to take in the next.
    if (move && shuffled)
      movesByRun.set(shuffled.run, [...(movesByRun.get(shuffled.run) ?? []), { ...move }]);
    if (move && last && continues(last, move)) {
      last.misfit.moved.end = item.end;
      last.misfit.count++;
      last.slot = move.slot;
    } else if ((last = move)) moves.push(last);
    if (last && item.kind !== 'field' && tree.plan.encoding === 'xml') pair(last, item as Marker);
  });
  for (const ofRun of movesByRun.values()) joinMoves(ofRun);
  for (const { misfit, block } of moves) observer.misfit('outOfOrder', misfit, block);
}
