/** Cuts KVN into lines, and the lines into messages. */
import { insertBefore, remove, replaceText } from '../../reading/edits';
import { newField, NOWHERE, type Field } from '../../reading/events';
import type { Item } from '../../reading/items';
import { MAX_TOKEN_LENGTH, MAX_VALUES, TOO_MANY_VALUES } from '../../reading/limits';
import type { Report } from '../../reading/observer';
import type { OpenMessage } from '../../reading/open-message';
import type { Reader } from '../../reading/reader';
import { STOP, type Scanner } from '../../reading/scanner';
import { versionName } from '../../reading/version';
import { MESSAGE_TYPES } from '../../standards/catalog';
import type { MessageType } from '../../standards/table';
import { CR, LF, type Window } from '../../values/bytes';
import { grouped } from '../../values/number';
import { closest } from '../../values/spelling';
import {
  beginsAnew,
  checkLastDigits,
  checkLastUnit,
  CUT_OFF,
  joinsValue,
  reportUnreadable,
  restOfRecord,
} from './broken-lines';
import { checkCharacters, checkLength, CTRL_Z, reportPadding } from './characters';
import { Line } from './line';
import { Preamble } from './preamble';
import { KvnRecords } from './records';
import { Statement } from './statement';
import { tablesFitting, TELLING_LENGTH } from './versionless';

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;
const MAY_BE_VERSION_LINE = /^ *(?:C\w{3,4}[_ ]?\w{2,4}[_ ]?V\w{2,6}|\w{4,6}_\w{3}_\w?ERS) *[=: ]/i;

interface State {
  hasSeenMessage: boolean;
  /** Which side of a merge conflict is being read. The second is passed over. */
  conflict: 'first' | 'second' | undefined;
}

function reportNothing(): void {}

/** The type that a keyword opens, even if it is slightly misspelt. */
function typeOpenedBy(item: Item | undefined): MessageType | undefined {
  if (item?.kind !== 'field') return undefined;
  const names: string[] = MESSAGE_TYPES.map(versionName);
  const name = names.includes(item.name) ? item.name : closest(item.name, names);
  return MESSAGE_TYPES.find((type) => versionName(type) === name);
}

export class KvnScanner implements Scanner {
  private state: State = { hasSeenMessage: false, conflict: undefined };
  private readonly records = new KvnRecords();
  private readonly preamble = new Preamble();
  private readonly report: Report;
  private isRefused = false;
  /** For a message without a version line: the end of the text that its type was guessed from. No checkpoint lies before it. */
  private tellingEnd: number | undefined = undefined;

  /** Unless the text `isSaved`, its last line may be one that is being typed. */
  constructor(
    private readonly reader: Reader,
    private readonly isSaved: boolean,
  ) {
    this.report = reader.observer.report.bind(reader.observer);
  }

  get settled(): boolean {
    return this.state.hasSeenMessage && this.tellingEnd === undefined;
  }

  save(): object {
    return { ...this.state };
  }

  restore(state: object): void {
    this.state = { ...(state as State) };
  }

  step(window: Window, at: number, until: number): number {
    const { message } = this.reader;
    if (this.tellingEnd !== undefined && window.base + at >= this.tellingEnd) this.tellingEnd = undefined;
    const run = this.state.conflict === 'second' ? undefined : message?.clearRun;
    if (run) {
      const next = this.records.scan(run, window, at, until, message?.table.syntax.maxLineLength);
      if (next > at) return next;
    }
    const { bytes, base } = window;
    const limit = Math.min(window.end, at + MAX_TOKEN_LENGTH);
    let end = at;
    while ((bytes[end] - 0x20) >>> 0 < 0x5f) end++;
    const asciiEnd = end;
    while (end < limit && bytes[end] !== LF && bytes[end] !== CR) end++;
    if (end >= at + MAX_TOKEN_LENGTH) return this.refuseLongLine(window, at);
    const next = Math.min(bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1, window.end);
    const padded = end;
    while (end > at && (bytes[end - 1] === 0 || bytes[end - 1] === CTRL_Z)) end--;
    const isCutOff = window.final && padded === window.end;
    if (end > at && !this.readLine(new Line(window, at, end, asciiEnd >= end), isCutOff, window, next))
      return at;
    if (this.isRefused) return STOP;
    if (end < padded) reportPadding({ start: base + end, end: base + padded }, bytes[end], this.report);
    return next;
  }

  finish(): void {
    if (this.state.conflict === 'second') this.reader.abandon();
    else this.reader.end();
    if (!this.state.hasSeenMessage) this.preamble.fail(this.report);
  }

  private refuseLongLine({ base }: Window, at: number): number {
    const text = `This line is longer than ${grouped(MAX_TOKEN_LENGTH)} bytes, so the file is not read beyond it.`;
    this.refuse(base + at, text);
    return STOP;
  }

  private refuse(start: number, text: string): void {
    this.report('limit-exceeded', { start, end: start + 40 }, text);
    this.reader.abandon();
    this.isRefused = true;
  }

  /** False if the line ended a message or showed one to have begun, and must be read again. */
  private readLine(line: Line, isCutOff: boolean, window: Window, next: number): boolean {
    const { reader, report, state } = this;
    const { message } = reader;
    const first = line.skipBlanks(0);
    if (line.text.charCodeAt(0) >= 0x3c && this.readsConflict(line)) return true;
    if (state.conflict === 'second') return true;
    if (first < line.text.length && (!message || MAY_BE_VERSION_LINE.test(line.text))) {
      const item = new Statement(line, first, undefined, reportNothing).read();
      const type = typeOpenedBy(item);
      if (type && message && !(message.isEmpty && message.table.type === type)) {
        reader.end();
        return false;
      }
      if (type) this.begin(type, line, first);
      else if (!state.hasSeenMessage && this.preamble.isEmpty && this.beginVersionless(line, window))
        return false;
      else if (!message) this.preamble.add(line.span(first, line.trimmedEnd()), item);
      if (type || !message) return true;
    }
    checkCharacters(line, report);
    if (!message || first === line.text.length) return true;
    checkLength(line, message.table.syntax.maxLineLength, report);
    const item =
      new Statement(line, first, message.plan, report).read() ?? restOfRecord(line, first, message);
    if (item?.kind === 'record' && item.cells.length > MAX_VALUES) {
      this.refuse(item.start, TOO_MANY_VALUES);
      return true;
    }
    if (isCutOff && this.breaksOff(line, first, item, message)) return true;
    if ((!item || item.kind === 'record') && joinsValue(line, first, message, report)) return true;
    if (item?.kind === 'record') item.isWhole = beginsAnew(window, next);
    if (item) message.add(item);
    else reportUnreadable(line, first, message, report);
    return true;
  }

  /** For a last line without a line break: ends the message, if the file was clearly cut there. */
  private breaksOff(line: Line, first: number, item: Item | undefined, message: OpenMessage): boolean {
    if (item?.kind === 'record') {
      item.cutOff = true;
      if (this.isSaved && message.table.type === 'OEM') checkLastDigits(item, this.report);
    }
    const isCut = item
      ? this.isSaved && item.kind === 'field' && message.wantsMoreAfter(item)
      : /^[A-Z_\d]+$/.test(line.text.trim());
    if (!isCut && this.isSaved && item?.kind === 'field') checkLastUnit(item, message, this.report);
    if (!isCut) return false;
    this.report('invalid-line', line.span(first, line.trimmedEnd()), CUT_OFF);
    this.reader.abandon();
    return true;
  }

  private begin(type: MessageType, line: Line, first: number): void {
    const { reader, report } = this;
    checkCharacters(line, report);
    const version = new Statement(line, first, undefined, report).read() as Field;
    const name = versionName(type);
    if (reader.message) {
      const fix = {
        title: 'Remove the repeat',
        safe: version.text === reader.message.version.text,
        edits: [remove(version)],
      };
      report('repeated-keyword', version.nameSpan, `${name} is given twice; a message has only one.`, fix);
      return;
    }
    if (version.name !== name) {
      const isSure = version.name.includes(type);
      const fix = { title: `Change to ${name}`, safe: isSure, edits: [replaceText(version.nameSpan, name)] };
      report(
        'unknown-keyword',
        version.nameSpan,
        `${version.name} opens no message that is known; did you mean ${name}?`,
        fix,
      );
      version.name = name;
    }
    const message = reader.begin(type, version, version);
    if (!this.state.hasSeenMessage) {
      for (const item of this.preamble.close(version, message.plan, report)) message.add(item);
    }
    this.state.hasSeenMessage = true;
  }

  private beginVersionless(line: Line, window: Window): boolean {
    const start = line.offset(0);
    const from = start - window.base;
    const tables = tablesFitting(window.text(from, Math.min(from + TELLING_LENGTH, window.end)));
    if (tables.length === 0) return false;
    const [{ type, version, title }] = tables;
    const name = versionName(type);
    const [place, nowhere] = [
      { start, end: start },
      { start: NOWHERE, end: NOWHERE },
    ];
    const fixes = tables.map(({ version: text }) => ({
      title: `Insert ${name} = ${text}`,
      safe: false,
      edits: [insertBefore(place, [{ kind: 'field', name, element: name, text }])],
    }));
    const problem = `${name} is missing from the top of this ${title}, which is checked as version ${version}.`;
    this.report('missing-keyword', line.span(0, line.trimmedEnd()), problem, ...fixes);
    const field = newField(name, version, place, place, nowhere);
    this.reader.begin(type, field, field);
    this.state.hasSeenMessage = true;
    this.tellingEnd = start + TELLING_LENGTH;
    return true;
  }

  private readsConflict(line: Line): boolean {
    const { state } = this;
    const sign = line.text[0];
    if ((sign !== '<' && state.conflict === undefined) || !CONFLICT_MARKER.test(line.text)) return false;
    if (sign === '<') {
      const text = 'A merge conflict is unresolved here; only its first side is checked.';
      this.report('merge-conflict', line.span(0, line.trimmedEnd()), text);
    }
    state.conflict = sign === '<' ? 'first' : sign === '>' ? undefined : 'second';
    return true;
  }
}
