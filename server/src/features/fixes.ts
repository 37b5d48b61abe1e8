/** Fixes as an editor wants them: replacements in the open text. */

import type { OpenDocument } from '../document/open-document';
import { Merger } from '../document/patcher';
import { passesTask, replacementsFor, type Checked } from '../document/safe-fixes';
import { readBytes } from '../formats/source';
import type { Span } from '../reading/events';
import type { Replacement } from '../reading/surroundings';
import type { Finding } from '../rules/findings';
import { CR, fromUtf8, LF } from '../values/bytes';
import type { Task } from '../values/task';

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
function difference(before: Uint8Array, after: Uint8Array): Replacement {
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

/** Every safe fix, or those of one rule. They are tried on a copy, where only the chunks that have one are read. */
export function* fixAllTask(document: OpenDocument, rule?: string): Task<Replacement[]> {
  const [before, fork] = [document.text.snapshot(), document.fork()];
  function* checked(): Task<Checked> {
    yield* fork.workTask();
    return { source: fork.text, encoding: fork.encoding, findings: fork.findings() };
  }
  const { fixed } = yield* passesTask(
    yield* checked(),
    { rules: fork.rules, only: rule === undefined ? undefined : [rule] },
    function* (pass) {
      const merger = new Merger(fork.text);
      const replacements: Replacement[] = [];
      for (const slice of fork.recheck(
        (shown) => pass.concerns(shown),
        () => pass.newSlice(),
      )) {
        pass.take(slice, merger);
        replacements.push(...merger.take());
        yield 0;
      }
      for (const replacement of replacements.reverse()) {
        fork.replace(replacement);
        yield 0;
      }
      return yield* checked();
    },
  );
  if (fixed === 0) return [];
  return Array.from(fork.text.changesSince(before), ([was, now]) => {
    const { start, end, text } = difference(
      readBytes(before, was.start, was.end),
      readBytes(fork.text, now.start, now.end),
    );
    return { start: was.start + start, end: was.start + end, text };
  });
}
