/** The books' rules on values, once partners have agreed on values of their own. */
import { valueKey } from '../../standards/registries';
import type { Keyword } from '../../standards/table';
import type { Rule } from '../rule';
import type { OfferedValues } from '../rule-set';
import { emptyOptionalValue } from '../values/empty-optional-value';
import { emptyValue } from '../values/empty-value';
import { invalidValue } from '../values/invalid-value';
import { recommendedFormat } from '../values/recommended-format';
import { unregisteredValue } from '../values/unregistered-value';
import { hasVocabulary } from '../values/vocabulary';
import { allowedBy, inForce, listFor, requires, type Profile } from './profile';

function agreedFor(name: string, profiles: readonly Profile[]): string[] {
  return profiles.flatMap(({ allowedValues, additionalValues }) => [
    ...(listFor(allowedValues, name) ?? []),
    ...(listFor(additionalValues, name) ?? []),
  ]);
}

/** The agreed values come first, and what a profile would refuse is left out. */
export function offeredUnder(profiles: readonly Profile[]): OfferedValues {
  return (name, table, ofBook) => {
    const active = inForce(profiles, table);
    const isTaken = (value: string): boolean =>
      active.every(
        (profile) => allowedBy(profile, name)?.some((each) => valueKey(each) === valueKey(value)) ?? true,
      );
    return [...new Set([...agreedFor(name, active), ...ofBook])].filter(isTaken);
  };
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

/** An empty keyword that a profile requires has that finding, and no advice to leave it out. */
export function withRequiredValues(rule: Rule, profiles: readonly Profile[]): Rule {
  const { field: original } = rule;
  if (!original || ![emptyValue, emptyOptionalValue].includes(rule)) return rule;
  return {
    ...rule,
    field: {
      applies: original.applies,
      check(field, keyword, block, context): void {
        const isRequired = inForce(profiles, context.table).some((profile) => requires(profile, field.name));
        if (!isRequired || !block.group.children.includes(keyword))
          original.check(field, keyword, block, context);
      },
    },
  };
}
