/** Applies the safe fixes to a file of any size. */
import { fixTask, type FixOptions, type FixResult } from '../document/fix';
import type { Write } from '../formats/output';
import { readBytes, type Source } from '../formats/source';
import { storing, type Decoded } from '../formats/utf16';
import type { Task } from '../values/task';
import { Spool } from './spool';

const PAGE = 1 << 20;

export function* copyTask(source: Source, write: Write): Task<void> {
  // A small file gets a small page. The size of UTF-16 is only an estimate, so the end is where nothing is read.
  const length = Math.min(PAGE, source.size * 2 + 16);
  for (let at = 0, page: Uint8Array; (page = readBytes(source, at, at + length)).length > 0;) {
    write(page);
    yield (at += page.length);
  }
}

/**
 * Writes the fixed file, in its own encoding, if anything was fixed or `always`. `use` is given the result
 * while its source can still be read.
 */
export function* fixFileTask<Result>(
  source: Decoded,
  options: Omit<FixOptions, 'store'> & { write: Write; always: boolean },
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
    if (result.fixed > 0 || options.always) yield* copyTask(result.source, storing(source, options.write));
    return use(result);
  } finally {
    for (const spool of spools) spool.close();
  }
}
