/** Applies fixes to a source. */
import { kvnSpeller } from '../kvn/speller';
import type { Fix } from '../message/edits';
import type { Write } from '../message/output';
import { spellAll } from '../message/spell';
import { Surroundings, type Replacement } from '../message/surroundings';
import { Findings, type Caps, type Finding } from '../rules/findings';
import { RuleSet } from '../rules/rule-set';
import type { Encoding } from '../standards/table';
import { ByteList, decode, toUtf8 } from '../values/bytes';
import { xmlSpeller } from '../xml/speller';
import { Patcher } from './patcher';
import { readTask, type ReadOptions, type ReadResult, type Task } from './read';
import { Reading } from './reading';
import { bytesSource, readBytes, type Source } from './source';

/** Fixes are written after each slice, so one pass mends a file of any size in flat memory. */
const SLICE = 1 << 16;
const PER_SLICE = 50_000;
const SLICE_CAPS: Caps = { error: PER_SLICE, warning: PER_SLICE, info: PER_SLICE, onRecords: PER_SLICE };
/** Fixes that undo one another would otherwise never end. */
const MAX_PASSES = 30;
const MALFORMED = 'malformed-xml';

export function replacementsFor(source: Source, encoding: Encoding): (fix: Fix) => Replacement[] {
  const around = new Surroundings((start, end) => readBytes(source, start, end));
  return (fix) => spellAll(fix.edits, encoding === 'kvn' ? kvnSpeller : xmlSpeller, around);
}

/** Keeps what is written to it, and then gives that as a source. */
export interface Store {
  write: Write;
  /** The source that the store before this one gave is not needed after that. */
  finish(): Source;
}

export interface FixOptions extends ReadOptions {
  store(): Store;
  /** Fix only what this rule finds. */
  only?: string;
}

export interface FixResult extends ReadResult {
  source: Source;
  /** How many fixes were made. */
  fixed: number;
  /** None was, because they left more errors: the file is so damaged that its structure was a wrong guess. */
  areWithheld: boolean;
}

function safeFixOf({ fixes }: Finding): Fix | undefined {
  return fixes.find((fix) => fix.safe);
}

/** Where the structure is a guess, no fix that rests on it is safe. */
function blursStructure(finding: Finding, encoding: Encoding): boolean {
  const { rule } = finding;
  if (encoding === 'kvn') return rule === 'merge-conflict';
  return (rule === MALFORMED || rule === 'unbalanced-block') && !safeFixOf(finding);
}

/** As a move to where the item already stands does. Made again and again, it would keep the passes going. */
function changesNothing(source: Source, parts: readonly Replacement[]): boolean {
  const growth = parts.reduce((sum, { start, end, text }) => sum + toUtf8(text).length - (end - start), 0);
  if (growth !== 0) return false;
  const [{ start }] = parts;
  const between = (from: number, to: number): string => decode(readBytes(source, from, to));
  const after = parts.map((part, at) => between(parts[at - 1]?.end ?? start, part.start) + part.text);
  return after.join('') === between(start, parts[parts.length - 1].end);
}

/** Makes the safe fixes that do not touch one another. The others wait for the next pass. */
function* fixPass(
  source: Source,
  encoding: Encoding,
  options: FixOptions,
): Task<{ source: Source; fixed: number }> {
  const { rules = new RuleSet(), only, long, scratch } = options;
  const reading = new Reading(source, encoding, { rules, long, scratch, findings: new Findings() });
  const spell = replacementsFor(source, encoding);
  let store: Store | undefined;
  const patcher = new Patcher(source, (bytes) => (store ??= options.store()).write(bytes));
  let [fixed, reach, isMalformed] = [0, -1, false];
  while (!reading.isDone) {
    const slice = new Findings(SLICE_CAPS);
    reading.checker.collectIn(slice);
    reading.readTo(reading.offset + SLICE);
    const findings = slice.list();
    isMalformed ||= findings.some((finding) => blursStructure(finding, encoding));
    const spelled = findings
      .filter(({ rule }) => rule === (only ?? rule) && (!isMalformed || rule === MALFORMED))
      .flatMap((finding) => safeFixOf(finding) ?? [])
      .map(spell)
      .filter((parts) => parts.length > 0)
      .sort((a, b) => a[0].start - b[0].start);
    for (const parts of spelled) {
      if (parts[0].start <= reach || changesNothing(source, parts)) continue;
      for (const part of parts) patcher.replace(part);
      reach = parts[parts.length - 1].end;
      fixed++;
    }
    if (!reading.isDone) yield reading.offset;
  }
  if (fixed > 0) patcher.finish();
  return { source: store?.finish() ?? source, fixed };
}

function errorCount({ findings }: ReadResult): number {
  return findings.reduce((sum, { severity, count }) => sum + (severity === 'error' ? count : 0), 0);
}

/** Applies safe fixes until none is left, and reads what remains. */
export function* fixTask(original: Source, options: FixOptions): Task<FixResult> {
  const before = yield* readTask(original, options);
  let [source, result, fixed] = [original, before, 0];
  // A finding that stands for many may hide one with a fix.
  const mayHaveFix = (finding: Finding): boolean => finding.count > 1 || safeFixOf(finding) !== undefined;
  for (let pass = 0; pass < MAX_PASSES && result.encoding && result.findings.some(mayHaveFix); pass++) {
    const next = yield* fixPass(source, result.encoding, options);
    if (next.fixed === 0) break;
    source = next.source;
    fixed += next.fixed;
    result = yield* readTask(source, options);
  }
  if (errorCount(result) > errorCount(before))
    return { ...before, source: original, fixed: 0, areWithheld: true };
  return { ...result, source, fixed, areWithheld: false };
}

/** A `store` that keeps the text in memory. */
export function inMemory(storedAs: Source['storedAs']): FixOptions['store'] {
  return () => {
    const output = new ByteList();
    return {
      write: (bytes) => output.add(bytes),
      finish: () => ({ ...bytesSource(output.joined()), storedAs }),
    };
  };
}
