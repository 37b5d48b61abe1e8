/** Bytes that can be read from any place, in UTF-8 or a one-byte encoding. */
import type { StoredAs } from './xml/declaration';

export interface Source {
  /** How many bytes there are; for UTF-16, an estimate. */
  readonly size: number;
  readonly storedAs: StoredAs;
  /** All of it, where it is in memory. */
  readonly bytes?: Uint8Array;
  /** Fills `into` from `position`, and gives how much that was: less than its length only at the end. */
  read(into: Uint8Array, position: number): number;
}

export function bytesSource(bytes: Uint8Array, storedAs: StoredAs = 'bytes'): Source {
  return {
    size: bytes.length,
    storedAs,
    bytes,
    read(into, position): number {
      const part = bytes.subarray(position, position + into.length);
      into.set(part);
      return part.length;
    },
  };
}

/** The result must not be changed. */
export function readBytes(source: Source, start: number, end: number): Uint8Array {
  if (source.bytes) return source.bytes.subarray(start, Math.max(start, end));
  const bytes = new Uint8Array(Math.max(0, end - start));
  return bytes.subarray(0, source.read(bytes, start));
}
