/** What the first lines of a table of records say: its columns, its delimiter and its decimal mark. */
import type { Span } from '../../reading/events';
import { decimalMarkOf, type DecimalMark } from '../decimal-mark';
import { headOf } from '../head';
import type { Importer } from '../imported/importer';
import { columnOf, dialectOf, unitsIn } from './dialect';
import { splitRows } from './split';
import { isRecordsHeader } from './table-kind';
import { namedColumn, type NamedColumn } from './table-names';

const SAMPLE_ROWS = 50;

export interface TableHead {
  /** Of the row of names. */
  place: Span;
  columns: NamedColumn[];
  delimiter: number;
  decimalMark: DecimalMark | undefined;
  /** Where the rows of data begin. */
  dataStart: number;
}

export function tableHeadOf(importer: Importer): TableHead | undefined {
  const [window, at] = headOf(importer.source);
  const dialect = dialectOf(window, at, isRecordsHeader);
  if (!dialect) return undefined;
  if (dialect.title) importer.tell(dialect.title, 'What stands above the names of the columns is left out.');
  const [names, ...rest] = splitRows(window, dialect.headerAt, dialect.delimiter, SAMPLE_ROWS).rows;
  const rows = rest.filter(({ cells }) => cells.some(({ text }) => text !== ''));
  const units = rows.length > 0 ? unitsIn(rows[0]) : undefined;
  if (units) importer.tell(rows[0], 'This row is read as the units of the columns.');
  const columns = names.cells
    .map(columnOf)
    .map((column, index) => namedColumn({ ...column, unit: units?.[index] ?? column.unit }));
  return {
    place: { start: names.start, end: names.end },
    columns,
    delimiter: dialect.delimiter.charCodeAt(0),
    decimalMark: decimalMarkOf(rows.flatMap(({ cells }) => cells.map(({ text }) => text))),
    dataStart: (units ? rows[0] : names).end,
  };
}
