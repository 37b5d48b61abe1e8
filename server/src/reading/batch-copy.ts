/** Keeps what the reader's batch holds, as a batch of the model. */
import type { RecordLayout } from '../standards/table';
import { fromUtf8 } from '../values/bytes';
import { isNearest } from '../values/scan-number';
import { RecordBatch, TimeKind, type BatchColumns } from './batch';
import { PADDING } from './batch-builder';
import type { DataBatch } from './events';

type Times = Pick<BatchColumns, 'timeKinds' | 'times' | 'timeRests'>;
type Cells = Pick<BatchColumns, 'values' | 'bytes' | 'starts' | 'ends'>;

function copyTimes(batch: DataBatch): Times {
  const { count } = batch;
  const timeKinds = new Uint8Array(count);
  const times = new Float64Array(3 * count);
  const timeRests = new Map<number, string>();
  for (let at = 0; batch.hasTimes && at < count; at++) {
    const time = batch.times[at];
    timeKinds[at] = time.relative ? TimeKind.Relative : TimeKind.Dated;
    times[3 * at] = time.day;
    times[3 * at + 1] = time.second;
    times[3 * at + 2] = time.femtosecond;
    if (time.rest !== '') timeRests.set(at, time.rest);
  }
  return { timeKinds, times, timeRests };
}

function copyCells(batch: DataBatch, source: Uint8Array): Cells {
  const { firstCells, lastDigits, count } = batch;
  const cells = firstCells[count];
  const [starts, ends] = [batch.starts.slice(0, cells), batch.ends.slice(0, cells)];
  // XML may give a record's columns in another order than the layout's.
  const from = Math.min(...starts.subarray(0, firstCells[1]));
  const until = Math.max(...ends.subarray(firstCells[count - 1]));
  const bytes = new Uint8Array(until - from + PADDING);
  bytes.set(source.subarray(from, until));
  const values = batch.values.slice(0, cells);
  let text: string | undefined;
  for (let cell = 0; cell < cells; cell++) {
    starts[cell] -= from;
    ends[cell] -= from;
    if (Number.isNaN(values[cell]) || isNearest(values[cell], lastDigits[cell])) continue;
    // What is scanned in place is ASCII, so an offset in its bytes is one in its text.
    text ??= fromUtf8(bytes);
    values[cell] = Number(text.slice(starts[cell], ends[cell]));
  }
  return { values, bytes, starts, ends };
}

/** For records that were scanned in place, from `bytes`. */
export function copyBatch(batch: DataBatch, bytes: Uint8Array): RecordBatch {
  const { count, signature } = batch;
  const cells = batch.firstCells[count];
  const layoutIndexes = batch.layoutIndexes.slice(0, count);
  const layouts = new Array<RecordLayout>(count);
  for (let at = 0; at < count; at++) layouts[at] = batch.layouts[layoutIndexes[at]];
  const [lastDigits, styles] = [batch.lastDigits.slice(0, cells), batch.styles.slice(0, cells)];
  const columns: BatchColumns = {
    layouts,
    firstCells: batch.firstCells.slice(0, count + 1),
    places: batch.places.slice(0, 2 * count),
    ...copyTimes(batch),
    ...copyCells(batch, bytes),
    scanned: { signature, layoutIndexes, lastDigits, styles },
    otherUnits: new Map(),
  };
  return new RecordBatch(columns, count, batch);
}
