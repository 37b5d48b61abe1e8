import type { Rule } from '../rule';
import { quoted } from '../wording';
import { fitsPattern, hasVocabulary, unknownParts } from './vocabulary';

export const recommendedFormat: Rule = {
  id: 'recommended-format',
  severity: 'info',
  docs: {
    summary: 'A text does not have the form that the standard recommends for its keyword.',
    detail:
      'The usual case is an OBJECT_ID that is not an international designator. The message is valid, but a ' +
      'receiver may fail to match the object with its catalogue.',
    reference: 'CCSDS 502.0-B-3, table 3-2',
    example: { file: 'orbit.opm', good: 'OBJECT_ID = 2024-123A', bad: 'OBJECT_ID = 24123A' },
  },
  field: {
    applies: ({ pattern }) => pattern?.advice === true,
    check(field, keyword, _block, context): void {
      if (fitsPattern(field.text, keyword)) return;
      if (hasVocabulary(keyword) && unknownParts(field, keyword).length > 0) return;
      context.report(
        field.valueSpan,
        `${field.name} is ${quoted(field.text)}, but should be ${keyword.pattern?.expected}.`,
      );
    },
  },
};
