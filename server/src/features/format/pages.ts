/** Single bytes of a source, for a reader that moves mostly forwards. */
import type { Source } from '../../formats/source';
import { BLANK, CR, LF, TAB } from '../../values/bytes';

const PAGE = 1 << 16;
const BEHIND = 1 << 10;

const NO_BYTE = -1;

export class Pages {
  private readonly page: Uint8Array;
  private start = 0;
  private end = 0;

  constructor(private readonly source: Source) {
    this.page = new Uint8Array(Math.min(PAGE, source.size * 3 + 2 * BEHIND));
  }

  /** `NO_BYTE` before the start and after the end. */
  at(offset: number): number {
    if (offset < this.start || offset >= this.end) {
      if (offset < 0) return NO_BYTE;
      this.start = Math.max(0, offset - BEHIND);
      this.end = this.start + this.source.read(this.page, this.start);
      if (offset >= this.end) return NO_BYTE;
    }
    return this.page[offset - this.start];
  }

  /** The first offset, going by `step`, that holds neither a blank nor a tab. */
  skipBlanks(offset: number, step: 1 | -1 = 1): number {
    for (let byte = this.at(offset); byte === BLANK || byte === TAB; byte = this.at(offset)) offset += step;
    return offset;
  }

  /** A line break, or either end of the text. */
  isLineEdge(offset: number): boolean {
    const byte = this.at(offset);
    return byte === LF || byte === CR || byte === NO_BYTE || (offset === 2 && this.hasByteOrderMark);
  }

  get hasByteOrderMark(): boolean {
    return this.at(0) === 0xef && this.at(1) === 0xbb && this.at(2) === 0xbf;
  }
}
