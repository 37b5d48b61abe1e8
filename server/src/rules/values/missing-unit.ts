import { setUnit } from '../../reading/edits';
import type { Field } from '../../reading/events';
import type { Rule } from '../rule';
import { isNumeric } from './numeric';
import { absentUnitAdvice } from './unit-fixes';

/** Their mismatch rules then name the unit, and one mistake gives one finding. */
function isCheckedAgainstStates({ name }: Field): boolean {
  return name === 'MISS_DISTANCE' || name === 'RELATIVE_SPEED';
}

export const missingUnit: Rule = {
  id: 'missing-unit',
  severity: 'warning',
  docs: {
    summary: 'A value lacks its unit in a message that must show units.',
    detail:
      'The CDM and the RDM show the unit of every value that has one. The number is still read in the standard ' +
      'unit, but a strict receiver refuses the message. Adding the unit is not safe where the rest of the message ' +
      'shows the number to be in another, as an X in metres is.',
    reference: 'CCSDS 508.0-B-1, 6.2.4.1; CCSDS 508.1-B-1, 5.2.4.1',
    example: { file: 'conjunction.cdm', good: 'MISS_DISTANCE = 215.2 [m]', bad: 'MISS_DISTANCE = 215.2' },
  },
  field: {
    applies: (keyword, { syntax }, encoding) =>
      keyword.unit !== undefined &&
      (keyword.unitRequired === true || (encoding === 'kvn' ? syntax.units : syntax.xmlUnits) === 'required'),
    check(field, keyword, block, context): void {
      if (field.unit !== undefined || field.bare) return;
      // A unit that could not be told from the number, as in `5 [m`, is a fault of the number.
      if (isNumeric(keyword) && /[[\]]/.test(field.text)) return;
      const unit = `[${keyword.unit}]`;
      const add = { title: `Add ${unit}`, safe: true, edits: [setUnit(field, keyword.unit)] };
      const { remark, fixes } = absentUnitAdvice(field, block, add);
      if (remark && isCheckedAgainstStates(field)) return;
      context.report(field.valueSpan, `${field.name} must show its unit, ${unit}${remark}.`, ...fixes);
    },
  },
};
