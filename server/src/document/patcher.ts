/** Copies a source with replacements made, in its own encoding. */
import type { Write } from '../message/output';
import type { Replacement } from '../message/surroundings';
import { characterLength, toUtf8, toWindows1252 } from '../values/bytes';
import { readBytes, type Source } from './source';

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

export class Patcher {
  private readonly page: Uint8Array;
  private pageStart = 0;
  private pageEnd = 0;
  private at = 0;
  private oneByte: boolean | undefined;

  constructor(
    private readonly source: Source,
    private readonly write: Write,
  ) {
    this.page = new Uint8Array(Math.min(PAGE, source.size * 2 + 16));
  }

  /** Replacements must come in order. */
  replace({ start, end, text }: Replacement): void {
    this.copyTo(start);
    const utf8 = toUtf8(text);
    this.write(
      (utf8.length > text.length && (this.oneByte ??= isOneByte(this.source)) && toWindows1252(text)) || utf8,
    );
    this.at = end;
  }

  finish(): void {
    this.copyTo(Infinity);
  }

  private copyTo(end: number): void {
    while (this.at < end) {
      if (this.at >= this.pageEnd) {
        this.pageStart = this.at;
        this.pageEnd = this.at + this.source.read(this.page, this.at);
        if (this.at === this.pageEnd) return;
      }
      const stop = Math.min(end, this.pageEnd);
      this.write(this.page.subarray(this.at - this.pageStart, stop - this.pageStart));
      this.at = stop;
    }
  }
}
