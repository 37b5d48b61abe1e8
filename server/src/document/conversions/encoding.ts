/** A message from one encoding to the other. */
import type { Outcome } from '../../convert/notes';
import { Survey } from '../../convert/survey';
import { Transcriber } from '../../convert/transcriber';
import { KvnWriter } from '../../kvn/writer';
import { Output, type Write } from '../../message/output';
import type { Writer } from '../../message/writer';
import type { Encoding } from '../../standards/table';
import { XmlWriter } from '../../xml/writer';
import { readTask, type ReadResult, type Task } from '../read';
import type { Source } from '../source';
import type { Job } from './options';
import { pass, reread } from './passes';
import { errorsOf, refusalOf, refused } from './refusal';

export function writerFor({ to, qualified = false }: Job<Encoding>, output: Output): Writer {
  return to === 'kvn' ? new KvnWriter(output) : new XmlWriter(output, qualified);
}

export function verdictOf(
  survey: Survey,
  read: ReadResult,
  { to, force }: Job<Encoding>,
): Outcome['refusal'] {
  const inTarget = survey.targetErrors.map((error) => ({
    ...error,
    message: `In ${to.toUpperCase()}: ${error.message}`,
  }));
  return refusalOf(errorsOf(read), survey.losses.list(), [...survey.obstacles.list(), ...inTarget], force);
}

export function* transcribe(
  source: Source,
  { survey, read }: { survey: Survey; read: ReadResult },
  to: Encoding,
  writer: Writer,
): Task<void> {
  const isCombined = read.isCombined || read.messages > 1;
  if (isCombined) writer.beginCombined(survey.combinedId, survey.combinedComments);
  yield* reread(source, new Transcriber(writer, to, survey.lateComments));
  if (isCombined) writer.endCombined();
}

export function* toEncoding(source: Source, job: Job<Encoding>, write: Write): Task<Outcome> {
  const { to, rules } = job;
  const survey = new Survey(to, rules);
  const read = yield* pass(source, 1, 2, readTask(source, { rules, listener: survey }));
  const refusal = verdictOf(survey, read, job);
  if (refusal) return { notices: [], refusal };
  if (read.messages === 0 && to === 'kvn') return refused('There is no message in the file.');
  const output = new Output(write);
  yield* pass(source, 2, 2, transcribe(source, { survey, read }, to, writerFor(job, output)));
  output.flush();
  return { notices: survey.notices.list() };
}
