/** What a partner's interface control document asks beyond the books. */
import { valueKey } from '../../standards/registries';
import type { Encoding, Keyword, MessageType, Table } from '../../standards/table';
import type { Rule } from '../rule';

export interface Limits {
  min?: number;
  max?: number;
}

export interface Pattern {
  /** Matches the whole value. */
  regex: Pick<RegExp, 'test'>;
  /** Completes "must be ...". */
  expected: string;
}

/** By keyword, or by one of `KINDS`. */
type ValueLists = Readonly<Record<string, readonly string[] | undefined>>;

export interface Profile {
  name: string;
  /** Messages of other types are left alone. */
  appliesTo?: readonly MessageType[];
  /** Messages of other types are refused. */
  allowedTypes?: readonly MessageType[];
  /** "3" stands for every 3.x. */
  allowedVersions?: Readonly<Partial<Record<MessageType, readonly string[]>>>;
  required?: readonly string[];
  /** Required only where their block is given. */
  requiredInBlock?: readonly string[];
  forbidden?: readonly string[];
  allowedValues?: ValueLists;
  additionalValues?: ValueLists;
  patterns?: Readonly<Record<string, Pattern | undefined>>;
  timeDecimals?: Limits;
  stepSeconds?: Limits;
  spanSeconds?: Limits;
  covarianceRequired?: boolean;
  encoding?: Encoding;
  /** Numbers have no exponent. */
  decimalNotation?: boolean;
  /** Dates have a month and a day, and no Z. */
  calendarDates?: boolean;
  /** By the frame of the states, those that a covariance may have. */
  framePairs?: ValueLists;
  /** Each of an OEM's covariances is at the time of a state. */
  covarianceAtStates?: boolean;
  /** With places for values, as `file-name.ts` reads them. */
  fileName?: string;
  maxFileBytes?: number;
  descriptions?: Readonly<Record<string, string>>;
  /** What only a shipped profile can say. */
  shipped?: {
    rules: readonly Rule[];
    /** Each stands in for the rule of the same id, part of which the partner's document contradicts. */
    narrowed: readonly Rule[];
    /** Keywords with one value in the book, for which the partner takes a list. */
    lists: readonly string[];
    /** The names that the partner takes, where those are more than `fileName` gives. */
    fileName?: Pattern;
  };
}

/** A rule that has something to check only once profiles are chosen. */
export interface ProfileRule extends Pick<Rule, 'id' | 'severity' | 'docs' | 'frequent'> {
  isAskedBy(profile: Profile): boolean;
  /** `misnamed` are the profiles that ask for another name than the file has. */
  hooks(profiles: readonly Profile[], misnamed: readonly Profile[]): Omit<Rule, 'id' | 'severity' | 'docs'>;
}

/** Names that stand for several keywords in a list of values. */
export const KINDS: Readonly<Record<string, RegExp>> = {
  frames: /FRAME(?:_[AB])?$/,
  centers: /^(?:CENTER_NAME|ORBIT_CENTER)$/,
};

/** The keyword's own list, or else that of its kind. */
export function listFor(lists: ValueLists | undefined, name: string): readonly string[] | undefined {
  if (!lists) return undefined;
  const kind = Object.keys(KINDS).find((each) => KINDS[each].test(name));
  return lists[name] ?? (kind === undefined ? undefined : lists[kind]);
}

/** Undefined when the profile does not narrow the keyword's values. */
export function allowedBy({ allowedValues, additionalValues }: Profile, name: string): string[] | undefined {
  const allowed = listFor(allowedValues, name);
  return allowed && [...allowed, ...(listFor(additionalValues, name) ?? [])];
}

/** Undefined when the profile takes any covariance with states in that frame. */
export function pairedFrames({ framePairs = {} }: Profile, frame: string): readonly string[] | undefined {
  return Object.entries(framePairs).find(([name]) => valueKey(name) === valueKey(frame))?.[1];
}

export function takesVersion({ allowedVersions }: Profile, type: MessageType, version: string): boolean {
  return allowedVersions?.[type]?.some((each) => `${version}.`.startsWith(`${each}.`)) ?? true;
}

export function appliesTo({ appliesTo: types }: Profile, { type }: Table): boolean {
  return types?.includes(type) ?? true;
}

/** A message of a type that a profile refuses has that one finding, and no other from it. */
export function inForce(profiles: readonly Profile[], table: Table): Profile[] {
  return profiles.filter(
    (profile) => appliesTo(profile, table) && (profile.allowedTypes?.includes(table.type) ?? true),
  );
}

export function requires({ required, requiredInBlock }: Profile, name: string): boolean {
  return !!(required?.includes(name) || requiredInBlock?.includes(name));
}

/** Whether a keyword of that name stands in this row of a table. */
export function fills(name: string, keyword: Keyword): boolean {
  return keyword.prefix
    ? name.startsWith(keyword.name)
    : (keyword.names?.includes(name) ?? keyword.name === name);
}

/** Begins each finding. */
export function titleOf({ name }: Pick<Profile, 'name'>): string {
  return `Profile "${name}"`;
}

export function isWithin(value: number, { min = -Infinity, max = Infinity }: Limits, slack = 0): boolean {
  return value >= min - slack && value <= max + slack;
}

/** "exactly 60", "at least 60", "at most 60" or "10 to 60". */
export function describeLimits({ min, max }: Limits): string {
  if (min === undefined || max === undefined) return min === undefined ? `at most ${max}` : `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}
