/** The values of a JSON text whose syntax is right. An object or an array is only a place until it is opened. */
import type { Span } from '../../../reading/events';
import { Token, type JsonScanner } from './scanner';

export interface JsonValue extends Span {
  /** A scalar is a text, a number or `null`. The span of a text is without its quotes. */
  kind: 'scalar' | 'boolean' | 'object' | 'array';
  /** A number's is as it is written. Empty for `null`, an object and an array. */
  text: string;
}

export interface Member {
  key: string;
  keySpan: Span;
  value: JsonValue;
}

export class JsonValues {
  /** `ends` is what `checkSyntax` gave. */
  constructor(
    private readonly scanner: JsonScanner,
    private readonly ends: ReadonlyMap<number, number>,
  ) {}

  at(offset: number): JsonValue {
    return this.valueOf(this.scanner.next(offset));
  }

  members(object: JsonValue): Member[] {
    const { scanner } = this;
    const members: Member[] = [];
    for (let token = scanner.next(object.start + 1); token === Token.Text; token = scanner.next()) {
      const [key, keySpan] = [scanner.text(), { start: scanner.start + 1, end: scanner.end - 1 }];
      scanner.next();
      members.push({ key, keySpan, value: this.valueOf(scanner.next()) });
      if (scanner.next() !== Token.Comma) break;
    }
    return members;
  }

  /** Any other value stands for an array of itself alone, as converters from XML write an element that is there once. */
  *elements(array: JsonValue): Generator<JsonValue> {
    if (array.kind !== 'array') return yield array;
    const { scanner } = this;
    for (let at = array.start + 1; at < array.end;) {
      const token = scanner.next(at);
      if (token === Token.CloseArray || token === Token.End) return;
      const value = this.valueOf(token);
      scanner.next();
      at = scanner.end;
      yield value;
    }
  }

  /** Leaves the scanner at the value's end. */
  private valueOf(token: Token): JsonValue {
    const { scanner } = this;
    const { start, end } = scanner;
    if (token === Token.Text) return { kind: 'scalar', start: start + 1, end: end - 1, text: scanner.text() };
    if (token === Token.Word) {
      const text = scanner.written();
      const kind = text === 'true' || text === 'false' ? 'boolean' : 'scalar';
      return { kind, start, end, text: text === 'null' ? '' : text };
    }
    scanner.end = this.ends.get(start) ?? this.endOfShortContainer();
    return { kind: token === Token.OpenObject ? 'object' : 'array', start, end: scanner.end, text: '' };
  }

  private endOfShortContainer(): number {
    const { scanner } = this;
    for (let depth = 1; depth > 0;) {
      const token = scanner.next();
      if (token === Token.OpenObject || token === Token.OpenArray) depth++;
      else if (token === Token.CloseObject || token === Token.CloseArray || token === Token.End) depth--;
    }
    return scanner.end;
  }
}
