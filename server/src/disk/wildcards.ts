/** The shells of Windows leave `*` and `?` to the program. No name there can hold either. */
import { readdirSync, type Dirent } from 'node:fs';
import { join, parse } from 'node:path';
import { statsOf } from './descriptors';

const WILDCARD = /[*?]/;

function visibleEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true }).filter(({ name }) => name !== 'node_modules');
  } catch {
    // As in a shell, what cannot be listed holds no match.
    return [];
  }
}

function withFoldersBelow(folder: string): string[] {
  const inner = visibleEntries(folder).filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
  return [folder, ...inner.flatMap(({ name }) => withFoldersBelow(join(folder, name)))];
}

function matchesIn(folder: string, pattern: string): string[] {
  if (pattern === '**') return withFoldersBelow(folder);
  if (!WILDCARD.test(pattern)) return [join(folder, pattern)];
  // Loaded here, since most runs never need it.
  const picomatch = require('picomatch/posix') as typeof import('picomatch');
  // Brackets and the like are common in names, and mean nothing to Windows.
  const isMatch = picomatch(pattern.replace(/[()[\]{}!+@|]/g, '\\$&'), { nocase: true });
  return visibleEntries(folder).flatMap(({ name }) => (isMatch(name) ? [join(folder, name)] : []));
}

/** What a Unix shell would have passed: the paths that match, or else the pattern itself. */
export function expandWildcards(pattern: string): string[] {
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (process.platform !== 'win32' || !WILDCARD.test(rest)) return [pattern];
  const parts = rest.split(/[\\/]/);
  // A folder is searched to any depth as it is.
  if (parts.at(-1) === '**') parts[parts.length - 1] = '*';
  const matches = parts
    .reduce((folders, part) => folders.flatMap((folder) => matchesIn(folder, part)), [root])
    .filter((path) => statsOf(path));
  return matches.length > 0 ? matches.sort() : [pattern];
}
