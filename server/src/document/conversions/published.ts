/** A draft in the published format. */
import type { Note, Outcome } from '../../convert/notes';
import { UpdateSurvey } from '../../convert/published/counterparts';
import { Updater } from '../../convert/published/updater';
import { Survey } from '../../convert/survey';
import type { Span } from '../../message/model';
import { Output, type Write } from '../../message/output';
import type { RuleSet } from '../../rules/rule-set';
import type { Encoding } from '../../standards/table';
import { decode } from '../../values/bytes';
import { readTask, type Task } from '../read';
import { readBytes, type Source } from '../source';
import { carriedOver, receiversRules } from './carried-over';
import { transcribe, verdictOf, writerFor } from './encoding';
import type { Job } from './options';
import { pass, together } from './passes';
import { producedSource } from './produced';
import { errorsOf } from './refusal';

export function* toPublished(source: Source, job: Job<Encoding>, write: Write): Task<Outcome> {
  const { to, rules } = job;
  const survey = new Survey(to, rules);
  // An update may replace its source, so it keeps even what is no part of the message.
  const asides: string[] = [];
  const aside = (span: Span): void => {
    const text = decode(readBytes(source, span.start, span.end));
    asides.push(text.replace(/^<!--|-->$/g, '').trim());
    survey.notices.add('aside', span, 'This becomes a COMMENT of the header.');
  };
  const listener = together({ ...together(survey), aside }, new UpdateSurvey(to, survey.notices));
  const read = yield* pass(source, 1, 3, readTask(source, { rules, listener }));
  const refusal = verdictOf(survey, read, job);
  if (refusal) return { notices: [], refusal };

  function* update(into: Write): Task<void> {
    const output = new Output(into);
    yield* transcribe(source, { survey, read }, to, new Updater(writerFor(job, output), to, asides));
    output.flush();
  }
  // The published books forbid some things that their drafts allowed.
  function* errorsUnder(rules: RuleSet): Task<Note[]> {
    const result = producedSource(Number.MAX_SAFE_INTEGER, update);
    const errors = errorsOf(yield* pass(source, 2, 3, readTask(result, { rules })));
    return errors.map(({ message }) => ({
      start: 0,
      end: 0,
      message: `In the published format: ${message}`,
    }));
  }
  const errors = yield* errorsUnder(receiversRules(rules));
  const reasons = job.force || errors.length === 0 ? [] : yield* errorsUnder(rules);
  if (reasons.length > 0) return { notices: [], refusal: { reasons, canForce: true } };
  yield* pass(source, 3, 3, update(write));
  return { notices: [...carriedOver(errors, to), ...survey.notices.list()] };
}
