/** UTF-16 files are read through a source that gives them as UTF-8, and are written back as they were. */
import { toUtf8 } from '../values/bytes';
import type { Write } from './output';
import { readBytes, type Source } from './source';

type Utf16 = 'utf-16le' | 'utf-16be';

const PAGE = 1 << 16;

/** By the byte order mark or, without one, by the zeros that ASCII has in every other byte. */
function utf16Of(head: Uint8Array): Utf16 | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return head[2] === 0 && head[3] === 0 ? undefined : 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const isText = (first: number): boolean =>
    head.length >= 16 &&
    head.subarray(0, 16).every((byte, at) => (at % 2 === first ? byte > 0 && byte < 0x80 : byte === 0));
  return isText(0) ? 'utf-16le' : isText(1) ? 'utf-16be' : undefined;
}

function toUtf16(text: string, order: Utf16): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), order === 'utf-16le');
  return new Uint8Array(view.buffer);
}

class Utf16Source implements Source {
  readonly storedAs = 'utf-16';
  readonly size: number;
  /** Where each page met so far starts, as stored and as UTF-8. */
  private readonly pages = [{ stored: 0, start: 0 }];
  private current: { index: number; bytes: Uint8Array } | undefined;

  constructor(
    private readonly stored: Source,
    readonly order: Utf16,
  ) {
    this.size = Math.ceil(stored.size / 2);
  }

  read(into: Uint8Array, position: number): number {
    let filled = 0;
    for (
      let index = this.pages.findLastIndex(({ start }) => start <= position);
      filled < into.length;
      index++
    ) {
      const bytes = this.page(index);
      if (bytes.length === 0) break;
      const from = position + filled - this.pages[index].start;
      const part = bytes.subarray(from, from + into.length - filled);
      into.set(part, filled);
      filled += part.length;
    }
    return filled;
  }

  private page(index: number): Uint8Array {
    if (this.current?.index === index) return this.current.bytes;
    const { stored, start } = this.pages[index];
    let raw = readBytes(this.stored, stored, stored + PAGE);
    const endsInHalfPair = (raw[PAGE - (this.order === 'utf-16le' ? 1 : 2)] & 0xfc) === 0xd8;
    if (endsInHalfPair) raw = raw.subarray(0, PAGE - 2);
    // An odd last byte stands for itself: tools that know only bytes add a Ctrl-Z, or cut a character in half.
    const even = raw.length & ~1;
    const text = new TextDecoder(this.order, { ignoreBOM: true }).decode(raw.subarray(0, even));
    const bytes = toUtf8(text + String.fromCharCode(...raw.subarray(even)));
    this.pages[index + 1] = { stored: stored + raw.length, start: start + bytes.length };
    this.current = { index, bytes };
    return bytes;
  }
}

export interface Decoded extends Source {
  readonly order?: Utf16;
}

/** A file as it is stored, in the form that the scanners read. */
export function decoded(stored: Source): Decoded {
  const order = utf16Of(readBytes(stored, 0, 16));
  return order ? new Utf16Source(stored, order) : stored;
}

/** Takes UTF-8, and writes it in the file's own encoding. */
export function storing({ order }: Decoded, write: Write): Write {
  if (!order) return write;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return (bytes) => write(toUtf16(decoder.decode(bytes, { stream: true }), order));
}
