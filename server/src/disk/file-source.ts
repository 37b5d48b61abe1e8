/** Files as sources. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { bytesSource } from '../document/source';
import { decoded, type Decoded } from '../document/utf16';
import { descriptorSource, whenReady } from './descriptors';
import { Spool } from './spool';

/** Up to this size a file is read at once, and closed. */
const SMALL = 1 << 18;

export interface OpenFile {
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
    const bytes = Buffer.allocUnsafe(stats.size);
    return {
      source: decoded(bytesSource(new Uint8Array(bytes.buffer, bytes.byteOffset, source.read(bytes, 0)))),
      close: () => {},
    };
  } finally {
    if (!isKeptOpen) closeSync(descriptor);
  }
}
