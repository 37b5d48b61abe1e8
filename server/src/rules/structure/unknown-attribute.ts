import { isXmlOwn } from '../../reading/attributes';
import type { Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { changeName } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { listed } from '../wording';

function checkName(field: Field, keyword: Keyword, wanted: string, context: RuleContext): void {
  const attribute = field.attributes?.find(({ name }) => name === wanted);
  const names = keyword.names ?? [keyword.name];
  if (!attribute?.value.trim())
    context.report(field.nameSpan, `<${field.written}> needs a ${wanted} attribute to name it.`);
  else if (!keyword.prefix && !names.includes(attribute.value.trim())) {
    context.report(
      attribute.valueSpan,
      `The ${wanted} of <${field.written}> must be ${listed(names, 'or')}.`,
    );
  }
}

export const unknownAttribute: Rule = {
  id: 'unknown-attribute',
  severity: 'error',
  docs: {
    summary: 'An XML element has an attribute that it does not take, or lacks the one that names it.',
    detail:
      'Values take `units`; `<USER_DEFINED>` needs `parameter`, and the rotations of ADM 1.0 need `angle` or `rate`.',
    reference: 'CCSDS 505.0-B-3, 4.10',
    example: { file: 'orbit.opm', xml: true, good: '<MASS units="kg">', bad: '<MASS unit="kg">' },
  },
  attributes(field, keyword, context): void {
    const wanted = keyword.xml?.nameAttribute;
    const others = (field.attributes ?? []).filter((each) => each.name !== wanted && !isXmlOwn(each));
    if (wanted && others.length === 0) checkName(field, keyword, wanted, context);
    const lacking = field.attributes?.some(({ name }) => name === wanted) ? undefined : wanted;
    for (const attribute of others) {
      const meant = /^units?$/i.test(attribute.name) && !field.unitSpan ? 'units' : lacking;
      const name = { start: attribute.start, end: attribute.start + attribute.name.length };
      const fixes = meant ? [changeName([name], meant, false)] : [];
      const advice = meant ? `write "${meant}"` : 'remove it';
      context.report(
        attribute,
        `<${field.written}> does not take the attribute "${attribute.name}"; ${advice}.`,
        ...fixes,
      );
    }
  },
};
