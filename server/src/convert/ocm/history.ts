/** Writes an OCM's blocks of one kind, each with its comments, keywords and lines. */
import type { DataRecord } from '../../message/model';
import { RecordBuffer } from '../../message/record';
import type { Writer } from '../../message/writer';
import type { Group, Records } from '../../standards/table';

/** Texts by keyword. One that is undefined or empty is not written. */
export type Values = Readonly<Record<string, string | undefined>>;

export type Cells = Pick<DataRecord, 'count' | 'bytes' | 'starts' | 'ends' | 'text' | 'otherUnit'>;

export function writeHead(writer: Writer, group: Group, comments: readonly string[], values: Values): void {
  writer.open(group);
  for (const comment of comments) writer.comment(comment);
  for (const keyword of group.children) {
    if (keyword.kind !== 'keyword') continue;
    const text = values[keyword.name];
    if (text || keyword.required)
      writer.entry({ name: keyword.name, keyword, text: text ?? '', unit: undefined });
  }
}

/** Shows a writer the cells of an OEM as a line of an OCM, without copying them. */
class Line extends RecordBuffer {
  private shown!: Cells;

  show(cells: Cells): this {
    this.shown = cells;
    this.count = cells.count;
    this.bytes = cells.bytes;
    this.starts = cells.starts as Int32Array<ArrayBuffer>;
    this.ends = cells.ends as Int32Array<ArrayBuffer>;
    return this;
  }

  override text(column: number): string {
    return this.shown.text(column);
  }

  override otherUnit(column: number): string | undefined {
    return this.shown.otherUnit(column);
  }
}

/** Comments that come after a block's first line, by the block's number. */
export type LateComments = Map<number, string[]>;

/** Without a writer it only gathers the late comments, which an OCM allows only where a block opens. */
export class History {
  private readonly line: Line;
  private comments: string[] = [];
  private count = 0;
  private isOpen = false;

  constructor(
    private readonly group: Group,
    private readonly late: LateComments,
    private readonly writer?: Writer,
  ) {
    const records = group.children.find((child): child is Records => child.kind === 'records')!;
    this.line = new Line(records, false);
  }

  comment(text: string): void {
    this.comments.push(text);
  }

  open(values: Values): void {
    const comments = this.comments.splice(0);
    this.close();
    this.isOpen = true;
    this.count++;
    if (this.writer)
      writeHead(this.writer, this.group, comments.concat(this.late.get(this.count) ?? []), values);
  }

  add(cells: Cells): void {
    if (this.comments.length > 0) this.keepLate();
    this.writer?.record(this.line.show(cells));
  }

  close(): void {
    if (!this.isOpen) return;
    if (this.comments.length > 0) this.keepLate();
    this.writer?.close(this.group);
    this.isOpen = false;
  }

  private keepLate(): void {
    const comments = this.comments.splice(0);
    if (this.writer) return;
    const late = this.late.get(this.count) ?? [];
    this.late.set(this.count, late);
    for (const comment of comments) late.push(comment);
  }
}
