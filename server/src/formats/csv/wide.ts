/** Writes a TDM as a table with a row for each time, and a column for each data keyword. */
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import { grouped } from '../../values/number';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import type { Format } from '../format';
import { eachRecord, exportMessage, type Exporter } from '../imported/exporter';
import type { Remarks } from '../notes';
import type { Output } from '../output';
import { noteGuard, row } from './cells';
import { readRecords } from './read-records';
import { keywordsOf } from './setting';

/** Where a segment's times do not follow each other, its rows are held until they can be sorted. */
const MAX_SORTED_RECORDS = 500_000;

interface WideRow {
  time: Instant;
  epoch: string;
  values: Map<string, string>;
}

function metadataOf(segment: ScopedBlock): Map<string, string> {
  return new Map(segment.blocks('metadata').flatMap((block) => [...keywordsOf(block)]));
}

class WideTable {
  /** The unit of each data keyword; undefined where segments differ in it. */
  private readonly units = new Map<string, string | undefined>();
  private readonly shared = new Set<string>();
  /** By the index of the segment. */
  private readonly isSorted: boolean[] = [];

  *survey(segment: ScopedBlock, remarks: Remarks): Task<void> {
    for (const [name, text] of metadataOf(segment)) {
      this.shared.add(name);
      noteGuard(text, segment.find(name) ?? segment, remarks);
    }
    let last: Instant | undefined;
    let [isSorted, count] = [true, 0];
    yield* eachRecord(new History(segment), (batch, record, time) => {
      const { key = '', columns } = batch.layout(record);
      const { unit } = columns[1];
      this.units.set(key, this.units.has(key) && this.units.get(key) !== unit ? undefined : unit);
      isSorted &&= !last || compareInstants(last, time) <= 0;
      last = time;
      count++;
    });
    this.isSorted.push(isSorted);
    if (!isSorted && count > MAX_SORTED_RECORDS) {
      const message = `This segment has more than ${grouped(MAX_SORTED_RECORDS)} records that are not in order of time; use --to csv.`;
      remarks.losses.add('unsorted', segment.lead, message);
    }
  }

  *write(message: Message, output: Output): Task<void> {
    const keys = [...this.units.keys()];
    const labels = [...this.units].map(([key, unit]) => (unit ? `${key} [${unit}]` : key));
    const hasBlocks = this.isSorted.length > 1;
    output.text(row(['EPOCH', ...labels, ...(hasBlocks ? ['BLOCK'] : []), ...this.shared]));
    let index = 0;
    for (const segment of rootOf(message).each('segment')) {
      const metadata = metadataOf(segment);
      const isSorted = this.isSorted[index++];
      const setting = [
        ...(hasBlocks ? [String(index)] : []),
        ...[...this.shared].map((name) => metadata.get(name) ?? ''),
      ];
      yield* eachRow(segment, isSorted, ({ epoch, values }) =>
        output.text(row([epoch, ...keys.map((key) => values.get(key) ?? ''), ...setting])),
      );
    }
  }
}

/** A keyword that has two values at one time gets a second row. */
function* eachRow(segment: ScopedBlock, isSorted: boolean, take: (row: WideRow) => void): Task<void> {
  let open: WideRow | undefined;
  const add = (time: Instant, epoch: string, key: string, text: string): void => {
    if (!open || compareInstants(open.time, time) !== 0 || open.values.has(key)) {
      if (open) take(open);
      open = { time, epoch, values: new Map() };
    }
    open.values.set(key, text);
  };
  const held: Parameters<typeof add>[] = [];
  yield* eachRecord(new History(segment), (batch, record, time) => {
    const cells: Parameters<typeof add> = [
      time,
      batch.text(record, 0),
      batch.layout(record).key ?? '',
      batch.text(record, 1),
    ];
    if (isSorted) add(...cells);
    else held.push(cells);
  });
  for (const cells of held.sort(([a], [b]) => compareInstants(a, b))) add(...cells);
  if (open) take(open);
}

const exporter: Exporter = {
  title: 'A wide CSV',
  types: ['TDM'],
  *survey(message, remarks) {
    const table = new WideTable();
    for (const segment of rootOf(message).each('segment')) yield* table.survey(segment, remarks);
    remarks.notices.add(
      'header',
      message.version,
      'The CSV holds the records and their metadata. The header and comments are left out.',
    );
    return (output) => table.write(message, output);
  },
};

/** It is read as any other CSV is. */
export const wideCsv: Format<'wide-csv'> = {
  id: 'wide-csv',
  title: 'Wide CSV',
  extension: () => 'csv',
  dropsHeader: true,
  detect: () => false,
  read: readRecords,
  write: (input, settings, write) => exportMessage(input, settings, write, exporter),
};
