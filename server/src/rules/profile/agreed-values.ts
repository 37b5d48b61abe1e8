/** The books' rules on values, once partners have agreed on values of their own. */
import { valueKey } from '../../standards/registries';
import type { Keyword } from '../../standards/table';
import type { Rule } from '../rule';
import { invalidValue } from '../values/invalid-value';
import { recommendedFormat } from '../values/recommended-format';
import { unregisteredValue } from '../values/unregistered-value';
import { hasVocabulary } from '../values/vocabulary';
import { inForce, listFor, type Profile } from './profile';

function agreedFor(name: string, profiles: readonly Profile[]): string[] {
  return profiles.flatMap(({ allowedValues, additionalValues }) => [
    ...(listFor(allowedValues, name) ?? []),
    ...(listFor(additionalValues, name) ?? []),
  ]);
}

/** So that an agreed value passes as an item of a list too, and is suggested for one that is misspelt. */
function widened(keyword: Keyword, agreed: readonly string[], profiles: readonly Profile[]): Keyword {
  if (agreed.length === 0 || !hasVocabulary(keyword)) return keyword;
  const type = profiles.some(({ shipped }) => shipped?.lists.includes(keyword.name)) ? 'list' : keyword.type;
  return { ...keyword, type, values: [...new Set([...(keyword.values ?? []), ...agreed])] };
}

/** With `listsAreChecked`, a value outside a profile's allowed ones has that finding, and needs no other. */
export function withAgreedValues(rule: Rule, profiles: readonly Profile[], listsAreChecked: boolean): Rule {
  const { field: original } = rule;
  if (!original || ![invalidValue, unregisteredValue, recommendedFormat].includes(rule)) return rule;
  return {
    ...rule,
    field: {
      applies: original.applies,
      check(field, keyword, block, context): void {
        const active = inForce(profiles, context.table);
        if (listsAreChecked && active.some(({ allowedValues }) => listFor(allowedValues, field.name))) return;
        const agreed = agreedFor(field.name, active);
        if (agreed.some((value) => valueKey(value) === valueKey(field.text))) return;
        original.check(field, widened(keyword, agreed, active), block, context);
      },
    },
  };
}
