/** Messages to the formats that are flat: OMMs to TLE, JSON or CSV, and records to CSV. */
import { hasRecords, RecordSurvey, RecordWriter } from '../../convert/csv/records';
import { FLAT_FORMATS, type FlatFormat } from '../../convert/elements/formats';
import { OmmCollector, onlyOmms } from '../../convert/elements/from-omm';
import { UnfitSets } from '../../convert/elements/unfit';
import { Leftovers } from '../../convert/leftovers';
import { byPlace, Remarks, type Outcome } from '../../convert/notes';
import { Output, type Write } from '../../message/output';
import { readTask, type Task } from '../read';
import type { Source } from '../source';
import type { Job } from './options';
import { firstTable, pass, reread, together } from './passes';
import { errorsOf, refusalOf, refused } from './refusal';

function* toElementSets(source: Source, { to, rules, force }: Job<FlatFormat>, write: Write): Task<Outcome> {
  const { title, Writer } = FLAT_FORMATS[to];
  const writer = new Writer();
  const remarks = new Leftovers();
  const unfit = new UnfitSets('this OMM');
  const unfitStarts = new Set<number>();
  const collector = new OmmCollector(title, remarks, (set) => {
    if (set.faults.length === 0) writer.survey(set, remarks, (reason) => set.faults.push(reason));
    for (const reason of set.faults) unfit.add(set, reason);
    if (set.faults.length > 0) unfitStarts.add(set.start);
  });
  const listener = together(remarks, collector);
  const read = yield* pass(source, 1, 2, readTask(source, { rules, listener }));
  const losses = remarks.losses.list();
  const canOmit = losses.length === 0 && unfitStarts.size < read.messages;
  const omissions = canOmit ? unfit.asOmissions(force) : [];
  const refusal = canOmit
    ? refusalOf(byPlace(errorsOf(read), omissions), [], [], force)
    : refusalOf(errorsOf(read), byPlace(losses, unfit.asLosses()), [], force);
  if (refusal) return { notices: [], refusal };
  if (read.messages === 0) return refused('There is no message in the file.');
  const output = new Output(write);
  const copier = new OmmCollector(title, new Remarks(), (set) => {
    if (!unfitStarts.has(set.start)) writer.write(set, output);
  });
  yield* pass(source, 2, 2, reread(source, copier));
  writer.finish?.(output);
  output.flush();
  return { notices: byPlace(remarks.notices.list(), omissions) };
}

function* toRecordTable(source: Source, { rules, force }: Job<FlatFormat>, write: Write): Task<Outcome> {
  const remarks = new Leftovers();
  const table = new RecordSurvey(remarks);
  const listener = together(remarks, table);
  const read = yield* pass(source, 1, 2, readTask(source, { rules, listener }));
  const refusal = refusalOf(errorsOf(read), remarks.losses.list(), [], force);
  if (refusal) return { notices: [], refusal };
  if (table.columns.own.length === 0) return refused('There is no record in the file to put in a table.');
  const output = new Output(write);
  yield* pass(source, 2, 2, reread(source, new RecordWriter(table.columns, output)));
  output.flush();
  return { notices: [{ start: 0, end: 0, message: table.notice }, ...remarks.notices.list()] };
}

/** The first message decides what a CSV holds. One of the wrong type is refused before its errors are listed. */
export function* toFlat(source: Source, job: Job<FlatFormat>, write: Write): Task<Outcome> {
  const table = yield* firstTable(source);
  if (!table || table.type === 'OMM') return yield* toElementSets(source, job, write);
  if (job.to !== 'csv') return refused(onlyOmms(FLAT_FORMATS[job.to].title, table.type));
  if (hasRecords(table.root)) return yield* toRecordTable(source, job, write);
  return refused(
    `CSV holds OMMs, or the records of an OEM, OCM, TDM, AEM, ACM or NHM, not this ${table.type}.`,
  );
}
