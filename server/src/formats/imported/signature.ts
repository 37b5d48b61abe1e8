import { fromUtf8 } from '../../values/bytes';
import { readBytes, type Source } from '../source';

/** Whether the first `length` bytes match. A byte order mark is white space to the pattern. */
export function opensWith(source: Source, signature: RegExp, length: number): boolean {
  return signature.test(fromUtf8(readBytes(source, 0, length)));
}
