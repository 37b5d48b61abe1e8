import type { Keyword } from '../../standards/table';
import type { Rule, RuleContext } from '../rule';
import { shown } from '../wording';
import { changePart, partsOf } from './parts';
import { hasVocabulary, isClosed, isKnown, listedValue } from './vocabulary';

/** How a known value should be written, if not as it is. */
function properSpelling(
  text: string,
  keyword: Keyword,
  { table, encoding }: RuleContext,
): string | undefined {
  // A schema compares text, so there an underscore is not a blank.
  const listed = encoding === 'xml' && isClosed(keyword) ? listedValue(text, keyword) : undefined;
  const upper = listed ?? text.toUpperCase();
  const lowerAllowed = encoding === 'xml' || table.syntax.valueCase !== 'upper';
  if (text === upper || (lowerAllowed && text === upper.toLowerCase())) return undefined;
  return isKnown(text, keyword) || keyword.suggestions?.includes(upper) ? upper : undefined;
}

export const valueCase: Rule = {
  id: 'value-case',
  severity: 'info',
  docs: {
    summary: 'A value from a list is in mixed case, as in `Earth`.',
    detail:
      'Most books ask for all upper or all lower case, and so does XML. The CDM and RDM ask for upper case in ' +
      'KVN; the TDM and ODM 1.0 allow any. Names and other free text are left alone.',
    reference: 'CCSDS 502.0-B-3, 7.5.3; CCSDS 505.0-B-3, 3.6.1',
    example: { file: 'orbit.opm', good: 'CENTER_NAME = EARTH', bad: 'CENTER_NAME = Earth' },
  },
  field: {
    applies: (keyword, table, encoding) =>
      (keyword.type === 'text' || keyword.type === 'list') &&
      (hasVocabulary(keyword) || keyword.suggestions !== undefined) &&
      (encoding === 'xml' || table.syntax.valueCase !== 'any'),
    check(field, keyword, _block, context): void {
      if (/^[A-Z\d]+$/.test(field.text)) return;
      for (const part of partsOf(field, keyword)) {
        const proper = properSpelling(part.text, keyword, context);
        if (proper === undefined) continue;
        const text = `${field.name} should be written ${shown(proper)}, not ${shown(part.text)}.`;
        context.report(part.span, text, changePart(field, part, proper, true));
      }
    },
  },
};
