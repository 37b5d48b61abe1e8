/** Lists of path patterns, read as in a .gitignore file. */
import type { Decode, Decoder } from './decoder';
import type { Libraries } from './libraries';
import { decodeRegex } from './patterns';

export interface Glob {
  /** Takes a path from the configuration's folder, with forward slashes. */
  matches(path: string): boolean;
  isException: boolean;
}

// eslint-disable-next-line regexp/no-super-linear-move -- the first "[" without a "]" ends the reading
const TOKEN = /(?<=^|[/{,])\*\*\/|\*+|\[[!^]?[^\]]+\]|[^]/g;
const LONE_CHOICE = /\{[^{},]*\}/;

/** The pattern as a regular expression; undefined where its brackets do not pair up. */
function sourceOf(glob: string): string | undefined {
  let source = '';
  let depth = 0;
  for (const [token] of glob.matchAll(TOKEN)) {
    if (token === '{') depth++;
    if (token === '[' || token === ']' || (token === '}' && --depth < 0)) return undefined;
    if (token === '**/') source += '(?:[^/]*/)*';
    else if (token.startsWith('*')) source += '[^/]*';
    else if (token.startsWith('[')) source += token.replace(/^\[[!^]/, '(?!/)[^');
    else if (token === ',' && depth > 0) source += '|';
    else source += { '?': '[^/]', '{': '(?:', '}': ')' }[token] ?? token.replace(/[$()+.^|]/, '\\$&');
  }
  return depth === 0 ? source : undefined;
}

export function globDecoder(decoder: Decoder, libraries: Libraries): Decode<Glob> {
  return (node) => {
    const text = decoder.text(node);
    if (text === undefined) return undefined;
    const isException = text.startsWith('!');
    const body = text.slice(Number(isException)).replace(/(?<!\/)\/+$/, '');
    if (body.includes('\\')) return decoder.refuse(node, 'written with / between folders, on Windows too');
    if (/(?:^|\/)\.\.(?:\/|$)|^[A-Za-z]:\//.test(body) || body === '')
      return decoder.refuse(node, 'a path inside the folder of this file, and relative to it');
    const placed = body === '.' ? '**' : body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    const source = sourceOf(placed);
    if (source === undefined) return decoder.refuse(node, 'a path pattern whose brackets pair up');
    if (LONE_CHOICE.test(placed))
      return decoder.refuse(node, 'a path pattern with commas in { }, as in {oem,ocm}');
    const regex = decodeRegex(decoder, libraries, node, `${source}(?:/[^]*)?`);
    return regex && { matches: (path) => regex.test(path), isException };
  };
}

/** The last pattern that matches decides. */
export function isListed(path: string, globs: readonly Glob[]): boolean {
  return globs.findLast((glob) => glob.matches(path))?.isException === false;
}
