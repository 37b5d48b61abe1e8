/** A message from one encoding to the other. */
import { byPlace, type Note, type Outcome } from '../../convert/notes';
import { Survey } from '../../convert/survey';
import { Transcriber } from '../../convert/transcriber';
import { KvnWriter } from '../../kvn/writer';
import { Output, type Write } from '../../message/output';
import type { Writer } from '../../message/writer';
import type { Encoding } from '../../standards/table';
import { XmlWriter } from '../../xml/writer';
import { readTask, type ReadResult, type Task } from '../read';
import type { Source } from '../source';
import { carriedOver, receiversRules } from './carried-over';
import type { Job } from './options';
import { pass, reread, within } from './passes';
import { errorsOf, isEchoOf, refusalOf, refused } from './refusal';

export function writerFor({ to, qualified = false }: Job<Encoding>, output: Output): Writer {
  return to === 'kvn' ? new KvnWriter(output) : new XmlWriter(output, qualified);
}

/** What the first pass found. */
interface Surveyed {
  survey: Survey;
  read: ReadResult;
}

function obstaclesOf(survey: Survey, to: Encoding): Note[] {
  const inTarget = survey.targetErrors.map((error) => ({
    ...error,
    message: `In ${to.toUpperCase()}: ${error.message}`,
  }));
  return [...survey.obstacles.list(), ...inTarget];
}

export function verdictOf(
  survey: Survey,
  read: ReadResult,
  { to, force }: Job<Encoding>,
): Outcome['refusal'] {
  return refusalOf(errorsOf(read), survey.losses.list(), obstaclesOf(survey, to), force);
}

/** With the errors that were let through. Those that a configuration hides take another pass to find. */
export function* noticesOf(source: Source, first: Surveyed, job: Job<Encoding>): Task<Note[]> {
  const rules = receiversRules(job.rules);
  let { survey, read } = first;
  if (rules !== job.rules) {
    survey = new Survey(job.to, rules);
    read = yield* within(
      readTask(source, { rules, listener: survey }),
      source.size,
      source.size,
      source.size,
    );
  }
  const errors = errorsOf(read);
  const obstacles = obstaclesOf(survey, job.to).filter((obstacle) => !isEchoOf(errors, obstacle));
  return byPlace(first.survey.notices.list(), carriedOver([...errors, ...obstacles], job.to));
}

export function* transcribe(
  source: Source,
  { survey, read }: Surveyed,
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
  return { notices: yield* noticesOf(source, { survey, read }, job) };
}
