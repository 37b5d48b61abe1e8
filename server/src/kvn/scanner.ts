/** Cuts KVN into lines, and the lines into messages. */
import { remove, replaceText } from '../message/edits';
import type { Item } from '../message/items';
import { MAX_TOKEN_LENGTH } from '../message/limits';
import type { Field, Span } from '../message/model';
import type { Report } from '../message/observer';
import type { OpenMessage } from '../message/open-message';
import type { Reader } from '../message/reader';
import { STOP, type Scanner } from '../message/scanner';
import { versionName } from '../message/version';
import { MESSAGE_TYPES } from '../standards/catalog';
import type { MessageType } from '../standards/table';
import { CR, LF, type Window } from '../values/bytes';
import { closest } from '../values/spelling';
import { checkCharacters } from './characters';
import { Line } from './line';
import { Preamble } from './preamble';
import { KvnRecords } from './records';
import { Statement } from './statement';

const CTRL_Z = 0x1a;
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;
const MAY_BE_VERSION_LINE = /^ *(?:C\w{3,4}[_ ]?\w{2,4}[_ ]?V\w{2,6}|\w{4,6}_\w{3}_\w?ERS) *[=: ]/i;

interface State {
  hasSeenMessage: boolean;
  /** Which side of a merge conflict is being read. The second is passed over. */
  conflict: 'first' | 'second' | undefined;
}

function silently(): void {}

/** The type that a keyword opens, even if it is slightly misspelt. */
function typeOpenedBy(item: Item | undefined): MessageType | undefined {
  if (item?.kind !== 'field') return undefined;
  const name = closest(item.name, MESSAGE_TYPES.map(versionName));
  return MESSAGE_TYPES.find((type) => versionName(type) === name);
}

export class KvnScanner implements Scanner {
  private state: State = { hasSeenMessage: false, conflict: undefined };
  private readonly records = new KvnRecords();
  private readonly preamble = new Preamble();
  private readonly report: Report;

  constructor(private readonly reader: Reader) {
    this.report = (...finding) => reader.observer.report(...finding);
  }

  get settled(): boolean {
    return this.state.hasSeenMessage;
  }

  save(): object {
    return { ...this.state };
  }

  restore(state: object): void {
    this.state = { ...(state as State) };
  }

  step(window: Window, at: number, until: number): number {
    const { message } = this.reader;
    const run = this.state.conflict === 'second' ? undefined : message?.clearRun;
    if (run) {
      const next = this.records.scan(run, window, at, until, message?.table.syntax.maxLineLength);
      if (next > at) return next;
    }
    const { bytes, base } = window;
    const limit = Math.min(window.end, at + MAX_TOKEN_LENGTH);
    let end = at;
    while ((bytes[end] - 0x20) >>> 0 < 0x5f) end++;
    const plainEnd = end;
    while (end < limit && bytes[end] !== LF && bytes[end] !== CR) end++;
    if (end >= at + MAX_TOKEN_LENGTH) return this.refuseLongLine(window, at);
    const next = Math.min(bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1, window.end);
    const padded = end;
    while (end > at && (bytes[end - 1] === 0 || bytes[end - 1] === CTRL_Z)) end--;
    const isCutOff = window.final && padded === window.end;
    if (end > at && !this.readLine(new Line(window, at, end, plainEnd >= end), isCutOff)) return at;
    if (end < padded) this.reportPadding({ start: base + end, end: base + padded }, bytes[end]);
    return next;
  }

  finish(): void {
    this.reader.end();
    if (!this.state.hasSeenMessage) this.preamble.fail(this.report);
  }

  private refuseLongLine({ base }: Window, at: number): number {
    const text = `This line is longer than ${MAX_TOKEN_LENGTH.toLocaleString('en')} bytes, so the file is not read beyond it.`;
    this.report('limit-exceeded', { start: base + at, end: base + at + 40 }, text);
    this.reader.abandon();
    return STOP;
  }

  private reportPadding(span: Span, byte: number): void {
    const fix = { title: 'Remove the padding', safe: true, edits: [replaceText(span, '')] };
    const what = byte === CTRL_Z ? 'a Ctrl-Z end mark' : 'NUL bytes';
    this.report('invalid-character', span, `The text is padded with ${what}, which KVN does not allow.`, fix);
  }

  /** False if the line ended a message, and must be read again. */
  private readLine(line: Line, isCutOff: boolean): boolean {
    const { reader, report, state } = this;
    const { message } = reader;
    const first = line.skipBlanks(0);
    if (line.text.charCodeAt(0) >= 0x3c && this.readsConflict(line)) return true;
    if (state.conflict === 'second') return true;
    if (first < line.text.length && (!message || MAY_BE_VERSION_LINE.test(line.text))) {
      const item = new Statement(line, first, undefined, silently).read();
      const type = typeOpenedBy(item);
      if (type && message && !(message.isEmpty && message.table.type === type)) {
        reader.end();
        return false;
      }
      if (type) this.begin(type, line, first);
      else if (!message) this.preamble.add(line.span(first, line.trimmedEnd()), item);
      if (type || !message) return true;
    }
    checkCharacters(line, report);
    if (!message || first === line.text.length) return true;
    this.checkLength(line, message);
    const item = new Statement(line, first, message.plan, report).read();
    if (item?.kind === 'record') item.cutOff = isCutOff;
    if ((!item || item.kind === 'record') && this.joinsValue(line, first, message)) return true;
    if (item) message.add(item);
    else this.reportUnreadable(line, first, message, isCutOff);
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

  private checkLength(line: Line, { table }: OpenMessage): void {
    const { maxLineLength } = table.syntax;
    const { length } = line.text;
    if (maxLineLength === undefined || length <= maxLineLength) return;
    const end = line.trimmedEnd();
    const trim = {
      title: 'Remove the trailing blanks',
      safe: true,
      edits: [replaceText(line.span(end, length), '')],
    };
    const text = `This line has ${length} characters; the standard allows ${maxLineLength}.`;
    this.report(
      'line-length',
      line.span(maxLineLength, length),
      text,
      ...(end <= maxLineLength ? [trim] : []),
    );
  }

  /** A value, or a unit, that has been wrapped onto a line of its own. */
  private joinsValue(line: Line, first: number, { lastItem: field }: OpenMessage): boolean {
    const end = line.trimmedEnd();
    const text = line.text.slice(first, end);
    const isUnit = /^\[[^[\]]*\]$/.test(text);
    if (field?.kind !== 'field' || !(isUnit ? !field.text.endsWith(']') : field.text === '')) return false;
    if (!isUnit && !/^[^ =]+(?: +\[[^[\]]*\])?$/.test(text)) return false;
    const span = line.span(first, end);
    const fix = {
      title: 'Join the lines',
      safe: true,
      edits: [replaceText({ start: field.end, end: span.start }, ' ')],
    };
    this.report('wrapped-line', span, `This belongs on the line of ${field.name}, above.`, fix);
    field.valueSpan = { start: field.text ? field.valueSpan.start : span.start, end: span.end };
    field.text = field.text ? `${field.text} ${text}` : text;
    field.end = span.end;
    return true;
  }

  private reportUnreadable(line: Line, first: number, { lastItem }: OpenMessage, isCutOff: boolean): void {
    const span = line.span(first, line.trimmedEnd());
    const toComment = {
      title: 'Make it a comment',
      safe: false,
      edits: [replaceText(line.span(first, first), 'COMMENT ')],
    };
    if (lastItem?.kind === 'comment' && !isCutOff) {
      this.report(
        'wrapped-line',
        span,
        'This line seems to go on from the comment above, so it needs a COMMENT of its own.',
        toComment,
      );
      return;
    }
    if (isCutOff && /^[A-Z_\d]+$/.test(line.text.trim())) {
      this.report(
        'invalid-line',
        span,
        'The file stops in the middle of this line; it seems to have been cut off.',
      );
      this.reader.abandon();
      return;
    }
    const text = 'This line is not a keyword with a value, a comment, or data that this message can hold.';
    this.report('invalid-line', span, text, toComment, {
      title: 'Remove the line',
      safe: false,
      edits: [remove(span)],
    });
  }
}
