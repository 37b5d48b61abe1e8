/** Applies the safe fixes to a file of any size. */
import { fixTask, type FixResult } from '../document/fix';
import type { ReadOptions, Task } from '../document/read';
import type { Decoded } from '../document/utf16';
import type { Write } from '../message/output';
import { copyTask, storing } from './replacement';
import { Spool } from './spool';

/**
 * Writes the fixed file, in its own encoding, if anything was fixed or `always`. `use` is given the result
 * while its source can still be read.
 */
export function* fixFileTask<Result>(
  source: Decoded,
  options: ReadOptions & { write: Write; always: boolean },
  use: (result: FixResult) => Result,
): Task<Result> {
  const spools: Spool[] = [];
  try {
    const result = yield* fixTask(source, {
      ...options,
      store() {
        const spool = new Spool();
        spools.push(spool);
        return {
          write: spool.write,
          finish() {
            for (const earlier of spools.splice(0, spools.length - 1)) earlier.close();
            return { ...spool.finish(), storedAs: source.storedAs };
          },
        };
      },
    });
    if (result.fixed > 0 || options.always)
      yield* copyTask(result.source, storing(source.order, options.write));
    return use(result);
  } finally {
    for (const spool of spools) spool.close();
  }
}
