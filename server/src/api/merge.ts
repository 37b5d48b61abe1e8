/** Joins the ephemerides of one object, or puts any messages into one `<ndm>`; or refuses before anything is written. */
import { formatNamed } from '../formats';
import type { WriteSettings } from '../formats/format';
import { inputOf } from '../formats/input';
import type { Note } from '../formats/notes';
import type { Write } from '../formats/output';
import type { Source } from '../formats/source';
import { fileOf, type MessageFile } from '../model/message';
import { combine } from '../operations/merge/combine';
import { joinEphemerides, whyNotJoinable } from '../operations/merge/join';
import { RuleSet } from '../rules/rule-set';
import type { Encoding } from '../standards/table';
import { within, type Task } from '../values/task';
import { loadToWrite } from './load-to-write';

export interface MergeSource {
  /** What notices call it. */
  name: string;
  source: Source;
  /** Its own, where they differ from those of the result. */
  rules?: RuleSet;
}

export interface MergeOptions extends Partial<WriteSettings> {
  /** The default is the first source's encoding for a joined ephemeris, and XML for an `<ndm>`. */
  to?: Encoding;
  /** Keep the messages apart even if they could be joined. */
  ndm?: boolean;
}

export interface MergeNote extends Note {
  /** The index of the source in which it has its place. Undefined for one about the result. */
  source?: number;
}

export interface MergeOutcome {
  notices: MergeNote[];
  /** Present when nothing was written. */
  refusal?: { reasons: MergeNote[]; canForce: boolean };
}

function unplaced(message: string): MergeNote {
  return { start: 0, end: 0, message };
}

function placedIn(source: number, notes: readonly Note[]): MergeNote[] {
  return notes.map((note) => ({ ...note, source }));
}

type Merged = { file: MessageFile; isJoined: boolean; notices: string[] } | { problem: string };

function* merged(files: readonly MessageFile[], names: readonly string[], ndm?: boolean): Task<Merged> {
  const combined = combine(files);
  const apart = ndm ? '' : whyNotJoinable(combined.messages);
  if (apart !== undefined)
    return {
      file: combined,
      isJoined: false,
      notices: apart ? [`The messages are kept apart: ${apart}.`] : [],
    };
  const sources = files.flatMap(({ messages }, at) =>
    [...messages].map((message, index, all) => ({
      name: all.length > 1 ? `message ${index + 1} of ${names[at]}` : names[at],
      message,
    })),
  );
  const joined = yield* joinEphemerides(sources);
  if ('problem' in joined) return joined;
  const hasComments = combined.combined.some(({ kind }) => kind === 'comment');
  return {
    file: { ...fileOf([joined.message]), asides: combined.asides },
    isJoined: true,
    notices: [...joined.notices, ...(hasComments ? ['What an <ndm> says of itself is left out.'] : [])],
  };
}

/** Yields its progress, which runs to the sum of the sources' sizes. */
export function* mergeTask(
  sources: readonly MergeSource[],
  options: MergeOptions,
  write: Write,
): Task<MergeOutcome> {
  const settings = { ...options, rules: options.rules?.forConversion ?? new RuleSet() };
  const size = sources.reduce((sum, { source }) => sum + source.size, 0);
  const [files, notices]: [MessageFile[], MergeNote[]] = [[], []];
  let [done, encoding]: [number, Encoding | undefined] = [0, undefined];
  for (const [at, { source, rules }] of sources.entries()) {
    const loading = loadToWrite(source, { ...settings, rules: rules?.forConversion ?? settings.rules });
    const { loaded, refusal, ...outcome } = yield* within(
      loading,
      source.size,
      done,
      (done += source.size / 4),
    );
    if (!loaded) return { notices: [], refusal: { ...refusal!, reasons: placedIn(at, refusal!.reasons) } };
    files.push(loaded.file);
    notices.push(...placedIn(at, outcome.notices));
    encoding ??= loaded.encoding;
  }

  const names = sources.map(({ name }) => name);
  const result = yield* within(merged(files, names, options.ndm), size, size / 4, size / 2);
  if ('problem' in result)
    return { notices: [], refusal: { reasons: [unplaced(result.problem)], canForce: false } };
  const format = formatNamed(options.to ?? (result.isJoined ? encoding! : 'xml'));
  const written = yield* within(
    format.write!(inputOf(result.file, size), settings, write),
    size,
    size / 2,
    size,
  );
  if (!written.refusal) {
    const said = new Set([...result.notices, ...written.notices.map(({ message }) => message)]);
    return { notices: [...notices, ...[...said].map(unplaced)] };
  }

  // The result's places are in several sources. Each is tried alone, to find the one at fault.
  for (const [at, file] of files.entries()) {
    const { refusal } = yield* within(
      format.write!(inputOf(file, size), settings, () => {}),
      size,
      size,
      size,
    );
    if (refusal) return { notices: [], refusal: { ...refusal, reasons: placedIn(at, refusal.reasons) } };
  }
  const reasons = written.refusal.reasons.map(({ message }) => unplaced(`In the result: ${message}`));
  return { notices: [], refusal: { ...written.refusal, reasons } };
}
