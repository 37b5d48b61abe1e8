import { describe, expect, test } from 'vitest';
import { allTables } from '../../../server/src/standards/catalog';
import { converted, example, findings, ruleIds } from '../../support/check';
import { noticesOf, refusalOf, withValues } from '../../support/conversion';
import { fullMessages, titleOf } from '../../support/full-messages';
import { contentOf } from '../../support/plain-reader';

const UPDATE = { as: 'published' };
const CDM = example('conjunction-2011-draft.cdm');

const updated = (text: string, options = {}) =>
  converted(text, undefined, { ...UPDATE, ...options }).replace(/ +/g, ' ');

describe('a 2011 CDM', () => {
  const cdm = updated(CDM);

  test('has its keywords renamed, with their values', () => {
    expect(findings(cdm)).toEqual([]);
    expect(cdm.split('\n')).toEqual(
      expect.arrayContaining([
        'MESSAGE_FOR = DEMOSAT 1',
        'OBJECT_DESIGNATOR = 90001',
        'CATALOG_NAME = SATCAT',
        'INTERNATIONAL_DESIGNATOR = 2024-901A',
        'TIME_LASTOB_START = 2026-03-14T05:12:30',
        'TIME_LASTOB_END = 2026-03-14T05:12:30',
        'AREA_PC = 6.4 [m**2]',
      ]),
    );
  });

  test('keeps what has no counterpart as comments of its block, after those that were there', () => {
    expect(cdm).toContain('COMMENT NUMBER_SENSORS = 3\nOBJECT = OBJECT2\n');
    expect(cdm).toContain(
      'COMMENT Radar tracking only\nCOMMENT TIME_LASTOB = < 6 [h]\nCOMMENT MAXIMUM_OBS_GAP = 9.4 [h]\nACTUAL_OD_SPAN',
    );
  });

  test('says each change, with its line', () => {
    expect(noticesOf(CDM, 'kvn', UPDATE)).toEqual(
      expect.arrayContaining([
        'Line 5: CDM_FOR becomes MESSAGE_FOR.',
        'Line 34: TIME_LASTOB becomes TIME_LASTOB_START and TIME_LASTOB_END.',
        'Line 75: NUMBER_SENSORS has no counterpart in the published format, so it becomes a comment.',
      ]),
    );
  });

  test.for([
    ['UNKNOWN', 'N/A'],
    ['yes', 'YES'],
  ])('MANEUVERABLE = %s becomes %s', ([from, to]) => {
    const draft = withValues(CDM, { MANEUVERABLE: from });
    expect(updated(draft)).toContain(`MANEUVERABLE = ${to}\n`);
    expect(noticesOf(draft, 'kvn', UPDATE)).toContain(`Line 31: MANEUVERABLE = ${from} becomes ${to}.`);
  });

  test("stays XML if it was, and keeps even the XML's own comments", () => {
    const xml = updated(converted(CDM, 'xml').replace('<body>', '<body><!-- Checked by hand -->'));
    expect(findings(xml)).toEqual([]);
    expect(xml).toContain('<COMMENT>Checked by hand</COMMENT>');
  });

  test('with an error is refused, and by force keeps the error as it is', () => {
    const draft = withValues(CDM, { AREA: '6.4 [ft**2]' });
    expect(refusalOf(draft, 'kvn', UPDATE)).toEqual({
      reasons: [expect.stringMatching(/^Line 36: AREA /)],
      canForce: true,
    });
    expect(updated(draft, { force: true })).toContain('AREA_PC = 6.4 [ft**2]');
  });
});

describe('a message that is no draft', () => {
  test.for(['conjunction.cdm', 'hardware.nhm'])('%s keeps its content, and is told so', (name) => {
    expect(contentOf(updated(example(name)))).toEqual(contentOf(example(name).replace(/ +/g, ' ')));
    expect(noticesOf(example(name), 'kvn', UPDATE)).toEqual([expect.stringContaining('has no newer form')]);
  });

  test('may stand between drafts', () => {
    const opm = example('orbit.opm');
    expect(contentOf(updated(CDM + opm + CDM))).toEqual(contentOf([CDM, opm, CDM].map(updated).join('')));
  });
});

for (const table of allTables().filter(({ draft, type }) => draft && type !== 'NHM')) {
  describe.for(['kvn', 'xml'])(`${titleOf(table)} as %s`, (to) => {
    test.for(fullMessages(table))(
      '$title: becomes a clean message with every value',
      ({ text, freeValues }) => {
        expect(ruleIds(text)).toEqual(['draft-format']);
        const result = converted(text, to, UPDATE);
        expect(findings(result)).toEqual([]);
        const { values, comments } = contentOf(result);
        const kept = [...values.map((value) => value.text), ...comments];
        const isKept = (value: string) =>
          kept.includes(value) || comments.some((comment) => comment.includes(` = ${value}`));
        expect(freeValues.filter((value) => !isKept(value))).toEqual([]);
        expect(converted(result, to, UPDATE).replace(/ +/g, ' ')).toBe(result.replace(/ +/g, ' '));
      },
    );
  });
}

describe('a 2021 OCM', () => {
  const [{ text }] = fullMessages(allTables().find(({ draft, type }) => draft && type === 'OCM'));

  test('has CLASSIFICATION moved to the header, a keyword renamed, and its lines as they were', () => {
    const ocm = updated(text);
    expect(ocm.indexOf('\nCLASSIFICATION = ')).toBeGreaterThan(0);
    expect(ocm.indexOf('\nCLASSIFICATION = ')).toBeLessThan(ocm.indexOf('\nCREATION_DATE = '));
    expect(noticesOf(text, 'kvn', UPDATE)).toEqual([
      expect.stringContaining('CLASSIFICATION moves to the header.'),
      expect.stringContaining('OD_EPOCH_EIGMED becomes OD_EPOCH_EIGINT.'),
    ]);
    const cells = (kvn: string) => contentOf(kvn).values.filter(({ name }) => name === '');
    expect(cells(text)).not.toEqual([]);
    expect(cells(ocm)).toEqual(cells(text));
  });

  test('has a default written out where the published schema demands it', () => {
    const draft = withValues(text, { CENTER_NAME: undefined });
    expect(converted(draft, 'xml', UPDATE)).toContain('<CENTER_NAME>EARTH</CENTER_NAME>');
    expect(noticesOf(draft, 'xml', UPDATE)).toContainEqual(expect.stringContaining('demands CENTER_NAME'));
  });

  test('is refused for a value that only the draft allows', () => {
    const draft = withValues(text, { TRAJ_BASIS: 'GUESSED' });
    expect(ruleIds(converted(draft, 'xml'))).toEqual(['draft-format']);
    expect(refusalOf(draft, 'xml', UPDATE)).toEqual({
      reasons: [expect.stringContaining('In XML: TRAJ_BASIS')],
      canForce: true,
    });
  });
});

test("an age that becomes a comment is spelled as the result's encoding spells it", () => {
  const updated = (to) => converted(example('conjunction-2011-draft.cdm'), to, { as: 'published' });
  expect(updated('xml')).toContain('TIME_LASTOB = LT 6 [h]');
  expect(updated('kvn')).toContain('TIME_LASTOB = < 6 [h]');
});
