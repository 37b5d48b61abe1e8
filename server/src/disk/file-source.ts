/** Files as sources. */
import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bytesSource, type Source } from '../document/source';
import { decoded, type Decoded } from '../document/utf16';
import type { Write } from '../message/output';
import { whenReady, writeAll } from './descriptors';

/** Up to this size a file is read at once, and closed. */
const SMALL = 1 << 18;

export interface OpenFile {
  source: Decoded;
  close(): void;
}

function descriptorSource(descriptor: number, size: number): Source {
  return {
    size,
    storedAs: 'bytes',
    read(into, position): number {
      const wanted = Math.min(into.length, size - position);
      let filled = 0;
      for (let got = 1; got > 0 && filled < wanted; filled += got) {
        got = readSync(descriptor, into, filled, wanted - filled, position + filled);
      }
      return filled;
    },
  };
}

/** Keeps what `fill` writes: in memory while that is little, and otherwise in a file that has no name. */
export function spool(fill: (write: Write) => void): { source: Source; close(): void } {
  const parts: Uint8Array[] = [];
  let size = 0;
  let written = 0;
  let descriptor: number | undefined;
  const close = (): void => (descriptor === undefined ? undefined : closeSync(descriptor));
  try {
    fill((bytes) => {
      size += bytes.length;
      parts.push(Buffer.from(bytes));
      if (size - written <= 4 * SMALL) return;
      writeAll((descriptor ??= namelessFile()), Buffer.concat(parts.splice(0)));
      written = size;
    });
    if (descriptor === undefined) return { source: bytesSource(Buffer.concat(parts)), close };
    writeAll(descriptor, Buffer.concat(parts));
    return { source: descriptorSource(descriptor, size), close };
  } catch (error) {
    close();
    throw error;
  }
}

function namelessFile(): number {
  const folder = mkdtempSync(join(tmpdir(), 'ccsds-nav-'));
  try {
    return openSync(join(folder, 'spool'), 'wx+', 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A pipe can be read only once, and a message is read more often than that. */
export function openStream(descriptor: number): OpenFile {
  const { source, close } = spool((write) => {
    const page = new Uint8Array(SMALL);
    for (let got; (got = whenReady(() => readSync(descriptor, page, 0, page.length, null))) > 0;)
      write(page.subarray(0, got));
  });
  return { source: decoded(source), close };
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
