/** CSV whose first row holds keywords, and each further row an element set. */
import { CR, LF, type Window } from '../../values/bytes';
import { addValue, newSet, type ElementSet, type SetReader, type Value } from '../elements/element-set';
import type { Remarks } from '../notes';
import { unguarded } from './cells';

const QUOTE = 0x22;
const COMMA = 0x2c;

function endsCell(byte: number): boolean {
  return byte === COMMA || byte === LF || byte === CR;
}

/** Undefined if its quotes do not enclose it. */
function cellAt(window: Window, start: number): Value | undefined {
  const { bytes, base } = window;
  const isQuoted = bytes[start] === QUOTE;
  let end = start;
  if (isQuoted) {
    while (bytes[end] === QUOTE) {
      for (end++; bytes[end] !== QUOTE; end++) if (end >= window.end) return undefined;
      end++;
    }
    if (end < window.end && !endsCell(bytes[end])) return undefined;
  } else while (end < window.end && !endsCell(bytes[end])) end++;
  const text = isQuoted ? window.text(start + 1, end - 1).replaceAll('""', '"') : window.text(start, end);
  return { start: base + start, end: base + end, text: unguarded(text) };
}

export class CsvReader implements SetReader {
  private keys: string[] | undefined;

  constructor(
    private readonly remarks: Remarks,
    private readonly onSet: (set: ElementSet) => void,
  ) {}

  step(window: Window, at: number): number {
    const cells: Value[] = [];
    for (;;) {
      const cell = cellAt(window, at);
      if (!cell) {
        const span = { start: window.base + at, end: window.base + at + 1 };
        this.remarks.losses.add('quote', span, 'A cell that opens with a quote must end with one.');
        return Infinity;
      }
      cells.push(cell);
      at = cell.end - window.base;
      if (window.bytes[at] !== COMMA) break;
      at++;
    }
    if (cells.some(({ text }) => text.trim() !== '')) this.takeRow(cells);
    return Math.min(at + 1, window.end);
  }

  private takeRow(cells: readonly Value[]): void {
    const { keys, remarks } = this;
    const set = newSet({ start: cells[0].start, end: cells[cells.length - 1].end });
    if (!keys) this.keys = cells.map(({ text }, column) => text.trim() || `COLUMN_${column + 1}`);
    else if (cells.length !== keys.length) {
      const message = `This row must have ${keys.length} cells, as the first has, not ${cells.length}.`;
      remarks.losses.add('cells', set, message);
    } else {
      cells.forEach((cell, column) => cell.text.trim() !== '' && addValue(set, keys[column], cell, remarks));
      this.onSet(set);
    }
  }
}
