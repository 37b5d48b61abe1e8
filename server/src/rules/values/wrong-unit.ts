import type { Rule } from '../rule';
import { otherUnitAdvice } from './unit-fixes';
import { mayShowUnit, unitAsWritten, unitDifference } from './unit-shown';

export const wrongUnit: Rule = {
  id: 'wrong-unit',
  severity: 'error',
  docs: {
    summary: 'A value is given in another unit than the one that the standard fixes for its keyword.',
    detail:
      'Many receivers ignore the label and read the number in the standard unit. One fix converts the number, and ' +
      'the other changes only the label. An exact conversion is safe, unless the number fits better as it stands: ' +
      "with the keyword's range, a CDM's relative state, an OPM's elements, the central body, the rest of a " +
      'covariance, or the like quantities beside it. Then the finding says so, and relabelling comes first. A ' +
      'conversion that needs rounding, as from radians, is never safe.',
    reference: 'CCSDS 502.0-B-3, 7.7.1.1; CCSDS 508.0-B-1, 6.2.4.1',
    example: { file: 'orbit.opm', good: 'X = -159.315800 [km]', bad: 'X = -159315.800 [m]' },
  },
  field: {
    applies: mayShowUnit,
    check(field, keyword, block, context): void {
      const difference = unitDifference(field, keyword, context);
      if (!difference || difference.kind === 'same') return;
      const { remark, fixes } = otherUnitAdvice(field, keyword, block, keyword.unit);
      const text = `${field.name} must be in [${keyword.unit}], not ${unitAsWritten(field)}${remark}.`;
      context.report(field.unitSpan ?? field, text, ...fixes);
    },
  },
};
