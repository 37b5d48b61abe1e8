import { setUnit } from '../../reading/edits';
import { meansNoUnit, relateUnits } from '../../values/units';
import type { Rule } from '../rule';
import { standardUnit } from './true-unit';
import { otherUnitAdvice } from './unit-fixes';
import { mayShowUnit, unitAsWritten } from './unit-shown';

export const unexpectedUnit: Rule = {
  id: 'unexpected-unit',
  severity: 'error',
  docs: {
    summary: 'A unit is shown on a value that has none, or in a message that never shows units.',
    detail:
      'A dimensionless value takes no unit, not even `[n/a]`. In KVN, an OEM, AEM, TDM or NHM shows no units at ' +
      'all. Removing the unit is safe only when the number keeps its meaning, so `5 [%]` on a probability is ' +
      'converted to `0.05`, and a temperature in `[degC]` to kelvin, on the terms of `wrong-unit`. The corrections ' +
      'of a TDM are in the unit of their data.',
    reference: 'CCSDS 502.0-B-3, 7.7.1.2 and 7.7.1.3; CCSDS 503.0-B-2, 4.4',
    example: { file: 'orbit.opm', good: 'DRAG_COEFF = 2.2', bad: 'DRAG_COEFF = 2.2 [n/a]' },
  },
  field: {
    applies: (keyword, table, encoding) => !mayShowUnit(keyword, table, encoding),
    check(field, keyword, block, context): void {
      if (field.unit === undefined) return;
      const unit = standardUnit(field, block);
      const keepsMeaning = meansNoUnit(field.unit) || relateUnits(field.unit, unit ?? '1').kind === 'same';
      const { remark, fixes } = keepsMeaning
        ? {
            remark: '',
            fixes: [{ title: 'Remove the unit', safe: true, edits: [setUnit(field, undefined)] }],
          }
        : otherUnitAdvice(field, keyword, block, undefined);
      const reason =
        unit === undefined
          ? 'takes no unit'
          : keyword.unit === undefined
            ? `is in ${unit} here and shows no unit`
            : `is in ${unit} and the ${context.table.type} shows no units`;
      const text = `${field.name} ${reason}, so ${unitAsWritten(field)} must be left out${remark}.`;
      context.report(field.unitSpan ?? field, text, ...fixes);
    },
  },
};
