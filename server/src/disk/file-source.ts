/** Files as sources. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { bytesSource } from '../document/source';
import { decoded, type Decoded } from '../document/utf16';
import { descriptorSource, whenReady } from './descriptors';
import { Spool } from './spool';

/** Up to this size a file is read at once, and closed. */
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

export function openFile(path: string): OpenFile {
  const descriptor = openSync(path, 'r');
  let isKeptOpen = false;
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return openStream(descriptor);
    const source = descriptorSource(descriptor, stats.size);
    if (stats.size > SMALL) {
      const file = { source: decoded(source), close: () => closeSync(descriptor) };
      isKeptOpen = true;
      return file;
    }
    const space = spareSpace.pop() ?? new Uint8Array(SMALL);
    const bytes = space.subarray(0, source.read(space, 0));
    return { source: decoded(bytesSource(bytes)), close: () => void spareSpace.push(space) };
  } finally {
    if (!isKeptOpen) closeSync(descriptor);
  }
}
