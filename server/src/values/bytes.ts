/** Text from bytes. Files are scanned as they are stored, in UTF-8 or in a one-byte encoding. */

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const BLANK = 0x20;

/** Windows-1252 differs from Latin-1 only here. Node's own decoder gets this range wrong. */
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const PAGE_LENGTH = 16384;

const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const utf8Encoder = new TextEncoder();

/** The result lies in `space` if it fits there. */
export function toUtf8(text: string, space?: Uint8Array): Uint8Array {
  const done = space && utf8Encoder.encodeInto(text, space);
  return done?.read === text.length ? space!.subarray(0, done.written) : utf8Encoder.encode(text);
}

export function fromUtf8(bytes: Uint8Array): string {
  return utf8Decoder.decode(bytes);
}

/** Undefined if the text has a character that Windows-1252 lacks. */
export function toWindows1252(text: string): Uint8Array | undefined {
  const codes = Array.from(text, (character) => {
    const special = WINDOWS_80_TO_9F.indexOf(character);
    return special >= 0 ? 0x80 + special : character.charCodeAt(0);
  });
  return codes.every((code) => code <= 0xff) ? Uint8Array.from(codes) : undefined;
}

/** The length of the UTF-8 character at `at`. A byte that starts none is a Windows-1252 character. */
export function characterLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > end) return 1;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 1;
  const second = bytes[at + 1];
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const outsideUnicode = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return overlong || outsideUnicode ? 1 : length;
}

export function characterAt(bytes: Uint8Array, at: number, length: number): string {
  const lead = bytes[at];
  if (length === 1)
    return lead >= 0x80 && lead < 0xa0 ? WINDOWS_80_TO_9F[lead - 0x80] : String.fromCharCode(lead);
  let code = lead & (0xff >> (length + 1));
  for (let next = 1; next < length; next++) code = (code << 6) | (bytes[at + next] & 0x3f);
  return String.fromCodePoint(code);
}

export function decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const text = fromUtf8(bytes.subarray(start, end));
  if (!text.includes('\ufffd')) return text;
  let mixed = '';
  for (let at = start, length: number; at < end; at += length) {
    length = characterLength(bytes, at, end);
    mixed += characterAt(bytes, at, length);
  }
  return mixed;
}

export function isWhiteSpace(byte: number): boolean {
  return byte === BLANK || byte === LF || byte === CR || byte === TAB;
}

const NO_BYTES = new Uint8Array(1);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** The part of a document that is in memory. `bytes[end]` is always 0, which ends every scanning loop. */
export class Window {
  bytes: Uint8Array = NO_BYTES;
  view: DataView = NO_VIEW;
  /** The offset in the document of `bytes[0]`. */
  base = 0;
  end = 0;
  /** The document ends at `end`. */
  final = false;

  /** Decoding a page at a time and taking substrings is far cheaper than decoding each word. */
  private page: string | undefined = undefined;
  private pageStart = 0;
  private pageEnd = 0;

  show(bytes: Uint8Array, base: number, end: number, final: boolean): void {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    bytes[end] = 0;
    this.bytes = bytes;
    this.base = base;
    this.end = end;
    this.final = final;
    this.pageStart = this.pageEnd = 0;
  }

  text(start: number, end: number): string {
    if (start < this.pageStart || end > this.pageEnd) {
      this.pageStart = start;
      this.pageEnd = Math.max(end, Math.min(start + PAGE_LENGTH, this.end));
      const page = fromUtf8(this.bytes.subarray(start, this.pageEnd));
      this.page = page.length === this.pageEnd - start && !page.includes('\ufffd') ? page : undefined;
    }
    if (this.page === undefined) return decode(this.bytes, start, end);
    return this.page.slice(start - this.pageStart, end - this.pageStart);
  }
}

export function codePoint(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Gathers bytes whose total is not known beforehand. */
export class ByteList {
  private bytes = new Uint8Array(4096);
  private length = 0;

  add(more: Uint8Array): void {
    if (this.length + more.length > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + more.length));
      larger.set(this.joined());
      this.bytes = larger;
    }
    this.bytes.set(more, this.length);
    this.length += more.length;
  }

  joined(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
