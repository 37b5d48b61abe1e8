/** Bytes that are not UTF-8 are read as Windows-1252. A conversion makes that guess final, so it says so. */
import { characterAt, characterLength, fromUtf8 } from '../values/bytes';
import type { Note } from './notes';
import { readBytes, type Source } from './source';
import { declaresWestern } from './xml/declaration';

const PAGE = 1 << 16;
const LONGEST_CHARACTER = 4;
const LONGEST_DECLARATION = 200;

export function codePageNotices(source: Source): Note[] {
  if (source.storedAs !== 'bytes' || declaresWestern(fromUtf8(readBytes(source, 0, LONGEST_DECLARATION))))
    return [];
  const buffer = new Uint8Array(Math.min(PAGE, source.size) + LONGEST_CHARACTER);
  for (let base = 0, at: number; base < source.size; base += at) {
    const end = source.read(buffer, base);
    const stop = Math.min(end, PAGE);
    if (stop === 0) break;
    const text = fromUtf8(buffer.subarray(0, stop));
    at = text.length === stop && !text.includes('\ufffd') ? stop : 0;
    for (let length: number; at < stop; at += length) {
      length = characterLength(buffer, at, end);
      if (length > 1 || buffer[at] < 0x80) continue;
      const message = `This is not UTF-8, so it is read as Windows-1252 ("${characterAt(buffer, at, 1)}"); if the file is in another code page, save it as UTF-8 and convert it again.`;
      return [{ start: base + at, end: base + at + 1, message }];
    }
  }
  return [];
}
