/** One pass that holds a source to JSON's syntax (RFC 8259), so that all later reading can rely on it. */
import { grouped } from '../../../values/number';
import type { Task } from '../../../values/task';
import { MAX_COLUMNS, MAX_VALUE_LENGTH } from '../../limits';
import type { Note } from '../../notes';
import { Token, type JsonScanner } from './scanner';

const MAX_DEPTH = 64;
/** In bytes. Where a longer object or array ends is noted, so that it can be stepped over. */
const LONG_CONTAINER = 1 << 14;
/** Between two reports of progress. */
const SLICE = 1 << 18;

/** Each completes "The JSON must have ... here". */
const enum Expected {
  Value = 'a value',
  FirstValue = 'a value or "]"',
  Key = 'a key in double quotes',
  FirstKey = 'a key in double quotes, or "}"',
  Colon = '":"',
  NextMember = '"," or "}"',
  NextElement = '"," or "]"',
  Nothing = 'nothing more',
}

function whyNotText(scanner: JsonScanner): string | undefined {
  if (scanner.isPlainText) return undefined;
  try {
    scanner.text();
    return undefined;
  } catch {
    return 'A text in JSON must end on its line, and have only the escapes that JSON allows.';
  }
}

class Syntax {
  readonly ends = new Map<number, number>();
  expected = Expected.Value;
  private readonly open: { start: number; isObject: boolean; keys: number }[] = [];

  constructor(private readonly scanner: JsonScanner) {}

  /** Gives what is wrong with the token, if anything. */
  take(token: Token): string | undefined {
    const { scanner, expected } = this;
    if (scanner.end - scanner.start > MAX_VALUE_LENGTH + 2)
      return 'This value is longer than 256 KiB, which is the limit.';
    const wantsKey = expected === Expected.Key || expected === Expected.FirstKey;
    const wantsValue = expected === Expected.Value || expected === Expected.FirstValue;
    switch (token) {
      case Token.Text:
        if (!wantsKey && !wantsValue) break;
        if (wantsKey && ++this.open[this.open.length - 1].keys > MAX_COLUMNS)
          return `An object may have at most ${grouped(MAX_COLUMNS)} keys.`;
        this.expected = wantsKey ? Expected.Colon : this.afterValue();
        return whyNotText(scanner);
      case Token.Word:
        if (!wantsValue || !(scanner.isNumber() || /^(?:null|true|false)$/.test(scanner.written()))) break;
        return this.expect(this.afterValue());
      case Token.Colon:
        if (expected !== Expected.Colon) break;
        return this.expect(Expected.Value);
      case Token.Comma:
        if (expected !== Expected.NextMember && expected !== Expected.NextElement) break;
        return this.expect(expected === Expected.NextMember ? Expected.Key : Expected.Value);
      case Token.OpenObject:
      case Token.OpenArray:
        if (!wantsValue) break;
        return this.enter(token === Token.OpenObject);
      case Token.CloseObject:
        if (expected !== Expected.FirstKey && expected !== Expected.NextMember) break;
        return this.leave();
      case Token.CloseArray:
        if (expected !== Expected.FirstValue && expected !== Expected.NextElement) break;
        return this.leave();
      case Token.End:
        return expected === Expected.Nothing
          ? undefined
          : `The JSON breaks off where it must have ${expected}.`;
    }
    return `The JSON must have ${expected} here.`;
  }

  private expect(next: Expected): undefined {
    this.expected = next;
  }

  private enter(isObject: boolean): string | undefined {
    if (this.open.push({ start: this.scanner.start, isObject, keys: 0 }) > MAX_DEPTH)
      return `This is nested more than ${MAX_DEPTH} deep, which is the limit.`;
    return this.expect(isObject ? Expected.FirstKey : Expected.FirstValue);
  }

  private leave(): undefined {
    const [{ start }, { end }] = [this.open.pop()!, this.scanner];
    if (end - start > LONG_CONTAINER) this.ends.set(start, end);
    return this.expect(this.afterValue());
  }

  private afterValue(): Expected {
    const { open } = this;
    if (open.length === 0) return Expected.Nothing;
    return open[open.length - 1].isObject ? Expected.NextMember : Expected.NextElement;
  }
}

/** Gives the first mistake, or else the end of each long object and array, by its start. */
export function* checkSyntax(scanner: JsonScanner, from: number): Task<Note | ReadonlyMap<number, number>> {
  const syntax = new Syntax(scanner);
  for (let token = scanner.next(from), due = SLICE; ; token = scanner.next()) {
    const message = syntax.take(token);
    if (message) return { start: scanner.start, end: scanner.end, message };
    if (token === Token.End) return syntax.ends;
    if (scanner.end < due) continue;
    due = scanner.end + SLICE;
    yield scanner.end;
  }
}
