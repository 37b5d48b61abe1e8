import type { Rule } from '../rule';
import { emptiness, removeEmpty } from './emptiness';

export const emptyOptionalValue: Rule = {
  id: 'empty-optional-value',
  severity: 'info',
  docs: {
    summary: 'An optional keyword is written with no value.',
    detail:
      'Some producers write every keyword, whether or not they have a value for it. It is read as if it were ' +
      'left out, though a strict receiver may refuse it.',
    reference: 'CCSDS 502.0-B-3, 7.5.1; CCSDS 508.0-B-1, 6.2.3.1',
    example: { file: 'conjunction.cdm', good: 'MASS = 820 [kg]', bad: 'MASS = [kg]' },
  },
  field: {
    applies: () => true,
    check(field, keyword, block, context): void {
      if (emptiness(field, keyword, block, context) !== 'harmless') return;
      context.report(field.nameSpan, `${field.name} is empty, and can be left out.`, removeEmpty(field));
    },
  },
};
