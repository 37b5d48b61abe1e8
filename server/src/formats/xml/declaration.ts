/** The XML declaration, and whether the file is in the encoding that it names. */
import { replaceText } from '../../reading/edits';
import type { Report } from '../../reading/observer';
import type { Lexer } from './lexer';

/** Undefined for text from an editor, which has decoded it already. */
export type StoredAs = 'bytes' | 'utf-16' | undefined;

export type Declared = 'unicode' | 'western' | 'other';

const DECLARATION =
  /^xml\s+version\s*=\s*(["'])1\.\d+\1(?:\s+encoding\s*=\s*(["'])([A-Za-z][\w.-]*)\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\4)?\s*$/;

const USUAL = 'xml version="1.0" encoding="UTF-8"';

const WESTERN = /^(?:ISO[-_]?8859[-_]1|latin-?1|l1|(?:windows|cp)-?1252)$/i;

/** `head` is the start of a file. */
export function declaresWestern(head: string): boolean {
  return WESTERN.test(DECLARATION.exec(/^<\?([^>]*)\?>/.exec(head)?.[1] ?? '')?.[3] ?? '');
}

export function isAtDeclaration(lexer: Lexer): boolean {
  return lexer.startsWith('<?xml') && lexer.window.bytes[lexer.at + 5] <= 0x20;
}

export function readDeclaration(lexer: Lexer, storedAs: StoredAs, report: Report): Declared {
  const start = lexer.at;
  const text = lexer.enclosed(2, '?>', 'XML declaration');
  if (text === USUAL && storedAs !== 'utf-16') return 'unicode';
  const straightened = text.replace(/[‘’“”]/g, '"').replace(/[^\S\t\n]/g, ' ');
  const match = DECLARATION.exec(straightened);
  if (!match || straightened !== text) {
    const span = lexer.span(start, lexer.at);
    const fix = {
      title: 'Use plain quotes and blanks',
      safe: true,
      edits: [replaceText(span, `<?${straightened}?>`)],
    };
    const problem = 'The XML declaration must read <?xml version="1.0" encoding="UTF-8"?>.';
    lexer.complain(span, problem, ...(match ? [fix] : []));
    return 'unicode';
  }
  const name = match[3] as string | undefined;
  if (!name || !storedAs) return 'unicode';
  if (/^(?:UTF-?16|UCS-?2|unicode)/i.test(name) !== (storedAs === 'utf-16')) {
    const from = start + /^[^]*?encoding\s*=\s*./.exec(lexer.window.text(start, lexer.at))![0].length;
    const span = lexer.span(from, from + name.length);
    const truth = storedAs === 'utf-16' ? 'UTF-16' : 'UTF-8';
    const fix = { title: `Change to ${truth}`, safe: true, edits: [replaceText(span, truth)] };
    report('wrong-encoding', span, `The declaration says ${name}, but the file is saved as ${truth}.`, fix);
    return 'unicode';
  }
  return /^(?:UTF|UCS|unicode)/i.test(name) ? 'unicode' : WESTERN.test(name) ? 'western' : 'other';
}

export function checkEncoding(
  { foreign }: Lexer,
  declared: Declared,
  storedAs: StoredAs,
  report: Report,
): void {
  if (!foreign || storedAs !== 'bytes' || declared === (foreign.isUtf8 ? 'unicode' : 'western')) return;
  const text = foreign.isUtf8
    ? 'This character is saved as UTF-8, but the XML declaration names another encoding.'
    : declared === 'other'
      ? 'This character is read as Windows-1252, and not in the encoding that is declared; save the file as UTF-8.'
      : 'This character is saved as Latin-1 or Windows-1252, which the XML declaration must then name.';
  report('wrong-encoding', foreign, text);
}
