/** Turns the elements inside a message into items. The table, not a stack, says which tag closes which group. */
import { replaceText } from '../../reading/edits';
import type { Marker } from '../../reading/events';
import type { Item, RecordItem } from '../../reading/items';
import type { Report } from '../../reading/observer';
import type { OpenMessage } from '../../reading/open-message';
import type { Plan } from '../../reading/plan';
import { BLANK } from '../../values/bytes';
import { closest } from '../../values/spelling';
import { readBareLines } from './bare-lines';
import { remarkOnText } from './intruders';
import { commentOf, fieldOf, readLeaf } from './leaf';
import type { Lexer, Tag, Text } from './lexer';
import { readDisguisedRecord, readRecord } from './record-element';
import { checkAttributes } from './root';
import { LESS_THAN } from './syntax';
import { recordsNamed, roleOf, type Role } from './vocabulary';

/** An open element that is not in the table, and how many groups are open inside it. Plain data. */
export interface Stranger {
  name: string;
  written: string;
  groups: number;
}

function marker(kind: Marker['kind'], { start, end, name, written, nameSpan }: Tag): Marker {
  return { kind, start, end, name, written, nameSpan, partner: undefined };
}

export class Content {
  strangers: Stranger[] = [];
  /** The items of the token just read. */
  readonly items: Item[] = [];
  private readonly starts = new WeakMap<Stranger, Marker>();
  private plan!: Plan;

  constructor(
    private readonly lexer: Lexer,
    private readonly report: Report,
  ) {}

  /** `amongRecords` if a record could come next. */
  read(tag: Tag, role: Role, plan: Plan, amongRecords: boolean): void {
    this.plan = plan;
    if (tag.kind === 'end') this.readEnd(tag, role);
    else if (role === 'group' && !this.holdsText(tag, plan)) this.openGroup(tag);
    else if (role === 'record')
      this.addRecord(tag, readRecord(this.lexer, tag, plan, recordsNamed(plan, tag.name)!));
    else if (!amongRecords || tag.name === 'COMMENT' || !this.readsAsRecord(tag, role))
      this.readOther(tag, role);
  }

  /** Text that stands in no element of its own. If an end tag follows, it is a value that has lost its start. */
  readStrayText(text: Text, message: OpenMessage): void {
    const { lexer } = this;
    const { plan } = message;
    const back = lexer.mark();
    const next = lexer.isAtTag && !lexer.isAtLimit ? lexer.tag() : undefined;
    if (next?.kind === 'end' && roleOf(plan, next.name) === 'leaf') {
      lexer.complain(text, `This value must follow a start tag, <${next.written}>.`);
      const field = fieldOf(
        next,
        { ...text, text: text.text.slice(text.text.lastIndexOf('>') + 1) },
        next.end,
        next.nameSpan,
      );
      field.start = text.start;
      this.items.push(next.name === 'COMMENT' ? commentOf(field) : field);
      return;
    }
    back();
    const lines = readBareLines(lexer, text, message);
    for (const line of lines ?? []) this.items.push(line);
    if (!lines) remarkOnText(lexer, text);
  }

  /** The message has ended. */
  closeAll(at: Tag): void {
    const [stranger] = this.strangers;
    if (stranger) this.lexer.complain(at, `<${stranger.written}> must be closed before this tag.`);
    this.strangers = [];
  }

  private closesOuter(tag: Tag): boolean {
    const role = roleOf(this.plan, tag.name);
    return (role !== 'leaf' && role !== 'unknown') || this.strangers.at(-1)?.written === tag.written;
  }

  private openGroup(tag: Tag): void {
    if (tag.attributes) checkAttributes(tag, [], 'unknown-attribute', this.report);
    this.items.push(marker('open', tag));
    if (tag.kind === 'empty') this.items.push(marker('close', tag));
    else if (this.strangers.length > 0) this.strangers[this.strangers.length - 1].groups++;
  }

  private addRecord(tag: Tag, item: RecordItem): void {
    if (tag.attributes && tag.name === item.name) checkAttributes(tag, [], 'unknown-attribute', this.report);
    const { problem, remarks } = this.lexer;
    item.excused = problem ? !problem.fixes[0]?.safe : remarks.some(({ fixes }) => fixes.length === 0);
    this.items.push(item);
  }

  private readsAsRecord(tag: Tag, role: Role): boolean {
    const { lexer, plan } = this;
    const meant =
      role === 'unknown'
        ? closest(
            tag.name,
            plan.records.map((slot) => slot.name),
          )
        : undefined;
    const item = meant
      ? readRecord(lexer, tag, plan, recordsNamed(plan, meant)!)
      : readDisguisedRecord(lexer, tag, plan);
    if (meant && item && !lexer.problem) {
      const endName = { start: item.end - 1 - tag.name.length, end: item.end - 1 };
      const endsAlike = lexer.startsWith(`${tag.name}>`, endName.start - lexer.window.base);
      const edits = [replaceText(tag.nameSpan, meant), replaceText(endName, meant)];
      const fixes =
        endsAlike && tag.kind === 'start' ? [{ title: `Change to ${meant}`, safe: true, edits }] : [];
      this.report(
        'unknown-keyword',
        tag.nameSpan,
        `${tag.name} is not an element of this message; did you mean ${meant}?`,
        ...fixes,
      );
    }
    if (item) this.addRecord(tag, item);
    return item !== undefined;
  }

  /** A name that is a block only in the draft may be a keyword in a version that we do not know. */
  private holdsText({ kind, name }: Tag, plan: Plan): boolean {
    const { lexer } = this;
    const next = lexer.window.bytes[lexer.at];
    return kind === 'start' && next > BLANK && next !== LESS_THAN && !plan.opens.has(name);
  }

  private readOther(tag: Tag, role: Role): void {
    const field = readLeaf(this.lexer, tag, this.plan, (end) => this.closesOuter(end));
    const isUnfinished =
      role === 'unknown' && (field ? field.name === tag.name && this.lexer.problem : tag.broken);
    if (isUnfinished) return;
    if (field) {
      this.items.push(field.name === 'COMMENT' ? commentOf(field) : field);
      return;
    }
    const stranger = { name: tag.name, written: tag.written, groups: 0 };
    const open = marker('open', tag);
    this.strangers.push(stranger);
    this.starts.set(stranger, open);
    this.items.push(open);
  }

  private readEnd(tag: Tag, role: Role): void {
    const { lexer, strangers } = this;
    const stranger = strangers.at(-1);
    const open = stranger && this.starts.get(stranger);
    if (stranger?.written === tag.written) {
      strangers.pop();
      if (open) open.partner = tag.nameSpan;
      this.items.push(marker('close', tag));
      return;
    }
    const name =
      role === 'group' ? tag.name : role === 'unknown' && closest(tag.name, this.plan.closes.keys());
    if (name !== tag.name) {
      const fixes = name
        ? [{ title: `Change to ${name}`, safe: false, edits: [replaceText(tag.nameSpan, name)] }]
        : [];
      lexer.complain(tag, `</${tag.written}> has no start tag to match it.`, ...fixes);
    }
    if (!name) return;
    if (stranger && stranger.groups-- === 0) {
      strangers.pop();
      lexer.complain(tag, `</${tag.written}> does not match <${stranger.written}>, which is still open.`);
      if (open && closest(open.name, [name])) open.name = name;
    }
    this.items.push({ ...marker('close', tag), name });
  }
}
