/** Cuts an XML document into messages: the prolog, the root elements, and `<ndm>` around them. */
import { replaceText } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { MAX_DEPTH, MAX_TOKEN_LENGTH, MAX_VALUES, TOO_MANY_VALUES } from '../../reading/limits';
import type { Report } from '../../reading/observer';
import type { OpenMessage } from '../../reading/open-message';
import type { Reader } from '../../reading/reader';
import { STOP, type Scanner } from '../../reading/scanner';
import type { ScannerRuleId } from '../../reading/scanner-rules';
import { isWhiteSpace, type Window } from '../../values/bytes';
import { copyData } from '../../values/data';
import { grouped } from '../../values/number';
import { Content, type Stranger } from './content';
import { checkEncoding, isAtDeclaration, readDeclaration, type Declared, type StoredAs } from './declaration';
import { remarkOnText } from './intruders';
import { commentOf, readLeaf } from './leaf';
import { Lexer, type Tag } from './lexer';
import { complainOfLeadingBlanks, readOutskirts } from './outskirts';
import { XmlRecords } from './records';
import { checkAttributes, checkPrefixes, readVersion } from './root';
import { TagCache } from './tag-cache';
import { isRootName, roleOf, typeOfRoot } from './vocabulary';

interface State {
  phase: 'start' | 'prolog' | 'inside' | 'after';
  declared: Declared;
  /** The name of `<ndm>` as it is written, while that is open. */
  combined: string | undefined;
  hasHadMessage: boolean;
  /** The name of the open message's element, as it is written. */
  root: string | undefined;
  /** Elements outside any message are being passed over, after one finding. */
  adrift: boolean;
  /** Those of them that are open inside `<ndm>`, as they are written. */
  outsiders: string[];
  strangers: Stranger[];
}

export class XmlScanner implements Scanner {
  readonly settled = true;
  private state: State;
  private readonly lexer = new Lexer();
  private readonly records = new XmlRecords();
  private readonly tagCache = new TagCache();
  private readonly content: Content;
  private readonly report: Report;

  constructor(
    private readonly reader: Reader,
    private readonly storedAs: StoredAs,
  ) {
    // V8 takes an arrow function that is assigned to a property to be long-lived, and keeps each message with it.
    this.report = reader.observer.report.bind(reader.observer);
    this.content = new Content(this.lexer, this.report);
    const flags = { hasHadMessage: false, adrift: false };
    this.state = {
      phase: 'start',
      declared: 'unicode',
      combined: undefined,
      root: undefined,
      ...flags,
      outsiders: [],
      strangers: [],
    };
  }

  save(): object {
    return copyData({ ...this.state, strangers: this.content.strangers });
  }

  restore(state: object): void {
    this.state = copyData(state as State);
    this.content.strangers = this.state.strangers;
  }

  step(window: Window, from: number, until: number): number {
    const { lexer, state } = this;
    const { message } = this.reader;
    const run = message?.clearRun;
    let next = from;
    if (run) next = this.records.scan(run, window, from, until);
    else if (message && this.content.strangers.length === 0)
      next = this.tagCache.scan(message, window, from, until);
    if (next > from) return next;
    let at = from;
    const room = window.final ? window.end : window.end - MAX_TOKEN_LENGTH;
    while (at < room && isWhiteSpace(window.bytes[at])) at++;
    lexer.begin(window, at);
    if (state.phase === 'start' && isAtDeclaration(lexer)) {
      state.phase = 'prolog';
      if (at > from) complainOfLeadingBlanks(lexer, lexer.span(from, at));
      state.declared = readDeclaration(lexer, this.storedAs, this.report);
      return this.conclude(at);
    }
    const isFirst = state.phase === 'start';
    if (isFirst) state.phase = 'prolog';
    if (at >= room && at > from) return at;
    if (lexer.isAtTag) return this.readTag(lexer.tag()) ? this.conclude(at, from) : from;
    if (lexer.startsWith('<!DOCTYPE') || lexer.startsWith('<!doctype')) {
      return this.stop(
        'doctype',
        lexer.span(at, at + 9),
        'A DOCTYPE is refused, since it can redefine the text; remove it.',
      );
    }
    if (lexer.aside()) return this.conclude(at);
    this.readText();
    // Text before the declaration is the one mistake.
    if (isFirst) state.phase = 'start';
    return this.conclude(at);
  }

  finish(offset: number): void {
    const { root, combined, phase } = this.state;
    const { message } = this.reader;
    message?.catchUp();
    const last = message?.lastItem ?? message?.here ?? { start: offset, end: offset };
    const open = root ?? combined;
    if (open)
      this.report(
        'malformed-xml',
        last,
        `The file ends here, before </${open}>; it seems to have been cut off.`,
      );
    else if (phase !== 'after' && !this.state.adrift)
      this.report('malformed-xml', last, 'The file has no root element.');
    this.reader.abandon();
  }

  private stop(ruleId: ScannerRuleId, at: Span, text: string): number {
    this.report(ruleId, at, text);
    this.reader.abandon();
    return STOP;
  }

  /** Hands over what the token that began at `start` held. White space led up to it from `from`. */
  private conclude(start: number, from = start): number {
    const { lexer, content, reader } = this;
    const { problem, overrun, asides } = lexer;
    if (lexer.conflict) {
      const text = 'A merge conflict is unresolved here, so the file is not read beyond it.';
      return this.stop('malformed-xml', lexer.conflict, text);
    }
    if (overrun && lexer.isAtEnd) {
      return this.stop(
        'malformed-xml',
        overrun,
        `This ${overrun.what} is never closed, so nothing after it is read.`,
      );
    }
    if (lexer.at - start >= MAX_TOKEN_LENGTH) {
      const size = `${grouped(MAX_TOKEN_LENGTH)} bytes`;
      const text = `This ${overrun?.what ?? 'element'} does not end within ${size}, so the file is not read beyond it.`;
      return this.stop('limit-exceeded', overrun ?? lexer.span(start, start + 1), text);
    }
    const first = content.items.at(0);
    if (first?.kind === 'record' && first.cells.length > MAX_VALUES)
      return this.stop('limit-exceeded', lexer.span(start, start + 1), TOO_MANY_VALUES);
    if (content.strangers.length + this.state.outsiders.length > MAX_DEPTH) {
      const text = `Unknown elements are nested more than ${MAX_DEPTH} deep, so the file is not read beyond them.`;
      return this.stop('limit-exceeded', lexer.span(start, lexer.at), text);
    }
    if (
      problem &&
      lexer.isAtEnd &&
      (this.state.root ?? this.state.combined) &&
      this.state.phase !== 'after'
    ) {
      return this.stop(
        'malformed-xml',
        problem.at,
        'The file ends in the middle of this element; it seems to have been cut off.',
      );
    }
    if (problem) this.report('malformed-xml', problem.at, problem.text, ...problem.fixes);
    if (!problem || problem.fixes[0]?.safe)
      for (const { ruleId, at, text, fixes } of lexer.remarks) this.report(ruleId, at, text, ...fixes);
    if (lexer.foreign) checkEncoding(lexer, this.state.declared, this.storedAs, this.report);
    for (const aside of asides) reader.observer.aside(aside);
    const { message } = reader;
    const isFaultless = content.items.length === 1 && !problem && lexer.remarks.length === 0;
    for (const item of content.items.splice(0)) {
      if (message && isFaultless && item.kind !== 'record')
        this.tagCache.learn(message, item, lexer.window, from);
      message?.add(item);
      const run = item.kind === 'record' && !item.excused ? message?.clearRun : undefined;
      if (run && item.kind === 'record') this.records.learn(run, item, lexer.window);
    }
    return lexer.at;
  }

  private readText(): void {
    const { lexer, state } = this;
    const { message } = this.reader;
    if (!message && !state.adrift && !state.combined) {
      readOutskirts(lexer, state.phase === 'after' ? 'after' : 'before');
      return;
    }
    const text = lexer.text();
    if (message && /[^ \t\r\n]/.test(text.text)) this.content.readStrayText(text, message);
    else if (!message && !state.adrift) remarkOnText(lexer, text);
  }

  /** False if the tag ended a message, and must be read again. */
  private readTag(tag: Tag): boolean {
    const { message } = this.reader;
    const role = roleOf(message?.plan, tag.name);
    if (message && role === 'root') return this.endMessage(tag);
    if (message) this.content.read(tag, role, message.plan, isAmongRecords(message));
    else if (tag.kind === 'end') this.readOuterEnd(tag);
    else if (role === 'root') this.readRoot(tag);
    else this.readOutsider(tag);
    return true;
  }

  private endMessage(tag: Tag): boolean {
    const { state, lexer } = this;
    const close = `</${state.root}>`;
    const isOwn = tag.kind === 'end' && typeOfRoot(tag.name) !== undefined;
    this.content.closeAll(tag);
    if (isOwn && tag.written !== state.root) lexer.complain(tag, `This end tag must be ${close}.`);
    if (!isOwn) {
      const fix = {
        title: `Add ${close}`,
        safe: false,
        edits: [replaceText({ start: tag.start, end: tag.start }, close)],
      };
      this.report('malformed-xml', tag, `The message before this tag must end with ${close}.`, fix);
    }
    this.reader.end(isOwn ? tag : undefined);
    state.root = undefined;
    if (!state.combined) state.phase = 'after';
    return isOwn;
  }

  private readRoot(tag: Tag): void {
    const { state, lexer, reader, report } = this;
    const type = typeOfRoot(tag.name);
    const name = tag.name.toLowerCase();
    if (state.phase === 'after' && !state.combined) {
      lexer.complain(tag, 'An XML file has one root element; put several messages inside <ndm>.');
    } else if (!type && state.combined) lexer.complain(tag, '<ndm> cannot stand inside another.');
    if (name !== tag.name)
      report('root-attributes', tag.nameSpan, `The root element must be in lower case: <${name}>.`);
    if (!state.combined) checkPrefixes(tag, report);
    state.phase = 'inside';
    state.adrift = false;
    if (type) {
      state.root = tag.written;
      state.hasHadMessage = true;
      reader.begin(type, readVersion(tag, type, report), {
        name: `<${name}>`,
        start: tag.start,
        end: tag.end,
      });
      if (tag.kind === 'empty') this.endMessage({ ...tag, kind: 'end' });
    } else {
      checkAttributes(tag, [], 'root-attributes', report);
      reader.observer.combined({ ...tag, kind: 'open', partner: undefined });
      state.combined = tag.written;
      if (tag.kind === 'empty') this.readOuterEnd(tag);
    }
  }

  private readOuterEnd(tag: Tag): void {
    const { state, lexer } = this;
    const depth = state.outsiders.lastIndexOf(tag.written);
    if (depth >= 0 || tag.written === state.combined) {
      const unclosed = state.outsiders.splice(Math.max(depth, 0)).at(depth < 0 ? 0 : 1);
      if (unclosed) lexer.complain(tag, `<${unclosed}> must be closed before this tag.`);
    }
    if (tag.written === state.combined) {
      this.reader.observer.combined({ ...tag, kind: 'close', partner: undefined });
      state.combined = undefined;
      state.phase = 'after';
    } else if (depth < 0 && (state.combined || !state.adrift))
      lexer.complain(tag, `</${tag.written}> has no start tag to match it.`);
    if (isRootName(tag.name)) state.adrift = false;
  }

  /** An element that is in no message. Only `<ndm>` has any of its own (CCSDS 505.0-B-3, 4.11). */
  private readOutsider(tag: Tag): void {
    const { state, lexer } = this;
    const isOwn = !state.adrift && state.combined && (tag.name === 'COMMENT' || tag.name === 'MESSAGE_ID');
    const field = isOwn ? readLeaf(lexer, tag, undefined, (end) => isRootName(end.name)) : undefined;
    if (field) {
      this.reader.observer.combined(tag.name === 'COMMENT' ? commentOf(field) : field);
      const ruleId = tag.name === 'COMMENT' ? 'misplaced-comment' : 'keyword-order';
      if (state.hasHadMessage)
        this.report(ruleId, tag.nameSpan, `In <ndm>, ${tag.name} must come before the first message.`);
      return;
    }
    if (state.combined && tag.kind === 'start') state.outsiders.push(tag.written);
    if (state.adrift) return;
    state.adrift = true;
    const text = `<${tag.name}> must be inside a message, such as <opm>.`;
    if (!state.combined) lexer.complain(tag, text);
    else if (!lexer.problem) this.report('unknown-keyword', tag.nameSpan, text);
  }
}

function isAmongRecords(message: OpenMessage): boolean {
  const { plan, lastItem, run } = message;
  if (plan.records.length === 0) return false;
  if (!lastItem) return run !== undefined;
  const opensRecords = (name: string): boolean =>
    plan.records.some(({ part }) => part.group.element === name);
  return (
    lastItem.kind === 'record' ||
    lastItem.kind === 'comment' ||
    (lastItem.kind === 'open' && opensRecords(lastItem.name))
  );
}
