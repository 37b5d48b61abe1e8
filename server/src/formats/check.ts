/** Reads a source of any format in the list, and holds it to the rules. */
import { formatOf, whyUnread, type FormatId } from '.';
import { newReadResult, notAMessage, type ReadOptions, type ReadResult } from './encodings/read';
import type { ReadSettings } from './format';
import { NO_NOTES, type Input, type ReaderNotes } from './input';
import { byPlace } from './notes';
import type { Source } from './source';
import { fileOf, type MessageFile } from '../model/message';
import { Checker } from '../rules/checker';
import { Findings, type Finding } from '../rules/findings';
import { RuleSet } from '../rules/rule-set';
import { within, type Task } from '../values/task';

/** The share of the progress that goes to opening a source, if that takes a pass. */
const OPENING_SHARE = 0.3;

export type CheckOptions = ReadOptions & Omit<ReadSettings, 'force' | 'isHeaderDropped' | 'isChecking'>;

export interface CheckResult extends ReadResult {
  /** Undefined for a source that has none of the formats. Its one finding says what it seems to be. */
  format: FormatId | undefined;
  /** The losses and the obstacles are among the findings too, as `unreadable-entry`. */
  notes: ReaderNotes;
}

export interface LoadResult extends CheckResult {
  /** It can be used for as long as the source can be read. */
  file: MessageFile;
}

function withUnread<Result extends ReadResult>(
  result: Result,
  { losses, obstacles }: ReaderNotes,
  { rules = new RuleSet(), caps }: CheckOptions,
): Result {
  if (losses.length + obstacles.length === 0) return result;
  const unread = new Findings(caps);
  const checker = new Checker(rules, unread);
  const notes = byPlace(losses, obstacles);
  for (const note of notes) checker.report('unreadable-entry', note, note.message);
  // A value that only the user can give is no fault of the file.
  const requests = new Set(notes.flatMap((note) => ('wanted' in note ? note.message : [])));
  const findings = unread
    .list()
    .map((each): Finding =>
      each.severity === 'error' && requests.has(each.message) ? { ...each, severity: 'warning' } : each,
    );
  return {
    ...result,
    findings: [...findings, ...result.findings].sort((a, b) => a.start - b.start),
    accepted: result.accepted + unread.accepted,
  };
}

function* readAnyFormat<Result extends ReadResult>(
  source: Source,
  options: CheckOptions,
  read: (input: Input) => Task<Result>,
): Task<(Result & CheckResult) | undefined> {
  const format = formatOf(source);
  if (!format) return undefined;
  const { size } = source;
  const opened = format.id === 'kvn' || format.id === 'xml' ? 0 : size * OPENING_SHARE;
  const input = yield* within(format.read(source, { isChecking: true, ...options }), size, 0, opened);
  const result = yield* opened === 0 ? read(input) : within(read(input), size, opened, size);
  // With the spread first, V8 would make a new hidden class for each file of a folder.
  return { format: format.id, notes: input.notes, ...withUnread(result, input.notes, options) };
}

function withoutFormat(source: Source, { rules = new RuleSet() }: CheckOptions): CheckResult {
  const findings = notAMessage(whyUnread(source), rules);
  return { ...newReadResult(), findings, format: undefined, notes: NO_NOTES };
}

/** Each finding is at its place in the source. Only those of KVN and XML have fixes. */
export function* checkTask(source: Source, options: CheckOptions = {}): Task<CheckResult> {
  const result = yield* readAnyFormat(source, options, (input) => input.stream(options));
  return result ?? withoutFormat(source, options);
}

/** As `checkTask`, and gives the messages that could be read as well. */
export function* loadTask(source: Source, options: CheckOptions = {}): Task<LoadResult> {
  const result = yield* readAnyFormat(source, options, (input) => input.load(options));
  return result ?? { ...withoutFormat(source, options), file: fileOf([]) };
}
