/** What the writers of other formats share: one checked message, a pass that finds what stands in the way, and one that writes. */
import { AstroError } from '../../astro/errors';
import type { Message } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import type { History } from '../../model/views/history';
import type { RecordBatch } from '../../reading/batch';
import type { Span } from '../../reading/events';
import { listed } from '../../rules/wording';
import type { MessageType } from '../../standards/table';
import type { Instant } from '../../values/instant';
import { pass, type Task } from '../../values/task';
import type { WriteSettings } from '../format';
import { firstTable, type Input } from '../input';
import { ModelLeftovers } from '../leftovers';
import { byPlace, type Outcome, type Remarks } from '../notes';
import { Output, Stamp, type Write } from '../output';
import { errorsOf, refusalOf, refused } from '../refusal';
import { concernsAnyFormat } from './importer';

const BLANK = new Stamp(' ');

export type Writing = (output: Output) => Task<void>;

export interface Exporter {
  /** Opens a sentence: "An STK ephemeris". */
  title: string;
  types: readonly MessageType[];
  /** It has a message's header and names, which must then be right. */
  hasNames?: boolean;
  /** All that cannot be written goes to `remarks`, so that the writing cannot fail. */
  survey(message: Message, remarks: Remarks): Task<Writing>;
}

function* surveyed(exporter: Exporter, message: Message, remarks: Remarks): Task<Writing | undefined> {
  try {
    return yield* exporter.survey(message, remarks);
  } catch (error) {
    if (!(error instanceof AstroError)) throw error;
    remarks.losses.add('unreadable', message.version, error.message);
    return undefined;
  }
}

export function* exportMessage(
  input: Input,
  { rules, force }: WriteSettings,
  write: Write,
  exporter: Exporter,
): Task<Outcome> {
  const { title, types, hasNames } = exporter;
  const type = (yield* firstTable(input))?.type;
  if (!type) return refused('There is no message in the file.');
  if (!types.includes(type)) {
    const advice = type === 'OCM' && types.includes('OEM') ? ' Add --as oem.' : '';
    return refused(
      `${title} is written from ${listed(types, 'or')} messages, not from this ${type}.${advice}`,
    );
  }
  const remarks = new ModelLeftovers();
  const loaded = yield* pass(input, 1, 3, input.load({ rules, listener: remarks }));
  const [message, second] = loaded.file.messages;
  if (second) {
    const advice = 'Split the file, or choose a satellite of an SP3 file with --set SATELLITE=NAME.';
    remarks.losses.add(
      'second',
      second.version,
      `${title} holds one message, and this is a second. ${advice}`,
    );
  }
  const writing = yield* pass(input, 2, 3, surveyed(exporter, message, remarks));
  const errors = errorsOf({
    ...loaded,
    findings: loaded.findings.filter((each) => hasNames || concernsAnyFormat(each)),
  });
  const obstacles = remarks.obstacles.list();
  const refusal = refusalOf(errors, remarks.losses.list(), obstacles, force);
  if (refusal || !writing) return { notices: [], refusal };
  const output = new Output(write);
  yield* pass(input, 3, 3, writing(output));
  output.flush();
  return { notices: byPlace(remarks.notices.list(), obstacles) };
}

/** Calls `take` with each record and its date. A record with a cell that is no number is refused. */
export function* eachRecord(
  history: History,
  take: (batch: RecordBatch, record: number, time: Instant) => void,
): Task<void> {
  for (const batch of history.batches) {
    for (let record = 0; record < batch.count; record++) {
      for (let column = 1; column < batch.width(record); column++) {
        if (Number.isNaN(batch.number(record, column)))
          throw new AstroError(`The record at ${batch.text(record, 0)} has a value that is not a number.`);
      }
      take(batch, record, history.dateAt(batch, record));
    }
    yield batch.end;
  }
}

/** A cell as it is written, after a blank. */
export function writeCell(output: Output, { columns }: RecordBatch, record: number, column: number): void {
  const cell = columns.firstCells[record] + column;
  output.stamp(BLANK);
  output.value(columns.bytes, columns.starts[cell], columns.ends[cell]);
}

/** Where a note on a keyword of the segment is shown. */
export function placeOf({ block }: History, keyword: string): Span {
  return block.find(keyword) ?? block.lead;
}

export function requireUtc(segment: History, title: string, { losses }: Remarks): void {
  if (segment.timeSystem !== 'UTC')
    losses.addOnce(
      'time',
      placeOf(segment, 'TIME_SYSTEM'),
      `${title} is in UTC, not ${segment.timeSystem ?? 'an unstated time system'}; add --time-system UTC.`,
    );
}

/** The texts of an OEM's matrix: its lower triangle, row by row. */
export function entriesOf(matrix: ScopedBlock): string[] {
  const [, , ...names] = matrix.part.keywords.keys();
  return names.map((name) => matrix.field(name)?.text ?? '');
}

export function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}
