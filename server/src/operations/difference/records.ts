/** The data lines that differ between two blocks, matched by their times. */
import type { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import { copyInstant, emptyInstant, type Instant } from '../../values/instant';
import { compareTimes, datesIn, isSameRecord } from './meaning';
import type { Change } from './model';

/** Between two reports of progress. */
const RECORDS_PER_STEP = 4096;
const MAX_SIMULTANEOUS = 256;

interface PlacedRecord {
  batch: RecordBatch;
  index: number;
}

/** Goes through batches one record at a time. `batch` is undefined after the last. */
export class RecordCursor {
  batch: RecordBatch | undefined;
  index = 0;
  private readonly batches: Iterator<RecordBatch, undefined>;

  constructor(batches: Iterable<RecordBatch>) {
    this.batches = batches[Symbol.iterator]();
    this.advance();
  }

  get offset(): number {
    return this.batch!.columns.places[2 * this.index];
  }

  advance(): void {
    if (this.batch && ++this.index < this.batch.count) return;
    this.index = 0;
    do this.batch = this.batches.next().value;
    while (this.batch?.count === 0);
  }
}

class DatedCursor extends RecordCursor {
  private readonly dateOf: ((time: Instant) => Instant) | undefined;
  private readonly scratch = emptyInstant();

  constructor(block: ScopedBlock | undefined) {
    super(block?.batches ?? []);
    this.dateOf = block && datesIn(block);
  }

  get time(): Instant | undefined {
    const time = this.batch!.time(this.index, this.scratch);
    return time && this.dateOf!(time);
  }

  get key(): string | undefined {
    return this.batch!.layout(this.index).key;
  }

  take(): PlacedRecord {
    const taken = { batch: this.batch!, index: this.index };
    this.advance();
    return taken;
  }

  /** The record and those after it that have its time. */
  takeSimultaneous(): PlacedRecord[] {
    const time = this.time && copyInstant(this.time);
    const taken = [this.take()];
    while (
      taken.length < MAX_SIMULTANEOUS &&
      time &&
      this.batch &&
      this.time &&
      compareTimes(time, this.time) === 0
    )
      taken.push(this.take());
    return taken;
  }
}

function textOf({ batch, index }: PlacedRecord): string {
  const { key } = batch.layout(index);
  const cells = Array.from({ length: batch.width(index) }, (_, column) => batch.text(index, column));
  return (key === undefined ? '' : `${key} = `) + cells.join(' ');
}

function changeOf(a: PlacedRecord | undefined, b: PlacedRecord | undefined): Change {
  const offsets = { a: a?.batch.place(a.index).start, b: b?.batch.place(b.index).start };
  return { a: a ? textOf(a) : null, b: b ? textOf(b) : null, offsets };
}

/** Observations of one time may stand in any order. */
function* changesByKey(recordsA: PlacedRecord[], recordsB: PlacedRecord[]): Generator<Change> {
  const keyOf = ({ batch, index }: PlacedRecord): string | undefined => batch.layout(index).key;
  const rest = new Set(recordsB);
  for (const a of recordsA) {
    const b = [...rest].find((each) => keyOf(each) === keyOf(a));
    if (b) rest.delete(b);
    if (!b || !isSameRecord(a.batch, a.index, b.batch, b.index)) yield changeOf(a, b);
  }
  for (const b of rest) yield changeOf(undefined, b);
}

/** Negative if A's record comes first, and zero if the two are to be compared. */
function order(a: DatedCursor, b: DatedCursor): number {
  if (!a.batch || !b.batch) return a.batch ? -1 : 1;
  const timeA = a.time;
  const timeB = b.time;
  if (timeA && timeB) return compareTimes(timeA, timeB);
  return a.batch.text(a.index, 0) === b.batch.text(b.index, 0) ? 0 : timeA ? 1 : -1;
}

/** Yields each change, and now and then how far it has come in A. */
export function* recordChanges(
  blockA: ScopedBlock | undefined,
  blockB: ScopedBlock | undefined,
): Generator<Change | number> {
  const [a, b] = [new DatedCursor(blockA), new DatedCursor(blockB)];
  for (let count = 1; a.batch || b.batch; count++) {
    const first = order(a, b);
    if (first !== 0) yield first < 0 ? changeOf(a.take(), undefined) : changeOf(undefined, b.take());
    else if (a.key !== b.key) yield* changesByKey(a.takeSimultaneous(), b.takeSimultaneous());
    else if (!isSameRecord(a.batch!, a.index, b.batch!, b.index)) yield changeOf(a.take(), b.take());
    else {
      if (count % RECORDS_PER_STEP === 0) yield a.offset;
      a.advance();
      b.advance();
    }
  }
}
