/** What a rule sees and reports through. One object serves every rule in turn. */
import type { Fix } from '../reading/edits';
import {
  isNowhere,
  type Block,
  type DataBatch,
  type DataRecord,
  type MessageContext,
  type Neighbour,
  type Span,
} from '../reading/events';
import type { Encoding, Table } from '../standards/table';
import { printable } from '../values/printable';
import { shortened } from '../values/text';
import { contains, fieldAt, isAccepted } from './acceptance';
import { Findings, type Tally } from './findings';
import type { BatchContext, Place, RecordContext, Rule, RuleContext } from './rule';
import type { RuleSet } from './rule-set';

const MAX_MESSAGE_LENGTH = 600;

/** Text from the file can reach a message, and from there a terminal. */
function forTerminal(text: string): string {
  return printable(shortened(text, MAX_MESSAGE_LENGTH));
}

function isInPlace({ edits }: Fix): boolean {
  return edits.every((edit) => !isNowhere(edit) && !(edit.op === 'move' && isNowhere(edit.after)));
}

export class Context implements RuleContext, BatchContext, RecordContext {
  message!: MessageContext;
  table!: Table;
  encoding: Encoding = 'kvn';
  rule!: Rule;
  onRecord = false;
  /** The value or the misfit that the rules are looking at, which need not be in a block. */
  item: Neighbour | undefined = undefined;
  batch!: DataBatch;
  record!: DataRecord;
  /** How often any rule has reported. */
  reports = 0;
  /** The last record before the batch. */
  previous: Span = { start: 0, end: 0 };
  memory: Map<string, string> | undefined = undefined;
  /** The place in the batch of the record that a rule has turned to, and its TDM keyword or NHM mnemonic. */
  private recordIndex = 0;
  private recordKey: string | undefined = undefined;
  /** By the function that makes it, each view and the block that it was last made of. */
  private readonly views = new Map<unknown, { block: Block; view: unknown }>();

  constructor(
    private readonly rules: RuleSet,
    public findings: Findings,
  ) {}

  tally(rule: Rule, onRecord: boolean): Tally {
    return this.findings.tally(
      rule.id,
      this.rules.severityOf(rule, this.table),
      onRecord || rule.frequent === true,
    );
  }

  report(at: Place, text: string, ...fixes: Fix[]): void {
    const { rule } = this;
    this.reports++;
    const accepted = this.rules.acceptedOf(rule);
    if (accepted && isAccepted(accepted, this.keywordsAt(at))) {
      this.findings.accepted++;
      return;
    }
    const tally = this.tally(rule, this.onRecord);
    if (++tally.count > tally.cap) {
      if (fixes.some((fix) => fix.safe && isInPlace(fix))) tally.hiddenFixes++;
      return;
    }
    const { start, end } = isNowhere(at) ? this.message.here : at;
    const severity = this.rules.severityOf(rule, this.table);
    const offered = fixes.filter(isInPlace).map((fix) => ({ ...fix, title: forTerminal(fix.title) }));
    tally.kept.push({
      rule: rule.id,
      severity,
      start,
      end,
      message: forTerminal(text),
      fixes: offered,
      count: 1,
      keywords: this.keywordsAt(at),
    });
  }

  /** Whether the rule reports anything in `check`. What it reports is not kept. */
  wouldReport(rule: Rule, check: () => void): boolean {
    const { findings, reports } = this;
    this.rule = rule;
    this.findings = new Findings();
    check();
    this.findings = findings;
    return this.reports > reports;
  }

  on(at: number): RecordContext {
    this.record = this.batch.record(at);
    this.recordIndex = at;
    this.recordKey = this.record.layout.key;
    return this;
  }

  leaveBatch(): void {
    this.onRecord = false;
    this.recordIndex = 0;
    this.recordKey = undefined;
  }

  previousRecord(): Span {
    if (this.recordIndex > 0) return this.batch.place(this.recordIndex - 1);
    return { start: this.previous.start, end: this.previous.end };
  }

  view<View>(of: (block: Block) => View, block: Block): View {
    let last = this.views.get(of);
    if (last?.block !== block) this.views.set(of, (last = { block, view: of(block) }));
    return last.view as View;
  }

  recall(key: string): string | undefined {
    return this.memory?.get(`${this.rule.id} ${key}`);
  }

  remember(key: string, value: string): void {
    (this.memory ??= new Map()).set(`${this.rule.id} ${key}`, value);
  }

  private keywordsAt(at: Place): readonly string[] {
    if (at.keywords) return at.keywords;
    const { item, recordKey, message } = this;
    const name = item && contains(item, at) ? item.name : (recordKey ?? fieldAt(message.root, at)?.name);
    return name === undefined ? [] : [name];
  }
}
