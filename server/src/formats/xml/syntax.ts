/** The bytes and names of XML's markup. */

export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const SLASH = 0x2f;
export const AMPERSAND = 0x26;

export const INDENT = '  ';
export const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

function byteTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

/** These two let through most of UTF-8, so a name beyond ASCII needs `isName` too. */
export const NAME_START = byteTable(/[A-Za-z_:\xc3-\xf4]/);
export const NAME_PART = byteTable(/[\w:.\-\x80-\xbf\xc3-\xf4]/);
export const LITERAL_TEXT = byteTable(/[\t\n -%'-;=-\\^-~]/);

/** XML 1.0, 2.3. */
const NAME_CHARACTERS =
  /^[\u0300-\u036f\w:.\-\xb7\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]+$/u;
const NOT_FIRST = /^[\u0300-\u036f\d.\-\xb7\u203f\u2040]/;

export function isName(text: string): boolean {
  return NAME_CHARACTERS.test(text) && !NOT_FIRST.test(text);
}
