import type { Fix } from '../../reading/edits';
import type { Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { quoted } from '../wording';
import { fitsPattern } from './vocabulary';

/** Blanks beside a comma mean nothing. Another separator may: 1-3 could stand for 1,2,3. */
function separatorFixes(field: Field, keyword: Keyword): Fix[] {
  const withoutBlanks = field.text
    .split(',')
    .map((item) => item.trim())
    .join(',');
  if (fitsPattern(withoutBlanks, keyword)) return [changeValue(field, withoutBlanks, true)];
  const withCommas = field.text
    .split(/[\s,;.>-]+/)
    .filter(Boolean)
    .join(',');
  return fitsPattern(withCommas, keyword) ? [changeValue(field, withCommas, false)] : [];
}

export const valueFormat: Rule = {
  id: 'value-format',
  severity: 'error',
  docs: {
    summary: 'A text does not have the form that its keyword demands.',
    detail: "Some values have parts that a receiver takes apart, such as the participants of a TDM's PATH.",
    reference: "The keyword's table",
    example: { file: 'tracking.tdm', good: 'PATH = 1,2,1', bad: 'PATH = 1-2-1' },
  },
  field: {
    applies: ({ pattern }) => pattern !== undefined && !pattern.advice,
    check(field, keyword, _block, context): void {
      if (fitsPattern(field.text, keyword)) return;
      context.report(
        field.valueSpan,
        `${field.name} must be ${keyword.pattern?.expected}, not ${quoted(field.text)}.`,
        ...separatorFixes(field, keyword),
      );
    },
  },
};
