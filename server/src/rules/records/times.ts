/** The times of a run of records: the span that holds them, and the order that they come in. */
import type { Block, DataRecord, Field } from '../../reading/events';
import { timeOf } from '../../reading/values';
import type { RecordLayout, Records } from '../../standards/table';
import { compareInstants, copyInstant, emptyInstant, type Instant } from '../../values/instant';

export interface Bounds {
  start: Instant | undefined;
  stop: Instant | undefined;
}

/** A span that ends before it starts has its own rule, and bounds nothing. */
export function boundsOf(block: Block, { span }: Records): Bounds {
  // A bound that is always UTC says nothing exact about records in another time system.
  const isComparable = (field: Field | undefined): boolean =>
    !field?.keyword?.utc || block.value('TIME_SYSTEM') === 'UTC';
  const [start, stop] = (span ?? [])
    .map((name) => block.find(name))
    .map((field) => (isComparable(field) ? timeOf(field, block) : undefined));
  const isReversed = start && stop && start.relative === stop.relative && compareInstants(start, stop) > 0;
  return isReversed ? { start: undefined, stop: undefined } : { start, stop };
}

/** -1 before the span, 1 after it, and otherwise 0. */
export function sideOf(time: Instant, { start, stop }: Bounds): number {
  if (stop !== undefined && stop.relative === time.relative && compareInstants(time, stop) > 0) return 1;
  return start !== undefined && start.relative === time.relative && compareInstants(time, start) < 0 ? -1 : 0;
}

/** The last two times of one key. */
export interface Recent {
  count: number;
  last: Instant;
  before: Instant;
}

export interface Sequence {
  bounds: Bounds;
  /** By layout. */
  recent: (Recent | undefined)[];
}

export function newSequence(block: Block, layouts: readonly RecordLayout[], records: Records): Sequence {
  return { bounds: boundsOf(block, records), recent: layouts.map(() => undefined) };
}

export function recentOf(sequence: Sequence, layoutIndex: number): Recent {
  return (sequence.recent[layoutIndex] ??= { count: 0, last: emptyInstant(), before: emptyInstant() });
}

export function note(recent: Recent, time: Instant): void {
  const spare = recent.before;
  recent.before = recent.last;
  recent.last = copyInstant(time, spare);
  if (recent.count < 2) recent.count++;
}

/** "This ephemeris line", or "This RANGE record". */
export function subjectOf({ layout, records }: DataRecord): string {
  return `This ${layout.key ? `${layout.key} record` : records.title}`;
}
