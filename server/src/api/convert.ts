/** Reads a source, applies operations to its messages and writes them; or refuses before anything is written. */
import { AstroError } from '../astro/errors';
import { formatNamed, formatOf, whyUnread, type FormatId } from '../formats';
import { codePageNotices } from '../formats/code-page';
import type { WriteSettings } from '../formats/format';
import { firstTable, inputOf, type Input } from '../formats/input';
import { ModelLeftovers } from '../formats/leftovers';
import { locate } from '../formats/locate';
import { byPlace, type Note, type Outcome } from '../formats/notes';
import type { Write } from '../formats/output';
import { errorsOf, refusalOf, refused } from '../formats/refusal';
import type { Source } from '../formats/source';
import type { GivenValues } from '../formats/wanted';
import { operationsFor, type OperationOptions } from '../operations';
import type { Operation } from '../operations/operation';
import { RuleSet } from '../rules/rule-set';
import { pass, within, type Task } from '../values/task';

export { formatNamed, WRITTEN_FORMATS, type FormatId } from '../formats';
export { FORMS } from '../operations';
export type { Note, Outcome } from '../formats/notes';

/** The share of the progress that goes to opening a source that is not KVN or XML, which takes a pass. */
const OPENING_SHARE = 0.2;

/** What a result's file should be called. Without `stem`, it keeps that of its source. */
export interface ResultName {
  stem?: string;
  extension: string;
}

export interface ConvertOptions extends OperationOptions, Partial<WriteSettings> {
  /** The default is the source's own encoding, and KVN for any other format. */
  to?: FormatId;
  /** Values that the user gives, by keyword. */
  set?: GivenValues;
  /** Take the place of those that the other options ask for. */
  operations?: Operation[];
  /** Is told before anything is written. */
  onName?(name: ResultName): void;
}

type Writing = (input: Input) => Task<Outcome>;

/** Each thing is said once, though both the source and the result may give cause. */
function distinct(...lists: (readonly Note[])[]): Note[] {
  const notes = byPlace(...lists);
  return [...new Map(notes.map((note) => [`${note.start} ${note.message}`, note])).values()];
}

function* operate(
  input: Input,
  operations: Operation[],
  { rules, force }: WriteSettings,
  writing: Writing,
): Task<Outcome> {
  const first = yield* firstTable(input);
  const unsuited = first && operations[0].whyNot?.(first);
  if (unsuited) return refused(unsuited);
  const remarks = new ModelLeftovers();
  const passes = operations.length + 3;
  const loaded = yield* pass(input, 1, passes, input.load({ rules, listener: remarks }));
  let { file } = loaded;
  let errors = errorsOf(loaded);
  for (const [index, operation] of operations.entries()) {
    file = yield* pass(input, index + 2, passes, operation.apply(file, remarks));
    errors = errors.filter((error) => !operation.mayMend?.(error));
    const refusal = refusalOf(errors, remarks.losses.list(), remarks.obstacles.list(), force);
    if (refusal) return { notices: [], refusal };
  }
  const { size } = input;
  const { notices, refusal } = yield* within(
    writing(inputOf(file, size)),
    size,
    size * (1 - 2 / passes),
    size,
  );
  if (!refusal) return { notices: distinct(remarks.notices.list(), remarks.obstacles.list(), notices) };
  const { resultName } = operations[operations.length - 1];
  const reasons = refusal.reasons.map((reason) =>
    'rule' in reason ? { ...reason, message: `${resultName}: ${reason.message}` } : reason,
  );
  return { notices: [], refusal: { ...refusal, reasons } };
}

/** An operation's sequences are computed as they are read, which is first in the writer's check of them. */
function* unlessUnsound(task: Task<Outcome>): Task<Outcome> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof AstroError) return refused(error.message);
    throw error;
  }
}

/** Yields its progress, which runs to the source's size however often that is read. */
export function* convertTask(source: Source, options: ConvertOptions, write: Write): Task<Outcome> {
  const from = formatOf(source);
  if (!from) return refused(whyUnread(source));
  const to = formatNamed(options.to ?? (from.id === 'xml' ? 'xml' : 'kvn'));
  const { force, qualified } = options;
  const settings = { rules: options.rules?.forConversion ?? new RuleSet(), force, qualified };
  if (!to.write) return refused(`${to.title} can be read, but not written.`);
  const writing: Writing = function* (input) {
    const table = options.onName && (yield* firstTable(input));
    options.onName?.({ extension: table ? to.extension(table.type) : to.id });
    return yield* to.write!(input, settings, write);
  };

  const { size } = source;
  const opened = from.id === 'kvn' || from.id === 'xml' ? 0 : size * OPENING_SHARE;
  const needsEveryKeyword = to.id === 'kvn' || to.id === 'xml' || to.id === 'cic';
  const reading = { force, set: options.set, isHeaderDropped: to.dropsHeader, needsEveryKeyword };
  const input = yield* within(from.read(source, reading), size, 0, opened);
  const { notices, losses, obstacles } = input.notes;
  const unread = refusalOf([], [...losses], [...obstacles], force);
  if (unread) return { notices: [], refusal: unread };

  const operations = options.operations ?? operationsFor(options, to.id === 'xml' ? 'xml' : 'kvn');
  const rest = operations.length > 0 ? operate(input, operations, settings, writing) : writing(input);
  const outcome = yield* within(unlessUnsound(rest), size, opened, size);
  if (outcome.refusal) return outcome;
  return { notices: [...codePageNotices(source), ...byPlace(notices, obstacles, outcome.notices)] };
}

/** Each as "Line 12: ...". */
export function describeNotes(source: Source, notes: readonly Note[]): string[] {
  return locate(source, notes).map(({ start }, at) => `Line ${start.line + 1}: ${notes[at].message}`);
}
