/** Damage of kinds that the long fuzz has turned up. */
import { expect, test } from 'vitest';
import { fixTask } from '../../../server/src/document/fix';
import { complete } from '../../../server/src/values/task';
import {
  conversion,
  converted,
  example,
  findings,
  fixed,
  inMemory,
  ruleIds,
  sourceOf,
} from '../../support/check';

const opm = example('orbit.opm');
const oem = example('ephemeris.oem');

const reasonsOf = (text: string, options = {}) =>
  conversion(text, 'xml', options).refusal?.reasons.map(({ message }) => message);

test.each([
  [opm, '= 850', '=\nSent from my phone\n850', /= 850\.0 +\[kg\]\nSent from my phone\nSOLAR/],
  [oem, ' -4.067141813', '\nSent from my phone\n-4.067141813', /279 -4\.067141813\nSent from my phone\n2026/],
  [
    oem,
    ' -4.067141813',
    '\nCOMMENT Kept\n-4.067141813',
    /COMMENT Kept\n[^]*279 -4\.067141813\n|813\nCOMMENT Kept/,
  ],
])('joining a wrapped line keeps what stands in between: %#', (text, from, to, expected) => {
  expect(fixed(text.replace(from, to))).toMatch(expected);
});

test('a file with a merge conflict is not fixed', () => {
  const text = opm.replace(/^X .*\n/m, '<<<<<<< ours\nx = 1.0\n=======\nX = 2.0\n>>>>>>> theirs\n');
  expect(fixed(text)).toBe(text);
});

test('tags are not moved where the structure is a guess', () => {
  const xml = converted(example('reentry.rdm'), 'xml');
  const [lines] = / *<PROBABILITY_OF_IMPACT>[^]*<\/IMPACT_1_STOP_LON>\n/.exec(xml)!;
  const text = xml.replace(lines, '').replace(/<\/Y>\n/, (end) => end + lines);
  expect(ruleIds(fixed(text))).not.toContain('repeated-block');
});

test('a move to where an element already stands is not made', () => {
  const xml = converted(oem, 'xml').replace('<header>', '<EPOCH>2026-03-14T12:24:00</EPOCH>\n<header>');
  const fix = (source) => complete(fixTask(source, { store: inMemory('bytes') }));
  expect(fix(fix(sourceOf(xml)).source).fixed).toBe(0);
});

test('a long run of comments is kept whole, or the conversion is refused', () => {
  const withComments = (count: number) =>
    opm.replace('COMMENT', `${'COMMENT One more\n'.repeat(count)}COMMENT`);
  expect(converted(withComments(25_000), 'xml').match(/One more/g)).toHaveLength(25_000);
  expect(reasonsOf(withComments(100_001))).toEqual([expect.stringContaining('stands in no block')]);
});

test('a line break in a unit does not break the KVN line', () => {
  const xml = converted(opm, 'xml').replace('units="kg"', 'units="kg\n"');
  expect(converted(xml, 'kvn', { force: true })).toMatch(/^MASS += 850.0 +\[kg ?\]$/m);
  expect(converted(xml.replace('"kg\n"', '"a\nb"'), 'kvn', { force: true })).toContain('[a b]');
});

test('values without names are not forced into XML', () => {
  const text = example('attitude.aem').replace(/(?<=^ATTITUDE_TYPE +=).*/m, ' SOMETHING');
  expect(reasonsOf(text, { force: true })).toContainEqual(expect.stringContaining('XML has no elements'));
});

test('an empty value does not meet a demand of the schema', () => {
  const text = example('elements.omm').replace('0.0000035', '');
  expect(reasonsOf(text)).toEqual([expect.stringContaining('demands MEAN_MOTION_DOT')]);
  const other = example('elements.omm').replace(/(?<=^MEAN_MOTION_DDOT += )0.0/m, '');
  expect(reasonsOf(other)).toEqual([expect.stringContaining('demands MEAN_MOTION_DDOT or AGOM')]);
});

test('an empty RATE_TYPE counts as none', () => {
  const text = example('attitude.acm').replace(/(?<=^RATE_TYPE +=).*/m, '');
  expect(ruleIds(text)).toContain('state-count');
});

test('a fix does not part a mnemonic from its records', () => {
  const text = example('hardware.nhm').replaceAll('V4.I4', 'V4.I4“');
  expect(ruleIds(fixed(text))).toEqual(['invalid-mnemonic']);
});

test('the first row of a matrix is not taken for the value of an empty frame', () => {
  expect(ruleIds(oem.replace(/(?<=^COV_REF_FRAME +=).*/m, ''))).toEqual(['empty-optional-value']);
});

test('tags are not inserted across unknown elements', () => {
  const xml = converted(example('attitude.apm'), 'xml').replace(/(?<=<\/?)quaternion/g, 'other');
  expect(ruleIds(fixed(xml))).not.toContain('malformed-xml');
});

test('a control character in the version is not forced into XML', () => {
  expect(reasonsOf(opm.replace('= 3.0', '= \x1b3.0'), { force: true })).toContainEqual(
    expect.stringContaining('U+001B'),
  );
});

test('a unit that is removed leaves two values apart', () => {
  const aem = example('attitude.aem');
  expect(fixed(aem.replace(/(?<=T08:01:00\.000 +)\d/, '[]$&'))).not.toContain('T08:01:00.0000');
});

test('fixes that would leave more errors are not made', () => {
  const text = example('attitude.apm').replace(/^OBJECT_ID.*\n/m, '$&CCSDS_OEM_VERS = 1.0\n');
  expect(findings(text).some(({ fixes }) => fixes.some(({ safe }) => safe))).toBe(true);
  expect(fixed(text)).toBe(text);
});

test.each([
  [
    'a name that KVN cannot hold',
    'elements.omm',
    /(?<=parameter=")\w+/,
    'A>B',
    'kvn',
    'cannot have a keyword',
  ],
  [
    'an empty value that KVN demands',
    'attitude.acm',
    /(?<=<SENSOR_NUMBER>)1/,
    '',
    'kvn',
    'In KVN: SENSOR_NUMBER is empty',
  ],
  ['a value of blanks alone', 'orbit.opm', /(?<=<OBJECT_NAME>)[^<]+/, '\u00a0', 'kvn', 'only blanks'],
  [
    'an empty value that the schema demands',
    'comprehensive.ocm',
    /(?<=<MAN_REF_FRAME>)[^<]+/,
    '',
    'xml',
    'demands a value',
  ],
])('%s stops a conversion', (_, file, value, instead, to, reason) => {
  const xml = converted(example(file), 'xml').replace(value, instead);
  expect(conversion(xml, to).refusal.reasons).toMatchObject([{ message: expect.stringContaining(reason) }]);
});
