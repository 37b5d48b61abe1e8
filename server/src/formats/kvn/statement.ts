/** Tells what one KVN line is. Slips that have only one reading are reported, and read as they were meant. */
import { replaceText } from '../../reading/edits';
import { newField, type Comment, type Field, type Marker } from '../../reading/events';
import type { Item } from '../../reading/items';
import type { Report } from '../../reading/observer';
import type { Plan } from '../../reading/plan';
import { draftPlanOf } from '../../reading/version';
import { editDistance } from '../../values/spelling';
import { looksDated } from '../../values/time';
import { bareRecord, recordItem } from './cells';
import type { Line } from './line';

const COMMENT = 'COMMENT';
const MAX_KEYWORD_LENGTH = 200;
const MAX_MAPPED_VALUE = 1000;
const NAME = /[A-Za-z_][\w.+\-/]*/y;
const COMMENT_AND_SIGN = /^COMMENT[.+\-/]/;
const NAME_WITH_BLANKS = /[A-Za-z_][\w.\- ]{0,80}?(?= *(?:[=:]|$))/y;
const STARTS_AS_NUMBER = /[-+.\d\u00ad\u2212]/;

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function isKnown(plan: Plan | undefined, name: string): boolean {
  if (!plan) return /^CCSDS_[A-Z]{3}_VERS$/.test(name);
  return (
    plan.knows(name) ||
    plan.prefixed.some((slot) => name.startsWith(slot.name)) ||
    plan.records.some(({ node }) => node.keywords?.some((keyword) => keyword.name === name)) ||
    draftPlanOf(plan)?.knows(name) === true ||
    isKnown(undefined, name)
  );
}

function comment(line: Line, first: number, nameEnd: number): Comment {
  const end = Math.max(line.trimmedEnd(), nameEnd);
  const textStart = Math.min(line.text[nameEnd] === ' ' ? nameEnd + 1 : nameEnd, end);
  const text = line.verbatim(textStart, end);
  const spans = { nameSpan: line.span(first, nameEnd), valueSpan: line.span(textStart, end) };
  return { kind: 'comment', ...line.span(first, end), text, ...spans };
}

export class Statement {
  constructor(
    private readonly line: Line,
    private readonly first: number,
    private readonly plan: Plan | undefined,
    private readonly report: Report,
  ) {}

  /** Undefined for a line that has no reading. */
  read(): Item | undefined {
    const { line, first, plan } = this;
    const { text } = line;
    const written = matchAt(NAME, text, first);
    if (written === '' || written.length > MAX_KEYWORD_LENGTH) return this.withoutKeyword();
    const nameEnd = first + written.length;
    if (written === COMMENT || COMMENT_AND_SIGN.test(written)) return this.readComment();
    const next = line.skipBlanks(nameEnd);
    if (text[next] === '=' && plan?.fields.has(written)) return this.field(written, nameEnd, next + 1);
    if (written.toUpperCase() === COMMENT) {
      this.canonical(written);
      return comment(line, first, nameEnd);
    }
    if (text[next] === '=') return this.assignment(this.canonical(written), nameEnd, next + 1);
    return this.withoutEquals(written, next);
  }

  private withoutKeyword(): Item | undefined {
    const { line, first, plan } = this;
    const sign = /^(?:#+|\/\/+|[!%;])/.exec(line.text.slice(first, first + 100))?.[0];
    if (sign) {
      const signEnd = first + sign.length;
      const span = line.span(first, signEnd);
      const word = signEnd < line.text.length && line.text[signEnd] !== ' ' ? `${COMMENT} ` : COMMENT;
      const fix = { title: `Change to ${COMMENT}`, safe: true, edits: [replaceText(span, word)] };
      this.report('invalid-line', span, `A comment must start with ${COMMENT}, not ${sign}.`, fix);
      return comment(line, first, signEnd);
    }
    const hasBareLines =
      plan && (plan.rows.length > 0 || plan.records.some(({ node }) => !isKeyed(node.form)));
    const isData = hasBareLines && STARTS_AS_NUMBER.test(line.text[first]);
    return isData ? bareRecord(line, first, this.report) : undefined;
  }

  private withoutEquals(word: string, next: number): Item | undefined {
    const { line, first, plan } = this;
    const { text } = line;
    const words = matchAt(NAME_WITH_BLANKS, text, first);
    const name = [words, word].find((each) => isKnown(plan, each.toUpperCase().replace(/ +/g, '_')));
    const nameEnd = first + (name ?? word).length;
    const after = line.skipBlanks(nameEnd);
    if (name === undefined) {
      if (word.length > 4 && editDistance(word, COMMENT, 1) <= 1) return this.misspeltComment(word);
      if (next === text.length && /_ST|^META|^DATA/.test(word)) return this.marker(word, nameEnd);
      // A keyword with a blank or a stray character in it.
      const equals = text.indexOf('=', first);
      const isAssignment =
        equals > 0 && /^[A-Z]\S*(?: \S+)?$/.test(text.slice(first, line.trimmedEnd(equals)));
      if (!isAssignment || equals - first > MAX_KEYWORD_LENGTH) return undefined;
      const end = line.trimmedEnd(equals);
      return this.assignment(text.slice(first, end), end, equals + 1);
    }
    const meant = name.toUpperCase().replace(/ +/g, '_');
    const isMarker =
      plan &&
      (plan.opens.has(meant) ||
        plan.closes.has(meant) ||
        (/_(START|STOP)$/.test(meant) && !plan.fields.has(meant)));
    if (isMarker) return this.markerLine(this.canonical(name), nameEnd, after);
    if (text[after] === '=') return this.assignment(this.canonical(name), nameEnd, after + 1);
    // A sentence may begin with a word that is also a keyword.
    if (text[after] !== ':' && name !== meant) return undefined;
    const span = text[after] === ':' ? line.span(nameEnd, after + 1) : line.span(nameEnd, nameEnd);
    // Another sign may be a slip for the "=", and must not become part of the value.
    const hasOtherSign = /^ *(?:=|[^\w ] )/.test(text.slice(text[after] === ':' ? after + 1 : after));
    const fix = { title: 'Write "="', safe: !hasOtherSign, edits: [replaceText(span, ' =')] };
    const problem = text[after] === ':' ? ', not ":"' : '';
    this.report(
      'invalid-line',
      line.span(first, Math.max(nameEnd, problem ? after + 1 : 0)),
      `${meant} must be followed by "="${problem}.`,
      fix,
    );
    return this.assignment(this.canonical(name), nameEnd, problem ? after + 1 : after);
  }

  private readComment(): Comment {
    const { line, first } = this;
    const nameEnd = first + COMMENT.length;
    if (nameEnd < line.text.length && line.text[nameEnd] !== ' ') {
      const fix = {
        title: 'Insert a blank',
        safe: true,
        edits: [replaceText(line.span(nameEnd, nameEnd), ' ')],
      };
      this.report(
        'invalid-line',
        line.span(first, nameEnd + 1),
        `${COMMENT} must be followed by a blank.`,
        fix,
      );
    }
    return comment(line, first, nameEnd);
  }

  private misspeltComment(word: string): Comment {
    const span = this.line.span(this.first, this.first + word.length);
    const fix = { title: `Change to ${COMMENT}`, safe: true, edits: [replaceText(span, COMMENT)] };
    this.report('unknown-keyword', span, `${word} is not a keyword; did you mean ${COMMENT}?`, fix);
    return comment(this.line, this.first, this.first + word.length);
  }

  /** The name in capitals and with underscores, if that is a keyword. */
  private canonical(written: string): string {
    const { plan } = this;
    const upper = written.toUpperCase().replace(/ +/g, '_');
    // The user's own part of a name may be in any case.
    const prefix = plan?.prefixed.find((slot) => upper.startsWith(slot.name))?.name;
    const name = prefix ? prefix + written.slice(prefix.length).replace(/ +/g, '_') : upper;
    if (name === written || !(name === COMMENT || isKnown(plan, name))) return written;
    const span = this.line.span(this.first, this.first + written.length);
    const how = [
      ...(written.replace(/ +/g, '_') === name ? [] : ['in capitals']),
      ...(written.includes(' ') ? ['with underscores for blanks'] : []),
    ].join(' and ');
    const fix = { title: `Change to ${name}`, safe: true, edits: [replaceText(span, name)] };
    this.report('keyword-case', span, `The keyword "${written}" must be written ${name}, ${how}.`, fix);
    return name;
  }

  private markerLine(name: string, nameEnd: number, after: number): Marker {
    const { line } = this;
    if (after < line.text.length) {
      const rest = line.span(nameEnd, line.trimmedEnd());
      const fix = {
        title: 'Break the line',
        safe: false,
        edits: [replaceText(line.span(nameEnd, after), '\n')],
      };
      this.report(
        'invalid-line',
        { start: line.offset(after), end: rest.end },
        `${name} must stand alone on its line.`,
        fix,
      );
    }
    return this.marker(name, nameEnd);
  }

  private marker(name: string, nameEnd: number): Marker {
    const span = this.line.span(this.first, nameEnd);
    const ending = name.slice(name.lastIndexOf('_') + 1);
    const closes = editDistance(ending, 'STOP') + editDistance(name.slice(-4), 'STOP');
    const opens = editDistance(ending, 'START') + editDistance(name.slice(-5), 'START');
    const kind = closes < opens || ending === 'END' ? 'close' : 'open';
    return {
      kind,
      start: span.start,
      end: span.end,
      name,
      written: name,
      nameSpan: span,
      partner: undefined,
    };
  }

  private assignment(name: string, nameEnd: number, afterEquals: number): Item {
    const { line, first, plan } = this;
    if (plan?.opens.has(name) || plan?.closes.has(name))
      return this.markerLine(name, nameEnd, line.skipBlanks(nameEnd));
    const records = plan?.records.find(({ node }) => isKeyed(node.form))?.node;
    if (!records || plan?.fields.has(name) || isKnown(undefined, name))
      return this.field(name, nameEnd, afterEquals);
    const item = recordItem(line, first, afterEquals, { ...line.span(first, nameEnd), text: name });
    const isRecord =
      isKnown(plan, name) || name.includes('.') || (item.cells.length > 1 && looksDated(item.cells[0].text));
    return isRecord ? item : this.field(name, nameEnd, afterEquals);
  }

  private field(name: string, nameEnd: number, afterEquals: number): Field {
    const { line, first } = this;
    const end = Math.max(line.trimmedEnd(), Math.min(afterEquals, line.text.length), nameEnd);
    const valueStart = Math.min(line.skipBlanks(afterEquals), end);
    const text = line.text.slice(valueStart, end);
    const value = line.span(valueStart, end);
    const field = newField(name, text, line.span(first, end), line.span(first, nameEnd), value);
    if (!line.isAscii && text.length <= MAX_MAPPED_VALUE)
      field.valueOffsets = Array.from(
        { length: text.length + 1 },
        (_, at) => line.offset(valueStart + at) - value.start,
      );
    return field;
  }
}

function isKeyed(form: string): boolean {
  return form === 'observation' || form === 'mnemonic';
}
