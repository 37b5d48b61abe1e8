import { describe, expect, test } from 'vitest';
import { conversion, converted, example, findings } from '../../support/check';
import { csvRecords, noticesOf, refusalOf, withValues } from '../../support/conversion';
import { contentOf } from '../../support/plain-reader';

const AS_OCM = { as: 'ocm' };
const OEM = example('ephemeris.oem');
const SECOND = OEM.lastIndexOf('META_START');
const ONE_SEGMENT = OEM.slice(0, SECOND);

const ocmOf = (oem: string, options = {}) =>
  converted(oem, 'kvn', { ...AS_OCM, ...options }).replace(/ +/g, ' ');
const blocks = (ocm: string, marker: string) =>
  [...ocm.matchAll(new RegExp(`^${marker}_START\n([^]*?)\n${marker}_STOP`, 'gm'))].map(([, body]) =>
    body.split('\n'),
  );
const dataLines = (lines: string[]) => lines.filter((line) => /^\d{4}-/.test(line));
const inSecond = (values) => ONE_SEGMENT + withValues(OEM.slice(SECOND), values);

describe('an OEM as an OCM', () => {
  const ocm = ocmOf(OEM);

  test('is clean and the same from and to either encoding, which stays unless named', () => {
    const xml = converted(converted(OEM, 'xml'), undefined, AS_OCM);
    expect([findings(ocm), findings(xml)]).toEqual([[], []]);
    expect(converted(OEM, 'xml', AS_OCM)).toBe(xml);
    expect(converted(xml, 'kvn').replace(/ +/g, ' ')).toBe(ocm);
  });

  test('has the header, the object and the whole span', () => {
    expect(ocm).toMatch(
      /^CCSDS_OCM_VERS = 3.0\nCOMMENT Half.*\nCREATION_DATE = .*\nORIGINATOR = EXAMPLE-FDS\nMESSAGE_ID/,
    );
    expect(blocks(ocm, 'META')).toEqual([
      [
        'OBJECT_NAME = EXAMPLESAT 1',
        'INTERNATIONAL_DESIGNATOR = 2024-123A',
        'TIME_SYSTEM = UTC',
        'EPOCH_TZERO = 2026-03-14T12:00:00.000',
        'START_TIME = 2026-03-14T12:00:00.000',
        'STOP_TIME = 2026-03-14T12:48:00.000',
      ],
    ]);
    expect(noticesOf(OEM, 'kvn', AS_OCM)).toEqual([
      expect.stringContaining('Line 13: Supplied for the OCM: EPOCH_TZERO = 2026-03-14T12:00:00.000.'),
      "Line 42: Each segment's START_TIME and STOP_TIME become comments of its trajectory.",
    ]);
  });

  test('has a trajectory for each segment, with the text of each line and every comment', () => {
    const trajectories = blocks(ocm, 'TRAJ');
    const states = OEM.replace(/ +/g, ' ').match(/^2026.*/gm);
    expect(trajectories.map(dataLines)).toEqual([states.slice(0, 13), states.slice(13)]);
    expect(trajectories[1]).toEqual(
      expect.arrayContaining([
        'INTERPOLATION = HERMITE',
        'INTERPOLATION_DEGREE = 7',
        'CENTER_NAME = EARTH',
        'TRAJ_REF_FRAME = EME2000',
        'USEABLE_STOP_TIME = 2026-03-14T12:46:00.000',
        'TRAJ_TYPE = CARTPV',
      ]),
    );
    expect(contentOf(ocm).comments).toEqual(expect.arrayContaining(contentOf(OEM).comments));
  });

  test('has each covariance matrix as a line, row by row', () => {
    const matrices = OEM.slice(OEM.indexOf('COVARIANCE_START')).match(/2026\S+|\S+e-\d\d/g);
    const [history, ...others] = blocks(ocm, 'COV');
    expect(dataLines(history)).toEqual([matrices.slice(0, 22).join(' '), matrices.slice(22).join(' ')]);
    expect(history.slice(0, 3)).toEqual(['COV_REF_FRAME = RTN', 'COV_TYPE = CARTPV', 'COV_ORDERING = LTM']);
    expect(others).toEqual([]);
  });

  test("a matrix without a frame gets the segment's, with its epoch, in a history of its own", () => {
    const oem = withValues(inSecond({ REF_FRAME: 'TOD\nREF_FRAME_EPOCH = 2026-03-14T00:00:00' }), {
      COV_REF_FRAME: undefined,
    });
    const result = ocmOf(oem);
    expect(blocks(result, 'COV').map((lines) => lines.filter((line) => line.includes('FRAME')))).toEqual([
      ['COV_REF_FRAME = TOD', 'COV_FRAME_EPOCH = 2026-03-14T00:00:00'],
      ['COV_REF_FRAME = RTN'],
    ]);
    expect(blocks(result, 'TRAJ')[1]).toContain('TRAJ_FRAME_EPOCH = 2026-03-14T00:00:00');
  });

  test("keeps a later matrix's comment", () => {
    const oem = OEM.replace(/^EPOCH += 2026-03-14T12:48/m, 'COMMENT Propagated\n$&');
    expect(blocks(ocmOf(oem), 'COV')[0][0]).toBe('COMMENT Propagated');
  });

  test('accelerations make it CARTPVA, in a trajectory of their own where only some lines have them', () => {
    const oem = ONE_SEGMENT.replace(/^2026-03-14T12:[12].*/gm, '$& 0.001 0.002 0.003');
    const trajectories = blocks(ocmOf(oem), 'TRAJ');
    expect(trajectories.map((lines) => dataLines(lines).length)).toEqual([5, 8]);
    expect(trajectories[1]).toContain('TRAJ_TYPE = CARTPVA');
    expect(noticesOf(oem, 'kvn', AS_OCM)).toContainEqual(
      expect.stringContaining('Line 27: Accelerations start'),
    );
    expect(findings(ocmOf(oem)).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('another centre stays, and another name or id is kept', () => {
    expect(ocmOf(withValues(ONE_SEGMENT, { CENTER_NAME: 'MARS' }))).toContain('CENTER_NAME = MARS');
    expect(ocmOf(withValues(ONE_SEGMENT, { OBJECT_ID: '24' }))).toContain('\nOBJECT_DESIGNATOR = 24\n');
    expect(blocks(ocmOf(inSecond({ OBJECT_NAME: 'OTHER' }), { force: true }), 'TRAJ')[1]).toContain(
      'COMMENT OBJECT_NAME = OTHER',
    );
  });

  test('an unknown keyword stops it, and by force becomes a comment', () => {
    const oem = ONE_SEGMENT.replace('META_STOP', 'PROPAGATED_WITH = J2\n$&');
    expect(refusalOf(oem, 'kvn', AS_OCM).canForce).toBe(true);
    expect(ocmOf(oem, { force: true })).toContain('COMMENT PROPAGATED_WITH = J2');
  });

  const julian = withValues(ONE_SEGMENT, { CCSDS_OEM_VERS: '1.0', MESSAGE_ID: undefined }).replace(
    /^2026-03-14T12:(\d\d):00.000/gm,
    (_, minute) => (2461114 + minute / 1440).toFixed(8),
  );

  test.for([
    ['another message', example('mistakes.opm'), /^Line 1: Only an OEM can become an OCM, not this OPM\.$/],
    ['two OEMs', OEM + OEM, /this is a second; split the file/],
    ['two time systems', inSecond({ TIME_SYSTEM: 'TAI' }), /cannot change from UTC to TAI/],
    ['a spacecraft clock', withValues(ONE_SEGMENT, { TIME_SYSTEM: 'SCLK' }), /With SCLK/],
    [
      'Julian dates, which would read as seconds',
      julian,
      /take 2461114.00000000 for seconds from EPOCH_TZERO/,
    ],
    ['a segment without states', ONE_SEGMENT.replace(/^2026.*\n/gm, ''), /segment without states/],
    ['a matrix that lacks a row', OEM.replace(/^-4.118e-08.*\n/m, ''), /all 21 entries/],
  ] as const)('refuses %s, even by force', ([, oem, reason]) => {
    const { reasons, canForce } = refusalOf(oem, 'kvn', { ...AS_OCM, force: true });
    expect([reasons.at(-1), canForce]).toEqual([expect.stringMatching(reason), false]);
  });

  test('goes on to a table, with the covariances that the OEM would leave out', () => {
    const rows = csvRecords(conversion(OEM, 'csv', AS_OCM).text);
    const [, variance] = /^COV_REF_FRAME.*\n\s*(\S+)/m.exec(OEM);
    expect(rows.find((row) => 'COVARIANCE_1_1 [km**2]' in row)['COVARIANCE_1_1 [km**2]']).toBe(variance);
  });
});
