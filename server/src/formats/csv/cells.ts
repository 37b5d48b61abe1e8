/** Text in a CSV cell (RFC 4180), kept from being run as a formula. */
import type { Span } from '../../reading/events';
import { isNumber } from '../../values/number';
import type { Remarks } from '../notes';

/** Apostrophes that are there already count too, so that taking one off always restores the text. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;

function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text) && !isNumber(text);
}

export function cell(text: string): string {
  const guarded = looksLikeFormula(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && looksLikeFormula(text.slice(1)) ? text.slice(1) : text;
}

export function noteGuard(text: string, at: Span, { notices }: Remarks): void {
  if (looksLikeFormula(text))
    notices.addOnce('formula', at, 'This text gets an apostrophe in front, or a spreadsheet would run it.');
}

export function row(texts: readonly string[]): string {
  return `${texts.map(cell).join(',')}\n`;
}
