/** Applies the safe fixes to a file of any size. */
import { fixTask, type FixResult } from '../document/fix';
import type { ReadOptions, Task } from '../document/read';
import type { Decoded } from '../document/utf16';
import type { Write } from '../message/output';
import { spool, type OpenFile } from './file-source';
import { copyTask, storing } from './replacement';

/**
 * Writes the fixed file, in its own encoding, if anything was fixed or `always`. `use` is given the result
 * while its source can still be read.
 */
export function* fixFileTask<Result>(
  source: Decoded,
  options: ReadOptions & { write: Write; always: boolean },
  use: (result: FixResult) => Result,
): Task<Result> {
  let stored: OpenFile | undefined;
  try {
    const result = yield* fixTask(source, {
      ...options,
      store(fill) {
        const next = spool(fill);
        stored?.close();
        stored = next;
        return { ...next.source, storedAs: source.storedAs };
      },
    });
    if (result.fixed > 0 || options.always)
      yield* copyTask(result.source, storing(source.order, options.write));
    return use(result);
  } finally {
    stored?.close();
  }
}
