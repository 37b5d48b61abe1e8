/** The state or the attitude that a source gives at a time. */
import { AstroError } from '../astro/errors';
import { givesStates, statesAtTask, type StateOptions } from '../features/state';
import { NearbyRecords } from '../features/state/nearby-records';
import { outlineOf, type EphemerisOutline } from '../features/state/outline';
import type { StateReport } from '../features/state/report';
import { loadTask } from '../formats/check';
import type { Source } from '../formats/source';
import type { GivenValues } from '../formats/wanted';
import { sequence, type Message } from '../model/message';
import { allRules } from '../rules';
import { NO_RULES, RuleSet } from '../rules/rule-set';
import { pass, within, type Task } from '../values/task';
import { countOf } from './diagnostics';

export { statesAtTask, type StateOptions } from '../features/state';
export type { EphemerisOutline } from '../features/state/outline';
export {
  stateText,
  type AttitudeState,
  type OrbitState,
  type StateAtTime,
  type StateReport,
} from '../features/state/report';

/** The share of the progress that goes to reading the source. */
const READING_SHARE = 0.95;

/** Only errors are told of, so the other rules are spared. */
function errorRules(rules: RuleSet): RuleSet {
  const errors = allRules.filter((rule) => rules.rule(rule.id) && rules.severityOf(rule) === 'error');
  return new RuleSet(Object.fromEntries(errors.map(({ id }) => [id, 'error'])), errors);
}

/** `errors` counts those that `check` would find, which put the states in doubt but do not stop them. */
export function* stateTask(
  source: Source,
  times: readonly string[],
  { rules = new RuleSet(), set, ...options }: StateOptions & { rules?: RuleSet; set?: GivenValues } = {},
): Task<StateReport & { errors: number }> {
  const { size } = source;
  const nearby = new NearbyRecords(times);
  const loading = loadTask(source, { rules: errorRules(rules.forConversion), listener: nearby, set });
  const {
    file,
    format,
    findings,
    messages: count,
    notes,
  } = yield* within(loading, size, 0, size * READING_SHARE);
  // A value that the format lacks, such as a frame, is never guessed.
  const unread = [...notes.losses, ...notes.obstacles.filter((note) => 'wanted' in note)];
  if (count === 0 && unread.length === 0) unread.push(...findings.slice(0, 1));
  if (unread.length > 0) return { states: [], refusals: unread.map(({ message }) => message), errors: 0 };
  const messages = sequence(function* () {
    for (const message of file.messages)
      yield format === 'kvn' || format === 'xml' ? nearby.thinned(message) : message;
  });
  const report = yield* within(statesAtTask(messages, times, options), size, size * READING_SHARE, size);
  return { ...report, errors: countOf(findings, 'error') };
}

/** Of the first message that gives states, or else of the first. A string says why there is none. */
export function* outlineTask(source: Source): Task<EphemerisOutline | string> {
  const { file } = yield* pass(source, 1, 2, loadTask(source, { rules: NO_RULES }));
  let [chosen] = file.messages as Iterable<Message | undefined>;
  for (const message of file.messages) {
    if (!givesStates(message)) continue;
    chosen = message;
    break;
  }
  try {
    return chosen ? yield* pass(source, 2, 2, outlineOf(chosen)) : 'There is no message here.';
  } catch (error) {
    if (error instanceof AstroError) return error.message;
    throw error;
  }
}
