/** The results of the operations on an ephemeris, read with no part of the engine. */
import { converted, findings } from './check';

/** Throws unless the result passes `check` with no finding beyond those that are `allowed`. */
export function transformed(text: string, options, allowed: string[] = []) {
  const output = converted(text, undefined, options);
  const left = findings(output).filter(({ rule }) => !allowed.includes(rule));
  if (left.length > 0) throw new Error(`${left[0].rule}: ${left[0].message}\n${output}`);
  return output;
}

/** Each line of KVN that starts with a date, as its words. */
export function datedLines(kvn: string) {
  return kvn.match(/^\d{4}-[\d-]+T.*/gm)?.map((line) => line.split(/ +/)) ?? [];
}

export function numbersOf(words: string[]) {
  return words.slice(1).map(Number);
}

/** Every value of a keyword, without its unit. */
export function valuesOf(kvn: string, keyword: string) {
  return [...kvn.matchAll(new RegExp(`^${keyword} *= *(.*?)(?: +\\[.*)?$`, 'gm'))].map(([, value]) => value);
}

export function commentsOf(kvn: string) {
  return [...kvn.matchAll(/^COMMENT (.*)/gm)].map(([, text]) => text).join(' ');
}

/** The lines of an OCM's blocks of one kind, as numbers. */
export function blockLines(kvn: string, marker: string) {
  const blocks = kvn.match(new RegExp(`^${marker}_START[^]*?^${marker}_STOP`, 'gm')) ?? [];
  return blocks.flatMap((block) =>
    block.match(/^ *-?\d.*/gm).map((line) => line.trim().split(/ +/).map(Number)),
  );
}

/** The entries of an OEM's matrices, one after another. */
export function matrixEntries(kvn: string) {
  return blockLines(kvn, 'COVARIANCE').flat();
}

/** Between the three numbers from `at` on. */
export function apart(a: ArrayLike<number>, b: ArrayLike<number>, at = 0) {
  return Math.hypot(a[at] - b[at], a[at + 1] - b[at + 1], a[at + 2] - b[at + 2]);
}
