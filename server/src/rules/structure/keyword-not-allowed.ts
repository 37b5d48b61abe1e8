import { removeField } from '../fixes';
import type { Rule } from '../rule';

export const keywordNotAllowed: Rule = {
  id: 'keyword-not-allowed',
  severity: 'error',
  docs: {
    summary: 'A keyword is given that the other keywords rule out.',
    detail: 'It has a meaning only in some cases, so either it or the keyword that it depends on is wrong.',
    reference: 'CCSDS 503.0-B-2, table 3-3',
    example: { file: 'elements.omm', good: 'BSTAR', bad: 'BTERM' },
  },
  field: {
    applies: (keyword) => keyword.allowedWhen !== undefined,
    check(field, { allowedWhen }, block, context): void {
      // A name that is only a guess has its finding already.
      if (field.fault === 'misspelt' || allowedWhen?.holds(block) !== false) return;
      const fix = removeField(field);
      context.report(field.nameSpan, `${field.name} may be given only when ${allowedWhen.text}.`, fix);
    },
  },
};
