/** Lists of path patterns, read as in a .gitignore file. */
import type { Decode, Decoder } from './decoder';
import type { Libraries } from './libraries';

export interface Glob {
  /** Takes a path from the configuration's folder, with forward slashes. */
  matches(path: string): boolean;
  isException: boolean;
}

export function globDecoder(decoder: Decoder, { picomatch }: Libraries): Decode<Glob> {
  return (node) => {
    const text = decoder.text(node);
    if (text === undefined) return undefined;
    const isException = text.startsWith('!');
    const body = text.slice(Number(isException)).replace(/\/+$/, '');
    if (body.includes('\\')) return decoder.refuse(node, 'written with / between folders, on Windows too');
    if (/(?:^|\/)\.\.(?:\/|$)|^[A-Za-z]:\//.test(body) || body === '')
      return decoder.refuse(node, 'a path inside the folder of this file, and relative to it');
    const placed = body === '.' ? '**' : body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    // These are ordinary in a file's name, but picomatch would read them as a regular expression does.
    const glob = placed.replace(/[()|+]/g, '\\$&');
    try {
      const matches = picomatch([glob, `${glob}/**`], { dot: true, nonegate: true, strictBrackets: true });
      return { matches: (path) => matches(path), isException };
    } catch {
      return decoder.refuse(node, 'a path pattern whose brackets pair up');
    }
  };
}

/** The last pattern that matches decides. */
export function isListed(path: string, globs: readonly Glob[]): boolean {
  return globs.findLast((glob) => glob.matches(path))?.isException === false;
}
