/** The lines of KVN that can be laid out, each as the pieces that must not change, in the file's order. */
import { readTask } from '../../formats/encodings/read';
import type { Source } from '../../formats/source';
import type { Block, Comment, DataRecord, Field, Listener, MessageContext, Span } from '../../reading/events';
import { MAX_TOKEN_LENGTH } from '../../reading/limits';
import { NO_RULES } from '../../rules/rule-set';
import type { Task } from '../../values/task';
import type { Pages } from './pages';

const EQUALS = 0x3d;
const BRACKET = 0x5b;

/**
 * Lines that align with one another share their widths. Those are numbered, alike in every reading, so that
 * one reading can measure and the next lay out.
 */
export interface Row {
  /** A `field` has its keyword, "=", its value and perhaps a unit. `cells` may begin with a key and "=". */
  kind: 'marker' | 'comment' | 'field' | 'cells';
  /** The start and the end of each piece. */
  edges: number[];
  /** The number of the keyword's width; for a field, the next is its value's. -1 without a keyword. */
  keyWidth: number;
  /** The number of the first of two widths for each column: before the decimal point, and from it. */
  cellWidths: number;
  /** How many columns have widths; 0 if all share one pair, as in a matrix. */
  columns: number;
  maxLength: number;
}

/** Given each row, with the edges of its line. */
export type TakeRow = (row: Row, lineStart: number, lineEnd: number) => void;

class Rows implements Listener {
  /** A keyword that is out of order is heard where it belongs, so rows wait here to be sorted. */
  private waiting: Row[] = [];
  private reach = 0;
  private widthCount = 0;
  private messageWidths = 0;
  private maxLength = 0;
  private matrixRow: { row: Row; block: Block; number: number | undefined } | undefined;
  private run: { block: Block; keyWidth: number; layouts: Pick<Row, 'cellWidths' | 'columns'>[] } | undefined;

  constructor(
    private readonly pages: Pages,
    private readonly take: TakeRow,
  ) {}

  beginMessage({ table, version, root }: MessageContext): void {
    this.messageWidths = this.newWidths(4);
    this.maxLength = table.syntax.maxLineLength ?? MAX_TOKEN_LENGTH - 1;
    this.field(version, root);
  }

  endMessage(): void {
    this.flush();
  }

  openBlock({ open }: Block): void {
    if (open) this.add('marker', [open.start, open.end]);
  }

  closeBlock({ close }: Block): void {
    if (close) this.add('marker', [close.start, close.end]);
  }

  comment({ start, end }: Comment): void {
    // The blanks at its end are part of it.
    this.add('comment', [start, this.pages.skipBlanks(end)]);
  }

  field(field: Field, block: Block): void {
    if (field.bare) return this.matrixCell(field, block);
    const { valueSpan, unitSpan, end } = field;
    const edges = this.keyEdges(field.nameSpan);
    if (!edges) return;
    for (let at = field.start; at < end; at++) if (this.pages.isLineEdge(at)) return;
    if (unitSpan && this.pages.at(unitSpan.start) === BRACKET)
      edges.push(valueSpan.start, valueSpan.end, unitSpan.start, end);
    else if (end > valueSpan.start) edges.push(valueSpan.start, end);
    this.add('field', edges).keyWidth = this.messageWidths;
  }

  record(record: DataRecord, block: Block): void {
    const edges = record.layout.key === undefined ? [] : this.keyEdges(record.keySpan());
    if (!record.complete || !edges) return;
    if (this.run?.block !== block) this.run = { block, keyWidth: this.newWidths(1), layouts: [] };
    // Each mnemonic has columns of its own, while observations all have the same two.
    const index = record.records.form === 'mnemonic' ? record.layoutIndex : 0;
    const columns = Math.max(record.count, record.layout.columns.length);
    const widths = (this.run.layouts[index] ??= { cellWidths: this.newWidths(2 * columns), columns });
    const row = this.add('cells', edges);
    if (edges.length > 0) row.keyWidth = this.run.keyWidth;
    row.cellWidths = widths.cellWidths;
    row.columns = widths.columns;
    for (let column = 0; column < record.count; column++) {
      const { start, end } = record.span(column);
      edges.push(start, end);
    }
    // Nothing before a record that was scanned in place is still to be heard.
    if (record.bytes) this.flush();
  }

  flush(): void {
    const { waiting } = this;
    if (waiting.length > 1) waiting.sort((a, b) => a.edges[0] - b.edges[0]);
    for (const row of waiting) this.pass(row);
    this.waiting = [];
    this.matrixRow = undefined;
  }

  private matrixCell({ start, end, keyword }: Field, block: Block): void {
    if (this.matrixRow?.block !== block || this.matrixRow.number !== keyword?.row)
      this.matrixRow = { row: this.add('cells', []), block, number: keyword?.row };
    this.matrixRow.row.cellWidths = this.messageWidths + 2;
    this.matrixRow.row.edges.push(start, end);
  }

  private keyEdges({ start, end }: Span): number[] | undefined {
    const equals = this.pages.skipBlanks(end);
    return this.pages.at(equals) === EQUALS ? [start, end, equals, equals + 1] : undefined;
  }

  private add(kind: Row['kind'], edges: number[]): Row {
    const row = { kind, edges, keyWidth: -1, cellWidths: 0, columns: 0, maxLength: this.maxLength };
    this.waiting.push(row);
    return row;
  }

  private newWidths(count: number): number {
    return (this.widthCount += count) - count;
  }

  /** Only if the pieces and the blanks between them make up one whole line. */
  private pass(row: Row): void {
    const { pages } = this;
    const { edges } = row;
    if (edges[0] < this.reach) return;
    const before = pages.skipBlanks(edges[0] - 1, -1);
    if (!pages.isLineEdge(before)) return;
    for (let at = 2; at < edges.length; at += 2)
      if (edges[at] < edges[at - 1] || pages.skipBlanks(edges[at - 1]) < edges[at]) return;
    const after = pages.skipBlanks(edges[edges.length - 1]);
    if (!pages.isLineEdge(after)) return;
    this.reach = after;
    this.take(row, before + 1, after);
  }
}

export function* rowsTask(source: Source, pages: Pages, take: TakeRow): Task<void> {
  const listener = new Rows(pages, take);
  for (const done of readTask(source, { rules: NO_RULES, listener })) {
    listener.flush();
    yield done;
  }
}
