/** The records of one block, as they are read. */
import type { RecordLayout, Records, Scope } from '../standards/table';
import { isElapsedSystem } from '../values/time';
import type { MessageBlock } from './block';
import type { Dialect } from './dialect';
import { MAX_RECORD_COUNT, type Span } from './events';
import { layoutsForEncoding } from './for-encoding';
import type { RecordItem } from './items';
import { allowsCount, Layout } from './layout';
import type { Observer } from './observer';
import type { Slot } from './plan';
import { RecordBuffer } from './record';

export interface RunHost {
  readonly observer: Observer;
  readonly dialect: Dialect;
  /** Compiled once for each list of layouts, since most runs of a file share theirs. */
  readonly compiled: WeakMap<readonly RecordLayout[], (Layout | undefined)[]>;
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

export class Run {
  readonly records: Records;
  readonly sources: readonly RecordLayout[];
  readonly record: RecordBuffer;
  /** All that the block has told this run. Two runs with the same answers read records alike. */
  readonly answers: unknown[] = [];
  /** The last record taken. */
  readonly previous: Span = { start: 0, end: 0 };
  /** A short line, kept until the next shows whether it was wrapped. */
  held: RecordItem | undefined = undefined;
  /** The number of records at which the run counts as long. */
  readonly longAt: number;
  private readonly layouts: (Layout | undefined)[];

  constructor(
    readonly slot: Slot,
    readonly block: MessageBlock,
    private readonly host: RunHost,
  ) {
    const scope = recording(block, this.answers);
    this.records = slot.node as Records;
    this.sources = layoutsForEncoding(this.records, this.records.layouts(scope), host.dialect.encoding);
    this.longAt = Math.max(1, Math.min(host.longRun, Math.ceil(this.records.enough?.(block) ?? Infinity)));
    this.record = new RecordBuffer(this.records, isElapsedSystem(scope.value('TIME_SYSTEM')));
    this.record.reserve(this.sources.reduce((most, { columns }) => Math.max(most, columns.length + 1), 0));
    this.layouts = host.compiled.get(this.sources) ?? [];
    host.compiled.set(this.sources, this.layouts);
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

  /** Takes a record that was scanned in place. False if the rules have to see it after all. */
  takeScanned(layout: Layout, count: number, start: number, end: number): boolean {
    const { record } = this;
    if (record.hasStyles && !this.host.observer.countStyles(record.styleCounts)) return false;
    record.start = start;
    record.end = end;
    record.count = count;
    record.hasTime = record.complete = true;
    this.take(layout);
    return true;
  }

  /** For the middle of a quiet stretch, in a run that is long already. */
  countSkipped(count: number): void {
    this.block.recordCount = Math.min(MAX_RECORD_COUNT, this.block.recordCount + count);
    this.host.observer.skipped(count);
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
      this.passOver(item);
    } else if (item.dated && item.name === undefined && !allowsCount(layout.source, item.cells.length)) {
      // Nothing can be saved while a line is held, and every line of a long file may be short.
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
    this.record.fill(item, layout, countIsRight);
    this.take(layout);
  }

  private take(layout: Layout): void {
    const { record } = this;
    record.layout = layout.source;
    record.layoutIndex = layout.index;
    this.host.observer.record(record, this.block);
    this.passOver(record);
  }

  private passOver({ start, end }: Span): void {
    const { block, previous } = this;
    previous.start = start;
    previous.end = end;
    if (block.recordCount < MAX_RECORD_COUNT && ++block.recordCount === this.longAt) this.host.becameLong();
  }
}
