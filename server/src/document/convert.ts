/** Converts a source from one encoding to the other, or refuses before anything is written. */
import type { Note, Outcome } from '../convert/notes';
import { Survey } from '../convert/survey';
import { Transcriber } from '../convert/transcriber';
import { KvnWriter } from '../kvn/writer';
import { Output, type Write } from '../message/output';
import { RuleSet } from '../rules/rule-set';
import type { Encoding } from '../standards/table';
import { XmlWriter } from '../xml/writer';
import { locate } from './locate';
import { readTask, type ReadResult, type Task } from './read';
import type { Source } from './source';

export interface ConvertOptions {
  to: Encoding;
  /** Carry errors over as they are. */
  force?: boolean;
  qualified?: boolean;
  rules?: RuleSet;
}

function refusalOf(survey: Survey, read: ReadResult, { to, force }: ConvertOptions): Outcome['refusal'] {
  const errors: Note[] = read.findings.filter(({ severity }) => severity === 'error');
  const losses = survey.losses.list();
  if (read.detection.encoding === undefined) {
    return { reasons: [{ start: 0, end: 0, message: read.detection.seems }], canForce: false };
  }
  if (losses.length > 0) {
    const isListed = (loss: Note): boolean =>
      errors.some(({ start }) => start >= loss.start && start <= loss.end);
    return {
      reasons: force ? losses : [...errors, ...losses.filter((loss) => !isListed(loss))],
      canForce: false,
    };
  }
  if (read.messages === 0 && to === 'kvn') {
    return { reasons: [{ start: 0, end: 0, message: 'There is no message in the file.' }], canForce: false };
  }
  const inTarget = survey.targetErrors.map((error) => ({
    ...error,
    message: `In ${to.toUpperCase()}: ${error.message}`,
  }));
  const reasons = errors.length > 0 ? errors : [...survey.obstacles.list(), ...inTarget];
  return reasons.length > 0 && !force ? { reasons, canForce: true } : undefined;
}

/** Reads the source twice, and yields its progress through both. */
export function* convertTask(source: Source, options: ConvertOptions, write: Write): Task<Outcome> {
  const { to, rules = new RuleSet() } = options;
  const survey = new Survey(to, rules);
  const read = yield* halved(readTask(source, { rules, listener: survey }), 0);
  const refusal = refusalOf(survey, read, options);
  if (refusal) return { notices: [], refusal };
  const output = new Output(write);
  const writer = to === 'kvn' ? new KvnWriter(output) : new XmlWriter(output, options.qualified ?? false);
  const isCombined = read.isCombined || read.messages > 1;
  if (isCombined) writer.beginCombined(survey.combinedId, survey.combinedComments);
  const listener = new Transcriber(writer, to, survey.lateComments);
  yield* halved(readTask(source, { rules: new RuleSet({}, []), listener }), source.size / 2);
  if (isCombined) writer.endCombined();
  output.flush();
  return { notices: survey.notices.list() };
}

function* halved<Result>(task: Task<Result>, before: number): Task<Result> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    yield before + step.value / 2;
  }
}

/** Each as "Line 12: ...". */
export function describeNotes(source: Source, notes: readonly Note[]): string[] {
  return locate(source, notes).map(({ start }, at) => `Line ${start.line + 1}: ${notes[at].message}`);
}
