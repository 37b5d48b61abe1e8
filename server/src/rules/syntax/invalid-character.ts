import { replaceValue } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { codePoint } from '../../values/bytes';
import type { Rule, RuleContext } from '../rule';

/** Odd blanks and invisible characters are the scanner's to report, line by line. */
const NOT_ASCII = /[^ -~\s\u00ad\u200b-\u200f\u202a-\u202e\u2060]|(?<![^ ])\u00ad(?=[\d.])/u;

function typewritten(text: string): string {
  return text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll('…', '...');
}

function check(text: string, span: Span, context: RuleContext): void {
  const character = NOT_ASCII.exec(text)?.[0];
  if (!character) return;
  const typed = typewritten(text);
  const fixes =
    typed === text
      ? []
      : [{ title: 'Use plain quotes and hyphens', safe: true, edits: [replaceValue(span, typed)] }];
  const name = /\p{C}/u.test(character)
    ? `the control character ${codePoint(character)}`
    : `"${character}" (${codePoint(character)})`;
  context.report(span, `KVN allows only printable ASCII, not ${name}.`, ...fixes);
}

export const invalidCharacter: Rule = {
  id: 'invalid-character',
  severity: 'warning',
  frequent: true,
  docs: {
    summary:
      'KVN text has a character that is not printable ASCII, or XML is indented with non-breaking spaces.',
    detail:
      'Non-breaking and zero-width spaces come from web pages, curly quotes from word processors, and a Ctrl-Z or NULs ' +
      'at the end from old systems. They are read here as they were meant, but many receivers refuse them.',
    reference: 'CCSDS 502.0-B-3, 7.3.4',
    example: { file: 'orbit.opm', good: 'OBJECT_NAME = EXAMPLESAT 1', bad: 'OBJECT_NAME = “EXAMPLESAT 1”' },
  },
  field: {
    // A mnemonic has a rule of its own, and a fix here would part it from its records.
    applies: ({ name, type, values }, _table, encoding) =>
      encoding === 'kvn' && (type === 'text' || type === 'list') && !values && name !== 'DEFINE',
    check: ({ text, valueSpan }, _keyword, _block, context) => check(text, valueSpan, context),
  },
  comment({ text, valueSpan }, context): void {
    if (context.encoding === 'kvn') check(text, valueSpan, context);
  },
};
