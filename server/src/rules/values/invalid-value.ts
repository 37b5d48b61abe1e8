import type { Rule } from '../rule';
import { alternatives, quoted, tableName } from '../wording';
import { changePart } from './parts';
import { isClosed, likelyValues, unknownParts } from './vocabulary';

/** More choices than this make a menu too long to read. */
export const MAX_FIXES = 4;
export const MAX_NAMED = 12;

function allowed(values: readonly string[]): string {
  if (values.length <= MAX_NAMED) return alternatives(values);
  return `one of its ${values.length} values, such as ${alternatives(values.slice(0, 3))}`;
}

/** ADM 1.0 writes the axes of EULER_ROT_SEQ as 1, 2 and 3, and ADM 2.0 as X, Y and Z. */
function inOtherNotation(sequence: string): string {
  return sequence.toUpperCase().replace(/[123XYZ]/g, (axis) => 'XYZ123'['123XYZ'.indexOf(axis)]);
}

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  docs: {
    summary: 'A value is not one of those that the standard allows for its keyword.',
    detail:
      'Case does not count here, and an underscore equals a blank. A suggested value is a guess, so it is never ' +
      'applied by itself.',
    reference: "The keyword's table, and CCSDS 502.0-B-3, 7.5.9",
    example: {
      file: 'conjunction.cdm',
      good: 'COVARIANCE_METHOD = CALCULATED',
      bad: 'COVARIANCE_METHOD = CALCULTAED',
    },
  },
  field: {
    applies: isClosed,
    check(field, keyword, _block, context): void {
      const values = keyword.values ?? [];
      if (values.includes(field.text)) return;
      for (const part of unknownParts(field, keyword)) {
        const sequence = keyword.name === 'EULER_ROT_SEQ' ? inOtherNotation(part.text) : undefined;
        if (sequence && values.includes(sequence)) {
          const text = `In ${tableName(context.table)}, the axes ${part.text} of ${field.name} must be written ${sequence}.`;
          context.report(part.span, text, changePart(field, part, sequence, true));
          continue;
        }
        const likely = likelyValues(part.text, keyword);
        const offered = likely.length === 0 && values.length <= MAX_FIXES ? values : likely;
        const text =
          likely.length > 0
            ? `${field.name} cannot be ${quoted(part.text)}; did you mean ${alternatives(likely)}?`
            : `${field.name} must be ${allowed(values)}, not ${quoted(part.text)}.`;
        context.report(part.span, text, ...offered.map((value) => changePart(field, part, value, false)));
      }
    },
  },
};
