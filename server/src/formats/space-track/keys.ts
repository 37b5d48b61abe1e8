/** What the keys of Space-Track's classes `cdm` and `cdm_public` stand for. */

export const VERSION_KEY = 'CCSDS_CDM_VERS';
export const UNIT_SUFFIX = '_UNIT';

/** Only the public short form has this key. */
export const SHORT_FORM_KEY = 'SAT_1_ID';
export const FULL_FORM_KEY = 'SAT1_OBJECT_DESIGNATOR';

/** The short form's keys that mean the same as one of the full form. MIN_RNG is in metres, as MISS_DISTANCE is. */
export const SHORT_FORM_KEYS: ReadonlyMap<string, string> = new Map([
  ['CDM_ID', 'MESSAGE_ID'],
  ['CREATED', 'CREATION_DATE'],
  ['MIN_RNG', 'MISS_DISTANCE'],
  ['PC', 'COLLISION_PROBABILITY'],
  ['SAT_1_ID', 'SAT1_OBJECT_DESIGNATOR'],
  ['SAT_1_NAME', 'SAT1_OBJECT_NAME'],
  ['SAT_2_ID', 'SAT2_OBJECT_DESIGNATOR'],
  ['SAT_2_NAME', 'SAT2_OBJECT_NAME'],
]);

/** What the short form leaves unsaid, and cannot mean otherwise. */
export const SHORT_FORM_DEFAULTS: readonly (readonly [key: string, text: string])[] = [
  ['ORIGINATOR', 'UNKNOWN'],
  ['SAT1_CATALOG_NAME', 'SATCAT'],
  ['SAT2_CATALOG_NAME', 'SATCAT'],
];

/** The group in which Space-Track's own KVN and XML have a comment. */
const COMMENT_GROUPS: readonly (readonly [name: RegExp, groupId: string])[] = [
  [/^COMMENT_EMERGENCY_REPORTABLE$/, 'header'],
  [/^COMMENT_SCREENING_OPTION$/, 'relativeMetadataData'],
  [/^COMMENT_(?:COVARIANCE_SCALE_FACTOR|EXCLUSION_VOLUME_RADIUS)$/, 'odParameters'],
  [/^COMMENT_(?:APOGEE|PERIGEE|INCLINATION|OPERATOR_HARD_BODY_RADIUS)$/, 'additionalParameters'],
  [/^COMMENT_DCP_/, 'covarianceMatrix'],
];

export function isComment(name: string): boolean {
  return name === 'COMMENT' || name.startsWith('COMMENT_');
}

export function commentGroupOf(name: string): string | undefined {
  return COMMENT_GROUPS.find(([pattern]) => pattern.test(name))?.[1];
}

/** `object` is 1 or 2, or 0 for a key of the message as a whole. */
export function partsOf(key: string): { object: number; name: string } {
  const match = /^SAT_?([12])_/.exec(key);
  return match ? { object: Number(match[1]), name: key.slice(match[0].length) } : { object: 0, name: key };
}
