/** How a table was saved: its delimiter, what stands above it, and how its columns are named. */
import type { Span } from '../../reading/events';
import type { Window } from '../../values/bytes';
import { meansNoUnit, relateUnits } from '../../values/units';
import { afterLineEnds, lineEnd } from '../lines';
import { splitRows, type Cell, type Row } from './split';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel reads the delimiter from such a first line. */
const SEP_LINE = /^"?sep=([!#-~\t])/i;
export const MAX_TITLE_LINES = 100;
const NAME_AND_UNIT = /^([^[(]*[^\s[(])\s*(?:\[([^]*)\]|\(([^]*)\))$/;
const BRACKETED = /^(?:\[([^]*)\]|\(([^]*)\))$/;

export interface Column extends Cell {
  /** The text without its unit. */
  name: string;
  /** From after the name, or from a row of units. */
  unit: string | undefined;
}

/** Whether these are the names that a reader looks for. */
export type IsHeader = (names: readonly string[]) => boolean;

export interface Dialect {
  delimiter: string;
  /** The lines above the header, if any has more to say than `sep=`. */
  title: Span | undefined;
  /** The index in the window of the header. */
  headerAt: number;
}

export function columnOf(cell: Cell): Column {
  const [, name = cell.text, square, round] = NAME_AND_UNIT.exec(cell.text) ?? [];
  return { ...cell, name, unit: (square ?? round)?.trim() };
}

/** Undefined if no header is among the first lines. */
export function dialectOf(window: Window, start: number, isHeader: IsHeader): Dialect | undefined {
  let delimiters = DELIMITERS;
  let title: Span | undefined;
  for (
    let at = afterLineEnds(window, start), count = 0;
    at < window.end && count <= MAX_TITLE_LINES;
    count++
  ) {
    const end = lineEnd(window, at);
    const line = window.text(at, end);
    const stated = count === 0 ? SEP_LINE.exec(line)?.[1] : undefined;
    // A spreadsheet keeps the line when it saves the table with another delimiter.
    if (stated) delimiters = [stated, ...DELIMITERS];
    else {
      const delimiter = delimiters.find((each) => {
        // A name may have a line break in its quotes.
        if (!line.includes(each) && !line.startsWith('"')) return false;
        const [row] = splitRows(window, at, each, 1).rows;
        return row !== undefined && isHeader(row.cells.map((cell) => columnOf(cell).name));
      });
      if (delimiter) return { delimiter, title, headerAt: at };
      if (/[^\s,;|"]/.test(line)) title = { start: title?.start ?? window.base + at, end: window.base + end };
    }
    at = afterLineEnds(window, end);
  }
  return undefined;
}

/** The unit of each column, if the row holds units and no number or time. */
export function unitsIn({ cells }: Row): (string | undefined)[] | undefined {
  const units = cells.map(({ text }) => {
    const [, square, round] = BRACKETED.exec(text) ?? [];
    const unit = (square ?? round ?? text).trim();
    return meansNoUnit(unit) ? undefined : unit;
  });
  const hasData = units.some((unit) => unit !== undefined && /^(?!1\/\D)[+-]?[.,]?\d/.test(unit));
  const hasUnit = units.some((unit) => unit !== undefined && relateUnits(unit, 'km').kind !== 'unknown');
  const hasOnlyDashes = cells.every(({ text }) => /^-*$/.test(text));
  return (hasUnit && !hasData) || hasOnlyDashes ? units : undefined;
}
