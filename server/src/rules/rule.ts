import type { Fix } from '../reading/edits';
import type { Block, Comment, DataBatch, DataRecord, Field, MessageContext, Span } from '../reading/events';
import type { Misfits } from '../reading/items';
import type { Encoding, Group, Keyword, MessageType, RecordLayout, Records, Table } from '../standards/table';

export type Severity = 'error' | 'warning' | 'info';

/** What a rule may keep between records or blocks. It is copied and compared, so it holds no positions. */
export type Data = undefined | boolean | number | string | readonly Data[] | object;

/** Where a finding is shown. It is about the keyword that stands there, unless it names others, such as missing ones. */
export interface Place extends Span {
  keywords?: readonly string[];
}

export interface Reporter {
  /**
   * `text` is one sentence: what is wrong and what would be right. In a long message, a finding on
   * something read long before is shown at the current place instead, without its fixes.
   */
  report(at: Place, text: string, ...fixes: Fix[]): void;
}

export interface RuleContext extends Reporter {
  readonly message: MessageContext;
  readonly table: Table;
  readonly encoding: Encoding;
  /** What `of` gives for the block. The rules that look at one block in turn share the result, and must not change it. */
  view<View>(of: (block: Block) => View, block: Block): View;
  /** What this rule stored earlier in this message: the way to see past `streamed` blocks. */
  recall(key: string): string | undefined;
  remember(key: string, value: string): void;
}

/** Checks one run of records, a batch at a time. A run may have millions, so its loops allocate only to report. */
export interface RecordCheck<State extends Data = Data> {
  /**
   * Everything that `check` depends on, settings included, and all that it changes. An edit re-reads
   * records until this is as it was, so it must not hold a running count or a position.
   */
  start(
    block: Block,
    layouts: readonly RecordLayout[],
    records: Records,
    context: RuleContext,
  ): State | undefined;
  /**
   * Not called for a run whose `start` gave undefined. Neither what it reports nor the state that it leaves may depend
   * on where batches end, and the state must hold no object of the batch.
   */
  check(batch: DataBatch, state: State, context: BatchContext): void;
  /** Called after the last record of a run, which is then the `previousRecord`. */
  end?(state: State, context: RuleContext & RunReporter): void;
}

export interface BatchContext {
  /** Turns to a record of the batch, to look closer or to report. The result is valid until the next call. */
  on(at: number): RecordContext;
}

export interface RunReporter extends Reporter {
  /** The record before the current one in this run, to report on when only its successor shows the fault. */
  previousRecord(): Span;
}

export interface RecordContext extends RunReporter {
  readonly record: DataRecord;
}

interface RuleDocs {
  /** What the rule finds, in one sentence. */
  summary: string;
  /** Why it matters, and any tolerance or limit. Markdown. */
  detail: string;
  /** Book and clause: "CCSDS 502.0-B-3, 7.7.1.1". Left out only where no book speaks. */
  reference?: string;
  /**
   * Run as a test. `good` is a passage of `examples/<file>`, whatever its alignment, and `bad` takes its
   * place. With `xml`, the passage is of that file converted to XML. Without `file`, both are whole messages.
   * Where no one change is enough, `bad` is instead a passage of `examples/<badFile>`.
   * `profile` is the name of a shipped profile, or a profile as `ccsds-nav.json` has it.
   */
  example: {
    profile?: string | object;
    file?: string;
    badFile?: string;
    xml?: boolean;
    good: string;
    bad: string;
  };
}

/** A rule without any hook is one that a scanner reports, by its id in `SCANNER_RULE_IDS`. */
export interface Rule {
  id: string;
  severity: Severity;
  docs: RuleDocs;
  /** The message types that it applies to; all, when left out. */
  types?: readonly MessageType[];
  /**
   * Checks single values: keywords, matrix entries, and the columns of a record that is read in full.
   * An empty value meets only `emptyValueRules`, and one that is well formed meets no rule of `values/`.
   */
  field?: {
    /** Asked once for each row of a table, so that a value meets only the rules that can concern it. */
    applies(keyword: Keyword, table: Table, encoding: Encoding): boolean;
    check(field: Field, keyword: Keyword, block: Block, context: RuleContext): void;
  };
  /** By group id, or `*` for all. Called when the block's keywords are known, before any of its records. */
  blocks?: Readonly<Record<string, (block: Block, context: RuleContext) => void>>;
  /** The same, when the block closes, unless it `isExcused`. `message` closes last, with the whole tree in it. */
  closedBlocks?: Readonly<Record<string, (block: Block, context: RuleContext) => void>>;
  /** Asked once for each group, so that a `*` hook meets only the blocks that can concern it. */
  concerns?(group: Group, encoding: Encoding): boolean;
  records?: RecordCheck;
  /** For a keyword whose XML element has an attribute other than `units`, or should have. */
  attributes?(field: Field, keyword: Keyword, context: RuleContext): void;
  comment?(comment: Comment, context: RuleContext): void;
  /** Puts into words what the reader found not to fit the table. */
  misfits?: { [Kind in keyof Misfits]?: (misfit: Misfits[Kind], block: Block, context: RuleContext) => void };
  /** A file that breaks it tends to do so on every line, so only the first few findings are shown. */
  frequent?: boolean;
  /** It never offers a fix, which is how a habit that is counted without running its rule is known to have none. */
  hasNoFix?: boolean;
}

/** Keeps the type of a check's state while it is written. */
export function recordCheck<State extends Data>(check: RecordCheck<State>): RecordCheck {
  return check;
}
