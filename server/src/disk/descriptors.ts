/** Blocking reads and writes, and their errors in the user's terms. */
import { readSync, statSync, writeSync, type Stats } from 'node:fs';
import type { Source } from '../formats/source';
import { storedPath } from './names';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EROFS: 'the file system is read-only',
  EBUSY: 'another program is using it',
  EIO: 'the disk or its connection has failed',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its symbolic links go round in a circle',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Undefined for a path that cannot be followed. Whatever goes on to open it will say why. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(storedPath(path));
  } catch {
    return undefined;
  }
}

/** A pipe or terminal that another process has made non-blocking is waited for. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += whenReady(() => writeSync(descriptor, bytes, at));
}

export function descriptorSource(descriptor: number, size: number): Source {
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
