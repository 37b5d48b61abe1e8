/** The element sets of a TLE, JSON or CSV file, each value with its place. */
import type { ElementSet } from '../../convert/elements/element-set';
import { FLAT_FORMATS, flatFormatOf, type FlatFormat } from '../../convert/elements/formats';
import { MAX_SET_LENGTH } from '../../convert/limits';
import type { Remarks } from '../../convert/notes';
import { Window } from '../../values/bytes';
import { HEAD_LENGTH } from '../detect';
import type { Task } from '../read';
import type { Source } from '../source';

/** Between two reports of progress. */
const SLICE = 1 << 16;

function afterByteOrderMark({ bytes, base }: Window): number {
  return base === 0 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

export function flatFormatIn(source: Source): FlatFormat | undefined {
  const [head, buffer] = [new Window(), new Uint8Array(HEAD_LENGTH + 1)];
  head.show(buffer, 0, source.read(buffer.subarray(0, -1), 0), true);
  return flatFormatOf(head, afterByteOrderMark(head));
}

/** A set that cannot be read is handed on too, with its faults. */
export function* readSets(
  source: Source,
  format: FlatFormat,
  remarks: Remarks,
  onSet: (set: ElementSet) => void,
): Task<void> {
  const reader = new FLAT_FORMATS[format].Reader(remarks, onSet);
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
