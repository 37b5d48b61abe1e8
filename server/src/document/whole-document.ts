/** The reading of an open document that is neither KVN nor XML. It has no chunks: each edit starts another. */
import type { FormatId } from '../formats';
import { loadTask, type LoadResult } from '../formats/check';
import type { Source } from '../formats/source';
import { fileOf } from '../model/message';
import { replay } from '../model/replay';
import type { Span } from '../reading/events';
import { Checker, type FullListener } from '../rules/checker';
import { Findings } from '../rules/findings';
import { NO_RULES, type RuleSet } from '../rules/rule-set';
import type { Task } from '../values/task';

/** Messages that are passed over between two pauses. */
const PASSED_PER_STEP = 64;

export class WholeDocument {
  /** Where each message and each of its segments start. */
  readonly starts: { start: number; segments: number[] }[] = [];
  private readonly task: Task<LoadResult>;
  private loaded: LoadResult | undefined;

  /** `source` must never change. */
  constructor(
    readonly format: FormatId,
    source: Source,
    rules: RuleSet,
  ) {
    const { starts } = this;
    const listener: FullListener = {
      beginMessage: ({ root }) => void starts.push({ start: root.start, segments: [] }),
      openBlock({ group, start }): void {
        if (group.id === 'segment') starts.at(-1)!.segments.push(start);
      },
    };
    this.task = loadTask(source, { rules, listener });
  }

  /** Undefined until all is read. */
  get result(): LoadResult | undefined {
    return this.loaded;
  }

  /** Reads a little more, and tells whether that was all. */
  step(): boolean {
    if (this.loaded) return true;
    const step = this.task.next();
    if (step.done) this.loaded = step.value;
    return step.done === true;
  }

  /** Once all is read: lets a listener hear, without any rule, the messages that start in the span. */
  *replayTask({ start, end }: Span, listener: FullListener): Task<void> {
    let passed = 0;
    for (const message of this.loaded!.file.messages) {
      const at = message.root.start;
      if (at >= end) return;
      if (at >= start) yield* replay(fileOf([message]), new Checker(NO_RULES, new Findings(), listener));
      else if (++passed % PASSED_PER_STEP === 0) yield at;
    }
  }
}
