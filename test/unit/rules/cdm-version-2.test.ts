import { describe, expect, test } from 'vitest';
import { rowKeywords } from '../../../server/src/standards/cdm/covariance';
import { converted, example, findings, ruleIds } from '../../support/check';
import { labelsAt } from '../../support/cursor';

const cdm = example('conjunction.cdm').replace('= 1.0', '= 2.0');
const before = (keyword, lines, text = cdm) => text.replace(new RegExp(`^${keyword} `, 'gm'), `${lines}\n$&`);
const after = (keyword, lines, text = cdm) =>
  text.replace(new RegExp(`^${keyword} .*`, 'gm'), `$&\n${lines}`);
const assignments = (text) => text.match(/^\w+ *=.*/gm).map((line) => line.replace(/\s+/g, ' '));
const severities = (text) => findings(text).map(({ rule, severity }) => `${severity} ${rule}`);

const namesOn = (axes) => [1, 2, 3, 4, 5, 6].flatMap((row) => rowKeywords(row, axes));
const inXyz = (text) =>
  text.replace(/^C\w+/gm, (name) => namesOn('XYZ')[namesOn('RTN').indexOf(name)] ?? name);
const XYZ_ROWS = inXyz(/^CR_R[^]*?^CNDOT_NDOT.*/m.exec(cdm)![0]);
const ANNOUNCES_XYZ = 'ALT_COV_TYPE = XYZ\nALT_COV_REF_FRAME = EME2000';
const ELLIPSOID = 'CSIG3EIGVEC3 = 121.0 8.2 6.3 0.6 0.8 0.0 -0.8 0.6 0.0 0.0 0.0 1.0';
const withEigenvectors = after('REF_FRAME', 'ALT_COV_TYPE = CSIG3EIGVEC3');

const MESSAGES = {
  'nothing new': cdm,
  'a classification': before('CREATION_DATE', 'CLASSIFICATION = UNCLASSIFIED'),
  'XYZ beside RTN': after('CNDOT_NDOT', XYZ_ROWS, after('REF_FRAME', ANNOUNCES_XYZ)),
  'XYZ alone': inXyz(after('REF_FRAME', ANNOUNCES_XYZ)),
  'eigenvectors beside RTN': after('CNDOT_NDOT', `${ELLIPSOID}\nCSCALE_FACTOR = 1.2`, withEigenvectors),
  'eigenvectors alone': withEigenvectors.replace(/^CR_R[^]*?^CNDOT_NDOT.*/gm, ELLIPSOID),
  percentiles: before('COLLISION_PROBABILITY', 'COLLISION_PERCENTILE = 5 95').replace(
    '2.113E-03',
    '1.0E-03 3.0E-03',
  ),
  'user-defined parameters': `${cdm}USER_DEFINED_RUN_ID = 7\n`,
};

describe.each(Object.entries(MESSAGES))('a CDM 2.0 with %s', (_, kvn) => {
  test('is clean in both encodings, and keeps every value', () => {
    expect(findings(kvn)).toEqual([]);
    const xml = converted(kvn, 'xml');
    expect(findings(xml)).toEqual([]);
    expect(assignments(converted(xml, 'kvn'))).toEqual(assignments(kvn));
  });
});

test('CLASSIFICATION goes inside the header, wherever in it it stood', () => {
  for (const kvn of [MESSAGES['a classification'], after('MESSAGE_ID', 'CLASSIFICATION = UNCLASSIFIED')])
    expect(converted(kvn, 'xml')).toMatch(/<header>\s*<CLASSIFICATION>UNCLASSIFIED<\/CLASSIFICATION>/);
});

test('what rests on the table alone is a warning, where in 1.0 it is an error', () => {
  const swapped = cdm.replace(/^(ORIGINATOR.*\n)(MESSAGE_FOR.*\n)/m, '$2$1');
  expect(severities(swapped)).toEqual(['warning keyword-order']);
  expect(severities(swapped.replace('= 2.0', '= 1.0'))).toEqual(['error keyword-order']);
  expect(severities(after('MISS_DISTANCE', 'OPERATOR_MOOD = CALM'))).toEqual(['warning unknown-keyword']);
  expect(severities(after('MISS_DISTANCE', 'MAHALANOBIS_DISTANCE = 3.1 [m]'))).toEqual([
    'warning unexpected-unit',
  ]);
});

test('what no version allows is still an error', () => {
  expect(severities(cdm.replace('2.113E-03', '2.113'))).toEqual(['error out-of-range']);
  expect(severities(cdm.replace(/^TCA.*\n/m, ''))).toEqual(['error missing-keyword']);
  expect(severities(after('MISS_DISTANCE', 'MAHALANOBIS_DISTANCE = far'))).toEqual(['error invalid-number']);
  expect(ruleIds(cdm.replace(/^CR_R[^]*?^CNDOT_NDOT.*\n/m, ''))).toEqual(['missing-block']);
});

test('a keyword of 2.0 in a 1.0 message is named as that', () => {
  expect(findings(MESSAGES['a classification'].replace('= 2.0', '= 1.0'))).toMatchObject([
    { rule: 'other-version-keyword', message: 'CLASSIFICATION belongs to CDM 2.0, not to CDM 1.0.' },
  ]);
});

test('completion offers the new keywords in 2.0 alone', () => {
  const marked = cdm.replace(/^RELATIVE_SPEED/m, '$$0\n$&');
  expect(labelsAt(marked)).toEqual(['MAHALANOBIS_DISTANCE']);
  expect(labelsAt(marked.replace('= 2.0', '= 1.0'))).toEqual([]);
});
