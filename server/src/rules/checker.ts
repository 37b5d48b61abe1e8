/** Hears a document from the reader, runs the rules on it, and passes it on to a listener. */
import type { Fix } from '../reading/edits';
import type {
  Block,
  Comment,
  DataBatch,
  Field,
  Listener,
  Marker,
  MessageContext,
  Neighbour,
  Span,
} from '../reading/events';
import type { Item, Misfits } from '../reading/items';
import type { Observer, RunContext } from '../reading/observer';
import type { ScannerRuleId } from '../reading/scanner-rules';
import type { Keyword } from '../standards/table';
import { copyData } from '../values/data';
import { Context } from './context';
import type { Findings } from './findings';
import type { Data, RecordCheck, Rule } from './rule';
import type { BlockHook, RuleSet, TableRules } from './rule-set';
import { areOnlyCounted, reportedStyles, tallyStyles } from './styles';

const ON_RECORDS: ReadonlySet<keyof Misfits> = new Set([
  'misplacedRecord',
  'undefinedRecord',
  'columnCount',
  'recordElements',
  'wrappedRecord',
] as const);

/** The keyword that a misfit is about, if there is one. */
function namedIn(misfit: Misfits[keyof Misfits]): Neighbour | undefined {
  if ('written' in misfit) return { ...misfit.spans[0], name: misfit.written };
  return 'item' in misfit && misfit.item.kind === 'field' ? misfit.item : undefined;
}

interface Running {
  rule: Rule;
  check: RecordCheck['check'];
  state: Data;
}

/** A listener that is also told of items as they are scanned, and of what does not fit the table. */
export interface FullListener extends Listener {
  /** Reading starts inside a message, with these blocks open, outermost first. They have no positions. */
  resume?(message: MessageContext, blocks: readonly Block[]): void;
  item?: Observer['item'];
  misfit?: Observer['misfit'];
  /** What a scanner reports, even if its rule is turned off. */
  scanned?: Observer['report'];
}

export class Checker implements Observer {
  private readonly context: Context;
  private tableRules!: TableRules;
  private running: Running[] = [];

  constructor(
    private readonly rules: RuleSet,
    findings: Findings,
    private listener: FullListener = {},
  ) {
    this.context = new Context(rules, findings);
  }

  /** From now on, findings go to `findings` and events to `listener`. */
  collectIn(findings: Findings, listener = this.listener): void {
    this.context.findings = findings;
    this.listener = listener;
  }

  saveMemory(): Map<string, string> | undefined {
    return copyData(this.context.memory);
  }

  saveRecordStates(): [string, Data][] {
    return this.running.map(({ rule, state }) => [rule.id, copyData(state)]);
  }

  restore(
    message: MessageContext,
    run: RunContext | undefined,
    memory: Map<string, string> | undefined,
    states: [string, Data][],
  ): void {
    this.enter(message);
    this.context.memory = copyData(memory);
    if (run) this.context.previous = run.previous;
    this.running = states.flatMap(([id, state]) => {
      const rule = this.rules.rule(id);
      return rule?.records ? [{ rule, check: rule.records.check, state: copyData(state) }] : [];
    });
  }

  report(ruleId: ScannerRuleId, at: Span, text: string, ...fixes: Fix[]): void {
    this.listener.scanned?.(ruleId, at, text, ...fixes);
    const rule = this.rules.rule(ruleId);
    if (!rule) return;
    this.context.rule = rule;
    // A scanner sees characters and lines, before any keyword is known.
    this.context.report({ start: at.start, end: at.end, keywords: [] }, text, ...fixes);
  }

  misfit<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind], block: Block): void {
    const { context } = this;
    context.onRecord = ON_RECORDS.has(kind);
    context.item = namedIn(misfit);
    for (const rule of this.tableRules.forMisfit(kind)) {
      context.rule = rule;
      rule.misfits?.[kind]?.(misfit, block, context);
    }
    context.onRecord = false;
    context.item = undefined;
    this.listener.misfit?.(kind, misfit, block);
  }

  item(item: Item, message: MessageContext): void {
    this.listener.item?.(item, message);
  }

  combined(item: Field | Comment | Marker): void {
    this.listener.combined?.(item);
  }

  aside(span: Span): void {
    this.listener.aside?.(span);
  }

  beginMessage(message: MessageContext): void {
    this.enter(message);
    this.context.memory = undefined;
    this.listener.beginMessage?.(message);
  }

  openBlock(block: Block): void {
    this.checkBlock(this.tableRules.forGroup(block.group).blocks, block);
    this.listener.openBlock?.(block);
  }

  field(field: Field, block: Block): void {
    this.checkValue(field, block);
    this.listener.field?.(field, block);
  }

  comment(comment: Comment, block: Block): void {
    for (const rule of this.tableRules.comments) {
      this.context.rule = rule;
      rule.comment?.(comment, this.context);
    }
    this.listener.comment?.(comment, block);
  }

  cell(cell: Field, block: Block): void {
    this.context.onRecord = true;
    this.checkValue(cell, block);
    this.context.onRecord = false;
  }

  beginRun({ block, sources, records, previous }: RunContext): void {
    const { context } = this;
    context.previous = previous;
    this.running = this.tableRules.records.flatMap((rule) => {
      context.rule = rule;
      const state = rule.records!.start(block, sources, records, context);
      return state === undefined ? [] : [{ rule, check: rule.records!.check, state }];
    });
  }

  batch(batch: DataBatch, block: Block): void {
    const { context, running, listener } = this;
    context.onRecord = true;
    context.batch = batch;
    for (const { rule, check, state } of running) {
      context.rule = rule;
      check(batch, state, context);
    }
    context.leaveBatch();
    listener.batch?.(batch, block);
    if (listener.record) for (let at = 0; at < batch.count; at++) listener.record(batch.record(at), block);
  }

  endRun(): void {
    for (const { rule, state } of this.running) {
      this.context.rule = rule;
      rule.records?.end?.(state, this.context);
    }
    this.running = [];
  }

  closeBlock(block: Block): void {
    if (!block.isExcused) this.checkBlock(this.tableRules.forGroup(block.group).closedBlocks, block);
    this.listener.closeBlock?.(block);
  }

  endMessage(message: MessageContext): void {
    this.listener.endMessage?.(message);
  }

  stylesOf(column: Keyword, block: Block): number {
    return reportedStyles(this.tableRules.forKeyword(column).doubtful, column, block, this.context);
  }

  onlyCounts(styles: number): boolean {
    return areOnlyCounted(styles, this.rules, this.context);
  }

  countStyles(counts: readonly number[]): void {
    tallyStyles(counts, this.rules, this.context);
  }

  private enter(message: MessageContext): void {
    const { context } = this;
    context.message = message;
    context.table = message.table;
    context.encoding = message.encoding;
    this.tableRules = this.rules.forTable(message.table, message.encoding);
  }

  private checkBlock(hooks: readonly BlockHook[], block: Block): void {
    const { context } = this;
    for (let at = 0; at < hooks.length; at++) {
      context.rule = hooks[at].rule;
      hooks[at].check(block, context);
    }
  }

  private checkValue(field: Field, block: Block): void {
    const { keyword } = field;
    if (!keyword || field.fault === 'repeated') return;
    const rules = this.tableRules.forKeyword(keyword);
    const { wellFormed, others } = rules;
    if (field.attributes || keyword.xml?.nameAttribute) this.checkAttributes(field, keyword);
    if (field.text === '') {
      this.checkField(rules.empty, field, keyword, block);
      return;
    }
    if (!wellFormed.fits(field)) {
      const { reports } = this.context;
      this.checkField(rules.doubtful, field, keyword, block);
      if (this.context.reports === reports) wellFormed.noteRight(field);
    }
    if (others.length > 0) this.checkField(others, field, keyword, block);
  }

  private checkAttributes(field: Field, keyword: Keyword): void {
    this.context.item = field;
    for (const rule of this.tableRules.attributes) {
      this.context.rule = rule;
      rule.attributes?.(field, keyword, this.context);
    }
    this.context.item = undefined;
  }

  private checkField(rules: readonly Rule[], field: Field, keyword: Keyword, block: Block): void {
    const { context } = this;
    context.item = field;
    for (let at = 0; at < rules.length; at++) {
      context.rule = rules[at];
      rules[at].field!.check(field, keyword, block, context);
    }
    context.item = undefined;
  }
}
