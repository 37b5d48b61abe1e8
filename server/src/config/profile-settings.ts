/** Reads one profile of a configuration. */
import type { Node } from 'jsonc-parser';
import { isFileNameTemplate } from '../rules/profile/file-name';
import { KINDS, type Limits, type Profile } from '../rules/profile/profile';
import { quoted } from '../rules/wording';
import { MESSAGE_TYPES, messageType, tablesOf } from '../standards/catalog';
import { parseMnemonic } from '../standards/nhm/mnemonic';
import type { Group, MessageType } from '../standards/table';
import { propertyOf, type Decode, type Decoder, type Shape } from './decoder';
import type { Libraries } from './libraries';
import { patternDecoder } from './patterns';

export type ProfileSettings = Omit<Profile, 'name' | 'shipped'>;

export const VERSION = /^\d+(?:\.\d+)?$/;
export const USER_DEFINED = /^USER_DEFINED_[A-Z0-9_]+$/;
export const MAX_DECIMALS = 32;

const VERSION_KEYWORD = /^CCSDS_[A-Z]{3}_VERS$/;

interface Names {
  keywords: Set<string>;
  /** Those of a TDM's records. */
  data: Set<string>;
}

function collect(group: Group, names: Names): void {
  for (const child of group.children) {
    if (child.kind === 'group') collect(child, names);
    else if (child.kind === 'records') child.keywords?.forEach(({ name }) => names.data.add(name));
    else if (!child.prefix) (child.names ?? [child.name]).forEach((name) => names.keywords.add(name));
  }
}

/** The types that the profile can concern, so that a keyword of another type is found out. */
function typesOf(profile: Node): readonly MessageType[] {
  const listed = (key: string): MessageType[] =>
    (propertyOf(profile, key)?.children ?? []).flatMap(({ value }) => messageType(String(value)) ?? []);
  return [listed('appliesTo'), listed('allowedTypes')].find((types) => types.length > 0) ?? MESSAGE_TYPES;
}

function keywordDecoders(
  decoder: Decoder,
  types: readonly MessageType[],
): Record<'any' | 'forbidden' | 'valued', Decode<string>> {
  const names: Names = { keywords: new Set(), data: new Set() };
  for (const { root } of types.flatMap(tablesOf)) collect(root, names);
  const noun = `a keyword of ${types === MESSAGE_TYPES ? 'any message' : types.join(' or ')}`;
  const among = (others: readonly string[]): Decode<string> => {
    const choice = decoder.choice(noun, [...names.keywords, ...others]);
    return (node) => {
      const name = String(node.value);
      if (USER_DEFINED.test(name)) return name;
      if (VERSION_KEYWORD.test(name))
        return decoder.fail(
          node,
          `Every message has its version; limit it with "allowedVersions", not ${name}.`,
        );
      const isOnlyForbidden =
        !others.includes(name) && !names.keywords.has(name) && (name === 'COMMENT' || names.data.has(name));
      return isOnlyForbidden ? decoder.fail(node, `${name} can stand only in "forbidden".`) : choice(node);
    };
  };
  return { any: among([]), forbidden: among(['COMMENT', ...names.data]), valued: among(Object.keys(KINDS)) };
}

function limits(decoder: Decoder, expected: string, isRight: (value: number) => boolean): Decode<Limits> {
  const bound: Decode<number> = (node) =>
    node.type === 'number' && isRight(node.value as number)
      ? (node.value as number)
      : decoder.refuse(node, expected);
  return (node) => {
    if (node.type === 'object' && !node.children?.length)
      return decoder.refuse(node, 'given a "min", a "max" or both');
    const value = decoder.object<Limits>('a limit', { min: bound, max: bound })(node);
    const { min = 0, max = Infinity } = value ?? {};
    if (min > max) return decoder.fail(node, `"min" must not be above "max", but ${min} is above ${max}.`);
    return value?.min === undefined && value?.max === undefined ? undefined : value;
  };
}

export function profileShape(
  decoder: Decoder,
  libraries: Libraries,
  types: readonly MessageType[],
): Shape<ProfileSettings> {
  const keyword = keywordDecoders(decoder, types);
  const type = decoder.choice('a message type', MESSAGE_TYPES);
  const version: Decode<string> = (node) =>
    node.type === 'string' && VERSION.test(node.value as string)
      ? (node.value as string)
      : decoder.refuse(node, 'a version in quotes, such as "2.0"');
  const value: Decode<string> = (node) => (node.type === 'number' ? String(node.value) : decoder.text(node));
  const term: Decode<string> = (node) => {
    const name = node.value as string;
    if (USER_DEFINED.test(name) || parseMnemonic(name).mnemonic) return name;
    return decoder.fail(
      node,
      `${quoted(name)} is neither a USER_DEFINED_ keyword nor an NHM mnemonic such as ACS.IRU1.RATES.V4.F3B.`,
    );
  };
  const seconds = limits(decoder, 'a number of seconds, 0 or more', (each) => each >= 0 && each < Infinity);
  return {
    appliesTo: decoder.filledList(type),
    allowedTypes: decoder.filledList(type),
    allowedVersions: decoder.map(type, decoder.filledList(version)),
    required: decoder.list(keyword.any),
    requiredInBlock: decoder.list(keyword.any),
    forbidden: decoder.list(keyword.forbidden),
    allowedValues: decoder.map(keyword.valued, decoder.filledList(value)),
    additionalValues: decoder.map(keyword.valued, decoder.filledList(value)),
    patterns: decoder.map(keyword.any, patternDecoder(decoder, libraries)),
    timeDecimals: limits(
      decoder,
      `a whole number from 0 to ${MAX_DECIMALS}`,
      (each) => Number.isInteger(each) && each >= 0 && each <= MAX_DECIMALS,
    ),
    stepSeconds: seconds,
    spanSeconds: seconds,
    covarianceRequired: decoder.flag,
    encoding: decoder.choice('an encoding', ['kvn', 'xml'] as const),
    decimalNotation: decoder.flag,
    calendarDates: decoder.flag,
    framePairs: decoder.map(decoder.text, decoder.filledList(decoder.text)),
    covarianceAtStates: decoder.flag,
    fileName: (node) =>
      node.type === 'string' && isFileNameTemplate(node.value as string)
        ? (node.value as string)
        : decoder.refuse(node, 'a name with an extension, such as "{OBJECT_NAME}_{START_TIME:yyyyMMdd}.oem"'),
    maxFileBytes: (node) =>
      Number.isSafeInteger(node.value) && node.value > 0
        ? (node.value as number)
        : decoder.refuse(node, 'a whole number of bytes'),
    descriptions: decoder.map(term, decoder.text),
  };
}

export function readProfile(decoder: Decoder, libraries: Libraries, node: Node, name: string): Profile {
  const settings =
    decoder.object('a setting of a profile', profileShape(decoder, libraries, typesOf(node)))(node) ?? {};
  const required = new Set([...(settings.required ?? []), ...(settings.requiredInBlock ?? [])]);
  for (const entry of propertyOf(node, 'forbidden')?.children ?? []) {
    if (required.has(entry.value as string))
      decoder.fail(entry, `${entry.value} cannot be both required and forbidden.`);
  }
  return { ...settings, name };
}
