/** Applies fixes to a source. */
import { kvnSpeller } from '../kvn/speller';
import type { Fix } from '../message/edits';
import type { Write } from '../message/output';
import { spellAll } from '../message/spell';
import { Surroundings, type Replacement } from '../message/surroundings';
import type { Caps, Finding } from '../rules/findings';
import type { Encoding } from '../standards/table';
import { ByteList, characterLength, toUtf8, toWindows1252 } from '../values/bytes';
import { xmlSpeller } from '../xml/speller';
import { readTask, type ReadOptions, type ReadResult, type Task } from './read';
import { bytesSource, readBytes, type Source } from './source';

const PAGE = 1 << 20;

/** Each pass holds its findings in memory, so a file with more takes several. */
const PER_PASS = 20_000;
const PASS_CAPS: Caps = { error: PER_PASS, warning: PER_PASS, info: PER_PASS, onRecords: PER_PASS };
/** Of passes that are not full. Fixes that undo one another would otherwise never end. */
const MAX_PASSES = 30;

export function replacementsFor(source: Source, encoding: Encoding): (fix: Fix) => Replacement[] {
  const around = new Surroundings((start, end) => readBytes(source, start, end));
  return (fix) => spellAll(fix.edits, encoding === 'kvn' ? kvnSpeller : xmlSpeller, around);
}

/** The safe fixes that do not touch one another. The others wait for the next pass. */
export function safeReplacements(
  source: Source,
  encoding: Encoding,
  findings: readonly Finding[],
): { replacements: Replacement[]; fixes: number } {
  const spell = replacementsFor(source, encoding);
  const spelled = findings
    .flatMap((finding) => finding.fixes.find((fix) => fix.safe) ?? [])
    .map(spell)
    .filter((parts) => parts.length > 0)
    .sort((a, b) => a[0].start - b[0].start);
  const replacements: Replacement[] = [];
  let fixes = 0;
  let reach = -1;
  for (const parts of spelled) {
    if (parts[0].start <= reach) continue;
    for (const part of parts) replacements.push(part);
    reach = parts[parts.length - 1].end;
    fixes++;
  }
  return { replacements, fixes };
}

/** Whether the first byte beyond ASCII is not UTF-8. */
function isOneByte(source: Source): boolean {
  for (let base = 0; ; base += PAGE) {
    const bytes = readBytes(source, base, base + PAGE + 4);
    const at = bytes.subarray(0, PAGE).findIndex((byte) => byte >= 0x80);
    if (at >= 0) return characterLength(bytes, at, bytes.length) === 1;
    if (bytes.length <= PAGE) return false;
  }
}

/** Copies a source with the replacements made, in its own encoding. They must be in order. */
export function writeReplaced(source: Source, replacements: Iterable<Replacement>, write: Write): void {
  const page = new Uint8Array(Math.min(PAGE, source.size * 2 + 16));
  let [pageStart, pageEnd, at] = [0, 0, 0];
  let oneByte: boolean | undefined;
  const copyTo = (end: number): void => {
    while (at < end) {
      if (at >= pageEnd) [pageStart, pageEnd] = [at, at + source.read(page, at)];
      if (at >= pageEnd) return;
      const stop = Math.min(end, pageEnd);
      write(page.subarray(at - pageStart, stop - pageStart));
      at = stop;
    }
  };
  for (const { start, end, text } of replacements) {
    copyTo(start);
    const utf8 = toUtf8(text);
    write((utf8.length > text.length && (oneByte ??= isOneByte(source)) && toWindows1252(text)) || utf8);
    at = end;
  }
  copyTo(Infinity);
}

export interface FixOptions extends ReadOptions {
  /** Stores what `fill` writes, and gives it as a new source. The one before is not needed after that. */
  store(fill: (write: Write) => void): Source;
  /** Fix only what this rule finds. */
  only?: string;
}

export interface FixResult extends ReadResult {
  source: Source;
  /** How many fixes were made. */
  fixed: number;
}

/** Applies safe fixes until none is left, and reads what remains. */
export function* fixTask(source: Source, options: FixOptions): Task<FixResult> {
  let fixed = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { encoding, findings } = yield* readTask(source, { ...options, caps: PASS_CAPS });
    const wanted = findings.filter(({ rule }) => rule === (options.only ?? rule));
    const { replacements, fixes } = safeReplacements(source, encoding ?? 'kvn', wanted);
    if (fixes === 0) break;
    if (fixes >= PER_PASS / 100) pass--;
    const before = source;
    source = options.store((write) => writeReplaced(before, replacements, write));
    fixed += fixes;
  }
  return { ...(yield* readTask(source, options)), source, fixed };
}

/** A `store` that keeps the text in memory. */
export function inMemory(storedAs: Source['storedAs']): FixOptions['store'] {
  return (fill) => {
    const output = new ByteList();
    fill((bytes) => output.add(bytes));
    return { ...bytesSource(output.joined()), storedAs };
  };
}
