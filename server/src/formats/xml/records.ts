/**
 * Reads well-formed records in place. Once a record has been read in full with no finding, the bytes between its
 * values are a template: a record with the same bytes between well-formed values needs no second look.
 */
import type { RecordItem } from '../../reading/items';
import type { Layout } from '../../reading/layout';
import type { Run } from '../../reading/run';
import { BLANK, isWhiteSpace, type Window } from '../../values/bytes';
import { Literal } from '../../values/literal';

const MAX_TEMPLATES = 64;
const MAX_TEMPLATE_LENGTH = 1 << 16;

/** Blanks before a value may vary in number, so they are no part of the gap. */
function gapAt(window: Window, start: number, end: number): Literal {
  while (end > start + 1 && window.bytes[end - 1] === BLANK) end--;
  return new Literal(window, start, end);
}

interface Template {
  layout: Layout;
  /** The column that follows each gap but the last. */
  columns: number[];
  gaps: Literal[];
  /** The gap that holds the key, and where in it. */
  key: { gap: number; offset: number };
  successor: Template | undefined;
}

/** Whether nothing between the values could be a finding, in this record or in one like it. */
function hasFaultlessMarkup({ name, cells }: RecordItem, source: string): boolean {
  const firstTag = source.slice(1, source.indexOf('>'));
  return (
    (firstTag === name || (firstTag.endsWith(`:${name}`) && !firstTag.includes(' '))) &&
    !/[^\t\n\r -~]|&|<[!?]/.test(source) &&
    cells.every(({ text, unit, keyword, attributes = [] }) => {
      const { nameAttribute } = keyword?.xml ?? {};
      const isNamed =
        attributes.map((each) => `${each.name}=${each.value}`).join() ===
        (nameAttribute ? `${nameAttribute}=${keyword?.name}` : '');
      return text !== '' && isNamed && (unit === undefined || unit === keyword?.unit);
    })
  );
}

export class XmlRecords {
  private templates: Template[] = [];
  private sources: unknown;
  private last: Template | undefined;
  /** Where the key starts in the record that `match` has just read. */
  private keyStart = 0;

  /** `item` has just been taken by the run. */
  learn(run: Run, item: RecordItem, window: Window): void {
    const layout = run.completeAt === item.start ? run.lastLayout : undefined;
    if (!layout || item.end - item.start > MAX_TEMPLATE_LENGTH) return;
    if (!hasFaultlessMarkup(item, window.text(item.start - window.base, item.end - window.base))) return;
    if (this.sources !== run.sources || this.templates.length >= MAX_TEMPLATES) this.templates = [];
    this.sources = run.sources;
    const spans = item.cells.map((cell) => cell.valueSpan);
    const columns = spans.map((_, column) => column).sort((a, b) => spans[a].start - spans[b].start);
    const starts = [item.start, ...columns.map((column) => spans[column].end)];
    const ends = [...columns.map((column) => spans[column].start), item.end];
    const gaps = starts.map((start, at) => gapAt(window, start - window.base, ends[at] - window.base));
    const keyStart = item.key?.start ?? item.start;
    const keyGap = starts.findLastIndex((start) => start <= keyStart);
    const key = { gap: keyGap, offset: keyStart - starts[keyGap] };
    this.templates.unshift({ layout, columns, gaps, key, successor: undefined });
    this.last = this.templates[0];
  }

  scan(run: Run, window: Window, from: number, until: number): number {
    if (this.sources !== run.sources) return from;
    const { bytes, base } = window;
    run.batch.scanIn(bytes, window.view, base);
    let last = this.last!;
    while (from < until) {
      let start = from;
      while (isWhiteSpace(bytes[start])) start++;
      if (start >= until) break;
      let template = last.successor ?? last;
      let end = this.match(template, run, window, start);
      for (let at = 0; end < 0 && at < this.templates.length; at++) {
        end = this.match((template = this.templates[at]), run, window, start);
      }
      const { layout, columns } = template;
      if (end < 0 || !run.countStyles(layout, columns.length, false)) break;
      run.batch.add(layout, columns.length, base + start, base + end, base + this.keyStart);
      if (run.batch.isFull) run.flush();
      last.successor = template;
      last = template;
      from = end;
    }
    this.last = last;
    run.flush();
    return from;
  }

  private match(
    { layout, columns, gaps, key }: Template,
    { batch }: Run,
    window: Window,
    at: number,
  ): number {
    const { bytes } = window;
    const limit = at + 2 * MAX_TEMPLATE_LENGTH;
    for (let index = 0; ; index++) {
      const gap = gaps[index];
      if (!gap.isAt(window, at)) return -1;
      if (index === key.gap) this.keyStart = at + key.offset;
      at += gap.length;
      if (index === columns.length) return at < limit ? at : -1;
      while (bytes[at] === BLANK) at++;
      const column = columns[index];
      if (batch.scan(at, layout, column, column + 1) < 0) return -1;
      at = batch.ends[batch.nextCell + column];
    }
  }
}
