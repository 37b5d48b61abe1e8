/** What is compared with what: blocks in pairs, each with all that stands in it only once. */
import type { ScopedBlock } from '../../model/scoped-block';
import { timeOf } from '../../reading/values';
import { compareTimes, type PlacedField } from './meaning';

export type Pair<Each> = [a: Each | undefined, b: Each | undefined];

/** A block together with those inside it that cannot repeat, since versions differ in where they put a keyword. */
export interface Scope {
  /** By name and number, since some may be repeated. */
  fields: Map<string, PlacedField>;
  blocks: ScopedBlock[];
  /** The blocks that can repeat, by the id of their group. */
  repeating: Map<string, Iterable<ScopedBlock>>;
}

const SEGMENT_GROUPS = ['segment', 'traj', 'att'];

/** Messages of two types have only their first segments in common. */
export function scopeOf(block: ScopedBlock | undefined, takesFirstSegment = false): Scope {
  const scope: Scope = { fields: new Map(), blocks: [], repeating: new Map() };
  const counts = new Map<string, number>();
  const add = (each: ScopedBlock): void => {
    scope.blocks.push(each);
    for (const field of each.node.contents) {
      if (field.kind !== 'field' || field.text === '') continue;
      counts.set(field.name, (counts.get(field.name) ?? 0) + 1);
      scope.fields.set(`${field.name} ${counts.get(field.name)}`, { field, block: each });
    }
    for (const group of each.group.children) {
      if (group.kind !== 'group') continue;
      if (takesFirstSegment && SEGMENT_GROUPS.includes(group.id)) {
        const [first] = each.each(group.id);
        if (first) add(first);
      } else if (group.max > 1) scope.repeating.set(group.id, each.each(group.id));
      else each.children.filter((child) => child.group.id === group.id).forEach(add);
    }
  };
  if (block) add(block);
  return scope;
}

export function mayHave({ blocks }: Scope, name: string): boolean {
  return blocks.some(({ group }) =>
    group.children.some((row) => row.kind === 'keyword' && row.name === name),
  );
}

/** In step, unless `order` says that one comes before the other and so has no partner. */
export function* paired<Each>(
  listA: Iterable<Each>,
  listB: Iterable<Each>,
  order?: (a: Each, b: Each) => number,
): Generator<Pair<Each>> {
  const [restA, restB] = [listA, listB].map((list): Iterator<Each, undefined> => list[Symbol.iterator]());
  let [a, b] = [restA.next().value, restB.next().value];
  while (a || b) {
    const first = a && b ? (order?.(a, b) ?? 0) : 0;
    yield [first <= 0 ? a : undefined, first >= 0 ? b : undefined];
    if (first <= 0) a = restA.next().value;
    if (first >= 0) b = restB.next().value;
  }
}

function byEpoch(a: ScopedBlock, b: ScopedBlock): number {
  const [timeA, timeB] = [a, b].map((block) => timeOf(block.field('EPOCH'), block));
  return timeA && timeB ? compareTimes(timeA, timeB) : 0;
}

/** An OEM's covariances go by their epochs, and all else by its order. */
export function pairedBlocks(a: Scope, b: Scope, groupId: string): Iterable<Pair<ScopedBlock>> {
  const [blocksA, blocksB] = [a, b].map(({ repeating }) => repeating.get(groupId) ?? []);
  return paired(blocksA, blocksB, groupId === 'covarianceMatrix' ? byEpoch : undefined);
}

export function labelOf(block: ScopedBlock, number: number): string {
  const { id, title } = block.group;
  const epoch = id === 'covarianceMatrix' && block.field('EPOCH')?.text;
  if (epoch) return `covariance at ${epoch}`;
  return (id === 'segment' && block.value('OBJECT')) || `${title} ${number}`;
}
