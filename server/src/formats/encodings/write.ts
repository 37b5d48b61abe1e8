/** Writes messages as KVN or XML: a first pass finds what stands in the way, and only the second writes. */
import type { FullListener } from '../../rules/checker';
import { together } from '../../rules/listeners';
import type { RuleSet } from '../../rules/rule-set';
import type { Encoding } from '../../standards/table';
import { pass, within, type Task } from '../../values/task';
import type { WriteSettings } from '../format';
import { reread, type Input } from '../input';
import { byPlace, type Note, type Notes, type Outcome } from '../notes';
import { Output, type Write } from '../output';
import { errorsOf, isEchoOf, refusalOf, refused } from '../refusal';
import { carriedOver, receiversRules } from './carried-over';
import type { ReadResult } from './read';
import { Survey } from './survey';
import { Transcriber } from './transcriber';
import type { Writer } from './writer';

/** What the first pass found. */
interface Surveyed {
  survey: Survey;
  read: ReadResult;
  obstacles: Note[];
}

function* surveyed(input: Input, to: Encoding, rules: RuleSet, more?: FullListener): Task<Surveyed> {
  const survey = new Survey(to, rules);
  const read = yield* input.stream({ rules, listener: more ? together(survey, more) : survey });
  const inTarget = survey.targetErrors.map(({ start, end, message }) => ({
    start,
    end,
    message: `In ${to.toUpperCase()}: ${message}`,
  }));
  return { survey, read, obstacles: [...survey.obstacles.list(), ...inTarget] };
}

/** The errors that were let through. Those that a configuration hides take another pass to find. */
function* errorsCarriedOver(input: Input, first: Surveyed, to: Encoding, rules: RuleSet): Task<Note[]> {
  const strict = receiversRules(rules);
  const { size } = input;
  const { read, obstacles } =
    strict === rules ? first : yield* within(surveyed(input, to, strict), size, size, size);
  const errors = errorsOf(read);
  return carriedOver([...errors, ...obstacles.filter((obstacle) => !isEchoOf(errors, obstacle))], to);
}

export function* writeEncoded(
  input: Input,
  { rules, force }: WriteSettings,
  write: Write,
  to: Encoding,
  writerFor: (output: Output) => Writer,
  /** Finds what the writer has no room for, though the encoding has. */
  ownSurvey?: FullListener & { losses: Notes },
): Task<Outcome> {
  const first = yield* pass(input, 1, 2, surveyed(input, to, rules, ownSurvey));
  const { survey, read, obstacles } = first;
  const losses = byPlace(survey.losses.list(), ownSurvey?.losses.list() ?? []);
  const refusal = refusalOf(errorsOf(read), losses, obstacles, force);
  if (refusal) return { notices: [], refusal };
  if (read.messages === 0 && to === 'kvn') return refused('There is no message in the file.');
  const output = new Output(write);
  const writer = writerFor(output);
  const isCombined = read.isCombined || read.messages > 1;
  if (isCombined) writer.beginCombined(survey.combinedId, survey.combinedComments);
  yield* pass(input, 2, 2, reread(input, new Transcriber(writer, to, survey.lateComments)));
  if (isCombined) writer.endCombined();
  output.flush();
  return { notices: byPlace(survey.notices.list(), yield* errorsCarriedOver(input, first, to, rules)) };
}
