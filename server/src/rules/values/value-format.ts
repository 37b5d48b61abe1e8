import type { Rule } from '../rule';
import { quoted } from '../wording';
import { fitsPattern } from './vocabulary';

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
      );
    },
  },
};
