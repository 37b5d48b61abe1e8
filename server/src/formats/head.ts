/** The start of a source, by which its format is told. */
import { fromUtf8, Window } from '../values/bytes';
import { HEAD_LENGTH } from './encodings/detect';
import { readBytes, type Source } from './source';

export function afterByteOrderMark({ bytes, base }: Window): number {
  return base === 0 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

/** With the index at which its text begins. */
export function headOf(source: Source): [head: Window, at: number] {
  const length = source.storedAs === 'utf-16' ? HEAD_LENGTH : Math.min(HEAD_LENGTH, source.size);
  const [head, buffer] = [new Window(), new Uint8Array(length + 1)];
  head.show(buffer, 0, source.read(buffer.subarray(0, -1), 0), true);
  return [head, afterByteOrderMark(head)];
}

export function headText(source: Source): string {
  return fromUtf8(readBytes(source, 0, HEAD_LENGTH));
}

/** A look that a file may have, with why such a file is not read. */
export type NearMiss = readonly [look: RegExp, why: string];

export function nearMissAmong(misses: readonly NearMiss[], source: Source): string | undefined {
  const head = headText(source);
  return misses.find(([look]) => look.test(head))?.[1];
}
