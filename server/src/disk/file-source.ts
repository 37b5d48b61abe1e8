/** Files as sources. A source gives one version of its file: once that has changed, reading throws. */
import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { bytesSource } from '../formats/source';
import { decoded, type Decoded } from '../formats/utf16';
import { descriptorSource, statsOf, whenReady } from './descriptors';
import { storedPath } from './names';
import { Spool } from './spool';
import { throwIfChanged } from './version';

/** Below this size a file is read at once, and closed. */
const SMALL = 1 << 18;

/** What closed files have left for the next, since a folder's files are opened one after another. */
const spareSpace: Uint8Array[] = [];

export interface OpenFile {
  /** It cannot be read after `close`. */
  source: Decoded;
  /** Throws unless its path still leads to the version that `source` gives. */
  throwIfChanged(): void;
  /** It may be called again. */
  close(): void;
}

/** A pipe can be read only once, and a message is read more often than that. */
export function openStream(descriptor: number): OpenFile {
  const stats = fstatSync(descriptor);
  const spool = new Spool();
  const page = new Uint8Array(SMALL);
  try {
    for (let got; (got = whenReady(() => readSync(descriptor, page, 0, page.length, null))) > 0;)
      spool.write(page.subarray(0, got));
    if (stats.isFile()) throwIfChanged(stats, fstatSync(descriptor));
    return { source: decoded(spool.finish()), throwIfChanged(): void {}, close: () => spool.close() };
  } catch (error) {
    spool.close();
    throw error;
  }
}

function openSmall(path: string, descriptor: number, stats: Stats): OpenFile {
  let space: Uint8Array | undefined = spareSpace.pop() ?? new Uint8Array(SMALL);
  // Some file systems give no size for a file that they make up as it is read.
  const length = descriptorSource(descriptor, stats.size || SMALL).read(space, 0);
  throwIfChanged(stats, fstatSync(descriptor));
  return {
    source: decoded(bytesSource(space.subarray(0, length))),
    throwIfChanged: () => throwIfChanged(stats, statsOf(path)),
    close(): void {
      if (space) spareSpace.push(space);
      space = undefined;
    },
  };
}

function openLarge(path: string, descriptor: number, stats: Stats): OpenFile {
  const stored = descriptorSource(descriptor, stats.size);
  let isOpen = true;
  const read: Decoded['read'] = (into, position) => {
    if (!isOpen) throw new Error('the file was read after it was closed');
    const length = stored.read(into, position);
    throwIfChanged(stats, fstatSync(descriptor));
    return length;
  };
  return {
    source: decoded({ ...stored, read }),
    throwIfChanged: () => throwIfChanged(stats, statsOf(path)),
    close(): void {
      if (isOpen) closeSync(descriptor);
      isOpen = false;
    },
  };
}

export function openFile(path: string): OpenFile {
  const descriptor = openSync(storedPath(path), 'r');
  let large: OpenFile | undefined;
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return openStream(descriptor);
    if (stats.size < SMALL) return openSmall(path, descriptor, stats);
    return (large = openLarge(path, descriptor, stats));
  } finally {
    if (!large) closeSync(descriptor);
  }
}
