/** Converts a source to another format, or refuses before anything is written. */
import { nearMissOf } from '../convert/elements/formats';
import type { Note, Outcome } from '../convert/notes';
import type { Write } from '../message/output';
import { RuleSet } from '../rules/rule-set';
import { fromUtf8 } from '../values/bytes';
import { codePageNotices } from './conversions/code-page';
import { toEncoding } from './conversions/encoding';
import { toFlat } from './conversions/flat';
import { fromFlat } from './conversions/from-flat';
import { flatFormatIn } from './conversions/read-sets';
import { toOcm } from './conversions/ocm';
import { isEncoding, type ConvertOptions, type Format, type Job } from './conversions/options';
import { toPublished } from './conversions/published';
import { refused } from './conversions/refusal';
import { detect, HEAD_LENGTH } from './detect';
import { locate } from './locate';
import type { Task } from './read';
import { readBytes, type Source } from './source';

export type { ConvertOptions };

function convertMessages(source: Source, job: Job<Format>, write: Write): Task<Outcome> {
  const { to, as } = job;
  if (!isEncoding(to)) return toFlat(source, { ...job, to }, write);
  return (as === 'ocm' ? toOcm : as === 'published' ? toPublished : toEncoding)(
    source,
    { ...job, to },
    write,
  );
}

function* convertAny(source: Source, options: ConvertOptions, write: Write): Task<Outcome> {
  const detection = detect(source);
  const { to = detection.encoding ?? 'kvn' } = options;
  const rules = options.rules?.forConversion ?? new RuleSet();
  if (options.as && !isEncoding(to))
    return refused(`${options.as === 'ocm' ? 'An OCM' : 'The published format'} is written as KVN or XML.`);
  const convert = (messages: Source): Task<Outcome> =>
    convertMessages(messages, { ...options, to, rules }, write);
  if (detection.encoding !== undefined) return yield* convert(source);
  const format = flatFormatIn(source);
  return format
    ? yield* fromFlat(source, format, { ...options, to, rules }, convert)
    : refused(nearMissOf(fromUtf8(readBytes(source, 0, HEAD_LENGTH))) ?? detection.seems);
}

/** Yields its progress, which runs to the source's size however often that is read. */
export function* convertTask(source: Source, options: ConvertOptions, write: Write): Task<Outcome> {
  const outcome = yield* convertAny(source, options, write);
  return outcome.refusal ? outcome : { notices: [...codePageNotices(source), ...outcome.notices] };
}

/** Each as "Line 12: ...". */
export function describeNotes(source: Source, notes: readonly Note[]): string[] {
  return locate(source, notes).map(({ start }, at) => `Line ${start.line + 1}: ${notes[at].message}`);
}
