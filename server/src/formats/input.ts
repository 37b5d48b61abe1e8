/** Messages that can be gone through any number of times: those of a source, or the result of an operation. */
import type { MessageFile } from '../model/message';
import { replay } from '../model/replay';
import { Checker, type FullListener } from '../rules/checker';
import { Findings, type Finding } from '../rules/findings';
import { NO_RULES, RuleSet } from '../rules/rule-set';
import type { Table } from '../standards/table';
import type { Task } from '../values/task';
import { counting, newReadResult, type ReadOptions, type ReadResult } from './encodings/read';
import type { Note } from './notes';

/** What a format's reader supplied; what keeps the source from being read; and what force may pass over. */
export type ReaderNotes = Readonly<Record<'notices' | 'losses' | 'obstacles', readonly Note[]>>;

export const NO_NOTES: ReaderNotes = { notices: [], losses: [], obstacles: [] };

export interface Input {
  /** That of the source, to which progress runs. */
  readonly size: number;
  readonly notes: ReaderNotes;
  /** Checks the messages, and tells the listener of them. No `Message` need be built for this. */
  stream(options?: ReadOptions): Task<ReadResult>;
  /** The same, and gives them as values too. They can be used for as long as the source can be read. */
  load(options?: ReadOptions): Task<ReadResult & { file: MessageFile }>;
}

export function inputOf(file: MessageFile, size: number, notes = NO_NOTES): Input {
  function* stream({ rules = new RuleSet(), caps, listener = {} }: ReadOptions = {}): Task<ReadResult> {
    const result = newReadResult();
    const findings = new Findings(caps);
    yield* replay(file, new Checker(rules, findings, counting(listener, result)));
    // A fix is an edit of KVN or XML, and these places are in some other text.
    const unfixable = findings.list().map((finding) => ({ ...finding, fixes: [] }));
    return { ...result, findings: unfixable, accepted: findings.accepted };
  }
  return {
    size,
    notes,
    stream,
    *load(options) {
      return { ...(yield* stream(options)), file };
    },
  };
}

/** The same input, less the findings that do not concern its format. */
export function withFindings(input: Input, isKept: (finding: Finding) => boolean): Input {
  function* filtered<Result extends ReadResult>(task: Task<Result>): Task<Result> {
    const result = yield* task;
    return { ...result, findings: result.findings.filter(isKept) };
  }
  return {
    ...input,
    stream: (options) => filtered(input.stream(options)),
    load: (options) => filtered(input.load(options)),
  };
}

/** Without the rules, which have had their say. */
export function reread(input: Input, listener: FullListener): Task<unknown> {
  return input.stream({ rules: NO_RULES, listener });
}

/** Reads no further than it must. */
export function* firstTable(input: Input): Task<Table | undefined> {
  const seen: { table?: Table } = {};
  const reading = reread(input, { beginMessage: ({ table }) => void (seen.table ??= table) });
  while (!reading.next().done && !seen.table) yield 0;
  return seen.table;
}
