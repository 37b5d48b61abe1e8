/** Files as sources. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { bytesSource } from '../document/source';
import { decoded, type Decoded } from '../document/utf16';
import { descriptorSource, whenReady } from './descriptors';
import { Spool } from './spool';

/** Below this size a file is read at once, and closed. */
const SMALL = 1 << 18;

/** What closed files have left for the next, since a folder's files are opened one after another. */
const spareSpace: Uint8Array[] = [];

export interface OpenFile {
  /** It cannot be read after `close`, which is to be called once. */
  source: Decoded;
  close(): void;
}

/** A pipe can be read only once, and a message is read more often than that. */
export function openStream(descriptor: number): OpenFile {
  const spool = new Spool();
  const page = new Uint8Array(SMALL);
  try {
    for (let got; (got = whenReady(() => readSync(descriptor, page, 0, page.length, null))) > 0;)
      spool.write(page.subarray(0, got));
    return { source: decoded(spool.finish()), close: () => spool.close() };
  } catch (error) {
    spool.close();
    throw error;
  }
}

/** Undefined if it is not small. */
function readSmall(descriptor: number): OpenFile | undefined {
  const space = spareSpace.pop() ?? new Uint8Array(SMALL);
  const length = descriptorSource(descriptor, SMALL).read(space, 0);
  const close = (): void => void spareSpace.push(space);
  if (length < SMALL) return { source: decoded(bytesSource(space.subarray(0, length))), close };
  close();
  return undefined;
}

/** `isPlain` says that it is known to be no pipe or device, which spares a small file the question. */
export function openFile(path: string, isPlain = false): OpenFile {
  const descriptor = openSync(path, 'r');
  let isKeptOpen = false;
  try {
    const stats = isPlain ? undefined : fstatSync(descriptor);
    if (stats && !stats.isFile()) return openStream(descriptor);
    const small = (!stats || stats.size < SMALL) && readSmall(descriptor);
    if (small) return small;
    const source = decoded(descriptorSource(descriptor, (stats ?? fstatSync(descriptor)).size));
    isKeptOpen = true;
    return { source, close: () => closeSync(descriptor) };
  } finally {
    if (!isKeptOpen) closeSync(descriptor);
  }
}
