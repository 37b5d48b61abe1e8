/** Indents XML, one element a line. It goes by the tags alone, so elements that we do not know are indented too. */
import type { Source } from '../../formats/source';
import { Lexer, type Tag } from '../../formats/xml/lexer';
import { INDENT } from '../../formats/xml/syntax';
import type { Span } from '../../reading/events';
import { MAX_DEPTH, MAX_TOKEN_LENGTH } from '../../reading/limits';
import { CR, isWhiteSpace, LF, Window } from '../../values/bytes';
import type { Task } from '../../values/task';
import type { Change } from './change';
import { Pages } from './pages';

const STRIDE = 1 << 19;
const LOOKAHEAD = MAX_TOKEN_LENGTH + 64;

/** The file's first line end. */
function lineEndOf({ bytes, end }: Window): string {
  const at = bytes.subarray(0, end).findIndex((byte) => byte === LF || byte === CR);
  return at < 0 || bytes[at] === LF ? '\n' : bytes[at + 1] === LF ? '\r\n' : '\r';
}

class Indenter {
  private readonly lexer = new Lexer();
  private readonly open: string[] = [];
  /** The depth of the element whose value is being passed over. */
  private valueDepth = Infinity;
  private previous: Tag['kind'] | undefined;
  private lineEnd: string | undefined;

  constructor(
    private readonly window: Window,
    private readonly change: Change,
  ) {}

  /** Reads to the end of the next tag, and gives that offset; undefined if the XML is broken there. */
  step(offset: number): number | undefined {
    const { lexer, window, open } = this;
    this.lineEnd ??= lineEndOf(window);
    lexer.begin(window, offset - window.base);
    lexer.text();
    const textEnd = window.base + lexer.at;
    if (lexer.overrun || (open.length === 0 && !this.isBlank(offset, textEnd))) return undefined;
    if (lexer.isAtLimit) return lexer.isAtEnd && open.length === 0 ? Infinity : undefined;
    const tag = lexer.tag();
    const isEnd = tag.kind === 'end';
    if (tag.broken || open.length > MAX_DEPTH || (isEnd && tag.written !== open.at(-1))) return undefined;
    const isValue = (isEnd && this.previous === 'start') || !this.isBlank(offset, textEnd);
    if (isValue) this.valueDepth = Math.min(this.valueDepth, open.length);
    if (open.length < this.valueDepth) this.indent(offset, tag);
    if (isEnd) open.pop();
    if (open.length < this.valueDepth) this.valueDepth = Infinity;
    if (tag.kind === 'start') open.push(tag.written);
    if (tag.kind === 'start' && tag.name === 'COMMENT')
      this.valueDepth = Math.min(this.valueDepth, open.length);
    this.previous = tag.kind;
    return tag.end;
  }

  /** Nothing but white space and asides. */
  private isBlank(start: number, end: number): boolean {
    const { bytes, base } = this.window;
    const { asides } = this.lexer;
    for (let at = start, next = 0; at < end;) {
      if (asides.at(next)?.start === at) at = asides[next++].end;
      else if (!isWhiteSpace(bytes[at++ - base])) return false;
    }
    return true;
  }

  private indent(start: number, tag: Tag): void {
    const depth = this.open.length;
    const { asides } = this.lexer;
    for (const aside of asides) {
      // A comment that shares a line with what it is about stays there.
      this.setGap({ start, end: aside.start }, depth, '');
      start = aside.end;
    }
    const isFirst = this.previous === undefined && asides.length === 0;
    this.setGap(
      { start, end: tag.start },
      tag.kind === 'end' ? depth - 1 : depth,
      isFirst ? '' : this.lineEnd!,
    );
  }

  private setGap({ start, end }: Span, depth: number, ifNoBreak: string): void {
    const { window } = this;
    const gap = window.text(start - window.base, end - window.base);
    const breaks = gap.replace(/[ \t]+/g, '') || ifNoBreak;
    const wanted = breaks + INDENT.repeat(depth);
    if (breaks !== '' && wanted !== gap) this.change(start, end, wanted);
  }
}

/** Gives the offset from which broken XML was left as it is, if it was. */
export function* formatXml(source: Source, change: Change): Task<number | undefined> {
  const window = new Window();
  const buffer = new Uint8Array(Math.min(STRIDE + LOOKAHEAD, source.size * 3 + 16) + 1);
  const indenter = new Indenter(window, change);
  for (let offset = new Pages(source).hasByteOrderMark ? 3 : 0; ; yield offset) {
    const length = source.read(buffer.subarray(0, -1), offset);
    window.show(buffer, offset, length, length < buffer.length - 1);
    for (const until = window.final ? Infinity : offset + STRIDE; offset < until;) {
      const next = indenter.step(offset);
      if (next === undefined) return offset;
      if (next === Infinity) return undefined;
      offset = next;
    }
  }
}
