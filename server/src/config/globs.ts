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
/** Well within what picomatch takes, once the pattern is written for it. */
const MAX_LENGTH = 10_000;
const LONE_CHOICE = /\{[^{},]*\}/;

/** Of picomatch's syntax, only that of the manual. */
const SYNTAX = { dot: true, posix: true, literalBrackets: false, fastpaths: false, strictSlashes: true };

function isPaired(tokens: readonly string[]): boolean {
  let depth = 0;
  for (const token of tokens) {
    if (token === '{') depth++;
    if (token === '[' || token === ']' || (token === '}' && --depth < 0)) return false;
  }
  return depth === 0;
}

function forPicomatch(token: string): string {
  // Inside braces it would otherwise ask for at least one folder.
  if (token === '**/') return '{**/,}';
  if (token.startsWith('*')) return '*';
  // It takes two dots for a range, even when they are escaped.
  if (token === '.') return '[.]';
  return /^[()|+"@!^$]$/.test(token) ? `\\${token}` : token;
}

export function globDecoder(decoder: Decoder, libraries: Libraries): Decode<Glob> {
  return (node) => {
    const text = decoder.text(node);
    if (text === undefined) return undefined;
    const isException = text.startsWith('!');
    const body = text.slice(Number(isException)).replace(/(?<!\/)\/+$/, '');
    if (body.length > MAX_LENGTH) return decoder.refuse(node, `at most ${MAX_LENGTH} characters long`);
    if (body.includes('\\')) return decoder.refuse(node, 'written with / between folders, on Windows too');
    if (/(?:^|\/)\.\.(?:\/|$)|^[A-Za-z]:\//.test(body) || body === '')
      return decoder.refuse(node, 'a path inside the folder of this file, and relative to it');
    const placed = body === '.' ? '**' : body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    const tokens = placed.match(TOKEN) ?? [];
    if (!isPaired(tokens)) return decoder.refuse(node, 'a path pattern whose brackets pair up');
    if (LONE_CHOICE.test(placed))
      return decoder.refuse(node, 'a path pattern with commas in { }, as in {oem,ocm}');
    // Its own matcher backtracks, and takes seconds over a pattern with eight stars.
    const source = libraries.parseGlob(tokens.map(forPicomatch).join(''), SYNTAX).output;
    const regex = decodeRegex(decoder, libraries, node, `(?:${source})(?:/[^]*)?`);
    return regex && { matches: (path) => regex.test(path), isException };
  };
}

/** The last pattern that matches decides. */
export function isListed(path: string, globs: readonly Glob[]): boolean {
  return globs.findLast((glob) => glob.matches(path))?.isException === false;
}
