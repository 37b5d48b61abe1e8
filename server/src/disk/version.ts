/** Tells whether another program has changed a file, so that two versions of it are never mixed. */
import type { Stats } from 'node:fs';

/** Undefined stands for a file that is not there. The change time catches a writer that restores the other. */
function isSameVersion(a: Stats | undefined, b: Stats | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.dev === b.dev &&
    a.ino === b.ino &&
    a.size === b.size &&
    a.mtimeMs === b.mtimeMs &&
    a.ctimeMs === b.ctimeMs
  );
}

export function throwIfChanged(before: Stats | undefined, now: Stats | undefined, name = 'the file'): void {
  if (!isSameVersion(before, now)) throw new Error(`${name} changed in the meantime, and is left as it is`);
}
