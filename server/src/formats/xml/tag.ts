/** A tag, and all of it that follows the name. */
import { replaceText } from '../../reading/edits';
import type { Attribute, Span } from '../../reading/events';
import { MAX_ATTRIBUTES } from '../../reading/limits';
import { isWhiteSpace } from '../../values/bytes';
import type { Cursor } from './cursor';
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

const CURLY_QUOTE = /[‘’“”]/;

export interface Tag extends Span {
  kind: 'start' | 'end' | 'empty';
  /** Without any prefix. Empty if the tag has none. */
  name: string;
  written: string;
  nameSpan: Span;
  attributes: Attribute[] | undefined;
  broken: boolean;
}

export function checkName(cursor: Cursor, name: string, at: Span): void {
  if (!isName(name)) cursor.complain(at, `"${name}" has a character that a name in XML cannot have.`);
}

/** Consumes a character that a word processor or a web page has put in place of `meant`. */
function takeImpostor(cursor: Cursor, meant: string, text: string, title: string): void {
  const start = cursor.at;
  cursor.character();
  const span = cursor.span(start, cursor.at);
  cursor.complain(span, text, { title, safe: true, edits: [replaceText(span, meant)] });
}

function takeCurlyQuote(cursor: Cursor): void {
  takeImpostor(cursor, '"', 'An attribute needs straight quotes, not curly ones.', 'Use straight quotes');
}

function skipWhiteSpace(cursor: Cursor): boolean {
  const { bytes } = cursor.window;
  const start = cursor.at;
  while (!cursor.isAtLimit) {
    if (isWhiteSpace(bytes[cursor.at])) cursor.at++;
    else if (bytes[cursor.at] >= 0x80 && cursor.peek() === '\u00a0')
      takeImpostor(
        cursor,
        ' ',
        'A tag must have a blank here, not a non-breaking space.',
        'Change to a blank',
      );
    else break;
  }
  return cursor.at > start;
}

/** Where the value ends, if it is closed by a curly quote. */
function curlyEnd(cursor: Cursor): number {
  const back = cursor.mark();
  while (!cursor.isAtLimit && !/[<>"‘’“”]/.test(cursor.peek())) cursor.character();
  const end = !cursor.isAtLimit && CURLY_QUOTE.test(cursor.peek()) ? cursor.at : -1;
  back();
  return end;
}

/** Reads from the opening quote to the closing one. */
function readValue(cursor: Cursor): { value: string; valueSpan: Span } | undefined {
  const { window } = cursor;
  const { bytes } = window;
  const quote = bytes[cursor.at];
  const isCurly = quote >= 0x80 && CURLY_QUOTE.test(cursor.peek());
  if (isCurly) takeCurlyQuote(cursor);
  else if (quote === 0x22 || quote === 0x27) cursor.at++;
  else return undefined;
  const start = cursor.at;
  let end = isCurly ? curlyEnd(cursor) : start;
  let isLiteral = !isCurly;
  for (; !isCurly && bytes[end] !== quote; end++) {
    if (end >= cursor.limit || bytes[end] === LESS_THAN) return undefined;
    if (LITERAL_TEXT[bytes[end]] !== 1) isLiteral = false;
  }
  if (end < 0) return undefined;
  let value = isLiteral ? window.text(start, end) : '';
  while (!isLiteral && cursor.at < end)
    value += bytes[cursor.at] === AMPERSAND ? cursor.reference() : cursor.character();
  if (isCurly) takeCurlyQuote(cursor);
  else cursor.at = end + 1;
  return { value, valueSpan: cursor.span(start, end) };
}

function readAttribute(cursor: Cursor, tag: Tag, isApart: boolean): boolean {
  const { window } = cursor;
  const { bytes, base } = window;
  const start = cursor.at;
  if (NAME_START[bytes[start]] !== 1) return false;
  while (!cursor.isAtLimit && NAME_PART[bytes[cursor.at]] === 1) cursor.at++;
  const name = window.text(start, cursor.at);
  if (name.length !== cursor.at - start) checkName(cursor, name, cursor.span(start, cursor.at));
  skipWhiteSpace(cursor);
  if (bytes[cursor.at++] !== 0x3d) return false;
  skipWhiteSpace(cursor);
  const read = readValue(cursor);
  if (!read) return false;
  const attribute = {
    start: base + start,
    end: base + cursor.at,
    name,
    value: read.value,
    valueSpan: read.valueSpan,
  };
  if (!isApart) cursor.complain(attribute, 'An attribute needs a blank before it.');
  if (!tag.attributes) tag.attributes = [attribute];
  else if (tag.attributes.some((other) => other.name === name))
    cursor.complain(attribute, `The attribute ${name} is given twice.`);
  else if (tag.attributes.push(attribute) > MAX_ATTRIBUTES) {
    cursor.complain(
      attribute,
      `This tag has more than ${MAX_ATTRIBUTES} attributes, and the rest are not read.`,
    );
    return false;
  }
  return true;
}

/** Ends a broken tag at its ">" if it has one, and otherwise where it stopped making sense. */
function mendTag(cursor: Cursor, tag: Tag, sound: number): void {
  const { bytes, base } = cursor.window;
  let end = sound;
  while (end < cursor.limit && bytes[end] !== GREATER_THAN && bytes[end] !== LESS_THAN) end++;
  const isClosed = bytes[end] === GREATER_THAN;
  cursor.at = isClosed ? end + 1 : sound;
  tag.end = base + cursor.at;
  tag.broken = true;
  if (isClosed && tag.kind === 'start' && bytes[end - 1] === SLASH) tag.kind = 'empty';
  const fix = { title: 'Add ">"', safe: false, edits: [replaceText(cursor.span(sound, sound), '>')] };
  if (tag.written === '') cursor.complain(tag, 'This tag has no name.');
  else if (!isClosed) cursor.complain(tag, 'This tag is not finished: it needs a ">".', fix);
  else if (tag.kind === 'end') cursor.complain(tag, 'An end tag must hold only the name of its element.');
  else
    cursor.complain(tag, 'Each attribute of this tag must be written as name="value", in straight quotes.');
}

export function readRestOfTag(cursor: Cursor, tag: Tag, nameEnd: number): void {
  const { bytes, base } = cursor.window;
  cursor.at = nameEnd;
  let sound = nameEnd;
  while (tag.written !== '') {
    const isApart = skipWhiteSpace(cursor);
    const isEmpty =
      tag.kind === 'start' && bytes[cursor.at] === SLASH && bytes[cursor.at + 1] === GREATER_THAN;
    if (isEmpty || bytes[cursor.at] === GREATER_THAN) {
      if (isEmpty) tag.kind = 'empty';
      cursor.at += isEmpty ? 2 : 1;
      tag.end = base + cursor.at;
      return;
    }
    if (tag.kind === 'end' || !readAttribute(cursor, tag, isApart)) break;
    sound = cursor.at;
  }
  mendTag(cursor, tag, sound);
}
