/** Messages as people really save, type and paste them. The command line and the server are both held to these. */
import { gzipSync } from 'node:zlib';
import { converted, example } from './check';

export interface Form {
  name: string;
  /** Bytes, where an editor would have decoded them first. */
  file: string | Uint8Array;
  /** The rules that speak, each named once. */
  rules: string[];
  /** The file that has the same values, once the safe fixes are made. */
  clean?: string;
  /** Where there is no safe fix: what the one finding says. */
  says?: RegExp;
}

const opm = example('orbit.opm');
const oem = example('ephemeris.oem');
const omm = example('elements.omm');
const cdm = example('conjunction.cdm');
const tdm = example('tracking.tdm');
const [opmXml, oemXml, ommXml, cdmXml] = [opm, oem, omm, cdm].map((text) => converted(text, 'xml'));

export const latin1 = (text: string) => Buffer.from(text, 'latin1');
export const utf16le = (text: string) => Buffer.from(text, 'utf16le');
export const utf16be = (text: string) => utf16le(text).swap16();
const onDisk = (text: string) => Buffer.from(text);

function edited(text, from, to) {
  const result = text.replace(from, to);
  if (result === text) throw new Error(`${from} is not in the message`);
  return result;
}

const same = (name, clean, file, ...rules): Form => ({ name, clean, file, rules });
const slip = (name, clean, from, to, ...rules) => same(name, clean, edited(clean, from, to), ...rules);
const habit = (name, file, ...rules) => same(name, file, file, ...rules);
const named = (name, file, rule, says): Form => ({ name, file, rules: [rule], says });
const upTo = (text, end) => text.slice(0, text.lastIndexOf(end) + end.length);

/** For each encoding. */
function both(make: (text: string, isXml: boolean) => Form[]) {
  return [oem, oemXml].flatMap((text) =>
    make(text, text === oemXml).map((form) => ({
      ...form,
      name: `${form.name}, ${text === oem ? 'KVN' : 'XML'}`,
    })),
  );
}

const declaring = (encoding, text = opmXml) => edited(text, 'UTF-8', encoding);
const accented = edited(opmXml, 'one planned', 'öne planned');

const BYTES = [
  ...both((text, isXml) => {
    const wide = isXml ? declaring('UTF-16', text) : text;
    const padding = isXml ? 'malformed-xml' : 'invalid-character';
    return [
      same('UTF-8 with a mark', text, onDisk(`\ufeff${text}`)),
      same('UTF-16 LE', text, utf16le(`\ufeff${wide}`)),
      same('UTF-16 BE', text, utf16be(`\ufeff${wide}`)),
      same('UTF-16 without a mark', text, utf16le(wide)),
      slip('CRLF', text, /\n/g, '\r\n'),
      slip('CR', text, /\n/g, '\r'),
      slip('LF-CR', text, /\n/g, '\n\r'),
      same('no final break', text, text.trimEnd()),
      same('a trailing Ctrl-Z', text, `${text}\x1a`, padding),
      same('trailing NULs', text, text + '\0'.repeat(300), padding),
    ];
  }),
  same(
    'UTF-16 and a one-byte Ctrl-Z',
    opm,
    Buffer.concat([utf16le(`\ufeff${opm}`), latin1('\x1a')]),
    'invalid-character',
  ),
  same('a Latin-1 unit', opm, latin1(edited(opm, '[m**2]', '[m²]')), 'unit-spelling'),
  same(
    'Windows-1252 quotes',
    edited(opm, 'one', '"one"'),
    latin1(edited(opm, 'one', '\x93one\x94')),
    'invalid-character',
  ),
  same('Latin-1, declared', accented, latin1(declaring('ISO-8859-1', accented))),
  same('Latin-1, declared as UTF-8', accented, latin1(accented), 'wrong-encoding'),
  same('UTF-8, declared as Latin-1', accented, onDisk(declaring('ISO-8859-1', accented)), 'wrong-encoding'),
  same('UTF-8, declared as UTF-16', opmXml, onDisk(declaring('UTF-16')), 'wrong-encoding'),
  same('UTF-16, declared as UTF-8', opmXml, utf16le(`\ufeff${opmXml}`), 'wrong-encoding'),
  named(
    'another code page',
    latin1(declaring('KOI8-R', accented)),
    'wrong-encoding',
    /save the file as UTF-8/,
  ),
];

const conflict = (line) => `<<<<<<< ours\n${line}=======\n${line.replace('FDS', 'OPS')}>>>>>>> theirs\n`;
const MAIL = 'From: Operations <ops@example.org>\nSubject: Latest state\n\n';

const TYPING = [
  slip('tabs', oem, / {2,}/g, '\t', 'tab'),
  slip('non-breaking spaces', oem, / (?=[=-])/g, '\u00a0', 'invalid-character'),
  slip('a zero-width space', opm, '-159.3', '-15\u200b9.3', 'invalid-character'),
  slip('curly quotes', edited(opm, 'EXAMPLESAT 1', '"SAT"'), '"SAT"', '“SAT”', 'invalid-character'),
  slip('lower-case keywords', oem, /^[A-Z_]+/gm, (name) => name.toLowerCase(), 'keyword-case'),
  slip('a blank for an underscore', oem, /(?<=^OBJECT|^META|^CCSDS)_/gm, ' ', 'keyword-case'),
  slip('colons', tdm, / +=/g, ':', 'invalid-line'),
  slip('# comments', opm, /COMMENT/g, '#', 'invalid-line'),
  slip('a non-breaking space in a unit', opm, '[km/s]', '[km\u00a0/s]', 'unit-spelling', 'invalid-character'),
  slip(
    'no blank after COMMENT',
    edited(opm, 'COMMENT A', 'COMMENT --A'),
    'COMMENT --',
    'COMMENT--',
    'invalid-line',
  ),
  slip('a wrapped value', opm, '= 850', '=\n850', 'wrapped-line'),
  slip('a wrapped unit', opm, / +\[kg\]/, '\n[kg]', 'wrapped-line'),
  slip('a wrapped ephemeris line', oem, ' -2.152253867', '\n-2.152253867', 'wrapped-line'),
  slip('a wrapped observation', tdm, /(?<=^ANGLE_1 += \S+) +/gm, '\n', 'wrapped-line'),
  named('a wrapped comment', edited(opm, 'with one', '\nwith one'), 'wrapped-line', /from the comment above/),
  { ...named('a mail header', MAIL + opm, 'stray-text', /2 lines of other text/), clean: opm },
  { ...named('catalogue keywords first', `NORAD = 5\n${omm}`, 'stray-text', /must begin with/), clean: omm },
  { ...named('a mail header on XML', MAIL + opmXml, 'malformed-xml', /no text before/), clean: opmXml },
  named('lost line breaks', edited(opm, /\n/g, ' '), 'not-a-message', /lost its line breaks/),
  named('quoted-printable', MAIL + edited(opm, /=/g, '=3D'), 'not-a-message', /encoded for e-mail/),
  named('lines in quotes', edited(opm, /^.+/gm, '"$&"'), 'not-a-message', /spreadsheet/),
  ...[',', ', ', ';'].map((separator) =>
    slip(
      `"${separator}" between values`,
      oem,
      /^2026.*/gm,
      (line) => line.replace(/ +/g, separator),
      'invalid-line',
    ),
  ),
  named('a quoted mail', edited(opm, /^/gm, '> '), 'not-a-message', /remove the ">"/),
  ...both((text, isXml) => [
    named(
      'a merge conflict',
      edited(text, /^.*ORIGINATOR.*\n/m, conflict),
      isXml ? 'malformed-xml' : 'merge-conflict',
      /merge conflict/,
    ),
    named(
      'cut off in a keyword',
      upTo(text, isXml ? '<CENTER_N' : 'CENTER_N'),
      isXml ? 'malformed-xml' : 'invalid-line',
      /cut off/,
    ),
    named(
      'cut off in a value',
      onDisk(upTo(text, 'EAR')),
      isXml ? 'malformed-xml' : 'invalid-line',
      /cut off/,
    ),
    named('cut off in a record', upTo(text, '-4638.0'), isXml ? 'malformed-xml' : 'column-count', /cut off/),
  ]),
  named('cut off before a unit', onDisk(upTo(opm, '= 85')), 'cut-off-value', /cut off/),
  named('cut off before the TLE parameters', upTo(omm, '[deg]'), 'missing-block', /TLE parameters/),
  named(
    'cut off in the last number',
    onDisk(
      upTo(
        edited(edited(oem, /^(?:INTERP|USEABLE).*\n/gm, ''), /(?<=^STOP_TIME.*T)[\d:]+/m, '12:16:00'),
        '-7.42',
      ),
    ),
    'cut-off-value',
    /cut off/,
  ),
];

const EPOCH = '2026-03-14T12:00:00.000';

const VALUES = [
  ...both((text) => [
    slip('a Unicode minus', text, /-(?=\d+\.\d)/g, '−', 'invalid-number'),
    slip('decimal commas', text, /(?<=\d)\.(?=\d{6})/g, ',', 'invalid-number'),
    slip(
      'a Fortran exponent',
      edited(text, '-159.315800', '-1.593158E+02'),
      'E+02',
      'D+02',
      'invalid-number',
    ),
    named('NaN', edited(text, '-159.315800', 'NaN'), 'invalid-number', /finite number/),
    named('Inf', edited(text, '-159.315800', '-Inf'), 'invalid-number', /finite number/),
    slip('a blank for T', text, /T(?=\d\d:)/g, ' ', 'invalid-time'),
    slip('slashes', text, /2026-03-14/g, '2026/03/14', 'invalid-time'),
    slip('month names', text, /2026-03-14T/g, '14 Mar 2026 ', 'invalid-time'),
    slip('month names and hyphens', text, /2026-03-14T/g, '14-MAR-2026 ', 'invalid-time'),
    slip('a colon before the fraction', text, /(?<=:00)\.000/g, ':000', 'invalid-time'),
    slip('no seconds', text, '09:30:00', '09:30', 'invalid-time'),
    slip('an offset from UTC', text, '09:30:00', '11:30:00+02:00', 'invalid-time'),
  ]),
  ...['[km^2]', '[km²]', '[KM**2]', '(km**2)', 'km**2'].map((unit) =>
    slip(unit, opm, '[km**2]', unit, 'unit-spelling'),
  ),
  ...['[KM]', '(km)', 'km'].map((unit) => slip(unit, opm, '[km]', unit, 'unit-spelling')),
  slip('[sec]', opm, '[s]', '[sec]', 'unit-spelling'),
  slip('no blank before a unit', opm, / +\[kg\]/, '[kg]', 'unit-spelling'),
  slip('metres for kilometres', opm, /-159.315800( +)\[km\]/, '-159315.800$1[m]', 'wrong-unit'),
  named(
    'an ambiguous date',
    edited(opm, EPOCH, '03/04/2024 12:00:00'),
    'invalid-time',
    /3 April 2024 or 4 March 2024/,
  ),
  named(
    '30 February',
    edited(opm, EPOCH, '2026-02-30T12:00:00'),
    'invalid-time',
    /February 2026 has 28 days/,
  ),
];

const XML = [
  slip('XML on one line', oemXml, />\s+/g, '>'),
  slip('single quotes', opmXml, /"/g, "'"),
  slip('curly quotes in XML', opmXml, /"([^"]*)"/g, '“$1”', 'malformed-xml'),
  slip('XML indented with non-breaking spaces', oemXml, /^ /gm, '\u00a0', 'invalid-character'),
  slip('a non-breaking space in a tag', opmXml, ' units', '\u00a0units', 'malformed-xml'),
  slip('CDATA', oemXml, />(-?[\d.]+)</g, '><![CDATA[$1]]><'),
  slip('character references', opmXml, '850.0', '&#56;5&#x0000000030;.0'),
  slip('comments and instructions anywhere', oemXml, />/g, '><!-- a --><?b c?>'),
  slip('a comment inside a number', opmXml, '850.0', '85<!-- a -->0.0'),
  slip('bare ampersands', edited(opmXml, 'EXAMPLESAT', 'A &amp; B &amp; C'), /&amp;/g, '&', 'malformed-xml'),
  same('blank lines before the declaration', opmXml, `\n\n${opmXml}`, 'malformed-xml'),
  named('markup in a comment', edited(opmXml, 'one', '<b>one</b>'), 'stray-text', /only text/),
  named(
    'a DOCTYPE',
    edited(opmXml, '<opm', '<!DOCTYPE opm [<!ENTITY a "<b/>">]>\n<opm'),
    'doctype',
    /refused/,
  ),
];

const ommElement = ommXml.slice(ommXml.indexOf('<omm'));
const emptied = (text, ...names) =>
  names.reduce((each, name) => edited(each, new RegExp(`(?<=^${name} *=).*`, 'm'), ''), text);

const ZERO_ROWS = ['DRG', 'SRP']
  .flatMap((row, at) =>
    ['R', 'T', 'N', 'RDOT', 'TDOT', 'NDOT', 'DRG', 'SRP'].slice(0, 7 + at).map((column) => {
      const unit = column.length === 1 ? 'm**3/kg' : column.endsWith('DOT') ? 'm**3/(kg*s)' : 'm**4/kg**2';
      return `C${row}_${column} = 0.0 [${unit}]\n`;
    }),
  )
  .join('');

const PRODUCERS = [
  slip('no blank after "="', cdm, /(?<=^\w+ +)= /gm, '='),
  habit('a comment with "="', edited(cdm, 'COMMENT HBR', 'COMMENT   =CDM_ID:1\nCOMMENT HBR')),
  habit('an empty value', emptied(cdm, 'MASS'), 'empty-optional-value'),
  habit('an empty value with its unit', edited(cdm, '= 820', '='), 'empty-optional-value'),
  habit('nil elements', edited(cdmXml, /<MASS .*/, '<MASS units="kg" nil="true"/>'), 'empty-optional-value'),
  habit(
    'xsi:nil elements',
    edited(cdmXml, /<MASS .*/, '<MASS xsi:nil="true"></MASS>'),
    'empty-optional-value',
  ),
  habit(
    'URLs as contacts',
    edited(cdm, 'EPHEMERIS_NAME', 'OPERATOR_PHONE = https://example.org/a?b=1&c#d\nEPHEMERIS_NAME'),
  ),
  habit('ITRF states', edited(edited(cdm, /^RELATIVE_.*\n/gm, ''), /EME2000/g, 'ITRF')),
  habit('all-zero drag and SRP rows', edited(cdm, /^CNDOT_NDOT.*\n/gm, `$&${ZERO_ROWS}`)),
  habit('a radius without its unit', edited(cdm, 'HBR = 15 [m]', 'HBR = 15')),
  habit(
    'radii in comments',
    edited(cdm, /^(?=OBJECT +=)/gm, 'COMMENT Exclusion Volume Radius = 5.000000 [m]\n'),
  ),
  habit('a zero-padded designator', edited(cdm, '90001', '000090001')),
  habit('19 digits', edited(cdm, '5.505396963', '5.505396963000000001e+00'), 'long-number'),
  named('metres on a velocity', edited(cdm, /(?<=-46.4 +)\[m\/s\]/, '[m]'), 'wrong-unit', /\[m\/s\]/),
  habit('CDM 2.0', edited(cdm, '= 1.0', '= 2.0')),
  habit('an empty header', emptied(omm, 'CREATION_DATE', 'ORIGINATOR'), 'empty-value'),
  slip('no zero before the point', omm, '0.0012000', '.0012000', 'number-style'),
  habit('SGP/SGP4', edited(omm, '= SGP4', '= SGP/SGP4')),
  habit('a nine-digit catalogue number', edited(omm, '99123', '799500123')),
  habit('many messages in KVN', omm.repeat(50)),
  habit('many messages in XML', `<ndm>\n${ommElement.repeat(50)}</ndm>\n`),
  slip(
    'Earth and Hermite',
    oem,
    /EARTH|HERMITE/g,
    (word) => word[0] + word.slice(1).toLowerCase(),
    'value-case',
  ),
  habit('other object ids', edited(oem, /2024-123A/g, '1998-067-A'), 'recommended-format'),
  habit('a number for an object id', edited(oem, /2024-123A/g, '24'), 'recommended-format'),
  habit(
    'OEM 1.0, as STK writes it',
    edited(oem.slice(0, oem.indexOf('COVARIANCE_START')), /^MESSAGE_ID.*\n/m, '')
      .replace('= 3.0', '= 1.0')
      .replaceAll('HERMITE', 'Lagrange')
      .replaceAll('2024-123A', 'SatId'),
    'recommended-format',
  ),
  habit('uneven steps', edited(oem, /^2026-03-14T12:0[48].*\n/gm, '')),
  habit('empty comments', edited(oem, 'COMMENT Before', 'COMMENT\nCOMMENT \nCOMMENT Before')),
  same(
    'a comment after ORIGINATOR',
    edited(oem, 'CREATION', 'COMMENT Late\nCREATION'),
    edited(oem, 'MESSAGE_ID', 'COMMENT Late\nMESSAGE_ID'),
    'misplaced-comment',
  ),
  habit('a text that ends in brackets', edited(opm, 'EXAMPLESAT 1', 'SAT [3]')),
  slip('a default namespace', opmXml, 'xmlns:ndm', 'xmlns', 'xml-namespace'),
  slip(
    'xsi undeclared',
    opmXml,
    /xmlns:xsi="[^"]*"/,
    'xsi:noNamespaceSchemaLocation="a.xsd"',
    'undeclared-prefix',
  ),
];

const other = (name, file, says) => named(name, file, 'not-a-message', says);

export const NOT_MESSAGES = [
  other('an empty file', '', /is empty/),
  other(
    'a binary file',
    Uint8Array.from({ length: 2000 }, (_, at) => at * 7),
    /is binary/,
  ),
  other('gzip', gzipSync(opm), /gzip/),
  other('tar', onDisk(`${'a.opm'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}${opm}${opm}`), /tar archive/),
  other('rich text', `{\\rtf1\n${opm}}`, /rich text/),
  other(
    'UTF-32',
    new Uint8Array(Uint32Array.from(`\ufeff${opm}`, (each) => each.charCodeAt(0)).buffer),
    /UTF-32/,
  ),
  other('an STK terrain mask', 'stk.v.12.0\nBEGIN AzElMask\nEND AzElMask\n', /STK terrain mask/),
];

export const FORMS: Form[] = [...BYTES, ...TYPING, ...VALUES, ...XML, ...PRODUCERS, ...NOT_MESSAGES];
