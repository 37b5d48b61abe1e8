/** What a task writes, as a source that can be read without ever being whole in memory. */
import type { Write } from '../../message/output';
import type { Task } from '../read';
import type { Source } from '../source';

/** `produce` must write the same each time, since going back starts it again. `size` may be too large. */
export function producedSource(size: number, produce: (write: Write) => Task<unknown>): Source {
  let task: Task<unknown> | undefined;
  let pieces: Uint8Array[] = [];
  /** Of the first piece. */
  let start = 0;
  return {
    size,
    storedAs: undefined,
    read(into, position): number {
      if (!task || position < start) {
        pieces = [];
        start = 0;
        task = produce((bytes) => void pieces.push(bytes.slice()));
      }
      let filled = 0;
      while (filled < into.length) {
        if (pieces.length === 0 && task.next().done && pieces.length === 0) break;
        if (pieces.length === 0) continue;
        const from = position + filled - start;
        const part = pieces[0].subarray(from, from + into.length - filled);
        into.set(part, filled);
        filled += part.length;
        if (filled < into.length) start += pieces.shift()!.length;
      }
      return filled;
    },
  };
}
