import type { Block, Field } from '../../reading/events';
import { valueKey } from '../../standards/registries';
import type { Keyword } from '../../standards/table';
import { isNumber } from '../../values/number';
import { allClosest } from '../../values/spelling';
import type { RuleContext } from '../rule';
import { MAX_FIXES, MAX_NAMED } from '../values/invalid-value';
import { changePart, partsOf } from '../values/parts';
import { listed, quoted } from '../wording';
import { allowedBy, inForce, requires, titleOf, type Profile, type ProfileRule } from './profile';

function isOneNumber({ type }: Keyword): boolean {
  return type === 'number' || type === 'integer';
}

function isAmong(text: string, values: readonly string[], keyword: Keyword): boolean {
  const keyOf = isOneNumber(keyword) ? Number : valueKey;
  return values.some((value) => keyOf(value) === keyOf(text));
}

function checkValue(profile: Profile, field: Field, keyword: Keyword, context: RuleContext): void {
  const allowed = allowedBy(profile, field.name);
  if (!allowed || isAmong(field.text, allowed, keyword) || (isOneNumber(keyword) && !isNumber(field.text)))
    return;
  for (const part of partsOf(field, keyword)) {
    if (isAmong(part.text, allowed, keyword)) continue;
    const offered =
      allowed.length <= MAX_FIXES ? allowed : allClosest(part.text, allowed).slice(0, MAX_FIXES);
    context.report(
      part.span,
      `${titleOf(profile)} requires ${field.name} to be ${listed(allowed, 'or', MAX_NAMED)}, not ${quoted(part.text)}.`,
      ...offered.map((value) => changePart(field, part, value, false)),
    );
  }
}

function checkDefault(profile: Profile, keyword: Keyword, block: Block, context: RuleContext): void {
  const { name, default: assumed } = keyword;
  if (assumed === undefined || block.field(name)?.text) return;
  const allowed = allowedBy(profile, name);
  const isMissed = keyword.required || requires(profile, name);
  if (!allowed || isMissed || isAmong(assumed, allowed, keyword)) return;
  context.report(
    block.field(name)?.nameSpan ?? block.open ?? block.first,
    `${titleOf(profile)} requires ${name} to be ${listed(allowed, 'or', MAX_NAMED)}, but without a value it is ${assumed}.`,
  );
}

export const profileValue: ProfileRule = {
  id: 'profile-value',
  severity: 'error',
  docs: {
    summary: 'A value is not one of those that a profile allows.',
    detail:
      "Case does not count, and an underscore equals a blank. A keyword that is left out is judged by the book's default. " +
      'A suggested value only relabels the data, so it is never applied by itself.',
    example: {
      profile: { allowedValues: { REF_FRAME: ['EME2000', 'GCRF'] } },
      file: 'orbit.opm',
      good: 'REF_FRAME = EME2000',
      bad: 'REF_FRAME = TOD',
    },
  },
  isAskedBy: ({ allowedValues }) => allowedValues !== undefined,
  hooks: (profiles) => ({
    field: {
      applies: ({ name, prefix, names }, table) =>
        inForce(profiles, table).some((profile) => prefix || names || allowedBy(profile, name)),
      check(field, keyword, block, context): void {
        if (!block.group.children.includes(keyword)) return;
        for (const profile of inForce(profiles, context.table)) checkValue(profile, field, keyword, context);
      },
    },
    blocks: {
      '*'(block, context): void {
        if (block.isExcused) return;
        for (const keyword of block.group.children) {
          if (keyword.kind !== 'keyword' || keyword.default === undefined) continue;
          for (const profile of inForce(profiles, context.table))
            checkDefault(profile, keyword, block, context);
        }
      },
    },
  }),
};
