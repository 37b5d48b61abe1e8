/** A buffer that writers fill, and that is handed on whenever it is full. */
import { toUtf8 } from '../values/bytes';

const SIZE = 1 << 18;
const WORD = 8;

/** The bytes are only lent: they are overwritten after the call. */
export type Write = (bytes: Uint8Array) => void;

/** ASCII that is written again and again, kept in a form that can be copied eight bytes at a time. */
export class Stamp {
  readonly length: number;
  readonly words: Float64Array;

  constructor(text: string) {
    const bytes = toUtf8(text);
    this.length = bytes.length;
    this.words = new Float64Array(Math.ceil(bytes.length / WORD));
    const padded = new DataView(new ArrayBuffer(this.words.byteLength));
    new Uint8Array(padded.buffer).set(bytes);
    this.words.forEach((_, word) => (this.words[word] = padded.getFloat64(word * WORD, true)));
  }
}

export class Output {
  private readonly bytes = new Uint8Array(SIZE + WORD);
  private readonly view = new DataView(this.bytes.buffer);
  private length = 0;
  private source: Uint8Array = this.bytes;
  private sourceView: DataView = this.view;

  constructor(private readonly write: Write) {}

  text(text: string): void {
    if (this.length + text.length > SIZE) this.flush();
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f || at >= SIZE) {
        const encoded = toUtf8(text);
        this.copy(encoded, 0, encoded.length);
        return;
      }
      bytes[at++] = code;
    }
    this.length = at;
  }

  stamp({ length, words }: Stamp): void {
    if (this.length + length > SIZE) this.flush();
    const { view, length: at } = this;
    for (let word = 0; word < words.length; word++) view.setFloat64(at + word * WORD, words[word], true);
    this.length = at + length;
  }

  /** As `copy`, for a short text that comes from the same bytes time after time. It moves whole words. */
  value(from: Uint8Array, start: number, end: number): void {
    let at = this.length;
    if (at + end - start > SIZE || end + WORD > from.length) return this.copy(from, start, end);
    if (from !== this.source) {
      this.source = from;
      this.sourceView = new DataView(from.buffer, from.byteOffset, from.length);
    }
    const { view, sourceView } = this;
    this.length = at + end - start;
    for (; start < end; start += WORD, at += WORD) {
      view.setInt32(at, sourceView.getInt32(start, true), true);
      view.setInt32(at + 4, sourceView.getInt32(start + 4, true), true);
    }
  }

  copy(from: Uint8Array, start: number, end: number): void {
    if (this.length + end - start > SIZE) this.flush();
    if (end - start > SIZE) {
      this.write(from.subarray(start, end));
      return;
    }
    const { bytes } = this;
    let at = this.length;
    while (start < end) bytes[at++] = from[start++];
    this.length = at;
  }

  flush(): void {
    if (this.length > 0) this.write(this.bytes.subarray(0, this.length));
    this.length = 0;
  }
}
