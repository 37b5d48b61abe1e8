import { setUnit, setValue, type Fix } from '../../message/edits';
import type { Rule } from '../rule';
import { convertValue, mayShowUnit, unitAsWritten, unitDifference } from './unit-shown';

export const wrongUnit: Rule = {
  id: 'wrong-unit',
  severity: 'error',
  docs: {
    summary: 'A value is given in another unit than the one that the standard fixes for its keyword.',
    detail:
      'Many receivers ignore the label and read the number in the standard unit. The first fix converts the ' +
      'number exactly, in decimal; the second changes only the label. A conversion that would need rounding, ' +
      "such as radians to degrees, is not offered, and one that leaves the keyword's range is not safe.",
    reference: 'CCSDS 502.0-B-3, 7.7.1.1; CCSDS 508.0-B-1, 6.2.4.1',
    example: { file: 'orbit.opm', good: 'X = -159.315800 [km]', bad: 'X = -159315.800 [m]' },
  },
  field: {
    applies: mayShowUnit,
    check(field, keyword, _block, context): void {
      const difference = unitDifference(field, keyword, context);
      if (!difference || difference.kind === 'same') return;
      const unit = `[${keyword.unit}]`;
      const relabel = setUnit(field, keyword.unit);
      const fixes: Fix[] = [
        { title: `Relabel as ${unit}, keeping the number`, safe: false, edits: [relabel] },
      ];
      const converted = difference.kind === 'scaled' && convertValue(field, keyword, difference.factor);
      if (converted) {
        const edits = [setValue(field, converted.text), relabel];
        fixes.unshift({ title: `Convert to ${converted.text} ${unit}`, safe: converted.plausible, edits });
      }
      const text = `${field.name} must be in ${unit}, not ${unitAsWritten(field)}.`;
      context.report(field.unitSpan ?? field, text, ...fixes);
    },
  },
};
