/** XML's ways of writing characters. */

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' };
const ESCAPES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  '\r': '&#13;',
};

export const REFERENCE = /^&(?:#(\d+)|#x([\dA-Fa-f]+)|(lt|gt|amp|apos|quot));/;
export const MAX_REFERENCE_LENGTH = 64;

/** XML 1.0, 2.2. */
export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** The character that a match of `REFERENCE` stands for, if XML allows it. */
export function referredTo([, decimal, hexadecimal, entity]: RegExpExecArray): string | undefined {
  if (entity) return ENTITIES[entity];
  const code = decimal ? Number(decimal) : Number.parseInt(hexadecimal, 16);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

export function escapeText(text: string): string {
  return text.replace(/[<>&\r]/g, (character) => ESCAPES[character]);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[<>&"\r]/g, (character) => ESCAPES[character]);
}
