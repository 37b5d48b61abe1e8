/** Fixes as an editor wants them: replacements in the open text. */
import { fixTask, inMemory, replacementsFor } from '../document/fix';
import type { OpenDocument } from '../document/open-document';
import type { Task } from '../document/read';
import { readBytes } from '../document/source';
import type { Span } from '../message/model';
import type { Replacement } from '../message/surroundings';
import type { Finding } from '../rules/findings';
import { CR, fromUtf8, LF } from '../values/bytes';

export interface QuickFix {
  finding: Finding;
  title: string;
  safe: boolean;
  replacements: Replacement[];
}

export function findingsAt(document: OpenDocument, { start, end }: Span): Finding[] {
  return document.findings().filter((finding) => finding.start <= end && finding.end >= start);
}

export function quickFixes(document: OpenDocument, findings: readonly Finding[]): QuickFix[] {
  const spell = replacementsFor(document.text, document.encoding ?? 'kvn');
  return findings.flatMap((finding) =>
    finding.fixes.map((fix) => ({ finding, title: fix.title, safe: fix.safe, replacements: spell(fix) })),
  );
}

/** One replacement, from the first byte that differs to the last. */
export function difference(before: Uint8Array, after: Uint8Array): Replacement {
  const isInside = (bytes: Uint8Array, at: number): boolean =>
    (bytes[at] & 0xc0) === 0x80 || (bytes[at] === LF && bytes[at - 1] === CR);
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (isInside(before, start)) start--;
  let tail = 0;
  while (tail < shorter - start && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  while (isInside(before, before.length - tail)) tail--;
  return { start, end: before.length - tail, text: fromUtf8(after.subarray(start, after.length - tail)) };
}

/** Every safe fix, or those of one rule. */
export function* fixAllTask(document: OpenDocument, only?: string): Task<Replacement[]> {
  const before = document.text.snapshot();
  const { source, fixed } = yield* fixTask(before, {
    rules: document.rules,
    only,
    store: inMemory(undefined),
  });
  return fixed === 0
    ? []
    : [difference(readBytes(before, 0, before.size), readBytes(source, 0, source.size))];
}
