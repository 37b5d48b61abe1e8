import { isNumber, significantDigits } from '../../values/number';
import type { Rule } from '../rule';
import { allowsAnyDigits, maxDigits } from './book-differences';
import { partsOf } from './parts';

/** Seventeen digits; anything shorter is within every book's limit. */
const SHORTEST_LONG_NUMBER = 17;

export const longNumber: Rule = {
  id: 'long-number',
  severity: 'info',
  hasNoFix: true,
  docs: {
    summary: 'A number has more than 16 significant digits.',
    detail:
      'KVN allows 16 digits, about what a double holds, so a receiver may ignore the rest. Leading zeros are not ' +
      'counted. ODM 1.0 allows 18 in fixed point; TDM phase counts and XML have no limit. There is no fix, since ' +
      'it would have to round.',
    reference: 'CCSDS 502.0-B-3, 7.5.6 and 7.5.7',
    example: { file: 'orbit.opm', good: 'MASS = 850.0 [kg]', bad: 'MASS = 850.00000000000011 [kg]' },
  },
  field: {
    applies: (keyword, _table, encoding) =>
      encoding === 'kvn' &&
      (keyword.type === 'number' || keyword.type === 'numbers') &&
      !allowsAnyDigits(keyword),
    check(field, keyword, _block, context): void {
      if (field.text.length < SHORTEST_LONG_NUMBER) return;
      for (const { text, span } of partsOf(field, keyword)) {
        const digits = significantDigits(text);
        if (digits < SHORTEST_LONG_NUMBER) continue;
        const limit = maxDigits(context.table, text);
        if (digits <= limit || !isNumber(text)) continue;
        context.report(span, `${field.name} has ${digits} significant digits; the standard allows ${limit}.`);
      }
    },
  },
};
