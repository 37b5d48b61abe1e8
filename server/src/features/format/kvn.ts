/** Aligns KVN: one reading measures, and a second sets the blanks. Between them, a few bytes a block are kept. */
import type { Source } from '../../formats/source';
import { BLANK } from '../../values/bytes';
import type { Task } from '../../values/task';
import type { Change } from './change';
import { rowsTask, type Row } from './kvn-rows';
import { Pages } from './pages';

/** Anything wider stands out of line, rather than pushing all its neighbours aside. */
const MAX_WIDTH = 40;

class Widths {
  private widths = new Uint8Array(256);

  get(number: number): number {
    return number < this.widths.length ? this.widths[number] : 0;
  }

  fit(number: number, width: number): void {
    if (width > MAX_WIDTH || width <= this.get(number)) return;
    if (number >= this.widths.length) {
      const larger = new Uint8Array(2 * number);
      larger.set(this.widths);
      this.widths = larger;
    }
    this.widths[number] = width;
  }
}

/** The number of a column's first width, or -1 if it has none. */
function widthsOf({ cellWidths, columns }: Row, column: number): number {
  return columns === 0 ? cellWidths : column < columns ? cellWidths + 2 * column : -1;
}

/** How much of a number stands before its decimal point. Of a date or a text, nothing does. */
function wholeLength(pages: Pages, start: number, end: number): number {
  const sign = pages.at(start);
  let at = sign === 0x2d || sign === 0x2b ? start + 1 : start;
  while (at < end && (pages.at(at) - 0x30) >>> 0 < 10) at++;
  return at === end || pages.at(at) === 0x2e || (pages.at(at) | 0x20) === 0x65 ? at - start : 0;
}

function measure(row: Row, pages: Pages, widths: Widths): void {
  const { kind, edges, keyWidth } = row;
  if (keyWidth >= 0) widths.fit(keyWidth, edges[1] - edges[0]);
  if (kind === 'field' && edges.length === 8) widths.fit(keyWidth + 1, edges[5] - edges[4]);
  if (kind !== 'cells') return;
  for (let at = keyWidth >= 0 ? 4 : 0, column = 0; at < edges.length; at += 2) {
    const number = widthsOf(row, column++);
    if (number < 0) return;
    const whole = wholeLength(pages, edges[at], edges[at + 1]);
    // Room for a sign, so that a column stays where it is when a value turns negative.
    const lacksSign = column > 1 && whole > 0 && pages.at(edges[at]) >= 0x30;
    widths.fit(number, lacksSign ? whole + 1 : whole);
    widths.fit(number + 1, edges[at + 1] - edges[at] - whole);
  }
}

/** The blanks that should stand before each piece. */
function alignedGaps(row: Row, pages: Pages, widths: Widths): number[] {
  const { kind, edges, keyWidth } = row;
  const gaps: number[] = [];
  const spare = (number: number, length: number): number =>
    number < 0 ? 0 : Math.max(0, widths.get(number) - length);
  if (keyWidth >= 0) gaps.push(0, spare(keyWidth, edges[1] - edges[0]) + 1);
  if (kind === 'field') gaps.push(1, edges.length === 8 ? spare(keyWidth + 1, edges[5] - edges[4]) + 1 : 0);
  else if (kind !== 'cells') gaps.push(0);
  for (let at = 2 * gaps.length, column = 0, owed = at > 0 ? 1 : 0; at < edges.length; at += 2) {
    const number = widthsOf(row, column++);
    const whole = wholeLength(pages, edges[at], edges[at + 1]);
    gaps.push(owed + spare(number, whole));
    owed = 1 + (number < 0 ? 0 : spare(number + 1, edges[at + 1] - edges[at] - whole));
  }
  return gaps;
}

function lengthWith(gaps: readonly number[], edges: readonly number[]): number {
  let length = 0;
  for (let at = 0; at < edges.length; at += 2) length += gaps[at / 2] + edges[at + 1] - edges[at];
  return length;
}

export function* formatKvn(source: Source, change: Change): Task<void> {
  const pages = new Pages(source);
  const widths = new Widths();
  const setBlanks = (start: number, end: number, count: number): void => {
    let isRight = end - start === count;
    for (let at = start; isRight && at < end; at++) isRight = pages.at(at) === BLANK;
    if (!isRight) change(start, end, ' '.repeat(count));
  };
  const layOut = (row: Row, lineStart: number, lineEnd: number): void => {
    const { edges, maxLength } = row;
    let gaps = alignedGaps(row, pages, widths);
    if (lengthWith(gaps, edges) > maxLength) {
      gaps = gaps.map((_, piece) => Math.min(piece, 1));
      if (lengthWith(gaps, edges) > maxLength) return;
    }
    let from = lineStart;
    let owed = 0;
    for (let at = 0; at < edges.length; at += 2) {
      owed += gaps[at / 2];
      // An empty value has no place of its own among the blanks.
      if (edges[at] === edges[at + 1]) continue;
      setBlanks(from, edges[at], owed);
      from = edges[at + 1];
      owed = 0;
    }
    setBlanks(from, lineEnd, 0);
  };
  for (const done of rowsTask(source, pages, (row) => measure(row, pages, widths))) yield done / 2;
  for (const done of rowsTask(source, pages, layOut)) yield (source.size + done) / 2;
}
