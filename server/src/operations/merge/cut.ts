/** The part of an OEM's or AEM's segment that covers an interval. No state is computed: each keeps its text. */
import { recordsOf, type Values } from '../../model/build';
import { withChanged, withValues } from '../../model/edit';
import type { BlockNode } from '../../model/message';
import { recordRangesOf } from '../../model/ranges';
import { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import { numberOf, timeOf } from '../../reading/values';
import { compareInstants, emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';

export interface WrittenTime {
  time: Instant;
  text: string;
}

export interface Interval {
  from: WrittenTime;
  to: WrittenTime;
}

export function isBefore(a: WrittenTime, b: WrittenTime): boolean {
  return compareInstants(a.time, b.time) < 0;
}

function dataOf(segment: ScopedBlock): ScopedBlock | undefined {
  return segment.children.find(({ group }) => group.id === 'data');
}

/** Undefined without a record that has a time. */
function* recordSpan(batches: Iterable<RecordBatch>): Task<Interval | undefined> {
  let [from, to]: (WrittenTime | undefined)[] = [];
  for (const batch of batches) {
    const [first, last] = [0, batch.count - 1].map((at) => {
      const time = batch.count > 0 && batch.time(at);
      return time ? { time, text: batch.text(at, 0) } : undefined;
    });
    [from, to] = [from ?? first, last ?? to];
    yield batch.end;
  }
  return from && to && { from, to };
}

function usablePart({ from, to }: Interval, segment: ScopedBlock): Interval {
  const [start, stop] = ['USEABLE_START_TIME', 'USEABLE_STOP_TIME'].map((name) => {
    const field = segment.find(name);
    const time = timeOf(field, segment);
    return field && time && { time, text: field.text };
  });
  return { from: start && isBefore(from, start) ? start : from, to: stop && isBefore(stop, to) ? stop : to };
}

/** What a segment keeps from its neighbours: its records' span, and of that only the usable part if records may overlap. */
export function* claimedSpan(segment: ScopedBlock, mayOverlap: boolean): Task<Interval | undefined> {
  const span = yield* recordSpan(dataOf(segment)?.batches ?? []);
  return span && mayOverlap ? usablePart(span, segment) : span;
}

/** How many records there are in all, and how many come before, or no later than, each end. */
interface Counts {
  all: number;
  beforeStart: number;
  throughStart: number;
  beforeStop: number;
  throughStop: number;
}

function* countRecords(data: ScopedBlock, { from, to }: Interval): Task<Counts> {
  const counts = { all: 0, beforeStart: 0, throughStart: 0, beforeStop: 0, throughStop: 0 };
  const time = emptyInstant();
  for (const batch of data.batches) {
    for (let record = 0; record < batch.count; record++) {
      counts.all++;
      if (!batch.time(record, time)) continue;
      const sinceStart = compareInstants(time, from.time);
      const sinceStop = compareInstants(time, to.time);
      if (sinceStart < 0) counts.beforeStart = counts.all;
      if (sinceStart <= 0) counts.throughStart = counts.all;
      if (sinceStop < 0) counts.beforeStop = counts.all;
      if (sinceStop <= 0) counts.throughStop = counts.all;
    }
    yield batch.end;
  }
  return counts;
}

export interface Cut extends Interval {
  /** Which ends are new. The others stay as the segment has them. */
  cutsStart: boolean;
  cutsStop: boolean;
  /** Records may lie beyond a usable span, under those of the next segment (CCSDS 502.0-B-3, 5.2.4.4). */
  mayOverlap: boolean;
}

function recordsNeeded(segment: ScopedBlock): number {
  const points = (numberOf(segment.find('INTERPOLATION_DEGREE')) ?? 1) + 1;
  const method = segment.value('INTERPOLATION') ?? segment.value('INTERPOLATION_METHOD');
  return method === 'HERMITE' ? Math.ceil(points / 2) : points;
}

/** With the first record beyond each new end, and any more that the interpolation needs. */
function rangeToKeep(segment: ScopedBlock, cut: Cut, counts: Counts): [first: number, until: number] {
  const { cutsStart, cutsStop, mayOverlap } = cut;
  if (!mayOverlap) return [cutsStart ? counts.beforeStart : 0, cutsStop ? counts.throughStop : counts.all];
  const needed = recordsNeeded(segment);
  const first = cutsStart ? Math.max(0, counts.throughStart - 1) : 0;
  const until = cutsStop ? Math.min(counts.all, Math.max(counts.beforeStop + 1, first + needed)) : counts.all;
  return [Math.max(0, Math.min(first, until - needed)), until];
}

function withCovariancesIn(segment: ScopedBlock, { from, to, cutsStart, cutsStop }: Cut): BlockNode {
  const isKept = (matrix: ScopedBlock): boolean => {
    const time = timeOf(matrix.field('EPOCH'), matrix);
    const isEarly = time && cutsStart && compareInstants(time, from.time) < 0;
    return !isEarly && !(time && cutsStop && compareInstants(time, to.time) > 0);
  };
  return withChanged(segment, 'covarianceSection', (section) => {
    for (const matrix of section.each('covarianceMatrix')) {
      if (isKept(matrix))
        return [withChanged(section, 'covarianceMatrix', (each) => (isKept(each) ? [each.node] : []))];
    }
    return [];
  });
}

/** Undefined where too little would be left: no record, or fewer than two between two new ends. */
export function* cutSegment(
  segment: ScopedBlock,
  cut: Cut,
): Task<(Interval & { node: BlockNode }) | undefined> {
  const data = dataOf(segment)!;
  const counts = yield* countRecords(data, cut);
  if (cut.cutsStart && cut.cutsStop && counts.beforeStop - counts.throughStart < 2) return undefined;
  const [first, until] = rangeToKeep(segment, cut, counts);
  const batches = recordRangesOf(data.batches)(first, until);
  const withRecords = withChanged(segment, 'data', ({ node }) => [
    { ...node, contents: node.contents.map((each) => (each.kind === 'records' ? recordsOf(batches) : each)) },
  ]);
  const kept = yield* recordSpan(batches);
  if (!kept) return undefined;
  const { from, to } = cut.mayOverlap ? cut : usablePart(kept, segment);
  if (!isBefore(from, to)) return undefined;
  const needsUsable =
    segment.has('USEABLE_START_TIME') ||
    segment.has('USEABLE_STOP_TIME') ||
    isBefore(kept.from, from) ||
    isBefore(to, kept.to);
  const spans: Values = {
    ...(cut.cutsStart && { START_TIME: kept.from.text }),
    ...(needsUsable && { USEABLE_START_TIME: from.text, USEABLE_STOP_TIME: to.text }),
    ...(cut.cutsStop && { STOP_TIME: kept.to.text }),
  };
  const scoped = (node: BlockNode): ScopedBlock => new ScopedBlock(node, segment.parent as ScopedBlock);
  const mended = withChanged(scoped(withRecords), 'metadata', ({ node }) => [withValues(node, spans)]);
  return { from, to, node: withCovariancesIn(scoped(mended), { ...cut, from, to }) };
}
