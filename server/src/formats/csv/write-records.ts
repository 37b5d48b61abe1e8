/** Writes the records of all messages as one table. */
import { together } from '../../rules/listeners';
import { pass, type Task } from '../../values/task';
import type { WriteSettings } from '../format';
import { concernsAnyFormat } from '../imported/importer';
import { reread, type Input } from '../input';
import { Leftovers } from '../leftovers';
import type { Outcome } from '../notes';
import { Output, type Write } from '../output';
import { errorsOf, refusalOf, refused } from '../refusal';
import { RecordSurvey, RecordWriter } from './records';

export function* writeRecords(input: Input, { rules, force }: WriteSettings, write: Write): Task<Outcome> {
  const remarks = new Leftovers();
  const table = new RecordSurvey(remarks);
  const listener = together(remarks, table);
  const read = yield* pass(input, 1, 2, input.stream({ rules, listener }));
  // A message that is made from another format may lack names, which a table has no need of.
  const findings = read.encoding ? read.findings : read.findings.filter(concernsAnyFormat);
  const refusal = refusalOf(errorsOf({ ...read, findings }), remarks.losses.list(), [], force);
  if (refusal) return { notices: [], refusal };
  if (table.columns.own.length === 0) return refused('There is no record in the file to put in a table.');
  const output = new Output(write);
  yield* pass(input, 2, 2, reread(input, new RecordWriter(table.columns, output)));
  output.flush();
  return { notices: [{ start: 0, end: 0, message: table.notice }, ...remarks.notices.list()] };
}
