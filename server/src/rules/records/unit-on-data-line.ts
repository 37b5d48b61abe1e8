import { setUnit } from '../../reading/edits';
import type { Rule } from '../rule';

export const unitOnDataLine: Rule = {
  id: 'unit-on-data-line',
  severity: 'error',
  docs: {
    summary: 'A data line shows a unit, in a message whose keywords may show theirs.',
    detail: 'A receiver splits the line at its blanks, and takes the unit for the next value.',
    reference: 'CCSDS 502.0-B-3, 7.7.3.2 to 7.7.3.4',
    example: {
      file: 'comprehensive.ocm',
      good: '-4560.422700 4132.147890',
      bad: '-4560.422700 [km] 4132.147890',
    },
  },
  field: {
    applies: ({ unit }, { syntax }, encoding) =>
      unit !== undefined && encoding === 'kvn' && syntax.units !== 'forbidden',
    check(field, keyword, _block, context): void {
      // Any other unit is a finding of its own.
      if (!field.bare || !field.unitSpan || field.unit !== keyword.unit) return;
      const fix = { title: 'Remove the unit', safe: true, edits: [setUnit(field, undefined)] };
      context.report(field.unitSpan, 'A data line must hold only values, without their units.', fix);
    },
  },
};
