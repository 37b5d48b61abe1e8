import { describe, expect, test } from 'vitest';
import { allTables } from '../../../server/src/standards/catalog';
import { converted, example, findings } from '../../support/check';
import { noticesOf, ommsIn, refusalOf, withValues } from '../../support/conversion';
import { fullMessages } from '../../support/full-messages';
import { contentOf } from '../../support/plain-reader';

const OMM = example('elements.omm');

/** As CelesTrak serves it: bare numbers, and no header, centre, frame, time system or theory. */
const BARE = `{"OBJECT_NAME":"EXAMPLESAT 1","OBJECT_ID":"2024-123A","EPOCH":"2026-03-14T12:00:00.000000",
"MEAN_MOTION":14.57888000,"ECCENTRICITY":0.00120000000000000001,"INCLINATION":98.2,"RA_OF_ASC_NODE":75.4,
"ARG_OF_PERICENTER":90.5,"MEAN_ANOMALY":32.6258,"EPHEMERIS_TYPE":0,"CLASSIFICATION_TYPE":"U",
"NORAD_CAT_ID":799500123,"ELEMENT_SET_NO":999,"REV_AT_EPOCH":8934,"BSTAR":8.7e-5,"MEAN_MOTION_DOT":-3.5e-6,
"MEAN_MOTION_DDOT":0}`;

/** As Space-Track serves it: a header, quoted numbers, and keys of its own. */
const QUOTED = {
  CCSDS_OMM_VERS: '2.0',
  COMMENT: 'GENERATED FOR A TEST',
  ...Object.fromEntries(
    Object.entries(ommsIn(OMM)[0]).filter(([name]) => !/^(?:CCSDS|MESSAGE|USER)/.test(name)),
  ),
  PERIOD: '98.773',
  OBJECT_TYPE: 'PAYLOAD',
  DECAY_DATE: null,
};

describe('an OMM as JSON', () => {
  test("is an array of objects that keep each number's text", () => {
    const json = converted(OMM + OMM, 'json');
    expect(JSON.parse(json)).toMatchObject([
      { OBJECT_ID: '2024-123A', NORAD_CAT_ID: 99123 },
      { CCSDS_OMM_VERS: '3.0' },
    ]);
    expect(json).toContain('"MEAN_MOTION": 14.57888000,');
  });

  test.for(['.0012', '+0.0012', '00.0012'])('quotes %s, which is no number in JSON, and says so', (text) => {
    const omm = withValues(OMM, { ECCENTRICITY: text });
    expect(JSON.parse(converted(omm, 'json'))[0].ECCENTRICITY).toBe(text);
    expect(noticesOf(omm, 'json')).toContain(
      `Line 16: JSON has no number spelled ${text}, so it is quoted to keep its text.`,
    );
  });

  test.for(['12345', 'R&D "one" \\ <2> [3]', 'null'])('keeps the name %s as text, there and back', (name) => {
    const json = converted(withValues(OMM, { OBJECT_NAME: name }), 'json');
    expect(JSON.parse(json)[0].OBJECT_NAME).toBe(name);
    expect(ommsIn(converted(json, 'xml'))[0].OBJECT_NAME).toBe(name);
  });

  test('never drops a unit that is not the right one', () => {
    const omm = withValues(OMM, { INCLINATION: '1.714 [rad]' });
    expect(refusalOf(omm, 'json').canForce).toBe(true);
    expect(JSON.parse(converted(omm, 'json', { force: true }))[0].INCLINATION).toBe('1.714 [rad]');
  });

  test('refuses an attribute that it has no place for, even by force', () => {
    const xml = converted(OMM, 'xml').replace('<OBJECT_NAME>', '<OBJECT_NAME alias="B">');
    expect(refusalOf(xml, 'json', { force: true }).reasons).toEqual([
      expect.stringContaining('attribute alias'),
    ]);
  });

  test('refuses a repeated keyword, even by force', () => {
    expect(refusalOf(OMM.replace(/^BSTAR.*\n/m, '$&$&'), 'json', { force: true }).reasons).toEqual([
      'Line 29: BSTAR is given twice, and there is room for only one.',
    ]);
  });
});

describe.for(['json', 'csv'])('every keyword of an OMM comes back from %s', (format) => {
  const tables = allTables().filter(({ type }) => type === 'OMM');
  const messages = tables.flatMap((table) =>
    fullMessages(table).map((each) => ({ ...each, version: table.version })),
  );

  test.for(messages)('$version, $title', ({ text }) => {
    const back = converted(converted(text, format), 'kvn');
    expect(ommsIn(back)).toEqual(ommsIn(text));
    expect(contentOf(back).comments).toEqual(contentOf(text).comments);
  });
});

describe('JSON as an OMM', () => {
  test("keeps each number's text, and says what was supplied", () => {
    const omm = converted(`[${BARE}]`, 'kvn');
    expect(ommsIn(omm)).toMatchObject([
      {
        MEAN_MOTION: '14.57888000',
        ECCENTRICITY: '0.00120000000000000001',
        BSTAR: '8.7e-5',
        REF_FRAME: 'TEME',
      },
    ]);
    expect(findings(omm).filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(noticesOf(`[${BARE},${BARE}]`, 'kvn')).toEqual([
      expect.stringMatching(
        /^Line 1: Supplied for the header: CCSDS_OMM_VERS = 3.0, CREATION_DATE = .*\(1 more/,
      ),
      expect.stringMatching(
        /^Line 1: Supplied for the metadata: CENTER_NAME = EARTH, REF_FRAME = TEME, .*\(1 more/,
      ),
    ]);
  });

  test('keeps a header that is given, and makes other keys user-defined, naming each once', () => {
    const json = JSON.stringify([QUOTED, QUOTED, { ...QUOTED, DECAY_DATE: '2031-05-02' }]);
    const omms = converted(json, 'xml');
    expect(findings(omms)).toEqual([]);
    expect(ommsIn(omms)[0]).toMatchObject({
      CCSDS_OMM_VERS: '2.0',
      ORIGINATOR: 'EXAMPLE-FDS',
      USER_DEFINED_PERIOD: '98.773',
    });
    expect(ommsIn(omms).map((omm) => omm.USER_DEFINED_DECAY_DATE)).toEqual([
      undefined,
      undefined,
      '2031-05-02',
    ]);
    expect(noticesOf(json, 'xml')).toEqual([
      'Line 1: A key that is no keyword of an OMM becomes a USER_DEFINED parameter: PERIOD, OBJECT_TYPE.',
      'Line 1: A key that is no keyword of an OMM becomes a USER_DEFINED parameter: DECAY_DATE.',
    ]);
  });

  test('takes keys in any order and case', () => {
    const { EPOCH, ...rest } = QUOTED as Record<string, string>;
    const json = JSON.stringify({ ...Object.fromEntries(Object.entries(rest).reverse()), epoch: EPOCH });
    expect(ommsIn(converted(json, 'kvn'))).toEqual(ommsIn(converted(JSON.stringify(QUOTED), 'kvn')));
    expect(noticesOf(json, 'kvn')).toContain('Line 1: epoch is read as EPOCH.');
  });

  test.for([
    [BARE, 1],
    [`${BARE}\n${BARE}\n`, 2],
    [`\ufeff [\r\n\t${BARE} ,\r\n${BARE}\r\n]\r\n`, 2],
  ] as const)('reads one object, one a line, or an array: %#', ([json, count]) => {
    expect(ommsIn(converted(json, 'kvn'))).toHaveLength(count);
  });

  test('a line break in a value cannot start a keyword', () => {
    const json = JSON.stringify({ ...QUOTED, OBJECT_NAME: 'A\nGM = 1', COMMENT: 'one\nGM = 2' });
    const omm = converted(json, 'kvn');
    expect(ommsIn(omm)[0].OBJECT_NAME).toBe('A GM = 1');
    expect(contentOf(omm).comments).toEqual(['one', 'GM = 2']);
    expect(noticesOf(json, 'kvn')).toContain('Line 1: The lines of OBJECT_NAME are joined.');
  });

  test("assumes no frame for a theory that is not a TLE's", () => {
    const { reasons } = refusalOf(BARE.replace('{', '{"MEAN_ELEMENT_THEORY":"DSST",'), 'kvn');
    expect(reasons.join(' ')).toMatch(/REF_FRAME.* missing/);
  });

  test.for([
    [`[${BARE}`, 'Line 5: The JSON breaks off before its "]".'],
    [`[${BARE},,]`, 'Line 5: The JSON must have an object here.'],
    [`[${BARE}${BARE}]`, 'Line 5: The JSON must have "," or "]" here.'],
    [BARE.replace('98.2', 'NaN'), 'Line 2: The JSON must have a number, a text or null here.'],
    [BARE.replace('98.2', '[98.2]'), 'Line 2: The JSON must have a number, a text or null here.'],
    [BARE.replace('"BSTAR"', '"EPOCH"'), 'Line 4: EPOCH is given twice, and there is room for only one.'],
    ['[]\n', 'Line 1: The JSON is an empty list, with no element set in it.'],
    ['{"error":"You must be logged in"}', expect.stringContaining('JSON must have an object for each OMM')],
  ])('refuses damage: %#', ([json, reason]) => {
    expect(refusalOf(json, 'kvn')).toEqual({ reasons: [reason], canForce: false });
  });

  test('an error in a value is shown where the JSON has it', () => {
    expect(refusalOf(`[${BARE},\n${BARE.replace('8.7e-5', '"high"')}]`, 'xml')).toEqual({
      reasons: ['Line 9: BSTAR must be a number, not "high".'],
      canForce: true,
    });
  });
});
