/** XML's smallest pieces: tags, and the text between them. It always advances, and notes what is malformed. */
import { replaceText, type Fix } from '../message/edits';
import { MAX_ATTRIBUTES, MAX_TOKEN_LENGTH } from '../message/limits';
import type { Attribute, Span } from '../message/model';
import { characterAt, characterLength, codePoint, isWhiteSpace, Window } from '../values/bytes';
import { isXmlCharacter, MAX_REFERENCE_LENGTH, REFERENCE, referredTo } from './references';

export const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const AMPERSAND = 0x26;

function byteTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

const NAME_START = byteTable(/[A-Za-z_:\xc3-\xef]/);
const NAME_PART = byteTable(/[\w:.\-\x80-\xbf\xc3-\xef]/);
const PLAIN_TEXT = byteTable(/[\t\n -%'-;=-\\^-~]/);

export interface Tag extends Span {
  kind: 'start' | 'end' | 'empty';
  /** Without any prefix. Empty if the tag has none. */
  name: string;
  written: string;
  nameSpan: Span;
  attributes: Attribute[] | undefined;
  broken: boolean;
}

export interface Text extends Span {
  /** With references resolved and asides left out. The span leaves out the white space around it. */
  text: string;
  /** It stands in the file just as it reads. */
  plain: boolean;
}

export interface Problem {
  at: Span;
  text: string;
  fixes: Fix[];
}

export class Lexer {
  window = new Window();
  /** The next byte, in the window. */
  at = 0;
  /** What was noted since `begin`. */
  problem: Problem | undefined = undefined;
  asides: Span[] = [];
  /** The first character beyond ASCII, and whether it is UTF-8. */
  foreign: (Span & { isUtf8: boolean }) | undefined = undefined;
  /** A piece was not closed where it had to be, so nothing after it can be read. */
  overrun: (Span & { what: string }) | undefined = undefined;
  private limit = 0;

  begin(window: Window, at: number): void {
    this.window = window;
    this.at = at;
    this.limit = Math.min(window.end, at + MAX_TOKEN_LENGTH);
    this.problem = this.foreign = this.overrun = undefined;
    if (this.asides.length > 0) this.asides = [];
  }

  get isAtLimit(): boolean {
    return this.at >= this.limit;
  }

  /** The limit is the end of the document, and not the bound on a token's length. */
  get isAtEnd(): boolean {
    return this.window.final && this.at >= this.window.end && this.limit === this.window.end;
  }

  span(start: number, end: number): Span {
    const { base } = this.window;
    return { start: base + start, end: base + end };
  }

  /** Only a token's first problem is kept, since the rest tend to follow from it. */
  complain(at: Span, text: string, ...fixes: Fix[]): void {
    this.problem ??= { at, text, fixes };
  }

  /** Goes back, and forgets what was noted since. */
  mark(): () => void {
    const { at, problem, foreign, overrun } = this;
    const asides = this.asides.length;
    return () => {
      Object.assign(this, { at, problem, foreign, overrun });
      this.asides.length = asides;
    };
  }

  startsWith(text: string, at = this.at): boolean {
    const { bytes } = this.window;
    for (let index = 0; index < text.length; index++)
      if (bytes[at + index] !== text.charCodeAt(index)) return false;
    return true;
  }

  get isAtTag(): boolean {
    const { bytes } = this.window;
    const next = bytes[this.at + 1];
    return bytes[this.at] === LESS_THAN && (NAME_START[next] === 1 || next === SLASH);
  }

  /** Consumes `</written>`, if just that comes next. */
  takesEndTag(tag: Tag): boolean {
    const { bytes, base } = this.window;
    const { at } = this;
    const name = tag.start - base + 1;
    const length = tag.nameSpan.end - tag.start - 1;
    if (bytes[at] !== LESS_THAN || bytes[at + 1] !== SLASH || bytes[at + length + 2] !== GREATER_THAN)
      return false;
    for (let index = 0; index < length; index++)
      if (bytes[at + 2 + index] !== bytes[name + index]) return false;
    this.at = at + length + 3;
    return true;
  }

  tag(): Tag {
    const { window } = this;
    const { bytes, base } = window;
    const start = this.at;
    const isEnd = bytes[start + 1] === SLASH;
    const first = start + (isEnd ? 2 : 1);
    let local = first;
    let at = first;
    if (NAME_START[bytes[at]] === 1)
      for (; NAME_PART[bytes[at]] === 1; at++) if (bytes[at] === 0x3a) local = at + 1;
    at = Math.min(at, this.limit);
    local = Math.min(local, at);
    const name = window.text(local, at);
    const tag: Tag = {
      start: base + start,
      end: base + at + 1,
      kind: isEnd ? 'end' : 'start',
      name,
      written: local === first ? name : window.text(first, at),
      nameSpan: { start: base + local, end: base + at },
      attributes: undefined,
      broken: false,
    };
    this.at = at + 1;
    if (bytes[at] !== GREATER_THAN || at === first) this.restOfTag(tag, at);
    return tag;
  }

  /** Up to the next tag. */
  text(): Text {
    const { window } = this;
    const { bytes } = window;
    let start = this.at;
    let at = start;
    while (PLAIN_TEXT[bytes[at]] === 1) at++;
    this.at = at = Math.min(at, this.limit);
    const plain = this.isAtTag || this.isAtLimit;
    const text = plain ? window.text(start, at) : window.text(start, at) + this.oddText();
    let end = this.at;
    while (start < end && isWhiteSpace(bytes[start])) start++;
    while (end > start && isWhiteSpace(bytes[end - 1])) end--;
    return { start: window.base + start, end: window.base + end, text, plain };
  }

  /** Passes over a comment or a processing instruction, if one is next. */
  aside(): boolean {
    const start = this.at;
    if (this.startsWith('<!--')) {
      const text = this.enclosed(4, '-->', 'comment');
      if (text.includes('--') || text.endsWith('-')) {
        this.complain(
          this.span(start, start + 4),
          'An XML comment must not have two hyphens together inside it.',
        );
      }
    } else if (this.startsWith('<?')) {
      const text = this.enclosed(2, '?>', 'processing instruction');
      if (/^xml(?:\s|$)/i.test(text)) {
        this.complain(
          this.span(start, this.at),
          'The XML declaration must be the very first thing in the file.',
        );
      } else if (!/^[A-Za-z_:\xc0-\uffff][\w:.\-\xb7-\uffff]*(?:[ \t\r\n]|$)/.test(text)) {
        this.complain(this.span(start, start + 2), 'A processing instruction must begin with a name.');
      }
    } else return false;
    this.asides.push(this.span(start, this.at));
    return true;
  }

  enclosed(openLength: number, close: string, what: string): string {
    const start = this.at;
    let text = '';
    for (this.at += openLength; !this.isAtLimit;) {
      if (this.startsWith(close)) {
        this.at += close.length;
        return text;
      }
      text += this.character();
    }
    this.overrun ??= { ...this.span(start, start + openLength), what };
    return '';
  }

  private oddText(): string {
    let text = '';
    while (!this.isAtLimit && !this.isAtTag) {
      const { at } = this;
      const byte = this.window.bytes[at];
      if (byte === AMPERSAND) text += this.reference();
      else if (byte !== LESS_THAN) {
        if (this.startsWith(']]>')) this.complainOfRaw(at + 2, '>', '&gt;');
        text += this.character();
      } else if (this.startsWith('<![CDATA[')) text += this.enclosed(9, ']]>', 'CDATA section');
      else if (!this.aside()) {
        this.complainOfRaw(at, '<', '&lt;');
        text += this.character();
      }
    }
    return text;
  }

  private complainOfRaw(at: number, character: string, escaped: string, safe = false): void {
    const span = this.span(at, at + 1);
    const fix = { title: `Change to ${escaped}`, safe, edits: [replaceText(span, escaped)] };
    this.complain(span, `In XML text, "${character}" must be written ${escaped}.`, fix);
  }

  private character(): string {
    const { bytes, end } = this.window;
    const { at } = this;
    const length = characterLength(bytes, at, end);
    const character = characterAt(bytes, at, length);
    this.at += length;
    if (bytes[at] >= 0x80) this.foreign ??= { ...this.span(at, this.at), isUtf8: length > 1 };
    if (!isXmlCharacter(character.codePointAt(0)!)) {
      const span = this.span(at, this.at);
      const fix = { title: 'Remove the character', safe: false, edits: [replaceText(span, '')] };
      this.complain(span, `XML cannot hold the control character ${codePoint(character)}.`, fix);
    }
    // XML 1.0, 2.11.
    return character !== '\r' ? character : bytes[this.at] === 0x0a ? '' : '\n';
  }

  private reference(): string {
    const { at, window } = this;
    const ahead = window.text(at, Math.min(at + MAX_REFERENCE_LENGTH, window.end));
    const match = REFERENCE.exec(ahead);
    const character = match ? referredTo(match) : undefined;
    const other = /^&[#\w]+;/.exec(ahead)?.[0];
    if (character === undefined && other) {
      this.complain(
        this.span(at, at + other.length),
        `${other} is not a character that XML can hold or a name that it knows.`,
      );
    } else if (character === undefined) this.complainOfRaw(at, '&', '&amp;', true);
    this.at += match && character !== undefined ? match[0].length : 1;
    return character ?? '&';
  }

  private skipWhiteSpace(): boolean {
    const start = this.at;
    while (!this.isAtLimit && isWhiteSpace(this.window.bytes[this.at])) this.at++;
    return this.at > start;
  }

  private restOfTag(tag: Tag, nameEnd: number): void {
    const { bytes, base } = this.window;
    this.at = nameEnd;
    let sound = nameEnd;
    while (tag.written !== '') {
      const isApart = this.skipWhiteSpace();
      const isEmpty = tag.kind === 'start' && bytes[this.at] === SLASH && bytes[this.at + 1] === GREATER_THAN;
      if (isEmpty || bytes[this.at] === GREATER_THAN) {
        if (isEmpty) tag.kind = 'empty';
        this.at += isEmpty ? 2 : 1;
        tag.end = base + this.at;
        return;
      }
      if (tag.kind === 'end' || !this.attribute(tag, isApart)) break;
      sound = this.at;
    }
    this.mendTag(tag, sound);
  }

  /** Ends a broken tag at its ">" if it has one, and otherwise where it stopped making sense. */
  private mendTag(tag: Tag, sound: number): void {
    const { bytes, base } = this.window;
    let end = sound;
    while (end < this.limit && bytes[end] !== GREATER_THAN && bytes[end] !== LESS_THAN) end++;
    const isClosed = bytes[end] === GREATER_THAN;
    this.at = isClosed ? end + 1 : sound;
    tag.end = base + this.at;
    tag.broken = true;
    if (isClosed && tag.kind === 'start' && bytes[end - 1] === SLASH) tag.kind = 'empty';
    const fix = { title: 'Add ">"', safe: false, edits: [replaceText(this.span(sound, sound), '>')] };
    if (tag.written === '') this.complain(tag, 'This tag has no name.');
    else if (!isClosed) this.complain(tag, 'This tag is not finished: it needs a ">".', fix);
    else if (tag.kind === 'end') this.complain(tag, 'An end tag must hold only the name of its element.');
    else
      this.complain(tag, 'Each attribute of this tag must be written as name="value", in straight quotes.');
  }

  private attribute(tag: Tag, isApart: boolean): boolean {
    const { window } = this;
    const { bytes, base } = window;
    const start = this.at;
    if (NAME_START[bytes[start]] !== 1) return false;
    while (!this.isAtLimit && NAME_PART[bytes[this.at]] === 1) this.at++;
    const name = window.text(start, this.at);
    this.skipWhiteSpace();
    if (bytes[this.at++] !== 0x3d) return false;
    this.skipWhiteSpace();
    const quote = bytes[this.at++];
    if (quote !== 0x22 && quote !== 0x27) return false;
    const valueStart = this.at;
    let end = valueStart;
    let plain = true;
    for (; bytes[end] !== quote; end++) {
      if (end >= this.limit || bytes[end] === LESS_THAN) return false;
      if (PLAIN_TEXT[bytes[end]] !== 1) plain = false;
    }
    let value = plain ? window.text(valueStart, end) : '';
    while (!plain && this.at < end)
      value += bytes[this.at] === AMPERSAND ? this.reference() : this.character();
    this.at = end + 1;
    const valueSpan = { start: base + valueStart, end: base + end };
    const attribute = { start: base + start, end: base + this.at, name, value, valueSpan };
    if (!isApart) this.complain(attribute, 'An attribute needs a blank before it.');
    if (!tag.attributes) tag.attributes = [attribute];
    else if (tag.attributes.some((other) => other.name === name))
      this.complain(attribute, `The attribute ${name} is given twice.`);
    else if (tag.attributes.push(attribute) > MAX_ATTRIBUTES) return false;
    return true;
  }
}
