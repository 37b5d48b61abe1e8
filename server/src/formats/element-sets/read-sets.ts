/** The element sets of a TLE, JSON or CSV file, each value with its place. */
import { Window } from '../../values/bytes';
import type { Task } from '../../values/task';
import { afterByteOrderMark } from '../head';
import { MAX_SET_LENGTH } from '../limits';
import type { Remarks } from '../notes';
import type { Source } from '../source';
import type { ElementSet, SetReaderClass } from './element-set';

/** Between two reports of progress. */
const SLICE = 1 << 16;

/** A set that cannot be read is handed on too, with its faults. */
export function* readSets(
  source: Source,
  Reader: SetReaderClass,
  remarks: Remarks,
  onSet: (set: ElementSet) => void,
): Task<void> {
  const reader = new Reader(remarks, onSet);
  const window = new Window();
  const length = source.storedAs === 'utf-16' ? Infinity : source.size + 1;
  const buffer = new Uint8Array(Math.min(length, 2 * MAX_SET_LENGTH) + 1);
  let offset = 0;
  while (!window.final) {
    const end = source.read(buffer.subarray(0, -1), offset);
    window.show(buffer, offset, end, end < buffer.length - 1);
    let at = afterByteOrderMark(window);
    for (let due = SLICE; at < (window.final ? end : end / 2);) {
      at = reader.step(window, at);
      if (at === Infinity) return;
      if (at < due) continue;
      due = at + SLICE;
      yield offset + at;
    }
    offset += at;
  }
  reader.finish?.(offset);
}
