/** Text before and after the root element, which XML does not allow. */
import { replaceText } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { isWhiteSpace } from '../../values/bytes';
import { isAtDeclaration } from './declaration';
import type { Lexer } from './lexer';
import { LESS_THAN } from './syntax';
import { isRootName } from './vocabulary';

function isAtDocument(lexer: Lexer): boolean {
  if (!lexer.isAtTag) return isAtDeclaration(lexer) || lexer.startsWith('<!');
  const back = lexer.mark();
  const { name } = lexer.tag();
  back();
  return isRootName(name);
}

/** Passes over all up to the next thing that can belong to a document: an address in angle brackets cannot. */
export function readOutskirts(lexer: Lexer, side: 'before' | 'after'): void {
  const { window } = lexer;
  const start = lexer.at;
  do lexer.at++;
  while (!lexer.isAtLimit && !(window.bytes[lexer.at] === LESS_THAN && isAtDocument(lexer)));
  let end = lexer.at;
  while (side === 'after' && isWhiteSpace(window.bytes[end - 1])) end--;
  const span = lexer.span(start, end);
  lexer.noteConflictAt(start);
  const isPadding = /^[\s\p{Cc}]*$/u.test(window.text(start, end));
  const fix = { title: 'Remove the text', safe: isPadding, edits: [replaceText(span, '')] };
  lexer.complain(span, `XML allows no ${isPadding ? 'padding' : 'text'} ${side} the root element.`, fix);
}

export function complainOfLeadingBlanks(lexer: Lexer, blanks: Span): void {
  const fix = { title: 'Remove the blanks before it', safe: true, edits: [replaceText(blanks, '')] };
  const declaration = lexer.span(lexer.at, lexer.at + '<?xml'.length);
  lexer.complain(declaration, 'The XML declaration must be the very first thing in the file.', fix);
}
