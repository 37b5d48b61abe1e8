import { describe, expect, test } from 'vitest';
import { inspectTask } from '../../../server/src/api/inspect';
import { isMeantForMessage } from '../../../server/src/api/sources';
import { complete } from '../../../server/src/values/task';
import { converted, example, findings, sourceOf } from '../../support/check';
import { noticesOf, refusalOf } from '../../support/conversion';
import { contentOf, parseXml } from '../../support/plain-reader';
import { fullForm, SHORT_FORM, spaceTrackCsv } from '../../support/space-track';

const inspected = (text) => complete(inspectTask(sourceOf(text)));
const places = (text) => findings(text).map(({ rule, text }) => [rule, text]);

describe.each([
  ['space-track-json', (entries) => JSON.stringify(entries)],
  ['space-track-csv', spaceTrackCsv],
])('%s', (format, written) => {
  const full = written([fullForm()]);

  test('is known unasked, and is clean', () => {
    for (const text of [full, written([SHORT_FORM, SHORT_FORM])]) {
      expect(isMeantForMessage(sourceOf(text))).toBe(true);
      expect(inspected(text)).toMatchObject({ format, findings: [] });
    }
  });

  test('gives every value and unit of the CDM, and its other keys as comments', () => {
    const { values, comments } = contentOf(converted(full, 'kvn'));
    expect(values).toEqual(contentOf(example('conjunction.cdm')).values);
    expect(comments).toEqual([
      'CONSTELLATION:Example Fleet',
      'CDM_ID:400000001',
      'GID:7',
      'Screening Option = Covariance',
      'Exclusion Volume Radius = 5.000000 [m]',
      'Exclusion Volume Radius = 1.000000 [m]',
      'DCP Density Forecast Uncertainty = 2.0E-01',
    ]);
    expect(noticesOf(full, 'xml')).toEqual([
      expect.stringMatching(/becomes a COMMENT: CONSTELLATION, CDM_ID, GID\.$/),
    ]);
  });

  test('has each comment in its block', () => {
    const xml = converted(full, 'xml');
    expect(parseXml(xml).name).toBe('cdm');
    expect(xml).toMatch(/<relativeMetadataData>\s*<COMMENT>Screening/);
    expect(xml).toMatch(/OBJECT2<[^]*<covarianceMatrix>\s*<COMMENT>DCP/);
  });

  test('is summarised as its KVN is, a message for each entry', () => {
    const { summaries } = inspected(written([fullForm(), { ...fullForm(), MESSAGE_ID: 'second' }]));
    const [twin] = inspected(converted(full, 'kvn')).summaries;
    expect(summaries.map(({ messageId }) => messageId)).toEqual([twin.messageId, 'second']);
    expect(summaries[0].conjunction).toEqual(twin.conjunction);
    expect(twin.conjunction.probability.disc).toBeGreaterThan(0);
  });

  test('has each finding at its value', () => {
    expect(places(written([{ ...fullForm(), SAT2_X: 'far' }]))).toEqual([['invalid-number', 'far']]);
    expect(places(written([{ ...fullForm(), SAT2_X_UNIT: 'kg' }]))).toEqual([['wrong-unit', 'kg']]);
    expect(places(written([{ ...fullForm(), SAT2_X: null }]))[0][0]).toBe('missing-keyword');
    expect(places(written([{ ...SHORT_FORM, PC: '1.5' }]))).toEqual([['out-of-range', '1.5']]);
  });

  test('in the short form gives what it states, and is converted only by force', () => {
    const short = written([SHORT_FORM]);
    expect(refusalOf(short, 'kvn')).toEqual({
      reasons: [expect.stringContaining('public short form')],
      canForce: true,
    });
    const { values, comments } = contentOf(converted(short, 'kvn', { force: true }));
    expect(values.map(({ name, text, unit }) => [name, text, unit].join(' ').trim())).toEqual([
      'CCSDS_CDM_VERS 1.0',
      'CREATION_DATE 2026-03-14T02:09:06.000000',
      'ORIGINATOR UNKNOWN',
      'MESSAGE_ID 400000002',
      'TCA 2026-03-16T04:12:09.310000',
      'MISS_DISTANCE 412 m',
      'COLLISION_PROBABILITY 0.000173',
      ...[
        'OBJECT OBJECT1',
        'OBJECT_DESIGNATOR 99123',
        'CATALOG_NAME SATCAT',
        'OBJECT_NAME EXAMPLESAT 1',
        'OBJECT_TYPE PAYLOAD',
      ],
      ...[
        'OBJECT OBJECT2',
        'OBJECT_DESIGNATOR 99456',
        'CATALOG_NAME SATCAT',
        'OBJECT_NAME EXAMPLE DEB',
        'OBJECT_TYPE DEBRIS',
      ],
    ]);
    expect(comments).toEqual([
      'EMERGENCY_REPORTABLE:Y',
      'SAT1_RCS:LARGE',
      'SAT_1_EXCL_VOL:5.00',
      'SAT_2_EXCL_VOL:1.00',
    ]);
  });
});

test('a damaged row is named, and the others are read', () => {
  const { findings, messages } = inspected(`${spaceTrackCsv([SHORT_FORM, SHORT_FORM])}"3","2026"\r\n`);
  expect([messages, findings.map(({ message }) => message)]).toEqual([
    2,
    ['This row must have 16 cells, one for each column, not 2.'],
  ]);
});
