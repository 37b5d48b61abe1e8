/**
 * Reads plain records in place. Once a record has been read in full and found sound, the bytes between its
 * values are a template: a record with the same bytes between plain values needs no second look.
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
  key: { gap: number; offset: number; length: number };
  successor: Template | undefined;
}

/** Whether nothing between the values could be a finding, in this record or in one like it. */
function isPlain({ name, cells }: RecordItem, source: string): boolean {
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

  /** `item` has just been taken by the run. */
  learn(run: Run, item: RecordItem, window: Window): void {
    const { record } = run;
    if (record.start !== item.start || !record.complete || item.end - item.start > MAX_TEMPLATE_LENGTH)
      return;
    if (!isPlain(item, window.text(item.start - window.base, item.end - window.base))) return;
    if (this.sources !== run.sources || this.templates.length >= MAX_TEMPLATES) this.templates = [];
    this.sources = run.sources;
    const spans = item.cells.map((cell) => cell.valueSpan);
    const columns = spans.map((_, column) => column).sort((a, b) => spans[a].start - spans[b].start);
    const starts = [item.start, ...columns.map((column) => spans[column].end)];
    const ends = [...columns.map((column) => spans[column].start), item.end];
    const gaps = starts.map((start, at) => gapAt(window, start - window.base, ends[at] - window.base));
    const keyGap = starts.findLastIndex((start) => start <= record.keyStart);
    const key = {
      gap: keyGap,
      offset: record.keyStart - starts[keyGap],
      length: record.keyEnd - record.keyStart,
    };
    this.templates.unshift({
      layout: run.layout(record.layoutIndex),
      columns,
      gaps,
      key,
      successor: undefined,
    });
    this.last = this.templates[0];
  }

  scan(run: Run, window: Window, from: number, until: number): number {
    if (this.sources !== run.sources) return from;
    const { bytes, base } = window;
    run.record.scanIn(window);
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
      if (end < 0 || !run.takeScanned(template.layout, template.columns.length, base + start, base + end))
        break;
      last.successor = template;
      last = template;
      from = end;
    }
    this.last = last;
    return from;
  }

  private match(
    { layout, columns, gaps, key }: Template,
    { record }: Run,
    window: Window,
    at: number,
  ): number {
    const { bytes } = window;
    const limit = at + 2 * MAX_TEMPLATE_LENGTH;
    record.hasStyles = false;
    for (let index = 0; ; index++) {
      const gap = gaps[index];
      if (!gap.isAt(window, at)) return -1;
      if (index === key.gap) {
        record.keyStart = window.base + at + key.offset;
        record.keyEnd = record.keyStart + key.length;
      }
      at += gap.length;
      if (index === columns.length) return at < limit ? at : -1;
      while (bytes[at] === BLANK) at++;
      const column = columns[index];
      if (record.scan(at, layout, column, column + 1) < 0) return -1;
      at = record.ends[column];
    }
  }
}
