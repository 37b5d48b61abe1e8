/** A JSON array of any length. Its elements wait in a spool, since what is printed before them is known last. */
import type { Write } from '../formats/output';
import { toUtf8 } from '../values/bytes';
import { Spool } from './spool';

const INDENT = '  ';

/** `json` as an element of an array, when it stands that many levels deep. */
export function elementText(json: string, depth: number, isFirst: boolean): string {
  return (isFirst ? '' : ',') + `\n${json}`.replaceAll('\n', `\n${INDENT.repeat(depth)}`);
}

export class JsonList {
  private spool: Spool | undefined;

  /** `depth` is that of the array's elements. */
  constructor(
    private readonly key: string,
    private readonly depth: number,
  ) {}

  /** `inner` is a list that the element holds. */
  add(json: string, inner?: JsonList): void {
    const text = elementText(json, this.depth, !this.spool);
    const { write } = (this.spool ??= new Spool());
    if (inner) inner.writeWithin(text, write);
    else write(toUtf8(text));
  }

  /** Writes `text` with the elements in place of its empty array of that key, and starts afresh. */
  writeWithin(text: string, write: Write): void {
    if (!this.spool) return write(toUtf8(text));
    const line = `\n${INDENT.repeat(this.depth - 1)}`;
    const opening = `${line}"${this.key}": [`;
    const at = text.indexOf(opening) + opening.length;
    write(toUtf8(text.slice(0, at)));
    this.spool.copyTo(write);
    write(toUtf8(line + text.slice(at)));
    this.spool.close();
    this.spool = undefined;
  }
}
