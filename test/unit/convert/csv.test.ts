import { describe, expect, test } from 'vitest';
import { convertTask } from '../../../server/src/api/convert';
import { complete } from '../../../server/src/values/task';
import { converted, example, findings, sourceOf } from '../../support/check';
import { csvRecords, csvRows, noticesOf, ommsIn, refusalOf, withValues } from '../../support/conversion';
import { joined, oemKvn } from '../../support/generated';

const OMM = example('elements.omm');
const OEM = example('ephemeris.oem');
const KEYS =
  'OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,EPHEMERIS_TYPE,CLASSIFICATION_TYPE,NORAD_CAT_ID,ELEMENT_SET_NO,REV_AT_EPOCH,BSTAR,MEAN_MOTION_DOT,MEAN_MOTION_DDOT';
const ROW =
  'EXAMPLESAT 1,2024-123A,2026-03-14T12:00:00.000000,14.57888000,.0012,98.2000,75.4000,90.5000,32.6258,0,U,99123,999,8934,.87E-4,-.35E-5,0';

const recordsOf = (text: string, options = {}) => csvRecords(converted(text, 'csv', options));

describe('OMMs as CSV', () => {
  test('have a row each, and a column for each keyword that any of them has', () => {
    const lean = withValues(OMM, { MESSAGE_ID: undefined, USER_DEFINED_GRAVITY: undefined });
    expect(recordsOf(lean + OMM)).toEqual(
      ommsIn(lean + OMM).map((values) => ({ ...values, COMMENT: expect.stringContaining('fictitious') })),
    );
    expect(csvRows(converted(lean + OMM, 'csv'))[0].indexOf('MESSAGE_ID')).toBe(4);
  });

  test.for(['=1+1', '+A1', '-2+3', '@SUM(A1)', "'=1"])('%s stays text, and comes back as it was', (name) => {
    const omm = withValues(OMM, { OBJECT_NAME: name });
    expect(recordsOf(omm)[0].OBJECT_NAME).toBe(`'${name}`);
    expect(noticesOf(omm, 'csv')).toContainEqual(expect.stringMatching(/^Line 7: .*apostrophe/));
    expect(ommsIn(converted(converted(omm, 'csv'), 'kvn'))[0].OBJECT_NAME).toBe(name);
  });

  test.for(['A, "B"', "'TIS", 'A;=B'])('%s is one cell, and comes back as it was', (name) => {
    const csv = converted(withValues(OMM, { OBJECT_NAME: name }), 'csv');
    expect(csvRecords(csv)[0].OBJECT_NAME).toBe(name);
    expect(ommsIn(converted(csv, 'kvn'))[0].OBJECT_NAME).toBe(name);
  });

  test.for(['-0.000087', '-.87E-4', '+8.7e-5'])('%s stays a number', (number) => {
    expect(converted(withValues(OMM, { BSTAR: number }), 'csv')).toContain(`,${number},`);
  });
});

describe('CSV as OMMs', () => {
  const quoted = (row: string) => `"${row.replaceAll(',', '","')}"`;

  test.for([
    ['bare cells and CR LF', `${KEYS}\r\n${ROW}\r\n${ROW}\r\n`],
    ['quoted cells', `${KEYS}\n${quoted(ROW)}\n${quoted(ROW)}`],
    ['a byte order mark, quoted keys and empty rows', `\ufeff${quoted(KEYS)}\n${ROW}\n\n${ROW}\n,,,\n`],
  ])("reads %s, keeping each number's text", ([, csv]) => {
    const [values] = csvRecords(`${KEYS}\n${ROW}\n`);
    expect(ommsIn(converted(csv, 'kvn'))).toMatchObject([values, values]);
  });

  test('is checked as its OMMs, even under a title', () => {
    expect(findings(`Active\n${KEYS}\n${ROW}\n`)).toMatchObject([
      { message: expect.stringContaining('ECCENTRICITY should have a digit on each side') },
    ]);
  });

  test('says what was supplied', () => {
    expect(noticesOf(`${KEYS}\n${ROW}\n`, 'xml')).toEqual([
      expect.stringContaining('Line 2: Supplied for the header: '),
      expect.stringContaining('Line 2: Supplied for the metadata: CENTER_NAME = EARTH, REF_FRAME = TEME'),
    ]);
  });

  test.for([
    [
      `${KEYS}\n${ROW},1\n`,
      expect.stringContaining('Line 2: This row must have 17 cells, one for each column, not 18.'),
    ],
    [`${KEYS}\n"${ROW}\n`, 'Line 2: A cell that opens with a quote must end with one.'],
    [`${KEYS}\n`, 'Line 1: There is no element set in the file.'],
    [
      `${KEYS}\n${ROW}\n`.replaceAll(',', ' '),
      expect.stringContaining('separated by commas, semicolons, tabs or "|"'),
    ],
    [
      'EPOCH,X [km]\n',
      expect.stringMatching(/^Line 1: A CSV must have .* a position \(X, Y, Z\).* MEAN_MOTION\.$/),
    ],
  ])('refuses damage: %#', ([csv, reason]) => {
    expect(refusalOf(csv, 'kvn')).toEqual({ reasons: [reason], canForce: false });
  });
});

describe('records as CSV', () => {
  test("an OEM has named columns with units, its numbers' text, and the number of each segment", () => {
    const [names, ...rows] = csvRows(converted(OEM, 'csv'));
    expect(names.join()).toBe('EPOCH,X [km],Y [km],Z [km],X_DOT [km/s],Y_DOT [km/s],Z_DOT [km/s],BLOCK');
    const lines = OEM.match(/^2026.*/gm).map((line, at) => [...line.split(/ +/), at < 13 ? '1' : '2']);
    expect(rows).toEqual(lines);
    expect(noticesOf(OEM, 'csv')).toEqual([
      expect.stringContaining('Comments are left out'),
      'Line 66: This covariance matrix is left out. (1 more like this.)',
    ]);
  });

  test('a keyword that differs between segments gets a column', () => {
    const rows = recordsOf(withValues(OEM, { REF_FRAME: 'GCRF' }));
    expect([rows[0].REF_FRAME, rows.at(-1).REF_FRAME, rows[0].TIME_SYSTEM]).toEqual([
      'GCRF',
      'EME2000',
      undefined,
    ]);
  });

  test('so does the message, where there are several', () => {
    const rows = recordsOf(OEM + OEM);
    expect([rows.length, rows[0].MESSAGE, rows.at(-1).MESSAGE]).toEqual([52, '1', '2']);
  });

  test.for([
    ['comprehensive.ocm', { EPOCH: '0.0', 'X [km]': '-4560.422700', BLOCK_TYPE: 'trajectory' }],
    ['comprehensive.ocm', { 'COVARIANCE_2_1 [km**2]': expect.any(String), BLOCK_TYPE: 'covariance history' }],
    ['comprehensive.ocm', { 'MAN_DURA [s]': expect.any(String), 'THR_X [N]': expect.any(String) }],
    ['tracking.tdm', { KEYWORD: 'DOPPLER_INTEGRATED', VALUE: '-6.2413700', UNIT: 'km/s', PATH: '1,2,1' }],
    ['attitude.aem', { Q1: '0.03813458', QC: '0.95154852', ATTITUDE_TYPE: 'QUATERNION' }],
    ['attitude.acm', { EPOCH: '60.0', QC: '0.95425486', 'ANGVEL_Y [deg/s]': '-0.060000' }],
    ['hardware.nhm', { MNEMONIC: 'ACS.OBC1.QUAT.V5.F4C', MEASUREMENT_5: 'NOT CONVERGED' }],
  ] as const)('%s, from either encoding: %#', ([name, row]) => {
    expect(recordsOf(example(name))).toContainEqual(expect.objectContaining(row));
    expect(converted(converted(example(name), 'xml'), 'csv')).toBe(converted(example(name), 'csv'));
  });

  test("a TDM's range is in the unit that its segment names", () => {
    const rows = recordsOf(withValues(example('tracking.tdm'), { RANGE_UNITS: 'RU' }), { force: true });
    expect(rows.find(({ KEYWORD }) => KEYWORD === 'RANGE').UNIT).toBe('RU');
  });

  test('what says how to read the values has a column, though it is the same in every row', () => {
    const tdm = `CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = A\nMETA_START
TIME_SYSTEM = UTC\nPARTICIPANT_1 = A\nPARTICIPANT_2 = B\nMODE = SEQUENTIAL\nPATH = 2,1\nFREQ_OFFSET = 2250000000.0
META_STOP\nDATA_START\nRECEIVE_FREQ_1 = 2026-03-14T08:00:00.000 1520.250\nDATA_STOP\n`;
    expect(recordsOf(tdm)).toMatchObject([
      { VALUE: '1520.250', FREQ_OFFSET: '2250000000.0', PARTICIPANT_1: 'A', PATH: '2,1' },
    ]);
    expect(recordsOf(example('comprehensive.ocm'))[0].EPOCH_TZERO).toBe('2026-03-14T12:00:00');
    expect(noticesOf(OEM, 'csv')[0]).toContain(
      'Throughout, CENTER_NAME = EARTH, REF_FRAME = EME2000, TIME_SYSTEM = UTC.',
    );
  });

  test('says what relative times count from', () => {
    expect(noticesOf(example('comprehensive.ocm'), 'csv')).toContainEqual(
      expect.stringContaining('Relative times stay seconds from EPOCH_TZERO, 2026-03-14T12:00:00.'),
    );
  });

  test('a formula stays text in a text column, in a keyword, and in a number that is forced', () => {
    const nhm = example('hardware.nhm').replace("'NOT CONVERGED'", '@A1,B');
    expect(recordsOf(nhm).map((row) => row.MEASUREMENT_5)).toContain("'@A1,B");
    expect(recordsOf(withValues(OEM, { OBJECT_NAME: '=A1' }), { force: true })[0].OBJECT_NAME).toBe("'=A1");
    const oem = OEM.replace('-159.315800', '-1+1').replace('-3959.509334', '-3959,5');
    expect(refusalOf(oem, 'csv').canForce).toBe(true);
    expect(recordsOf(oem, { force: true })[0]).toMatchObject({
      'X [km]': "'-1+1",
      'Y [km]': "'-3959,5",
      'X_DOT [km/s]': '-2.152253867',
    });
  });

  test('refuses a line with a column too few, and a message without records', () => {
    expect(refusalOf(OEM.replace('-159.315800', ''), 'csv', { force: true }).canForce).toBe(false);
    expect(refusalOf(example('orbit.opm'), 'csv').reasons).toEqual([expect.stringContaining('not this OPM')]);
  });

  test('rows are written while the file is still being read', () => {
    const source = sourceOf(joined(oemKvn(60_000)));
    let position = 0;
    const watched = { ...source, read: (into, at) => source.read(into, (position = at)) };
    const positions = [];
    complete(convertTask(watched, { to: 'csv' }, () => void positions.push(position)));
    expect(positions[0]).toBeLessThan(source.size / 2);
    expect(positions.at(-1)).toBeGreaterThan(source.size / 2);
  });
});
