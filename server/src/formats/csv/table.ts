/** A table as people save it, read as its columns and its rows of data. It knows nothing of what they hold. */
import type { Span } from '../../reading/events';
import type { Window } from '../../values/bytes';
import { decimalMarkOf, type DecimalMark } from '../decimal-mark';
import { tooLong, tooMany } from '../limits';
import { afterLineEnds, CODE_FENCE, lineEnd } from '../lines';
import type { Remarks } from '../notes';
import { columnOf, dialectOf, unitsIn, type Column, type IsHeader } from './dialect';
import { splitRows, type Row } from './split';

const ROWS_AT_ONCE = 256;
/** Each may cost a search to the end of the window. */
const MAX_OPEN_QUOTES = 100;
const TOTALS = /^(?:(?:sub|grand )?totals?|sum|average):?$/i;

export interface TableListener {
  isHeader: IsHeader;
  /** The row has a cell for each column. Its decimal mark is that of the rows above, where it shows none. */
  row(row: Row, columns: readonly Column[], decimalMark: DecimalMark | undefined): void;
  /** The rows after it are read all the same. */
  badRow(row: Span, reason: string): void;
}

export class TableReader {
  private delimiter: string | undefined;
  private columns: Column[] | undefined;
  private hasData = false;
  private decimalMark: DecimalMark | undefined;
  private openQuotes = 0;

  constructor(
    private readonly remarks: Remarks,
    private readonly listener: TableListener,
  ) {}

  /** Reads some rows from `at`, and gives the index after them; Infinity to give up. */
  step(window: Window, at: number): number {
    if (this.delimiter === undefined) return this.findHeader(window, at);
    const start = afterLineEnds(window, at);
    if (start > at) return start;
    const { rows, next, trouble } = splitRows(window, at, this.delimiter, ROWS_AT_ONCE);
    for (const row of rows) this.take(row);
    if (!trouble) return next;
    const end = lineEnd(window, at);
    const line = { start: window.base + at, end: window.base + end };
    if (trouble === 'length') return this.giveUp(line, tooLong('row'));
    if (trouble === 'width') return this.giveUp(line, tooMany('row', 'cells'));
    if (++this.openQuotes > MAX_OPEN_QUOTES)
      return this.giveUp(
        line,
        `More than ${MAX_OPEN_QUOTES} rows have a stray quote, so the file is not read beyond this one.`,
      );
    this.listener.badRow(line, 'A cell that opens with a quote must end with one.');
    return end;
  }

  private giveUp(at: Span, reason: string): number {
    this.remarks.losses.add('table', at, reason);
    return Infinity;
  }

  private findHeader(window: Window, at: number): number {
    const dialect = dialectOf(window, at, this.listener.isHeader);
    if (!dialect)
      return this.giveUp(
        { start: 0, end: 0 },
        'No row of this table can be read as the names of its columns.',
      );
    if (dialect.title)
      this.remarks.notices.add(
        'title',
        dialect.title,
        'What stands above the names of the columns is left out.',
      );
    this.delimiter = dialect.delimiter;
    return dialect.headerAt;
  }

  private take(row: Row): void {
    const { columns, listener } = this;
    const texts = row.cells.map(({ text }) => text);
    if (texts.every((text) => text.trim() === '' || CODE_FENCE.test(text))) return;
    if (!columns) this.columns = row.cells.map(columnOf);
    else if (TOTALS.test(texts[0]) && texts.includes(''))
      listener.badRow(row, 'This is a row of totals, not of data.');
    else if (texts.length !== columns.length) listener.badRow(row, this.miscount(texts, columns.length));
    // Files that were joined end to end repeat their header.
    else if (texts.every((text, at) => text === columns[at].text)) this.hasData = false;
    else if (this.hasData || !this.takeUnits(row, columns)) {
      this.hasData = true;
      this.decimalMark = decimalMarkOf(texts) ?? this.decimalMark;
      listener.row(row, columns, this.decimalMark);
    }
  }

  private miscount({ length }: readonly string[], wanted: number): string {
    const hint =
      length > wanted ? ` A cell with ${JSON.stringify(this.delimiter)} in it must be in quotes.` : '';
    return `This row must have ${wanted} cells, one for each column, not ${length}.${hint}`;
  }

  private takeUnits(row: Row, columns: Column[]): boolean {
    const units = unitsIn(row);
    if (!units) return false;
    this.columns = columns.map((column, at) => ({ ...column, unit: units[at] ?? column.unit }));
    this.remarks.notices.addOnce('units', row, 'This row is read as the units of the columns.');
    return true;
  }
}
