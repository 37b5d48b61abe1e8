/** Checking and reading, for inputs in memory and for files alike. */
import { Configuration } from '../../config/configuration';
import { libraries } from '../../config/libraries';
import { formatNamed } from '../../formats';
import { codePageNotices } from '../../formats/code-page';
import { ModelLeftovers } from '../../formats/leftovers';
import { byPlace, type Note } from '../../formats/notes';
import { errorsOf } from '../../formats/refusal';
import { bytesSource, type Source } from '../../formats/source';
import { decoded } from '../../formats/utf16';
import type { GivenValues } from '../../formats/wanted';
import type { FullListener } from '../../rules/checker';
import { together } from '../../rules/listeners';
import type { RuleSet } from '../../rules/rule-set';
import { toUtf8 } from '../../values/bytes';
import type { Task } from '../../values/task';
import { checkTask, loadTask, type CheckOptions as CheckSettings, type CheckResult } from '../check';
import { MessageError } from './error';
import { MessageList } from './message';
import { diagnosticsOf, noticesOf, settle } from './notices';
import { Places } from './places';
import type { CheckOptions, Diagnostic, ReadOptions } from './types';
import { visitingListener, type RecordVisitor } from './visiting';

/** With `isKept`, bytes are copied, since messages go on reading their source. */
export function sourceOf(input: string | Uint8Array, isKept: boolean): Source {
  // A string is decoded already, whatever its XML declaration says.
  if (typeof input === 'string') return { ...bytesSource(toUtf8(input)), storedAs: undefined };
  if (!ArrayBuffer.isView(input)) throw new TypeError('The input must be a string or a Uint8Array.');
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return decoded(bytesSource(isKept ? bytes.slice() : bytes));
}

function configurationOf(given: CheckOptions['configuration']): Configuration {
  if (given === undefined) return new Configuration();
  const isText = typeof given === 'string';
  const configuration = Configuration.of({ text: isText ? given : JSON.stringify(given) }, libraries);
  const mistakes = configuration.mistakes.map(({ range, message }) =>
    isText ? `Line ${range.start.line + 1}: ${message}` : message,
  );
  if (mistakes.length > 0) throw new RangeError(['The configuration has mistakes.', ...mistakes].join('\n'));
  return configuration;
}

function rulesOf({ configuration: given, profiles = [], path = '' }: CheckOptions): RuleSet {
  const configuration = configurationOf(given);
  const known = configuration.profiles.map(({ name }) => name);
  const unknown = profiles.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new RangeError(`There is no profile "${unknown}"; the choices are: ${known.join(', ')}.`);
  return configuration.rulesFor(path, { profiles });
}

export function inCapitals(values: Readonly<Record<string, string>>): GivenValues {
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name.toUpperCase(), String(text)]));
}

export function* diagnosticsTask(source: Source, options: CheckOptions): Task<Diagnostic[]> {
  const { findings } = yield* checkTask(source, { rules: rulesOf(options) });
  return diagnosticsOf(source, findings);
}

/** Notes the first message that is not of the type that is wanted. */
function typeListener(type: string | undefined, others: Note[]): FullListener {
  return {
    beginMessage({ table, version: { start, end } }): void {
      if (type !== undefined && table.type !== type && others.length === 0)
        others.push({ start, end, message: `This message's type is ${table.type}, and not ${type}.` });
    },
  };
}

function isEncoded({ format }: CheckResult): boolean {
  return format === 'kvn' || format === 'xml';
}

/** What is no fault of a source, yet keeps it from becoming sound messages: a part left out, a doubtful velocity. */
function* shortfallsOf(source: Source, result: CheckResult, set: GivenValues | undefined): Task<Note[]> {
  if (!result.format || isEncoded(result)) return [];
  return [...(yield* formatNamed(result.format).read(source, { set })).notes.obstacles];
}

/** Reads by `reader`, and throws unless the result may be used. */
function* accepted<Result extends CheckResult>(
  source: Source,
  options: ReadOptions,
  reader: (source: Source, options: CheckSettings) => Task<Result>,
  listener: FullListener,
): Task<{ result: Result; rules: RuleSet; diagnostics: Diagnostic[] }> {
  const rules = rulesOf(options);
  const set = options.set && inCapitals(options.set);
  const otherTypes: Note[] = [];
  const result = yield* reader(source, {
    rules,
    set,
    listener: together(typeListener(options.type, otherTypes), listener),
  });
  const diagnostics = diagnosticsOf(source, result.findings);
  const errors = errorsOf(result);
  const refusal = (reasons: Note[], canForce: boolean): MessageError =>
    new MessageError(noticesOf(source, reasons), diagnostics, canForce);
  if (result.messages === 0) {
    const none = { start: 0, end: 0, message: 'There is no message in the input.' };
    throw refusal(errors.length > 0 ? errors : [none], false);
  }
  if (otherTypes.length > 0) throw refusal(otherTypes, false);
  if (!options.force) {
    const reasons = errors.length > 0 ? errors : yield* shortfallsOf(source, result, set);
    if (reasons.length > 0) throw refusal(reasons, true);
  }
  if (options.onNotice) {
    const { notices, obstacles } = result.notes;
    settle(source, { notices: byPlace(codePageNotices(source), notices, obstacles) }, options);
  }
  return { result, rules, diagnostics };
}

/** `name` is what reports call the input, unless the options give its path. */
export function* messagesTask(
  source: Source,
  options: ReadOptions,
  name = '',
): Task<{ messages: MessageList; diagnostics: Diagnostic[] }> {
  const leftovers = new ModelLeftovers();
  const { result, rules, diagnostics } = yield* accepted(source, options, loadTask, leftovers);
  settle(source, { notices: leftovers.notices.list() }, options);
  const origin = {
    source,
    size: source.size,
    path: options.path ?? name,
    isEncoded: isEncoded(result),
    places: new Places(source),
    rules,
    errors: errorsOf(result),
    losses: byPlace(result.notes.losses, leftovers.losses.list()),
  };
  return { messages: new MessageList(origin, result.file), diagnostics };
}

export function* visitTask(source: Source, options: ReadOptions, visit: RecordVisitor): Task<Diagnostic[]> {
  const listener = visitingListener(visit, new Places(source), options.type);
  return (yield* accepted(source, options, checkTask, listener)).diagnostics;
}
