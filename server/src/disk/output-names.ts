/** Names for the files that we write into a folder. */
import { lstatSync } from 'node:fs';
import { join } from 'node:path';

const MAX_STEM_LENGTH = 120;
/** Windows takes these for devices, with any extension. */
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** A text from a message as part of a file's name, on any system. It never leads out of its folder. */
export function safeStem(text: string): string {
  const stem = text
    .replace(/[^\p{L}\p{N}.+-]+/gu, '_')
    .slice(0, MAX_STEM_LENGTH)
    .replace(/^[._-]+/, '');
  return stem === '' ? 'message' : RESERVED.test(stem) ? `_${stem}` : stem;
}

/** Gives each result of one run a path of its own. */
export class OutputNames {
  /** In lower case, since some file systems do not tell the cases apart. */
  private readonly given = new Set<string>();
  private readonly attempts = new Map<string, number>();

  /** With `mayReplace`, a file that was there before the run is not in the way. */
  constructor(
    private readonly folder: string,
    readonly mayReplace = false,
  ) {}

  has(path: string): boolean {
    return this.given.has(path.toLowerCase());
  }

  /** `stem.extension`, or else `stem-2.extension` and so on. */
  take(stem: string, extension: string): string {
    const key = `${stem}.${extension}`.toLowerCase();
    for (let attempt = (this.attempts.get(key) ?? 0) + 1; ; attempt++) {
      const path = join(this.folder, `${stem}${attempt === 1 ? '' : `-${attempt}`}.${extension}`);
      if (this.has(path) || (!this.mayReplace && lstatSync(path, { throwIfNoEntry: false }))) continue;
      this.given.add(path.toLowerCase());
      this.attempts.set(key, attempt);
      return path;
    }
  }
}
