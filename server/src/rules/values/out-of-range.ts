import { replaceValue, type Fix } from '../../reading/edits';
import type { Span } from '../../reading/events';
import type { Range } from '../../standards/table';
import { isInteger, isNumber } from '../../values/number';
import type { Rule } from '../rule';
import { shown } from '../wording';
import { inRange, isNumeric } from './numeric';
import { partsOf } from './parts';
import { unitDifference } from './unit-shown';

function inWords({ min, max, above, below }: Range): string {
  if (min !== undefined && max !== undefined) return min === max ? `${min}` : `from ${min} to ${max}`;
  const bounds = Object.entries({
    'at least': min,
    'greater than': above,
    'at most': max,
    'less than': below,
  });
  return bounds.flatMap(([words, bound]) => (bound === undefined ? [] : `${words} ${bound}`)).join(' and ');
}

/** A loss is often written as its size. Never safe: the sign may be right, and the number wrong. */
function signFixes(text: string, span: Span, range: Range): Fix[] {
  const isLoss = (range.max ?? range.below) === 0;
  if (!isLoss || Number(text) <= 0 || !inRange(-Number(text), range)) return [];
  const negative = `-${text.replace(/^\+/, '')}`;
  return [{ title: `Change to ${negative}`, safe: false, edits: [replaceValue(span, negative)] }];
}

export const outOfRange: Rule = {
  id: 'out-of-range',
  severity: 'error',
  docs: {
    summary: 'A number lies outside the range of its keyword.',
    detail:
      "In KVN the range is the book's; in XML it is the schema's, which is sometimes narrower. A number in the " +
      'wrong unit is not judged until its unit is right. For a loss of mass that is written as positive, a fix ' +
      'changes the sign.',
    reference: "The keyword's table, and CCSDS 502.0-B-3, 8.13.3 and 8.13.4",
    example: {
      file: 'conjunction.cdm',
      good: 'COLLISION_PROBABILITY = 2.113E-03',
      bad: 'COLLISION_PROBABILITY = 2.113E+03',
    },
  },
  field: {
    applies: (keyword) => isNumeric(keyword) && keyword.range !== undefined,
    check(field, keyword, _block, context): void {
      const { range } = keyword;
      if (!range || inRange(Number(field.text), range)) return;
      const difference = unitDifference(field, keyword, context);
      if (difference && difference.kind !== 'same') return;
      for (const { text, span } of partsOf(field, keyword)) {
        const value = Number(text);
        const readable = keyword.type === 'integer' ? isInteger(text) : isNumber(text);
        if (!readable || !Number.isFinite(value) || inRange(value, range)) continue;
        const unit = keyword.unit ? ` ${keyword.unit}` : '';
        context.report(
          span,
          `${field.name} must be ${inWords(range)}${unit}, not ${shown(text)}.`,
          ...signFixes(text, span, range),
        );
      }
    },
  },
};
