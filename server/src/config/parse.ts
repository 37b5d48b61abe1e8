/** Reads the text of a `ccsds-nav.json`. */
import type { Node, ParseError } from 'jsonc-parser';
import type { Acceptance } from '../rules/acceptance';
import { documentedRules, shippedProfiles } from '../rules/profile';
import type { Profile } from '../rules/profile/profile';
import type { Severities } from '../rules/rule-set';
import { Decoder, propertyOf, type Decode, type Mistake, type Shape } from './decoder';
import { globDecoder, type Glob } from './globs';
import type { Libraries } from './libraries';
import { readProfile } from './profile-settings';

export const FORMAT_VERSION = 1;
export const SEVERITIES = ['error', 'warning', 'info', 'off'] as const;
export const SET_KEY = /^[A-Z][A-Z0-9_.]*$/;
/** Any other shipped profile is younger than this format, so a file's own profile of its name takes its place. */
export const RESERVED_PROFILES = ['tracss'];
export const PROFILE_NAME = /^[A-Za-z0-9][\w.-]*$/;

interface Override {
  files: Glob[];
  rules: Severities;
  use: string[];
}

interface AcceptEntry extends Acceptance {
  /** Every file, when left out. */
  files?: Glob[];
  reason: string;
}

interface DeliveryEntry {
  for: string;
  /** Every file, when left out. */
  files?: Glob[];
  set?: Record<string, string>;
}

interface FileSettings {
  $schema: string;
  version: number;
  rules: Severities;
  accept: AcceptEntry[];
  ignore: Glob[];
  use: string[];
  overrides: Partial<Override>[];
  deliveries: DeliveryEntry[];
  profiles: Record<string, Profile>;
}

export interface Parsed {
  settings: Partial<FileSettings>;
  mistakes: Mistake[];
}

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'names and texts need double quotes',
  PropertyNameExpected: 'a name in double quotes must stand here',
  ValueExpected: 'a value must stand here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'nothing may follow the last }',
  UnexpectedEndOfString: 'this text has no closing quote',
  UnexpectedEndOfComment: 'this comment has no end',
  InvalidEscapeCharacter: 'a backslash must be written twice, as in \\\\d',
};

/** Without the part that is mistaken, an entry would hold for more than was meant. */
function whole<Entry>(decoder: Decoder, entry: Decode<Partial<Entry>>): Decode<Entry> {
  return (node) => {
    const before = decoder.mistakes.length;
    const value = entry(node);
    return decoder.mistakes.length === before ? (value as Entry) : undefined;
  };
}

function acceptDecoder(decoder: Decoder, rule: Decode<string>, glob: Decode<Glob>): Decode<AcceptEntry> {
  const reason: Decode<string> = (node) =>
    String(node.value).trim() === '' ? decoder.refuse(node, 'a text that is not empty') : decoder.text(node);
  const entry = decoder.object<AcceptEntry>(
    'a setting of an accepted finding',
    { rule, keyword: decoder.text, files: decoder.filledList(glob), reason },
    ['rule', 'reason'],
  );
  return whole(decoder, entry);
}

function deliveryDecoder(
  decoder: Decoder,
  profile: Decode<string>,
  glob: Decode<Glob>,
): Decode<DeliveryEntry> {
  const keyword: Decode<string> = (node) =>
    SET_KEY.test(node.value as string)
      ? (node.value as string)
      : decoder.fail(node, 'A keyword is written in capitals.');
  const value: Decode<string> = (node) => (decoder.is(node, 'string') ? (node.value as string) : undefined);
  const shape = { for: profile, files: decoder.filledList(glob), set: decoder.map(keyword, value) };
  return whole(decoder, decoder.object<DeliveryEntry>('a setting of a delivery', shape, ['for']));
}

export function fileShape(
  decoder: Decoder,
  libraries: Libraries,
  ownProfiles: readonly string[],
): Shape<FileSettings> {
  const shipped = shippedProfiles.map(({ name }) => name);
  const ruleIds = documentedRules().map(({ id }) => id);
  const rule = decoder.choice('a rule', ruleIds);
  const rules = decoder.map(rule, decoder.choice('a severity', SEVERITIES));
  const profile = decoder.choice('a profile', [...new Set([...ownProfiles, ...shipped])]);
  const use = decoder.list(profile);
  const glob = globDecoder(decoder, libraries);
  const profileName: Decode<string> = (node) => {
    const name = node.value as string;
    if (RESERVED_PROFILES.includes(name))
      return decoder.fail(node, `"${name}" is a shipped profile; give yours another name, and use both.`);
    return PROFILE_NAME.test(name)
      ? name
      : decoder.fail(node, "A profile's name must be letters and digits, with any . _ or - after the first.");
  };
  return {
    $schema: decoder.text,
    version: (node) =>
      node.value === FORMAT_VERSION ? FORMAT_VERSION : decoder.refuse(node, `the number ${FORMAT_VERSION}`),
    rules,
    accept: decoder.list(acceptDecoder(decoder, rule, glob)),
    ignore: decoder.list(glob),
    use,
    overrides: decoder.list(
      decoder.object<Override>('a setting of an override', { files: decoder.filledList(glob), rules, use }, [
        'files',
      ]),
    ),
    deliveries: decoder.list(deliveryDecoder(decoder, profile, glob)),
    profiles: decoder.map(profileName, (node, name) => readProfile(decoder, libraries, node, name)),
  };
}

function decode(root: Node, libraries: Libraries): Parsed {
  const decoder = new Decoder();
  const version = propertyOf(root, 'version');
  // The rest of a newer file may mean something else.
  if (version?.type === 'number' && Number.isInteger(version.value) && version.value > FORMAT_VERSION) {
    decoder.fail(
      version,
      `This release reads format version ${FORMAT_VERSION}; version ${version.value} needs a newer ccsds-nav.`,
    );
    return { settings: {}, mistakes: decoder.mistakes };
  }
  const names = (propertyOf(root, 'profiles')?.children ?? []).map(({ children }) =>
    String(children?.[0]?.value),
  );
  const settings = decoder.object('a setting', fileShape(decoder, libraries, names))(root) ?? {};
  if (root.type === 'object' && !version)
    decoder.fail(root, `The configuration needs "version": ${FORMAT_VERSION}.`);
  return { settings, mistakes: decoder.mistakes.sort((a, b) => a.start - b.start) };
}

export function unusable(message: string, start = 0, end = start): Parsed {
  return { settings: {}, mistakes: [{ start, end, message }] };
}

/** Comments and trailing commas are allowed. Past a syntax error nothing is certain, so only the first is given. */
export function parseConfiguration(text: string, libraries: Libraries): Parsed {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = libraries.parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    return unusable('This is nested too deeply to be read.');
  }
  if (errors.length > 0) {
    const [{ error, offset, length }] = errors;
    const reason = SYNTAX_ERRORS[libraries.printParseErrorCode(error)] ?? 'this cannot be read';
    return unusable(`This is not JSON: ${reason}.`, offset, offset + length);
  }
  return root
    ? decode(root, libraries)
    : unusable(`The file is empty; write at least { "version": ${FORMAT_VERSION} }.`);
}
