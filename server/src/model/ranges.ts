/** Parts of a sequence. Iterating them in order takes one pass over it, however many parts there are. */
import type { RecordBatch } from '../reading/batch';
import { BatchBuilder } from '../reading/batch-builder';
import { sequence } from './message';

interface Cursor<Each> {
  iterator: Iterator<Each>;
  current: IteratorResult<Each>;
  /** The index at which `current` begins. */
  index: number;
}

class Ranges<Each> {
  private paused: Cursor<Each> | undefined;

  constructor(
    private readonly all: Iterable<Each>,
    private readonly lengthOf: (each: Each) => number,
  ) {}

  /** Each element that overlaps the range, with the index at which it begins. */
  *overlapping(from: number, until: number): Generator<[Each, number]> {
    const cursor = this.paused && this.paused.index <= from ? this.paused : this.start();
    this.paused = undefined;
    while (!cursor.current.done && cursor.index < until) {
      const end = cursor.index + this.lengthOf(cursor.current.value);
      if (end > from) yield [cursor.current.value, cursor.index];
      if (end > until) break;
      cursor.index = end;
      cursor.current = cursor.iterator.next();
    }
    this.paused = cursor;
  }

  private start(): Cursor<Each> {
    const iterator = this.all[Symbol.iterator]();
    return { iterator, current: iterator.next(), index: 0 };
  }
}

/** Gives the part from one index to before another. */
export type RangeOf<Each> = (from: number, until: number) => Iterable<Each>;

export function rangesOf<Each>(all: Iterable<Each>): RangeOf<Each> {
  const ranges = new Ranges(all, () => 1);
  return (from, until) =>
    sequence(function* () {
      for (const [each] of ranges.overlapping(from, until)) yield each;
    });
}

/** The indexes count records. */
export function recordRangesOf(batches: Iterable<RecordBatch>): RangeOf<RecordBatch> {
  const ranges = new Ranges(batches, ({ count }) => count);
  return (from, until) =>
    sequence(function* () {
      for (const [batch, index] of ranges.overlapping(from, until))
        yield sliceOf(batch, from - index, until - index);
    });
}

export function sliceOf(batch: RecordBatch, from: number, until: number): RecordBatch {
  if (from <= 0 && until >= batch.count) return batch;
  const builder = new BatchBuilder();
  for (let record = Math.max(0, from); record < Math.min(until, batch.count); record++)
    builder.copyRecord(batch, record);
  return builder.take(batch);
}
