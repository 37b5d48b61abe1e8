/** What a rule sees and reports through. One object serves every rule in turn. */
import type { Fix } from '../message/edits';
import { isNowhere, type Message, type Span } from '../message/model';
import type { Encoding, Table } from '../standards/table';
import { printable } from '../values/printable';
import { shortened } from '../values/text';
import { Findings, type Tally } from './findings';
import type { RecordContext, Rule, RuleContext } from './rule';
import type { RuleSet } from './rule-set';

const MAX_MESSAGE_LENGTH = 600;

/** Text from the file can reach a message, and from there a terminal. */
function forTerminal(text: string): string {
  return printable(shortened(text, MAX_MESSAGE_LENGTH));
}

function isInPlace({ edits }: Fix): boolean {
  return edits.every((edit) => !isNowhere(edit) && !(edit.op === 'move' && isNowhere(edit.after)));
}

export class Context implements RuleContext, RecordContext {
  message!: Message;
  table!: Table;
  encoding: Encoding = 'kvn';
  rule!: Rule;
  onRecord = false;
  /** How often any rule has reported. */
  reports = 0;
  previous: Span = { start: 0, end: 0 };
  memory: Map<string, string> | undefined = undefined;

  constructor(
    private readonly rules: RuleSet,
    public findings: Findings,
  ) {}

  tally(rule: Rule, onRecord: boolean): Tally {
    return this.findings.tally(rule.id, this.rules.severityOf(rule), onRecord || rule.frequent === true);
  }

  report(at: Span, text: string, ...fixes: Fix[]): void {
    const { rule } = this;
    this.reports++;
    const tally = this.tally(rule, this.onRecord);
    if (++tally.count > tally.cap) return;
    const { start, end } = isNowhere(at) ? this.message.here : at;
    const severity = this.rules.severityOf(rule);
    const offered = fixes.filter(isInPlace).map((fix) => ({ ...fix, title: forTerminal(fix.title) }));
    tally.kept.push({
      rule: rule.id,
      severity,
      start,
      end,
      message: forTerminal(text),
      fixes: offered,
      count: 1,
    });
  }

  /** Nothing that is reported meanwhile is kept. */
  silently<Result>(run: () => Result): Result {
    const { findings } = this;
    this.findings = new Findings();
    const result = run();
    this.findings = findings;
    return result;
  }

  previousRecord(): Span {
    return { start: this.previous.start, end: this.previous.end };
  }

  recall(key: string): string | undefined {
    return this.memory?.get(`${this.rule.id} ${key}`);
  }

  remember(key: string, value: string): void {
    (this.memory ??= new Map()).set(`${this.rule.id} ${key}`, value);
  }
}
