/** What may stand at the cursor: a walk along the plan, up to the next item or the first that must not be skipped. */
import { participantOf } from '../../model/views/tracking';
import { MessageBlock } from '../../reading/block';
import type { Part, Slot } from '../../reading/plan';
import { demandsSomething } from '../../reading/routes';
import { namesIn } from '../../standards/build';
import type { Keyword, Scope } from '../../standards/table';
import type { Context } from './context';

export type Opening = { isDue: boolean } & (
  | { kind: 'slot'; slot: Slot; block: MessageBlock; /** The block is not in the file yet. */ isNew: boolean }
  | { kind: 'block'; part: Part; /** How many of its kind stand before it, or at least one. */ count: number }
  | { kind: 'comment' }
  /** The end tag of an XML message. */
  | { kind: 'end' }
);

/** A TDM keyword such as RECEIVE_FREQ_2 needs its participant. */
export function hasItsParticipant(name: string, scope: Scope): boolean {
  const number = participantOf(name);
  return number === undefined || scope.has(`PARTICIPANT_${number}`);
}

function holds(block: MessageBlock, keyword: Keyword): boolean {
  return block.fields.some(
    (field) => field.keyword === keyword || (!keyword.names && field.name === keyword.name),
  );
}

function isAllowed(keyword: Keyword, block: MessageBlock): boolean {
  const isOutvoted = block.group.constraints?.some(
    (constraint) =>
      constraint.kind === 'either' &&
      namesIn(constraint).includes(keyword.name) &&
      constraint.alternatives.some(
        (names) => !names.includes(keyword.name) && names.some((name) => block.field(name)),
      ),
  );
  return !isOutvoted && keyword.allowedWhen?.holds(block) !== false && hasItsParticipant(keyword.name, block);
}

/** `choice` where a later keyword would do instead. */
function needFor(keyword: Keyword, block: MessageBlock): 'must' | 'choice' | undefined {
  const isFree = (name: string): boolean => !block.field(name);
  if (keyword.required || keyword.requiredWhen?.holds(block)) return 'must';
  for (const constraint of block.group.constraints ?? []) {
    const names = namesIn(constraint);
    if (!names.includes(keyword.name)) continue;
    if (constraint.kind === 'allOrNone') {
      if (!names.every(isFree)) return 'must';
    } else if (constraint.required && names.every(isFree)) {
      const rivals = block.group.children.filter(
        (child) => child.kind === 'keyword' && names.includes(child.name) && isAllowed(child, block),
      );
      return rivals.at(-1) === keyword ? 'must' : 'choice';
    }
  }
  return undefined;
}

/** How a block is being walked. */
interface Visit {
  block: MessageBlock;
  isNew: boolean;
  /** What is mandatory in the block is mandatory in the message. */
  isDue: boolean;
}

class Walk {
  readonly openings: Opening[] = [];

  constructor(private readonly context: Context) {}

  run(): void {
    const { chain, previous, next, isOpenEnded } = this.context;
    if (this.followsLeadIn()) this.openings.push({ kind: 'comment', isDue: false });
    for (let depth = chain.length - 1; depth >= 0; depth--) {
      const block = chain[depth];
      const left = previous.part.path.at(depth + 1);
      const visit = { block, isNew: false, isDue: true };
      // The next item may be in a further block of the group that the cursor has just left.
      if (left && this.enter(left, visit, next?.chain[depth + 1] !== chain[depth + 1])) return;
      if (this.through(visit, left ? left.last + 1 : this.resumeAt(previous))) return;
    }
    if (isOpenEnded) this.openings.push({ kind: 'end', isDue: true });
  }

  private followsLeadIn(): boolean {
    const { previous, next, plan } = this.context;
    const { comments, children } = previous.part.group;
    if (plan.encoding === 'kvn' && plan.table.syntax.freeComments)
      return !(previous.kind === 'records' && next?.slot === previous);
    if (comments === 'afterFirst') return previous.keyword === children[0];
    return comments === 'start' && (previous.kind === 'open' || previous.kind === 'edge');
  }

  private resumeAt(slot: Slot): number {
    if (slot.kind === 'records' || slot.keyword?.repeats) return slot.index;
    let at = slot.index + 1;
    while (this.interchangeable(slot, this.context.plan.slots[at - 1])) at--;
    return at;
  }

  private interchangeable(a: Slot, b: Slot): boolean {
    if (a.part !== b.part || !a.keyword || !b.keyword) return false;
    // In KVN, nothing but their order tells apart the places that take the same names.
    if (a.keyword.names && b.keyword.names) return this.context.plan.encoding === 'kvn';
    return a.keyword.anyOrder !== undefined && a.keyword.anyOrder === b.keyword.anyOrder;
  }

  /** Offers the block's slots from `first` on. True if the walk cannot go past the block. */
  private through(visit: Visit, first: number): boolean {
    const { plan, next } = this.context;
    const { part } = visit.block;
    const holdsNext = !!next && next.chain.includes(visit.block);
    let stop: Slot | undefined;
    for (let at = first; at <= part.last; at++) {
      const slot = plan.slots[at];
      if (stop && !this.interchangeable(stop, slot)) return true;
      if (slot.part !== part) {
        const inner = slot.part.path[part.path.length];
        if (this.enter(inner, visit, true)) return true;
        at = inner.last;
        continue;
      }
      const isNext = holdsNext && slot === next.slot;
      const mayRepeat = slot.kind === 'records' || slot.keyword?.repeats;
      if (((!isNext || mayRepeat) && this.offer(slot, visit)) || isNext) stop = slot;
    }
    return stop !== undefined || holdsNext;
  }

  /** Offers a block of the part: the one that the next item is in, or a new one. True if it cannot be passed. */
  private enter(part: Part, outer: Visit, mayHoldNext: boolean): boolean {
    const { plan, next } = this.context;
    const { group } = part;
    const parent = outer.block;
    const ahead = mayHoldNext ? next?.chain[part.path.length - 1] : undefined;
    const existing = ahead?.part === part && ahead.parent === parent ? ahead : undefined;
    const count = parent.had.filter((had) => had === group).length;
    const isWanted = count < group.min || (count === 0 && group.requiredWhen?.holds(parent) === true);
    let isBarrier = false;
    if (existing) isBarrier = this.begin({ block: existing, isNew: false, isDue: outer.isDue });
    // A new block must not swallow the items of one whose start is missing.
    if (count < group.max && !(existing && this.isHeadless(existing))) {
      const isDue = outer.isDue && isWanted;
      const block = new MessageBlock(part, parent, parent.lead, parent.lead);
      const stops = this.begin({ block, isNew: true, isDue });
      this.openings.push({ kind: 'block', part, count: count - Number(!!existing), isDue: isDue && stops });
      isBarrier ||= isWanted && (stops || demandsSomething(plan, part));
    }
    return isBarrier;
  }

  private isHeadless(block: MessageBlock): boolean {
    return block.part.markers !== undefined && !block.open;
  }

  private begin(visit: Visit): boolean {
    const { markers, group, first } = visit.block.part;
    if (!markers && group.comments === 'start') this.openings.push({ kind: 'comment', isDue: false });
    return this.through(visit, first);
  }

  /** True if the slot must be filled before any that follows. */
  private offer(slot: Slot, { block, isNew, isDue }: Visit): boolean {
    const { plan, next } = this.context;
    const { kind, keyword, node } = slot;
    let need: 'must' | 'choice' | undefined = 'must';
    if (kind === 'edge') return false;
    if (keyword) {
      if (!isAllowed(keyword, block) || (!keyword.repeats && holds(block, keyword))) return false;
      need = holds(block, keyword) ? undefined : needFor(keyword, block);
    } else if (node.kind === 'records') {
      const hasSome = this.context.previous === slot ? !isNew : next?.slot === slot && !isNew;
      if (hasSome || !node.required) need = undefined;
    } else if (kind === 'close') {
      if (block.close) return true;
      if (plan.encoding === 'kvn' && block.group.optionalClose) need = undefined;
    }
    const strandsComments =
      this.isAheadOfComments(block) || (!need && !isNew && this.isBehindComments(block));
    if (kind === 'open' || !strandsComments)
      this.openings.push({ kind: 'slot', slot, block, isNew, isDue: isDue && need !== undefined });
    return need === 'must';
  }

  /** Comments open their block, so nothing of that block may be put in front of them. */
  private isAheadOfComments(block: MessageBlock): boolean {
    const { plan, next, isBeforeComment } = this.context;
    if (!isBeforeComment || (plan.encoding === 'kvn' && plan.table.syntax.freeComments)) return false;
    return next?.chain.findLast(({ group }) => group.comments === 'start') === block;
  }

  /** Comments that open the next block must not be drawn into the end of this one. */
  private isBehindComments(block: MessageBlock): boolean {
    const { next, chain, isAfterComment } = this.context;
    if (!isAfterComment || next?.chain.includes(block) || this.followsLeadIn()) return false;
    return chain.includes(block) && !block.group.innerComments;
  }
}

export function openingsAt(context: Context): Opening[] {
  const walk = new Walk(context);
  walk.run();
  return walk.openings;
}
