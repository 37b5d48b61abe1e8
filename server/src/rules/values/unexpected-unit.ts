import { setUnit, setValue, type Fix } from '../../message/edits';
import type { Field } from '../../message/model';
import type { Keyword } from '../../standards/table';
import { meansNoUnit } from '../../values/units';
import type { Rule, RuleContext } from '../rule';
import { convertValue, mayShowUnit, unitAsWritten, unitDifference } from './unit-shown';

/** Dropping a unit is safe only if the number then means what it did. */
function fixes(field: Field, keyword: Keyword, context: RuleContext): Fix[] {
  const difference = unitDifference(field, keyword, context);
  const removal = setUnit(field, undefined);
  const safe = !difference || difference.kind === 'same' || meansNoUnit(field.unit ?? '');
  const remove: Fix = { title: 'Remove the unit', safe, edits: [removal] };
  const converted = difference?.kind === 'scaled' && convertValue(field, keyword, difference.factor);
  if (!converted) return [remove];
  const edits = [setValue(field, converted.text), removal];
  return [
    { title: `Convert to ${converted.text} and remove the unit`, safe: converted.plausible, edits },
    remove,
  ];
}

export const unexpectedUnit: Rule = {
  id: 'unexpected-unit',
  severity: 'error',
  docs: {
    summary: 'A unit is shown on a value that has none, or in a message that never shows units.',
    detail:
      'A dimensionless value takes no unit, not even `[n/a]`. In KVN, an OEM, AEM, TDM or NHM shows no units at ' +
      'all. Removing the unit is safe only when the number keeps its meaning, so `5 [%]` on a probability is ' +
      'converted to `0.05`.',
    reference: 'CCSDS 502.0-B-3, 7.7.1.2 and 7.7.1.3; CCSDS 503.0-B-2, 4.4',
    example: { file: 'orbit.opm', good: 'DRAG_COEFF = 2.2', bad: 'DRAG_COEFF = 2.2 [n/a]' },
  },
  field: {
    applies: (keyword, table, encoding) => !mayShowUnit(keyword, table, encoding),
    check(field, keyword, _block, context): void {
      if (field.unit === undefined) return;
      const text =
        keyword.unit === undefined
          ? `${field.name} takes no unit, so ${unitAsWritten(field)} must be left out.`
          : `${field.name} is always in ${keyword.unit} and the ${context.table.type} shows no units, so ${unitAsWritten(field)} must be left out.`;
      context.report(field.unitSpan ?? field, text, ...fixes(field, keyword, context));
    },
  },
};
