/** Copies a source with replacements made, in its own encoding. */
import { Output, type Write } from '../formats/output';
import { readBytes, type Source } from '../formats/source';
import type { Replacement } from '../reading/surroundings';
import { ByteList, characterLength, fromUtf8, toWindows1252 } from '../values/bytes';

const PAGE = 1 << 20;

/** Whether the first byte beyond ASCII is not UTF-8. */
function isOneByte(source: Source): boolean {
  for (let base = 0; ; base += PAGE) {
    const bytes = readBytes(source, base, base + PAGE + 4);
    const at = bytes.subarray(0, PAGE).findIndex((byte) => byte >= 0x80);
    if (at >= 0) return characterLength(bytes, at, bytes.length) === 1;
    if (bytes.length <= PAGE) return false;
  }
}

function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 0x7f) return false;
  return true;
}

export class Patcher {
  private readonly output: Output;
  private readonly page: Uint8Array;
  private pageStart = 0;
  private pageEnd = 0;
  private oneByte: boolean | undefined;
  /** The source has been dealt with up to here. */
  at = 0;

  constructor(
    private readonly source: Source,
    write: Write,
  ) {
    this.output = new Output(write);
    this.page = new Uint8Array(Math.min(PAGE, source.size * 2 + 16));
  }

  /** Replacements must come in order. */
  replace({ start, end, text }: Replacement): void {
    this.copyTo(start);
    const bytes = !isAscii(text) && (this.oneByte ??= isOneByte(this.source)) && toWindows1252(text);
    if (bytes) this.output.copy(bytes, 0, bytes.length);
    else this.output.text(text);
    this.at = end;
  }

  /** Writes all that is left before `end`. */
  finish(end = Infinity): void {
    this.copyTo(end);
    this.output.flush();
  }

  private copyTo(end: number): void {
    while (this.at < end) {
      if (this.at >= this.pageEnd) {
        this.pageStart = this.at;
        this.pageEnd = this.at + this.source.read(this.page, this.at);
        if (this.at === this.pageEnd) return;
      }
      const stop = Math.min(end, this.pageEnd);
      this.output.copy(this.page, this.at - this.pageStart, stop - this.pageStart);
      this.at = stop;
    }
  }
}

/** Makes many replacements into one, which an editor applies far sooner. */
export class Merger {
  private readonly patcher: Patcher;
  private bytes = new ByteList();
  private start: number | undefined;

  constructor(source: Source) {
    this.patcher = new Patcher(source, (more) => this.bytes.add(more));
  }

  replace(replacement: Replacement): void {
    this.start ??= this.patcher.at = replacement.start;
    this.patcher.replace(replacement);
  }

  /** Those since the last call as one, if there were any. */
  take(): Replacement[] {
    const { start, patcher, bytes } = this;
    if (start === undefined) return [];
    patcher.finish(patcher.at);
    [this.start, this.bytes] = [undefined, new ByteList()];
    return [{ start, end: patcher.at, text: fromUtf8(bytes.joined()) }];
  }
}
