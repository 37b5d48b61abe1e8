/** A place in XML, the characters there, and what was found amiss since the token began. */
import { replaceText, type Fix } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { MAX_TOKEN_LENGTH } from '../../reading/limits';
import type { ScannerRuleId } from '../../reading/scanner-rules';
import { characterAt, characterLength, codePoint, Window } from '../../values/bytes';
import { isXmlCharacter, MAX_REFERENCE_LENGTH, REFERENCE, referredTo } from './references';

/** In one token. More are found once these are mended. */
const MAX_SLIPS = 1000;

export interface Problem {
  at: Span;
  text: string;
  fixes: Fix[];
}

/** A finding on XML that is well-formed. */
export interface Remark extends Problem {
  ruleId: ScannerRuleId;
}

export class Cursor {
  window = new Window();
  /** The next byte, in the window. */
  at = 0;
  /** The token must end before this. */
  limit = 0;
  /** What makes the token malformed. */
  problem: Problem | undefined = undefined;
  remarks: Remark[] = [];
  asides: Span[] = [];
  /** The first character beyond ASCII, and whether it is UTF-8. */
  foreign: (Span & { isUtf8: boolean }) | undefined = undefined;
  /** A piece was not closed where it had to be, so nothing after it can be read. */
  overrun: (Span & { what: string }) | undefined = undefined;
  /** The first marker of a merge conflict. */
  conflict: Span | undefined = undefined;

  begin(window: Window, at: number): void {
    this.window = window;
    this.at = at;
    this.limit = Math.min(window.end, at + MAX_TOKEN_LENGTH);
    this.problem = this.foreign = this.overrun = this.conflict = undefined;
    if (this.asides.length > 0) this.asides = [];
    if (this.remarks.length > 0) this.remarks = [];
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

  /**
   * A token has one problem, since the rest tend to follow from it: the first that has no safe fix or, if all
   * have one, the first with the fixes of all. So a safe fix means that the whole token was read as it was meant.
   */
  complain(at: Span, text: string, ...fixes: Fix[]): void {
    const { problem } = this;
    const known = problem?.fixes[0];
    if (!problem || (known?.safe && !fixes[0]?.safe)) this.problem = { at, text, fixes };
    else if (
      known?.safe &&
      known.edits.length < MAX_SLIPS &&
      fixes[0].edits[0].start >= known.edits.at(-1)!.end
    )
      this.problem = { ...problem, fixes: [{ ...known, edits: [...known.edits, ...fixes[0].edits] }] };
  }

  remark(ruleId: ScannerRuleId, at: Span, text: string, ...fixes: Fix[]): void {
    this.remarks.push({ ruleId, at, text, fixes });
  }

  /** Goes back, and forgets what was noted since. */
  mark(): () => void {
    const { at, problem, foreign, overrun, conflict } = this;
    const [asides, remarks] = [this.asides.length, this.remarks.length];
    return () => {
      Object.assign(this, { at, problem, foreign, overrun, conflict });
      this.asides.length = asides;
      this.remarks.length = remarks;
    };
  }

  startsWith(text: string, at = this.at): boolean {
    const { bytes } = this.window;
    for (let index = 0; index < text.length; index++)
      if (bytes[at + index] !== text.charCodeAt(index)) return false;
    return true;
  }

  /** The next character, unconsumed. */
  peek(): string {
    const { bytes, end } = this.window;
    return characterAt(bytes, this.at, characterLength(bytes, this.at, end));
  }

  character(): string {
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

  reference(): string {
    const { at, window } = this;
    const ahead = window.text(at, Math.min(at + MAX_REFERENCE_LENGTH, window.end));
    const match = REFERENCE.exec(ahead);
    const character = match ? referredTo(match) : undefined;
    const other = /^&#?\w+;/.exec(ahead)?.[0];
    if (character === undefined && other) {
      this.complain(
        this.span(at, at + other.length),
        `${other} is not a character that XML can hold or a name that it knows.`,
      );
    } else if (character === undefined) this.complainOfRaw(at, '&', '&amp;', true);
    this.at += match && character !== undefined ? match[0].length : 1;
    return character ?? '&';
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

  protected complainOfRaw(at: number, character: string, escaped: string, safe = false): void {
    const span = this.span(at, at + 1);
    const fix = { title: `Change to ${escaped}`, safe, edits: [replaceText(span, escaped)] };
    this.complain(span, `In XML text, "${character}" must be written ${escaped}.`, fix);
  }
}
