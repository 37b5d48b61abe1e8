/** The files that a path names. */
import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { causeOf, statsOf } from './descriptors';
import { storedPath } from './names';

export interface Found {
  path: string;
  /** It was named, not found in a folder, so it is expected to be a message. */
  isNamed: boolean;
}

function isFile(entry: Dirent, path: string): boolean {
  return (entry.isSymbolicLink() ? statsOf(path) : entry)?.isFile() === true;
}

/** Hidden entries, `node_modules` and links to folders are not entered. */
function* filesIn(folder: string, onProblem: (problem: string) => void): Generator<Found> {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(storedPath(folder), { withFileTypes: true });
  } catch (error) {
    onProblem(`Cannot read ${folder}: ${causeOf(error)}.`);
  }
  // Joined once, since normalising each path is a measurable part of checking a small file.
  const prefix = join(folder, '_').slice(0, -1);
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = prefix + entry.name;
    if (entry.isDirectory()) yield* filesIn(path, onProblem);
    else if (isFile(entry, path)) yield { path, isNamed: false };
  }
}

export function* filesAt(path: string, onProblem: (problem: string) => void): Generator<Found> {
  let isFolder: boolean;
  try {
    isFolder = statSync(storedPath(path)).isDirectory();
  } catch (error) {
    onProblem(`Cannot read ${path}: ${causeOf(error)}.`);
    return;
  }
  if (isFolder) yield* filesIn(path, onProblem);
  else yield { path, isNamed: true };
}
