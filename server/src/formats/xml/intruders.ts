/** What is well-formed but stands where the schemas allow nothing of its kind. */
import { replaceText } from '../../reading/edits';
import type { Lexer, Tag, Text } from './lexer';

/** The search for an end tag stops here, or each element that lacks one would cost the rest of the file. */
const MAX_TAGS = 512;
const MAX_NESTING = 8;

/** Text that stands in no element of its own. */
export function remarkOnText(lexer: Lexer, text: Text, where = 'an element, such as <COMMENT>'): void {
  if (!/[^ \t\r\n]/.test(text.text)) return;
  const { window } = lexer;
  const written = window.text(text.start - window.base, text.end - window.base);
  if (/[^\s\u200b]/.test(written)) {
    lexer.remark('stray-text', text, `This text must be inside ${where}.`);
    return;
  }
  const edits = [replaceText(text, written.replace(/[\u200b\ufeff]/g, '').replace(/[^\t\r\n]/g, ' '))];
  const problem = 'Between elements, XML allows plain blanks, but not non-breaking or invisible ones.';
  lexer.remark('invalid-character', text, problem, { title: 'Change to blanks', safe: true, edits });
}

/**
 * Reads whole elements and text up to the end tag of `outer`, which it leaves unconsumed, and gives their text.
 * Undefined, with nothing consumed, if they do not lead there.
 */
export function passOverElements(lexer: Lexer, outer: Tag): string | undefined {
  const back = lexer.mark();
  const open: string[] = [];
  let text = '';
  for (let count = 0; count < MAX_TAGS && open.length <= MAX_NESTING; count++) {
    text += lexer.text().text;
    if (lexer.isAtLimit) break;
    const beforeTag = lexer.mark();
    const { kind, written, broken } = lexer.tag();
    if (kind === 'end' && open.length === 0 && written === outer.written) {
      beforeTag();
      return text;
    }
    if (broken || (kind === 'end' && open.pop() !== written)) break;
    if (kind === 'start') open.push(written);
  }
  back();
  return undefined;
}
