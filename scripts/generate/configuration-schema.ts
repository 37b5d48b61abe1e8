/** The JSON schema of `ccsds-nav.json`, for completion and hover. A test holds it to the parser. */
import {
  FORMAT_VERSION,
  PROFILE_NAME,
  RESERVED_PROFILES,
  SET_KEY,
  SEVERITIES,
} from '../../server/src/config/parse';
import { MAX_DECIMALS, VERSION, type ProfileSettings } from '../../server/src/config/profile-settings';
import { documentedRules, shippedProfiles } from '../../server/src/rules/profile';
import { KINDS } from '../../server/src/rules/profile/profile';
import { MESSAGE_TYPES } from '../../server/src/standards/catalog';

const KEYWORD = '[A-Z][A-Z0-9_]*';
const text = { type: 'string', minLength: 1 };
const flag = { type: 'boolean' };
const keyword = { type: 'string', pattern: `^${KEYWORD}$` };
const shipped = shippedProfiles.map(({ name }) => name);

const ref = (name: string): object => ({ $ref: `#/definitions/${name}` });
const list = (items: object, minItems = 0): object => ({
  type: 'array',
  items,
  ...(minItems > 0 && { minItems }),
});
const map = (propertyNames: object, values: object): object => ({
  type: 'object',
  propertyNames,
  additionalProperties: values,
});
const object = (properties: object, more: object = {}): object => ({
  type: 'object',
  properties,
  additionalProperties: false,
  ...more,
});
const described = (description: string, schema: object): object => ({ description, ...schema });
const limits = (bound: object): object => object({ min: bound, max: bound }, { minProperties: 1 });

function profile(): Record<keyof ProfileSettings, object> {
  const types = list({ enum: MESSAGE_TYPES }, 1);
  const values = map(
    { pattern: `^(${[KEYWORD, ...Object.keys(KINDS)].join('|')})$` },
    list({ anyOf: [text, { type: 'number' }] }, 1),
  );
  const seconds = limits({ type: 'number', minimum: 0 });
  const pattern = object(
    { pattern: text, expected: described('Completes "to be ..." in a finding.', text) },
    { required: ['pattern'] },
  );
  return {
    appliesTo: described('The types of message that the profile is about. Others are left alone.', types),
    allowedTypes: described('The types of message that the partner takes. Others are reported.', types),
    allowedVersions: described(
      'By message type, the versions that the partner takes. "3" stands for every 3.x.',
      map({ enum: MESSAGE_TYPES }, list({ type: 'string', pattern: VERSION.source }, 1)),
    ),
    required: described('Keywords that must be given with a value, and so must their blocks.', list(keyword)),
    requiredInBlock: described(
      'Keywords that must have a value wherever their block is given.',
      list(keyword),
    ),
    forbidden: described(
      "Keywords that must not be given. COMMENT and a TDM's data keywords count too.",
      list(keyword),
    ),
    allowedValues: described(
      'By keyword, or for all "frames" or "centers": the only values allowed.',
      values,
    ),
    additionalValues: described(
      `By keyword, or for all "frames" or "centers": values allowed besides the standard's.`,
      values,
    ),
    patterns: described(
      'By keyword, a regular expression that the whole value must match.',
      map({ pattern: keyword.pattern }, { anyOf: [text, pattern] }),
    ),
    timeDecimals: described(
      'How many decimals the seconds of a time must have.',
      limits({ type: 'integer', minimum: 0, maximum: MAX_DECIMALS }),
    ),
    stepSeconds: described('The time between neighbouring records, in seconds.', seconds),
    spanSeconds: described('The time that a message covers, in seconds.', seconds),
    covarianceRequired: described('Whether a message that can hold a covariance must do so.', flag),
    encoding: described('The one encoding that the partner takes.', { enum: ['kvn', 'xml'] }),
    decimalNotation: described('Whether numbers must be written without an exponent.', flag),
    calendarDates: described('Whether dates must have a month and a day, and no closing Z.', flag),
    framePairs: described(
      'By the frame of the states, the frames that a covariance may have.',
      map(text, list(text, 1)),
    ),
    covarianceAtStates: described(
      "Whether each of an OEM's covariances must be at the time of a state.",
      flag,
    ),
    fileName: described('The name of a file, such as "{OBJECT_NAME}_{START_TIME:yyyyMMdd}.oem".', text),
    maxFileBytes: described('The size that a file may have.', { type: 'integer', minimum: 1 }),
    descriptions: described(
      'By USER_DEFINED_ keyword or NHM mnemonic, a text for hover and completion.',
      map({ pattern: '^USER_DEFINED_|\\.' }, text),
    ),
  };
}

export function configurationSchema(): object {
  const rules = documentedRules().toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const severities = rules.map(({ id, severity, docs }) => [
    id,
    described(`${docs.summary} By default: ${severity}.`, ref('severity')),
  ]);
  const profileName = { anyOf: [{ enum: shipped }, { type: 'string', pattern: PROFILE_NAME.source }] };
  const use = described('The profiles that files are held to.', list(profileName));
  const delivery = object(
    {
      for: described('The profile of the receiver.', profileName),
      files: described('The sources that it holds for: path patterns, as in .gitignore.', list(text, 1)),
      set: described('By keyword, the values to give.', map({ pattern: SET_KEY.source }, { type: 'string' })),
    },
    { required: ['for'] },
  );
  const override = object(
    { files: described('Path patterns, as in .gitignore.', list(text, 1)), rules: ref('rules'), use },
    { required: ['files'] },
  );
  const acceptance = object(
    {
      rule: described('The rule whose findings are accepted.', { enum: rules.map(({ id }) => id) }),
      keyword: described('Accept only the findings about this keyword.', text),
      files: described('Accept them only in these files: path patterns, as in .gitignore.', list(text, 1)),
      reason: described('Why they are accepted, such as the agreement that allows them.', {
        ...text,
        pattern: '\\S',
      }),
    },
    { required: ['rule', 'reason'] },
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'ccsds-nav.json',
    allowComments: true,
    allowTrailingCommas: true,
    ...object(
      {
        $schema: text,
        version: described('The format version of this file.', { enum: [FORMAT_VERSION] }),
        rules: ref('rules'),
        accept: described(
          'Agreed deviations. Their findings are counted, but neither shown nor fixed.',
          list(acceptance),
        ),
        ignore: described(
          'Files that are not checked or formatted: path patterns, as in .gitignore.',
          list(text),
        ),
        use,
        overrides: described(
          'Severities and further profiles for some paths. A later one wins.',
          list(override),
        ),
        deliveries: described(
          'The values with which files are prepared for a receiver. A later one wins.',
          list(delivery),
        ),
        profiles: described(
          "Partners' rules, by name.",
          map({ pattern: PROFILE_NAME.source, not: { enum: RESERVED_PROFILES } }, ref('profile')),
        ),
      },
      { required: ['version'] },
    ),
    definitions: {
      profile: object(profile()),
      severity: { enum: SEVERITIES },
      rules: described('By rule, another severity, or "off".', object(Object.fromEntries(severities))),
    },
  };
}
