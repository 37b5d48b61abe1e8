/** The records of one block, as they are read. */
import type { RecordLayout, Records, Scope } from '../standards/table';
import { STYLE_COUNT, TABS } from '../values/scan-number';
import { isElapsedSystem } from '../values/time';
import type { BatchBuffer, RunLayouts } from './batch-buffer';
import type { MessageBlock } from './block';
import type { Dialect } from './dialect';
import { MAX_RECORD_COUNT, type Span } from './events';
import { layoutsForEncoding } from './for-encoding';
import type { RecordItem } from './items';
import { allowsCount, demandsOf, Layout } from './layout';
import type { Observer, RunContext } from './observer';
import type { Slot } from './plan';

export interface RunHost {
  readonly observer: Observer;
  readonly dialect: Dialect;
  /** Compiled once for each list of layouts, since most runs of a file share theirs. */
  readonly compiled: WeakMap<readonly RecordLayout[], (Layout | undefined)[]>;
  /** One serves each run in turn. */
  readonly batch: BatchBuffer;
  readonly longRun: number;
  becameLong(): void;
}

/** Notes each question and its answer. */
function recording(scope: Scope, answers: unknown[]): Scope {
  const note = <Answer>(name: string, answer: Answer): Answer => (answers.push(name, answer), answer);
  return {
    value: (name) => note(name, scope.value(name)),
    has: (name) => note(name, scope.has(name)),
    all: (name) => note(name, scope.all(name)),
  };
}

export class Run implements RunContext, RunLayouts {
  readonly records: Records;
  readonly sources: readonly RecordLayout[];
  readonly elapsed: boolean;
  /** Empty, but for the time in which a scanner fills it. The scanner then calls `flush`. */
  readonly batch: BatchBuffer;
  /** The keywords that decided its layouts, with their values. Two runs with the same answers read records alike. */
  readonly answers: unknown[] = [];
  readonly previous: Span = { start: 0, end: 0 };
  lastLayout: Layout | undefined = undefined;
  /** Where the last record starts that was read in full and found complete. */
  completeAt: number | undefined = undefined;
  /** A short line, kept until the next shows whether it was wrapped. */
  held: RecordItem | undefined = undefined;
  /** The number of records at which the run counts as long. */
  readonly longAt: number;
  private readonly layouts: (Layout | undefined)[];
  /** How often the batch shows each combination of styles, and the styles that it has been allowed to count. */
  private readonly styleCounts = new Array<number>(1 << STYLE_COUNT).fill(0);
  private countedStyles = 0;
  private knownSignature: string | undefined = undefined;

  constructor(
    readonly slot: Slot,
    readonly block: MessageBlock,
    private readonly host: RunHost,
  ) {
    const scope = recording(block, this.answers);
    this.records = slot.node as Records;
    this.sources = layoutsForEncoding(this.records, this.records.layouts(scope), host.dialect.encoding);
    this.longAt = Math.max(1, Math.min(host.longRun, Math.ceil(this.records.enough?.(block) ?? Infinity)));
    this.elapsed = isElapsedSystem(scope.value('TIME_SYSTEM'));
    this.batch = host.batch;
    this.batch.beginRun(this);
    this.layouts = host.compiled.get(this.sources) ?? [];
    host.compiled.set(this.sources, this.layouts);
  }

  get signature(): string {
    return (this.knownSignature ??= JSON.stringify([this.elapsed, this.sources.map(demandsOf)]));
  }

  layout(index: number): Layout {
    return (this.layouts[index] ??= new Layout(this.sources[index], index, (column) =>
      this.host.observer.stylesOf(column, this.block),
    ));
  }

  layoutFor(key: string | undefined): Layout | undefined {
    const index = this.sources.findIndex((layout) => layout.key === key);
    return index < 0 ? undefined : this.layout(index);
  }

  /**
   * Counts the styles of the record that has just been scanned, before it is added to the batch. False, with nothing
   * counted, if one of them has yet to be shown as a finding, for which the record must be read in full.
   */
  countStyles(layout: Layout, width: number, hasTab: boolean): boolean {
    const { numbers } = this.batch;
    if (!numbers.hasStyles && !hasTab) return true;
    numbers.hasStyles = false;
    const shown = this.addStyles(layout, width, hasTab, 1);
    if ((shown & ~this.countedStyles) !== 0 && !this.host.observer.onlyCounts(shown)) {
      this.addStyles(layout, width, hasTab, -1);
      return false;
    }
    this.countedStyles |= shown;
    return true;
  }

  /** Hands the batch to the observer, and empties it. */
  flush(): void {
    const { batch, styleCounts } = this;
    const { count } = batch;
    if (count === 0) return;
    if (this.countedStyles !== 0) {
      this.host.observer.countStyles(styleCounts);
      styleCounts.fill(0);
      this.countedStyles = 0;
    }
    this.host.observer.batch(batch, this.block);
    this.lastLayout = this.layout(batch.layoutIndexes[count - 1]);
    batch.clear();
    this.moveOn(batch.place(count - 1), count);
  }

  add(item: RecordItem): void {
    const { held } = this;
    const joint = held && !item.dated && !item.key ? this.layoutFor(held.key?.text) : undefined;
    if (held && joint && allowsCount(joint.source, held.cells.length + item.cells.length)) {
      this.held = undefined;
      this.host.observer.misfit('wrappedRecord', { first: held, second: item }, this.block);
      this.check({ ...held, end: item.end, cells: [...held.cells, ...item.cells] }, joint);
      return;
    }
    this.release();
    const layout = this.layoutFor(item.key?.text);
    if (!layout) {
      const misfit = { item, records: this.records, layouts: this.sources };
      if (!item.excused) this.host.observer.misfit('undefinedRecord', misfit, this.block);
      this.moveOn(item, 1);
    } else if (item.dated && item.name === undefined && !allowsCount(layout.source, item.cells.length)) {
      // A held line prevents a checkpoint, so a line is held only if the next may be the rest of it.
      if (item.isWhole) this.check(item, layout);
      else this.held = item;
    } else this.check(item, layout);
  }

  release(): void {
    const { held } = this;
    this.held = undefined;
    if (held) this.check(held, this.layoutFor(held.key?.text)!);
  }

  private check(item: RecordItem, layout: Layout): void {
    const { observer, dialect } = this.host;
    const { block, records } = this;
    const expected = dialect.arrange(item, layout);
    const countIsRight = !expected && layout.allows(item.cells.length);
    if (!countIsRight && !item.excused) {
      if (expected) observer.misfit('recordElements', { item, layout: layout.source, expected }, block);
      else observer.misfit('columnCount', { item, title: records.title, layout: layout.source }, block);
    }
    if (item.cutOff && item.cells.length < (layout.source.counts?.[0] ?? layout.source.columns.length))
      for (let open: MessageBlock | undefined = block; open; open = open.parent) open.isExcused = true;
    item.cells.forEach((cell, column) => {
      // With a column too many or too few, only a date is sure to be what its place says.
      const keyword =
        countIsRight || (column === 0 && item.dated && !item.cutOff) ? layout.keywordAt(column) : undefined;
      // An element may show its unit, which cannot be judged where the columns are not known.
      const isUnjudged =
        item.paths && cell.unit !== undefined && layout.source.rest && column >= layout.source.columns.length;
      if (!keyword || item.excused || isUnjudged) return;
      cell.name = keyword.name;
      cell.keyword = keyword;
      cell.cells = item.cells;
    });
    for (const cell of item.cells) if (cell.cells) observer.cell(cell, block);
    this.batch.fill(item, layout, countIsRight);
    this.completeAt = this.batch.complete ? item.start : undefined;
    this.flush();
  }

  /** Gives all the styles that the next record shows. */
  private addStyles(layout: Layout, width: number, hasTab: boolean, step: number): number {
    const { styleCounts } = this;
    const { styles, nextCell } = this.batch;
    let shown = hasTab ? TABS : 0;
    styleCounts[shown] += step;
    for (let column = 0; column < width; column++) {
      const own = styles[nextCell + column] & layout.stylesAt(column);
      styleCounts[own] += step;
      shown |= own;
    }
    return shown;
  }

  /** `count` more records have been read, which end with `last`. */
  private moveOn(last: Span, count: number): void {
    const { block, previous, longAt } = this;
    previous.start = last.start;
    previous.end = last.end;
    const wasShort = block.recordCount < longAt;
    block.recordCount = Math.min(MAX_RECORD_COUNT, block.recordCount + count);
    if (wasShort && block.recordCount >= longAt) this.host.becameLong();
  }
}
