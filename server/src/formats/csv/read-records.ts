/**
 * Reads a table of states, attitudes or observations as an OEM, an AEM or a TDM. Such a table may have millions of
 * rows, so they are cut where they lie, and not by csv-parse.
 */
import type { Span } from '../../reading/events';
import { listed, quoted } from '../../rules/wording';
import type { Table } from '../../standards/table';
import { compareInstants, type Instant } from '../../values/instant';
import { pass, type Task } from '../../values/task';
import type { ReadSettings } from '../format';
import { Extent } from '../imported/extent';
import { CUT_OFF, Importer, seemsCutOff } from '../imported/importer';
import { LineCursor } from '../imported/line-cursor';
import { layoutsFor, type ImportedBlock, type ImportedMessage } from '../imported/message';
import { batchesOf } from '../imported/records';
import { withDerivedVelocities, type PositionSegment } from '../imported/velocities';
import type { Input } from '../input';
import { CODE_FENCE } from '../lines';
import type { Source } from '../source';
import { tableHeadOf, type TableHead } from './table-head';
import { tableFor } from './table-kind';
import { RowReaders, type RowReader } from './table-records';
import { TableSettings } from './table-settings';
import { TableTimes } from './table-times';

interface TableSegment {
  extent: Extent | undefined;
  /** Its cell of the MESSAGE column. */
  message: string;
  metadata: ImportedBlock;
  timeSystem: string | undefined;
  read: RowReader;
}

class RecordsTable {
  readonly segments: TableSegment[] = [];
  private readonly times: TableTimes;
  private readonly readers: RowReaders;
  private readonly settings: TableSettings;
  private setting: string | undefined;

  constructor(
    private readonly importer: Importer,
    private readonly head: TableHead,
    private readonly table: Table,
  ) {
    this.times = new TableTimes(importer, head);
    this.readers = new RowReaders(importer, head);
    this.settings = new TableSettings(importer, head, table, this.readers);
  }

  get lacksVelocities(): boolean {
    return this.table.type === 'OEM' && this.readers.indexOf('X_DOT') < 0;
  }

  survey(line: LineCursor): void {
    const { importer } = this;
    if (!this.isData(line)) return;
    const { columns } = this.settings;
    const setting = columns.length === 0 ? '' : columns.map((at) => line.cell(at)).join('\n');
    let segment = setting === this.setting ? this.segments.at(-1)! : this.open(line);
    this.setting = setting;
    const time = this.times.timeOf(line, segment.timeSystem);
    const records = segment.read(line);
    for (const { numbers } of records) for (const number of numbers) number.read(line);
    if (seemsCutOff(line)) importer.tell(line, `${CUT_OFF}.`);
    if (!time || records.length === 0) return;
    if (segment.extent && this.startsSegment(line, time, segment.extent)) segment = this.open(line);
    if (segment.extent) segment.extent.add(line, time);
    else segment.extent = new Extent(line, time);
  }

  /** Tells of the columns that have not been read, and refuses those that have a twin. */
  finish(): void {
    const { importer, head, times, readers, settings } = this;
    const used = new Set([...readers.used, ...settings.columns, times.column, times.clockColumn]);
    const unused = head.columns.filter(({ text }, at) => !used.has(at) && text !== '');
    for (const column of unused) {
      const twin = head.columns[readers.indexOf(column.keyword)] as (typeof unused)[number] | undefined;
      if (twin && twin !== column && !unused.includes(twin) && column.keyword !== 'EPOCH')
        importer.fault(
          'twin',
          column,
          `${quoted(twin.text)} and ${quoted(column.text)} both stand for ${column.keyword}.`,
        );
    }
    if (unused.length > 0 && !importer.isStopped)
      importer.tell(
        unused[0],
        `These columns have no place in the ${this.table.type}, and are left out: ${listed(unused.map(({ text }) => quoted(text)))}.`,
      );
  }

  imported({ extent, metadata, timeSystem, read }: TableSegment & { extent: Extent }): PositionSegment {
    const { importer, head, times, table } = this;
    const bounds = table.type === 'TDM' ? {} : extent.bounds;
    return {
      place: extent,
      metadata: { ...metadata, values: { ...bounds, ...metadata.values } },
      batches: () => {
        const line = new LineCursor(importer.source, extent, head.columns.length);
        return batchesOf(line, (records) => {
          if (!this.isData(line)) return;
          const time = times.timeOf(line, timeSystem)!;
          for (const { layout, numbers } of read(line)) {
            if (times.isStandard) records.beginAsWritten(layout, line, time, times.column);
            else records.beginAt(layout, line, time, extent.decimals);
            for (const number of numbers) number.read(line, records);
          }
        });
      },
    };
  }

  /** Splits the row. Files that were joined end to end repeat their names. */
  private isData(line: LineCursor): boolean {
    const { importer, head, times } = this;
    const { length } = head.columns;
    const count = line.splitAt(head.delimiter);
    const { starts, ends, values } = line.cells;
    if (count === length && ends[times.column] > starts[times.column])
      return !Number.isNaN(values[length - 1]) || line.cell(times.column) !== head.columns[times.column].text;
    if (/^[\s,;|"]*$/.test(line.text) || CODE_FENCE.test(line.text)) return false;
    if (count < 0)
      importer.fault('quote', line, 'A cell that opens with a quote must end with one, on the same line.');
    else if (count === length) importer.fault('time', line, 'This row has no time.');
    else
      importer.fault('count', line, `This row must have ${length} cells, one for each column, not ${count}.`);
    return false;
  }

  private open(line: LineCursor): TableSegment {
    const { importer, head, table, readers } = this;
    const values = this.settings.metadataAt(line, this.times.timeSystem);
    const metadata = { place: head.place, comments: [], values };
    const messageAt = readers.indexOf('MESSAGE');
    const lacksSequence =
      values.ATTITUDE_TYPE?.text.startsWith('EULER') &&
      !values.EULER_ROT_SEQ &&
      !importer.given.EULER_ROT_SEQ;
    const segment = {
      extent: undefined,
      message: messageAt < 0 ? '' : line.cell(messageAt),
      metadata,
      timeSystem: (
        values.TIME_SYSTEM?.text ?? (importer.given.TIME_SYSTEM as string | undefined)
      )?.toUpperCase(),
      read:
        lacksSequence && table.version === '1.0'
          ? () => []
          : readers.for(layoutsFor(table, metadata, importer.given)),
    };
    importer.addSegment(this.segments, segment, line);
    return segment;
  }

  /** A repeated time marks a manoeuvre. A TDM's records have an order for each keyword, which the rules check. */
  private startsSegment(line: Span, time: Instant, extent: Extent): boolean {
    const order = compareInstants(time, extent.latest);
    if (order > 0 || this.table.type === 'TDM') return false;
    if (order < 0)
      this.importer.fault('order', line, 'This time is earlier than one above it; sort the rows by time.');
    else this.importer.notices.add('repeat', line, 'This time is repeated, so a new segment starts here.');
    return order === 0;
  }
}

export function* readRecords(source: Source, settings: ReadSettings): Task<Input> {
  const importer = new Importer(source, settings);
  const head = tableHeadOf(importer);
  const table = head && tableFor(head.columns.map(({ keyword }) => keyword));
  if (!table) return importer.input([]);
  const records = new RecordsTable(importer, head, table);
  const rows = { start: head.dataStart, end: Infinity };
  yield* pass(
    source,
    1,
    2,
    importer.eachLine((line) => records.survey(line), rows, head.columns.length),
  );
  records.finish();

  const byMessage = new Map<string, PositionSegment[]>();
  for (const { extent, ...segment } of records.segments) {
    const segments = byMessage.get(segment.message) ?? [];
    if (extent) segments.push(records.imported({ ...segment, extent }));
    byMessage.set(segment.message, segments);
  }
  const messages: ImportedMessage[] = [];
  for (const given of byMessage.values()) {
    const segments = records.lacksVelocities
      ? yield* pass(source, 2, 2, withDerivedVelocities(importer, table, given))
      : given;
    messages.push({ table, header: { place: head.place, values: {}, comments: [] }, segments });
  }
  return importer.input(messages);
}
