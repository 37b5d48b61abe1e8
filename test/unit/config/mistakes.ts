/** Configurations with one mistake each. It starts at `$0`. */

const top = (settings) => `{ "version": 1,\n  ${settings} }`;
const inProfile = (settings) => top(`"profiles": { "icd": {\n    ${settings} } }`);

/** Those that the JSON schema finds too. */
export const OF_SHAPE: [string, string][] = [
  ['$0[]', 'The configuration must be an object, in { }.'],
  ['$0{}', 'The configuration needs "version": 1.'],
  ['{ "version": $0"1" }', '"version" must be the number 1.'],
  ['{ "version": $00 }', '"version" must be the number 1.'],
  [
    '{ "version": $02, "later": true }',
    'This release reads format version 1; version 2 needs a newer ccsds-nav.',
  ],
  [top('$0"ignores": []'), '"ignores" is not a setting; did you mean "ignore"?'],
  [top('$0"__proto__": {}'), '"__proto__" is not a setting.'],
  [top('"rules": { $0"wrong-units": "off" }'), '"wrong-units" is not a rule; did you mean "wrong-unit"?'],
  [
    top('"rules": { "wrong-unit": $0"fatal" }'),
    '"fatal" is not a severity; use "error", "warning", "info" or "off".',
  ],
  [top('"rules": { "wrong-unit": $0false }'), '"wrong-unit" must be a text in quotes.'],
  [top('"accept": [$0{ "rule": "tab" }]'), 'An entry of "accept" needs "reason".'],
  [top('"accept": [$0{ "reason": "a" }]'), 'An entry of "accept" needs "rule".'],
  [top('"accept": [{ "rule": "tab", "reason": $0" " }]'), '"reason" must be a text that is not empty.'],
  [top('"accept": [{ "rule": $0"tabb", "reason": "a" }]'), '"tabb" is not a rule; did you mean "tab"?'],
  [top('"ignore": $0"old"'), '"ignore" must be a list, in [ ].'],
  [top('"ignore": [$0""]'), 'An entry of "ignore" must be a text that is not empty.'],
  [top('"use": $0null'), '"use" must be a list, in [ ].'],
  [top('"overrides": [$0{ "use": [] }]'), 'An entry of "overrides" needs "files".'],
  [top('"overrides": [{ "files": $0[] }]'), '"files" must be a list of at least one entry.'],
  [
    top('"overrides": [{ $0"file": ["a"] }]'),
    '"file" is not a setting of an override; did you mean "files"?',
  ],
  [
    top('"profiles": { $0"tracss": {} }'),
    '"tracss" is a shipped profile; give yours another name, and use both.',
  ],
  [
    top('"profiles": { $0"my icd": {} }'),
    "A profile's name must be letters and digits, with any . _ or - after the first.",
  ],
  [top('"profiles": { "icd": $0["MASS"] }'), '"icd" must be an object, in { }.'],
  [inProfile('$0"require": []'), '"require" is not a setting of a profile; did you mean "required"?'],
  [inProfile('"appliesTo": [$0"oem"]'), '"oem" is not a message type; did you mean "OEM"?'],
  [inProfile('"allowedTypes": $0[]'), '"allowedTypes" must be a list of at least one entry.'],
  [
    inProfile('"allowedVersions": { "OEM": [$02.0] }'),
    'An entry of "OEM" must be a version in quotes, such as "2.0".',
  ],
  [
    inProfile('"required": [$0"message_id"]'),
    '"message_id" is not a keyword of any message; did you mean "MESSAGE_ID"?',
  ],
  [inProfile('"allowedValues": { "REF_FRAME": $0"GCRF" }'), '"REF_FRAME" must be a list, in [ ].'],
  [
    inProfile('"additionalValues": { $0"centres": ["X"] }'),
    '"centres" is not a keyword of any message; did you mean "centers"?',
  ],
  [inProfile('"patterns": { "OBJECT_ID": $0{ "expected": "x" } }'), '"OBJECT_ID" needs "pattern".'],
  [inProfile('"timeDecimals": { "min": $01.5 }'), '"min" must be a whole number from 0 to 32.'],
  [inProfile('"stepSeconds": $060'), '"stepSeconds" must be an object, in { }.'],
  [inProfile('"stepSeconds": $0{}'), '"stepSeconds" must be given a "min", a "max" or both.'],
  [inProfile('"spanSeconds": { "max": $0-1 }'), '"max" must be a number of seconds, 0 or more.'],
  [inProfile('"covarianceRequired": $0"yes"'), '"covarianceRequired" must be true or false.'],
  [
    inProfile('"descriptions": { $0"MASS": "x" }'),
    '"MASS" is neither a USER_DEFINED_ keyword nor an NHM mnemonic such as ACS.IRU1.RATES.V4.F3B.',
  ],
];

/** Those that have the right shape, so that only the parser finds them. */
export const OF_MEANING: [string, string][] = [
  [top('"use": [], $0"use": []'), '"use" is given twice.'],
  [top('"use": [$0"tracs"]'), '"tracs" is not a profile; did you mean "tracss"?'],
  [
    top('"ignore": [$0"old\\\\a.opm"]'),
    'An entry of "ignore" must be written with / between folders, on Windows too.',
  ],
  [
    top('"ignore": [$0"../old"]'),
    'An entry of "ignore" must be a path inside the folder of this file, and relative to it.',
  ],
  [top('"ignore": [$0"a[bc"]'), 'An entry of "ignore" must be a path pattern whose brackets pair up.'],
  [top('"ignore": [$0"a},{b"]'), 'An entry of "ignore" must be a path pattern whose brackets pair up.'],
  [
    top('"ignore": [$0"{1..3}"]'),
    'An entry of "ignore" must be a path pattern with commas in { }, as in {oem,ocm}.',
  ],
  [top('"ignore": [$0"[9-0]"]'), '"[9-0]" is not a path pattern: range out of order in character class.'],
  [
    inProfile('"appliesTo": ["OEM"], "required": [$0"MISS_DISTANCE"]'),
    '"MISS_DISTANCE" is not a keyword of OEM.',
  ],
  [inProfile('"required": [$0"RANGE"]'), 'RANGE can stand only in "forbidden".'],
  [
    inProfile('"required": [$0"CCSDS_OEM_VERS"]'),
    'Every message has its version; limit it with "allowedVersions", not CCSDS_OEM_VERS.',
  ],
  [inProfile('"required": ["MASS"], "forbidden": [$0"MASS"]'), 'MASS cannot be both required and forbidden.'],
  [inProfile('"patterns": { "OBJECT_ID": $0"(a" }'), '"(a" is not a regular expression: unterminated group.'],
  [
    inProfile('"patterns": { "OBJECT_ID": $0"(a)\\\\1" }'),
    '"OBJECT_ID" must be a pattern without \\1, which is not supported.',
  ],
  [
    inProfile('"patterns": { "OBJECT_ID": { "pattern": $0"((){999}){999}" } }'),
    '"pattern" must be a pattern of at most 2000 parts, with its repeats written out.',
  ],
  [
    inProfile('"stepSeconds": $0{ "min": 60, "max": 6 }'),
    '"min" must not be above "max", but 60 is above 6.',
  ],
];

export const OF_SYNTAX: [string, string][] = [
  ['$0', 'The file is empty; write at least { "version": 1 }.'],
  ['{ $0version: 1 }', 'This is not JSON: names and texts need double quotes.'],
  ['{ "version": 1\r\n  $0"use": [] }', 'This is not JSON: a comma is missing before this.'],
  ['{ "version": 1$0', 'This is not JSON: a } is missing.'],
  [
    inProfile('"patterns": { "OBJECT_ID": $0"\\d+" }'),
    'This is not JSON: a backslash must be written twice, as in \\\\d.',
  ],
];
