/** The rules that profiles bring, and the rule set that follows from a choice of profiles. */
import { allRules } from '../index';
import type { Rule } from '../rule';
import { RuleSet, type Severities } from '../rule-set';
import { offeredUnder, withAgreedValues, withRequiredValues } from './agreed-values';
import type { Profile, ProfileRule } from './profile';
import { profileCovariance } from './profile-covariance';
import { profileForbiddenKeyword } from './profile-forbidden-keyword';
import { profileMissingKeyword } from './profile-missing-keyword';
import { profilePattern } from './profile-pattern';
import { profileSpan } from './profile-span';
import { profileStep } from './profile-step';
import { profileTimeDecimals } from './profile-time-decimals';
import { profileType } from './profile-type';
import { profileValue } from './profile-value';
import { profileVersion } from './profile-version';
import { tracss } from './tracss';

export const shippedProfiles: readonly Profile[] = [tracss];

const profileRules: readonly ProfileRule[] = [
  profileType,
  profileVersion,
  profileMissingKeyword,
  profileForbiddenKeyword,
  profileValue,
  profilePattern,
  profileTimeDecimals,
  profileStep,
  profileSpan,
  profileCovariance,
];

function ownRules({ shipped }: Profile): readonly Rule[] {
  return shipped?.rules ?? [];
}

/** Every rule that a finding can name, to look up or to list. */
export function documentedRules(): Rule[] {
  return [...allRules, ...profileRules, ...shippedProfiles.flatMap(ownRules)];
}

export function ruleSetFor(profiles: readonly Profile[], severities: Severities = {}): RuleSet {
  if (profiles.length === 0) return new RuleSet(severities);
  const narrowed = profiles.flatMap(({ shipped }) => shipped?.narrowed ?? []);
  const bookRules = allRules.map((rule) => narrowed.find(({ id }) => id === rule.id) ?? rule);
  const isError = ({ id, severity }: ProfileRule): boolean => (severities[id] ?? severity) === 'error';
  const rules = [
    ...bookRules
      .map((rule) => withAgreedValues(rule, profiles, isError(profileValue)))
      .map((rule) => (isError(profileMissingKeyword) ? withRequiredValues(rule, profiles) : rule)),
    ...profileRules.flatMap(({ isAskedBy, hooks, ...rule }) => {
      const concerned = profiles.filter(isAskedBy);
      return concerned.length > 0 ? [{ ...rule, ...hooks(concerned) }] : [];
    }),
    ...profiles.flatMap(ownRules),
  ];
  const glossary = new Map(profiles.flatMap(({ descriptions = {} }) => Object.entries(descriptions)));
  const forConversion = new RuleSet(
    severities,
    bookRules.map((rule) => withAgreedValues(rule, profiles, false)),
  );
  return new RuleSet(severities, rules, { glossary, offeredValues: offeredUnder(profiles), forConversion });
}
