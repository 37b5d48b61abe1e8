/** Applies the safe fixes to a source of any size, in flat memory. */
import { readTask, type ReadOptions, type ReadResult } from '../formats/encodings/read';
import { Reading } from '../formats/encodings/reading';
import type { Write } from '../formats/output';
import type { Source } from '../formats/source';
import { Findings } from '../rules/findings';
import { RuleSet } from '../rules/rule-set';
import type { Task } from '../values/task';
import { Patcher } from './patcher';
import { passesTask, type Checked, type Fixed } from './safe-fixes';

/** Fixes are written after each slice. */
const SLICE = 1 << 16;

/** Keeps what is written to it, and then gives that as a source. */
export interface Store {
  write: Write;
  /** The source that the store before this one gave is not needed after that. */
  finish(): Source;
}

export interface FixOptions extends ReadOptions {
  /** Fix only what these rules find. */
  only?: readonly string[];
  store(): Store;
}

export type FixResult = ReadResult & Checked & Fixed;

/** Applies safe fixes until none is left, and reads what remains. */
export function* fixTask(original: Source, options: FixOptions): Task<FixResult> {
  const { rules = new RuleSet(), long, scratch, only } = options;
  function* checked(source: Source): Task<ReadResult & Checked> {
    return { ...(yield* readTask(source, options)), source };
  }
  return yield* passesTask(yield* checked(original), { rules, only }, function* (pass, state, encoding) {
    const reading = new Reading(state.source, encoding, { rules, long, scratch, findings: new Findings() });
    let store: Store | undefined;
    const patcher = new Patcher(state.source, (bytes) => (store ??= options.store()).write(bytes));
    while (!reading.isDone) {
      const slice = pass.newSlice();
      reading.checker.collectIn(slice);
      reading.readTo(reading.offset + SLICE);
      pass.take(slice, patcher);
      if (!reading.isDone) yield reading.offset;
    }
    if (pass.fixed > 0) patcher.finish();
    return store ? yield* checked(store.finish()) : state;
  });
}
