import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixTask } from '../../../server/src/document/fix';
import { OpenDocument } from '../../../server/src/document/open-document';
import { readSource } from '../../../server/src/formats/encodings/read';
import { complete } from '../../../server/src/values/task';
import { conversion, converted, example, inMemory, sourceOf, textOf } from '../../support/check';
import { configuration } from '../../support/configuration';

const OPM = example('orbit.opm');
const WRONG_UNITS = OPM.replace(/(850\.0 +)\[kg]/, '$1[km]').replace(/(9\.5 +)\[m\*\*2]/, '$1[s]');

const accepting = (entries, more = {}) =>
  configuration({ accept: entries.map((entry) => ({ ...entry, reason: 'Agreed' })), ...more }).rulesFor('a');

/** What is left, as "rule keyword", and how much was accepted. */
function left(text, rules = undefined) {
  const { findings, accepted } = readSource(sourceOf(text), { rules });
  return [findings.map(({ rule, keywords }) => [rule, ...keywords].join(' ')), accepted];
}

test('a stored file accepts by rule, keyword and path', () => {
  const stored = configuration(readFileSync(join(__dirname, 'version-1-accept.jsonc'), 'utf8'));
  const text = OPM.replace('EME2000', 'SITE_8').replace('MASS ', 'MASS\t');
  expect(stored.mistakes).toEqual([]);
  expect(left(text, stored.rulesFor('inbox/a.opm'))).toEqual([[], 2]);
  expect(left(text, stored.rulesFor('outbox/a.opm'))).toEqual([['unregistered-value REF_FRAME'], 1]);
});

test.each(['kvn', 'xml'])("in %s, another keyword's finding stays", (encoding) => {
  const text = encoding === 'kvn' ? WRONG_UNITS : converted(WRONG_UNITS, 'xml', { force: true });
  const rules = accepting([{ rule: 'wrong-unit', keyword: 'MASS' }]);
  expect(left(text, rules)).toEqual([['wrong-unit SOLAR_RAD_AREA'], 1]);
  expect(left(text, accepting([{ rule: 'wrong-unit' }]))).toEqual([[], 2]);
});

test.each([
  ['unknown-keyword', 'PARTNER_TAG', OPM.replace('MASS ', 'PARTNER_TAG = 1\nMASS ')],
  ['missing-keyword', 'OBJECT_ID', OPM.replace(/^OBJECT_ID.*\n/m, '')],
  ['profile-forbidden-keyword', 'GM', OPM, { forbidden: ['GM'] }],
  ['profile-missing-keyword', 'REF_FRAME_EPOCH', OPM, { required: ['REF_FRAME_EPOCH'] }],
  ['profile-forbidden-keyword', 'RANGE', example('tracking.tdm'), { forbidden: ['RANGE'] }],
])('%s is accepted by %s', (rule, keyword, text, icd = {}) => {
  const more = { use: ['icd'], profiles: { icd } };
  const [found] = left(text, accepting([{ rule, keyword: 'OBJECT_NAME' }], more));
  expect(new Set(found as string[])).toEqual(new Set([`${rule} ${keyword}`]));
  expect(left(text, accepting([{ rule, keyword }], more))[0]).toEqual([]);
});

test('a finding about two keywords stays until both are accepted', () => {
  const text = OPM.replace(/^OBJECT_ID.*\nCENTER_NAME.*\n/m, '');
  const [one, two] = ['OBJECT_ID', 'CENTER_NAME'].map((keyword) => ({ rule: 'missing-keyword', keyword }));
  expect(left(text, accepting([one]))).toEqual([['missing-keyword OBJECT_ID CENTER_NAME'], 0]);
  expect(left(text, accepting([one, two]))).toEqual([[], 1]);
});

test('an entry with a mistake accepts nothing', () => {
  const rules = accepting([
    { rule: 'wrong-unit', keywrd: 'MASS' },
    { rule: 'wrong-unit', files: ['../b'] },
  ]);
  expect(left(WRONG_UNITS, rules)).toEqual(left(WRONG_UNITS));
});

test('an accepted finding is not fixed, and stops no conversion', () => {
  const text = OPM.replace('-159.315800  [km]', '-159315.800 [m]').replace('= EARTH', '= Earth');
  for (const more of [{}, { use: ['icd'], profiles: { icd: { required: ['MASS'] } } }]) {
    const rules = accepting([{ rule: 'wrong-unit', keyword: 'X' }], more);
    const { source } = complete(fixTask(sourceOf(text), { rules, store: inMemory('bytes') }));
    expect(textOf(source)).toBe(text.replace('Earth', 'EARTH'));
    expect(conversion(text, 'xml', { rules }).text).toContain('<X units="m">-159315.800</X>');
  }
  expect(conversion(text, 'xml').refusal).toBeDefined();
});

test('a habit of every record is counted exactly, by column too', () => {
  const head = example('ephemeris.oem').split(/(?<=META_STOP\n)/)[0];
  const time = (at) => new Date(Date.UTC(2026, 2, 14, 12) + at * 100).toISOString().slice(0, -1);
  const text = head + Array.from({ length: 3000 }, (_, at) => `${time(at)} 7000. 0 0 0 7.5 .1\n`).join('');
  const counts = (entry) => {
    const rules = accepting([entry]);
    const { findings, accepted } = readSource(sourceOf(text), { rules });
    expect(new OpenDocument(text, rules).findings()).toEqual(findings);
    return [findings.find(({ rule }) => rule === 'number-style')?.count, accepted];
  };
  expect(counts({ rule: 'number-style' })).toEqual([undefined, 6000]);
  expect(counts({ rule: 'number-style', keyword: 'X' })).toEqual([3000, 3000]);
});
