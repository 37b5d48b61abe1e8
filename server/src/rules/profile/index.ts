/** The rules that profiles bring, and the rule set that follows from a choice of profiles. */
import { allRules } from '../index';
import type { Rule } from '../rule';
import { RuleSet, type Receivers, type Severities } from '../rule-set';
import { offeredUnder, withAgreedValues, withRequiredValues } from './agreed-values';
import type { Profile, ProfileRule } from './profile';
import { profileCalendarDate } from './profile-calendar-date';
import { profileCovariance } from './profile-covariance';
import { profileCovarianceTime } from './profile-covariance-time';
import { profileEncoding } from './profile-encoding';
import { profileFile } from './profile-file';
import { profileForbiddenKeyword } from './profile-forbidden-keyword';
import { profileFramePair } from './profile-frame-pair';
import { profileMissingKeyword } from './profile-missing-keyword';
import { profileNotation } from './profile-notation';
import { profilePattern } from './profile-pattern';
import { profileSpan } from './profile-span';
import { profileStep } from './profile-step';
import { profileTimeDecimals } from './profile-time-decimals';
import { profileType } from './profile-type';
import { profileValue } from './profile-value';
import { profileVersion } from './profile-version';
import { spaceTrack } from './space-track';
import { tracss } from './tracss';

export const shippedProfiles: readonly Profile[] = [spaceTrack, tracss];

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
  profileEncoding,
  profileNotation,
  profileCalendarDate,
  profileFramePair,
  profileCovarianceTime,
  profileFile,
];

function ownRules({ shipped }: Profile): readonly Rule[] {
  return shipped?.rules ?? [];
}

/** Every rule that a finding can name, to look up or to list. */
export function documentedRules(): Rule[] {
  return [...allRules, ...profileRules, ...shippedProfiles.flatMap(ownRules)];
}

/** What a configuration knows of one file. */
interface FileFacts {
  /** The profiles that ask for another name than it has. */
  misnamed?: readonly Profile[];
  receivers?: Receivers;
}

export function ruleSetFor(
  profiles: readonly Profile[],
  severities: Severities = {},
  { misnamed = [], receivers }: FileFacts = {},
): RuleSet {
  if (profiles.length === 0) return new RuleSet(severities, allRules, { receivers });
  const narrowed = profiles.flatMap(({ shipped }) => shipped?.narrowed ?? []);
  const bookRules = allRules.map((rule) => narrowed.find(({ id }) => id === rule.id) ?? rule);
  const isError = ({ id, severity }: ProfileRule): boolean => (severities[id] ?? severity) === 'error';
  const rules = [
    ...bookRules
      .map((rule) => withAgreedValues(rule, profiles, isError(profileValue)))
      .map((rule) => (isError(profileMissingKeyword) ? withRequiredValues(rule, profiles) : rule)),
    ...profileRules.flatMap(({ isAskedBy, hooks, ...rule }) => {
      const concerned = profiles.filter(isAskedBy);
      return concerned.length > 0 ? [{ ...rule, ...hooks(concerned, misnamed) }] : [];
    }),
    ...profiles.flatMap(ownRules),
  ];
  const glossary = new Map(profiles.flatMap(({ descriptions = {} }) => Object.entries(descriptions)));
  const forConversion = new RuleSet(
    severities,
    bookRules.map((rule) => withAgreedValues(rule, profiles, false)),
  );
  return new RuleSet(severities, rules, {
    glossary,
    offeredValues: offeredUnder(profiles),
    forConversion,
    profiles,
    receivers,
  });
}
