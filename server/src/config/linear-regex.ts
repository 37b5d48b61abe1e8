/**
 * Matches a configuration's regular expressions in a time that is linear in the text. JavaScript's own engine
 * backtracks, and would never finish `(a+)+b`; here it judges only single characters, and all ways are walked at once.
 * re2js cannot stand in: it lacks lookaheads, `[^]` and `\u0041`, all of which a stored profile may use.
 */

/** The work for each character is at most this. */
const MAX_PARTS = 2000;
/** A lookaround keeps a byte for each character of the text. */
const LOOKAROUND_PARTS = 10;

const TOKEN =
  // eslint-disable-next-line regexp/no-super-linear-move -- the pattern is valid, so each bracket is closed
  /\[(?:\\[^]|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[^]))?|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]|0[0-7]{0,2}|[^])|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]/g;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(?:,(\d*))?\})/;
const LOOKAROUND = /^\(\?(<?)([=!])$/;
const ASSERTION = /^(?:[$^]|\\[bB])$/;
/** Back references, which no linear method can follow, a stray \c, and flags, which only some engines know. */
const UNSUPPORTED = /^(?:\\[1-9ck]|\(\?[^:=!])$/;

/** A point in the expression. One that leads nowhere is its end. */
interface State {
  next: State[];
  /** Sticky. The character that it consumes. */
  takes?: RegExp;
  holds?: (subject: Subject, at: number) => boolean;
}

/** Puts a part of the expression before the state that is to follow it. */
type Part = (next: State, backwards: boolean) => State;

interface Subject {
  text: string;
  /** By a lookaround's first state, the positions at which it matches. */
  lookarounds: Map<State, Uint8Array>;
}

function matchesAt(sticky: RegExp, text: string, at: number): boolean {
  sticky.lastIndex = at;
  return sticky.test(text);
}

/** Marks each position at which a match can end, if it starts at the text's edge or else `anywhere`. */
function ends(start: State, subject: Subject, backwards: boolean, anywhere: boolean): Uint8Array {
  const { text } = subject;
  const found = new Uint8Array(text.length + 1);
  const visitedAt = new Map<State, number>();
  let here = [start];
  for (let done = 0; done <= text.length && here.length > 0; done++) {
    const at = backwards ? text.length - done : done;
    const ahead = anywhere ? [start] : [];
    for (let state; (state = here.pop());) {
      if (visitedAt.get(state) === at) continue;
      visitedAt.set(state, at);
      if (state.next.length === 0) found[at] = 1;
      else if (!state.takes) here.push(...(state.holds?.(subject, at) === false ? [] : state.next));
      else if (matchesAt(state.takes, text, backwards ? at - 1 : at)) ahead.push(state.next[0]);
    }
    here = ahead;
  }
  return found;
}

class Compiler {
  private readonly tokens: string[];
  private at = 0;
  private parts = 0;

  constructor(source: string) {
    this.tokens = source.match(TOKEN) ?? [];
    if (this.tokens.length > MAX_PARTS) this.spend(Infinity);
  }

  /** Reads to the end of the group, or of the whole expression. */
  alternatives(): Part {
    const sequences: Part[][] = [[]];
    for (let token; (token = this.tokens[this.at++] ?? ')') !== ')';) {
      if (token === '|') sequences.unshift([]);
      else sequences[0].push(this.repeated(this.atom(token)));
    }
    return (next, backwards) =>
      this.state({
        next: sequences.map((parts) =>
          (backwards ? parts : parts.toReversed()).reduce((rest, part) => part(rest, backwards), next),
        ),
      });
  }

  private atom(token: string): Part {
    if (UNSUPPORTED.test(token)) throw new Error(`without ${token}, which is not supported`);
    const [, behind, sign] = LOOKAROUND.exec(token) ?? [];
    if (sign) return this.lookaround(!behind, sign === '=');
    if (token.startsWith('(')) return this.alternatives();
    const sticky = new RegExp(token, 'y');
    const test: Partial<State> = ASSERTION.test(token)
      ? { holds: ({ text }, at) => matchesAt(sticky, text, at) }
      : { takes: sticky };
    return (next) => this.state({ ...test, next: [next] });
  }

  /** One pass answers for every position: a lookahead holds wherever its reverse ends. */
  private lookaround(isAhead: boolean, isWanted: boolean): Part {
    this.spend(LOOKAROUND_PARTS);
    const start = this.alternatives()({ next: [] }, isAhead);
    const holds = (subject: Subject, at: number): boolean => {
      let found = subject.lookarounds.get(start);
      if (!found) subject.lookarounds.set(start, (found = ends(start, subject, isAhead, true)));
      return (found[at] === 1) === isWanted;
    };
    return (next) => this.state({ holds, next: [next] });
  }

  private repeated(part: Part): Part {
    const [sign, low = sign === '+' ? '1' : '0', high] = QUANTIFIER.exec(this.tokens[this.at] ?? '') ?? [];
    if (!sign) return part;
    this.at++;
    const min = Number(low);
    const max = sign === '?' ? 1 : /[*+]|,\}/.test(sign) ? Infinity : Number(high ?? low);
    return (next, backwards) => {
      let rest = this.state({ next: [next] });
      if (max === Infinity) rest.next.push(part(rest, backwards));
      else
        for (let count = min; count < max; count++)
          rest = this.state({ next: [next, part(rest, backwards)] });
      for (let count = 0; count < min; count++) rest = part(rest, backwards);
      return rest;
    };
  }

  private state(state: State): State {
    this.spend(Math.max(1, state.next.length - 1));
    return state;
  }

  private spend(parts: number): void {
    this.parts += parts;
    if (this.parts > MAX_PARTS)
      throw new Error(`of at most ${MAX_PARTS} parts, with its repeats written out`);
  }
}

/**
 * Tests whole texts. It throws a SyntaxError as RegExp does; and for a valid expression that it cannot take, an
 * Error whose message completes "must be a pattern ...".
 */
export function linearRegex(source: string): Pick<RegExp, 'test'> {
  const start = new Compiler(new RegExp(source).source).alternatives()({ next: [] }, false);
  return { test: (text) => ends(start, { text, lookarounds: new Map() }, false, false)[text.length] === 1 };
}
