/** Flat JSON objects, alone or in an array. JSON.parse would lose the numbers' text, and cannot stream. */
import type { Span } from '../../reading/events';
import { isWhiteSpace, type Window } from '../../values/bytes';
import { addFault, addValue, newSet, type ElementSet, type SetReader } from '../element-sets/element-set';
import { MAX_COLUMNS, MAX_SET_LENGTH, tooLong, tooMany } from '../limits';
import type { Remarks } from '../notes';
import { JSON_NUMBER } from './number';
import { afterComment, Tokens } from './tokens';

const A_VALUE = 'a number, a text or null';
const A_TEXT = 'a text that ends on its line, with only the escapes that JSON allows';

/** Nothing after it can be read with certainty. */
class Unreadable extends Error {}

function mustHave(what: string): string {
  return `The JSON must have ${what} here.`;
}

/** Whether it opens with an object, alone or in an array, and has a key that `keys` matches. */
export function hasFlatObjects(head: Window, at: number, keys: RegExp): boolean {
  const tokens = new Tokens(head, at, () => {});
  const first = tokens.next();
  const hasObject = (first === '[' ? tokens.next() : first) === '{';
  return hasObject && keys.test(head.text(at, head.end));
}

export class JsonReader implements SetReader {
  private place: 'outside' | 'inArray' | 'afterObject' = 'outside';

  constructor(
    private readonly remarks: Remarks,
    private readonly onSet: (set: ElementSet) => void,
  ) {}

  step(window: Window, at: number): number {
    if (isWhiteSpace(window.bytes[at])) return at + 1;
    const tokens = new Tokens(window, at, (comment) => this.noteComment(comment));
    const giveUp = (span: Span, reason: string): number => {
      this.remarks.losses.add('syntax', span, reason);
      return Infinity;
    };
    const start = { start: window.base + at, end: window.base + at + 1 };
    const commentEnd = afterComment(window, at);
    if (commentEnd - at > MAX_SET_LENGTH) return giveUp(start, tooLong('comment'));
    if (commentEnd > at) {
      this.noteComment({ ...start, end: window.base + commentEnd });
      return commentEnd;
    }
    try {
      const set = this.readItem(tokens);
      if (tokens.end - at > MAX_SET_LENGTH) throw new Unreadable();
      if (set) this.onSet(set);
      return tokens.end;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return tokens.end - at > MAX_SET_LENGTH
        ? giveUp(start, tooLong('object'))
        : giveUp(tokens.span(), error.message);
    }
  }

  finish(offset: number): void {
    if (this.place !== 'outside')
      this.remarks.losses.add(
        'syntax',
        { start: offset, end: offset },
        'The JSON breaks off before its "]".',
      );
  }

  private noteComment(comment: Span): void {
    this.remarks.notices.addOnce('comment', comment, 'This is no part of the JSON, and is left out.');
  }

  private readItem(tokens: Tokens): ElementSet | undefined {
    const { place } = this;
    const token = tokens.next();
    if (token === '[' && place === 'outside') this.place = 'inArray';
    else if (token === ']' && place !== 'outside') this.place = 'outside';
    else if (token === ',' && place === 'afterObject') this.place = 'inArray';
    else if (place === 'afterObject') throw new Unreadable(mustHave('"," or "]"'));
    else if (token !== '{') throw new Unreadable(mustHave('an object'));
    else {
      if (place !== 'outside') this.place = 'afterObject';
      return readObject(tokens);
    }
    return undefined;
  }
}

function readObject(tokens: Tokens): ElementSet {
  const set = newSet(tokens.span());
  for (let token = tokens.next(), count = 1; token !== '}'; count++) {
    if (count > MAX_COLUMNS) throw new Unreadable(tooMany('object', 'keys'));
    if (!token.startsWith('"')) throw new Unreadable(mustHave('a key in double quotes'));
    const [name, key] = [unquoted(token), tokens.span(1)];
    if (tokens.next() !== ':') throw new Unreadable(mustHave('":"'));
    readValue(tokens, set, name, key);
    token = tokens.next();
    if (token === ',') token = tokens.next();
    else if (token !== '}') throw new Unreadable(mustHave('"," or "}"'));
  }
  set.end = tokens.span().end;
  return set;
}

function readValue(tokens: Tokens, set: ElementSet, name: string, key: Span): void {
  const token = tokens.next();
  if (token.startsWith('"')) {
    const [text, { start, end }] = [unquoted(token), tokens.span(1)];
    if (text.trim() !== '') addValue(set, name, { start, end, text, key });
  } else if (JSON_NUMBER.test(token) || token === 'true' || token === 'false') {
    const { start, end } = tokens.span();
    addValue(set, name, { start, end, text: token, key });
  } else if (/^[\]},:]?$/.test(token)) throw new Unreadable(mustHave(A_VALUE));
  else if (token !== 'null') {
    addFault(set, tokens.span(), mustHave(A_VALUE));
    if (token === '[' || token === '{') skipNested(tokens);
  }
}

function skipNested(tokens: Tokens): void {
  for (let depth = 1; depth > 0;) {
    const token = tokens.next();
    if (token === '') throw new Unreadable(mustHave('"]" or "}"'));
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
  }
}

/** A tab that was typed or pasted into a text can mean nothing else. */
function unquoted(token: string): string {
  try {
    return JSON.parse(
      token.includes('\t') ? token.replace(/\\[^]|\t/g, (part) => (part === '\t' ? '\\t' : part)) : token,
    ) as string;
  } catch {
    throw new Unreadable(mustHave(A_TEXT));
  }
}
