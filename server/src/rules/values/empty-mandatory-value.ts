import type { Keyword } from '../../standards/table';
import type { Rule } from '../rule';
import { emptiness } from './emptiness';
import { isNumeric } from './numeric';
import { isTime } from './time-system';

function needed(keyword: Keyword): string {
  if (isTime(keyword)) return 'a time';
  if (isNumeric(keyword)) {
    return (
      (keyword.type === 'numbers' ? 'numbers' : 'a number') + (keyword.unit ? ` in [${keyword.unit}]` : '')
    );
  }
  const example = keyword.example ?? keyword.values?.[0];
  return example ? `a value, such as ${example}` : 'a value';
}

export const emptyMandatoryValue: Rule = {
  id: 'empty-mandatory-value',
  severity: 'error',
  docs: {
    summary: 'A number, time, frame or other value that the data depend on is empty.',
    detail: 'A receiver refuses the message, or reads a zero that nobody wrote.',
    reference: 'CCSDS 502.0-B-3, 7.5.1 and 8.13.2',
    example: { file: 'orbit.opm', good: 'EPOCH = 2026-03-14T12:00:00.000', bad: 'EPOCH =' },
  },
  field: {
    applies: () => true,
    check(field, keyword, block, context): void {
      if (emptiness(field, keyword, block, context) !== 'essential') return;
      context.report(field.nameSpan, `${field.name} is empty, but must have ${needed(keyword)}.`);
    },
  },
};
