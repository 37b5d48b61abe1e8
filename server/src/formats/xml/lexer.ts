/** XML's smallest pieces: tags, and the text between them. It always advances, and notes what is malformed. */
import type { Span } from '../../reading/events';
import { isWhiteSpace } from '../../values/bytes';
import { Cursor } from './cursor';
import {
  AMPERSAND,
  GREATER_THAN,
  isName,
  LESS_THAN,
  NAME_PART,
  NAME_START,
  LITERAL_TEXT,
  SLASH,
} from './syntax';
import { checkName, readRestOfTag, type Tag } from './tag';

export type { Tag };

const CONFLICT_MARKER = '<<<<<<< ';

export interface Text extends Span {
  /** With references resolved and asides left out. The span leaves out the white space and asides around it. */
  text: string;
  /** It stands in the file just as it reads. */
  isLiteral: boolean;
}

export class Lexer extends Cursor {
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
    if (tag.written.length !== at - first) checkName(this, tag.written, tag.nameSpan);
    this.at = at + 1;
    if (bytes[at] !== GREATER_THAN || at === first) readRestOfTag(this, tag, at);
    return tag;
  }

  /** Up to the next tag. */
  text(): Text {
    const { window } = this;
    const { bytes } = window;
    let start = this.at;
    let at = start;
    while (LITERAL_TEXT[bytes[at]] === 1) at++;
    this.at = at = Math.min(at, this.limit);
    const isLiteral = this.isAtTag || this.isAtLimit;
    const text = isLiteral ? window.text(start, at) : window.text(start, at) + this.oddText();
    let end = this.at;
    while (start < end && isWhiteSpace(bytes[start])) start++;
    while (end > start && isWhiteSpace(bytes[end - 1])) end--;
    const read = { start: window.base + start, end: window.base + end, text, isLiteral };
    if (!isLiteral && this.asides.length > 0) this.trimAsides(read);
    return read;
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
      if (/^xml(?:[ \t\r\n]|$)/i.test(text)) {
        this.complain(
          this.span(start, this.at),
          'The XML declaration must be the very first thing in the file.',
        );
      } else if (!isName(/^[^ \t\r\n]*/.exec(text)![0])) {
        this.complain(this.span(start, start + 2), 'A processing instruction must begin with a name.');
      }
    } else return false;
    this.asides.push(this.span(start, this.at));
    return true;
  }

  noteConflictAt(at: number): void {
    if (this.startsWith(CONFLICT_MARKER, at))
      this.conflict ??= this.span(at, at + CONFLICT_MARKER.length - 1);
  }

  /** So that a fix to the value leaves them where they are. */
  private trimAsides(text: Span): void {
    const { asides } = this;
    const { bytes, base } = this.window;
    let first = asides.length;
    while (first > 0 && asides[first - 1].start >= text.start) first--;
    for (let at = asides.length - 1; at >= first && asides[at].end === text.end; at--) {
      text.end = asides[at].start;
      while (text.end > text.start && isWhiteSpace(bytes[text.end - 1 - base])) text.end--;
    }
    for (let at = first; text.start < text.end && asides[at]?.start === text.start; at++) {
      text.start = asides[at].end;
      while (text.start < text.end && isWhiteSpace(bytes[text.start - base])) text.start++;
    }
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
        this.noteConflictAt(at);
        this.complainOfRaw(at, '<', '&lt;');
        text += this.character();
      }
    }
    return text;
  }
}
