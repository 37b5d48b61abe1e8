import { replaceText, setUnit } from '../../reading/edits';
import type { Rule } from '../rule';
import { absentUnitAdvice } from './unit-fixes';
import { mayShowUnit, unitAsWritten, unitDifference } from './unit-shown';

export const unitSpelling: Rule = {
  id: 'unit-spelling',
  severity: 'warning',
  docs: {
    summary: 'The unit is the right one, but is not written as the standard writes it.',
    detail:
      'A unit must match the table exactly, case included, with `**` for a power. In KVN it stands in square ' +
      'brackets, after a blank. `km^2`, `km²`, `KM`, `sec`, `(km)` and a bare `km` all have one meaning, but a ' +
      'receiver that compares text refuses them. OPM 1.0 allows any case, and the schemas allow a few ' +
      'further spellings in XML.',
    reference: 'CCSDS 502.0-B-3, 1.5.1.2 and 7.7.1.1',
    example: { file: 'orbit.opm', good: 'DRAG_AREA = 4.2 [m**2]', bad: 'DRAG_AREA = 4.2 [m^2]' },
  },
  field: {
    applies: mayShowUnit,
    check(field, keyword, block, context): void {
      const { unitSpan, unitStyle } = field;
      if (!unitSpan) return;
      const difference = unitDifference(field, keyword, context);
      if (difference && difference.kind !== 'same') return;
      const touching = unitStyle !== undefined && unitSpan.start === field.valueSpan.end;
      const misspelt = difference !== undefined || unitStyle === 'round' || unitStyle === 'bare';
      if (!touching && !misspelt) return;
      const unit = `[${keyword.unit}]`;
      const edits = [touching ? replaceText(unitSpan, ` ${unit}`) : setUnit(field, keyword.unit)];
      if (misspelt) {
        const change = { title: `Change to ${unit}`, safe: true, edits };
        const { remark, fixes } = absentUnitAdvice(field, block, change);
        const text = `The unit of ${field.name} must be written ${unit}, not ${unitAsWritten(field)}${remark}.`;
        context.report(unitSpan, text, ...fixes);
      } else {
        const text = `${field.name} needs a blank between its value and ${unit}.`;
        context.report(unitSpan, text, { title: 'Insert a blank', safe: true, edits });
      }
    },
  },
};
