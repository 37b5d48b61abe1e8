import type { DataRecord } from '../../reading/events';
import { versionName } from '../../reading/version';
import type { Group, Table } from '../../standards/table';
import type { Entry, Writer } from '../encodings/writer';
import { Stamp, type Output } from '../output';

const BLANK = new Stamp(' ');
const LINE_END = new Stamp('\n');

/** A value is one line, so a break in it, which XML allows, becomes a blank. */
export function oneLine(text: string): string {
  return /[\r\n]/.test(text) ? text.replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? ' ' : gap)) : text;
}

/** A record's text with blanks is quoted, to stay one value (CCSDS 510.0-W-14, 4.4.5). */
function cellText(record: DataRecord, column: number): string {
  const text = oneLine(record.text(column));
  const isLoose =
    record.records.form === 'mnemonic' && column > 0 && /^$|\s/.test(text) && !/^'.*'$/.test(text);
  const unit = record.otherUnit(column);
  return (isLoose ? `'${text}'` : text) + (unit?.trim() ? ` [${unit}]` : '');
}

export class KvnWriter implements Writer {
  private width = 0;
  /** The matrix row whose line is not yet ended. */
  private row: number | undefined;
  private wantsGap = false;
  private isAtStart = true;
  private inherited: string[] = [];

  constructor(private readonly output: Output) {}

  /** KVN has nothing around its messages, so what `<ndm>` says goes to the first header. */
  beginCombined(messageId: string | undefined, comments: readonly string[]): void {
    this.inherited = [...(messageId === undefined ? [] : [`MESSAGE_ID = ${messageId}`]), ...comments];
  }

  endCombined(): void {}

  beginMessage(table: Table, version: string, width: number): void {
    const name = versionName(table.type);
    this.width = Math.max(width, name.length);
    this.entry({ name, keyword: undefined, text: version, unit: undefined });
    this.isAtStart = true;
    for (const comment of this.inherited.splice(0)) this.comment(comment);
    this.isAtStart = true;
  }

  endMessage(): void {
    this.endRow();
    this.isAtStart = false;
    this.wantsGap = true;
  }

  open(group: Group): void {
    this.endRow();
    if (group.markers || group.comments === 'start') this.wantsGap = true;
    if (!group.markers) return;
    this.line(group.markers[0]);
    this.isAtStart = true;
  }

  close({ markers }: Group): void {
    this.endRow();
    if (!markers) return;
    this.wantsGap = false;
    this.line(markers[1]);
    this.wantsGap = true;
  }

  comment(text: string): void {
    const lines = text.includes('\n') ? text.trim().split(/\n\s*/) : [text];
    for (const line of lines) this.line(`COMMENT ${oneLine(line)}`.trimEnd());
    this.isAtStart = true;
  }

  entry({ name, keyword, text, unit }: Entry): void {
    const value = oneLine(text) + (unit === undefined ? '' : `${text && ' '}[${oneLine(unit)}]`);
    if (keyword?.row === undefined) {
      this.line(`${name.padEnd(this.width)} = ${value}`.trimEnd());
      return;
    }
    if (keyword.row !== this.row) this.endRow();
    this.output.text(this.row === undefined ? value : ` ${value}`);
    this.row = keyword.row;
  }

  record(record: DataRecord): void {
    const { output } = this;
    const { bytes, starts, ends, count, layout } = record;
    if (this.wantsGap) this.startLine();
    this.isAtStart = false;
    if (layout.key !== undefined) output.text(`${layout.key.padEnd(this.width)} = `);
    for (let column = 0; column < count; column++) {
      if (column > 0) output.stamp(BLANK);
      if (bytes) output.value(bytes, starts[column], ends[column]);
      else output.text(cellText(record, column));
    }
    output.stamp(LINE_END);
  }

  private endRow(): void {
    if (this.row !== undefined) this.output.stamp(LINE_END);
    this.row = undefined;
  }

  private startLine(): void {
    this.endRow();
    if (this.wantsGap && !this.isAtStart) this.output.stamp(LINE_END);
    this.wantsGap = this.isAtStart = false;
  }

  private line(text: string): void {
    this.startLine();
    this.output.text(`${text}\n`);
  }
}
