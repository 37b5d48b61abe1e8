/** Rows of cells, each with its place. csv-parse does the splitting. */
// This build brings its own Buffer, so it runs in Node and in a browser alike.
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import type { Span } from '../../reading/events';
import { BLANK, isWhiteSpace, type Window } from '../../values/bytes';
import { MAX_COLUMNS, MAX_SET_LENGTH } from '../limits';
import { afterLineEnds, lineEnd } from '../lines';
import { unguarded } from './cells';

const QUOTE = 0x22;

/** Its span leaves out its quotes and the blanks around its text. */
export interface Cell extends Span {
  text: string;
}

export interface Row extends Span {
  cells: Cell[];
}

export interface Split {
  rows: Row[];
  /** The index in the window after the last of them. */
  next: number;
  /** What is the matter with the row at `next`. */
  trouble?: 'quote' | 'length' | 'width';
}

class Trouble extends Error {
  constructor(readonly kind: Split['trouble']) {
    super(kind);
  }
}

function cellAt(window: Window, start: number, end: number, isQuoted: boolean): Cell {
  const { bytes, base } = window;
  while (start < end && isWhiteSpace(bytes[start])) start++;
  while (start < end && isWhiteSpace(bytes[end - 1])) end--;
  const text = window.text(start, end);
  return {
    start: base + start,
    end: base + end,
    text: unguarded(isQuoted ? text.replaceAll('""', '"') : text),
  };
}

/** The fields have a character for each byte, so their lengths give their places, far faster than csv-parse does. */
function rowAt(window: Window, start: number, fields: readonly string[], delimiter: string): Row {
  const { bytes, base } = window;
  let end = start - 1;
  const cells = fields.map((field, column) => {
    const from = end + (column > 0 && bytes[end + 1] === BLANK ? 2 : 1);
    if (bytes[from] !== QUOTE) return cellAt(window, from, (end = from + field.length), false);
    const inside = field.replaceAll('"', '""');
    end = from + inside.length + 2;
    const isClosed = bytes[end] === delimiter.charCodeAt(0) || lineEnd(window, end) === end;
    if (bytes[end - 1] !== QUOTE || !isClosed || !holds(bytes, from + 1, inside)) throw new Trouble('quote');
    return cellAt(window, from + 1, end - 1, true);
  });
  return { start: base + start, end: base + end, cells };
}

function holds(bytes: Uint8Array, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++)
    if (bytes[at + index] !== text.charCodeAt(index)) return false;
  return true;
}

/** Up to `count` rows from `at`, which is the start of one. */
export function splitRows(window: Window, at: number, delimiter: string, count: number): Split {
  const rows: Row[] = [];
  const stop = Math.min(window.end, at + MAX_SET_LENGTH + 1);
  const isCut = stop < window.end || !window.final;
  let next = at;
  const take = (fields: string[]): undefined => {
    if (fields.length > MAX_COLUMNS) throw new Trouble('width');
    const row = rowAt(window, next, fields, delimiter);
    if (row.end - window.base >= stop && (isCut || row.end - row.start > MAX_SET_LENGTH))
      throw new Trouble('length');
    rows.push(row);
    next = afterLineEnds(window, row.end - window.base);
  };
  try {
    parse(window.bytes.subarray(at, stop), {
      // A quote may open after the blank that follows a delimiter.
      delimiter: [`${delimiter} `, delimiter],
      record_delimiter: ['\n', '\r'],
      encoding: 'latin1',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      to: count,
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof Trouble || error instanceof CsvError)) throw error;
    // A later row may only have been cut short at `stop`, so it is judged when it comes first.
    if (rows.length > 0) return { rows, next };
    const isLong = lineEnd(window, at) - at > MAX_SET_LENGTH;
    return { rows, next, trouble: isLong ? 'length' : error instanceof Trouble ? error.kind : 'quote' };
  }
  return { rows, next };
}
