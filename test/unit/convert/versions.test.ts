import { describe, expect, it } from 'vitest';
import { valuesWanted } from '../../../server/src/api/wanted';
import { conversion, converted, example, findings } from '../../support/check';
import { noticesOf, refusalOf } from '../../support/conversion';

const lines = (...parts: string[]) => `${parts.join('\n').replaceAll('; ', '\n')}\n`;
const plain = (kvn: string) => kvn.replace(/ +/g, ' ').replace(/\n+/g, '\n');
const header = (type: string, version: string) =>
  `CCSDS_${type}_VERS = ${version}; CREATION_DATE = 2026-03-14T09:00:00; ORIGINATOR = ESA`;
const OBJECT = 'OBJECT_NAME = SAT; OBJECT_ID = 2025-042A';
const EPOCH = '2026-03-14T08:00:00';

function inVersion(text: string, toVersion: string, options = {}) {
  const result = converted(text, 'kvn', { toVersion, ...options });
  expect(findings(result).filter(({ severity }) => severity === 'error')).toEqual([]);
  return plain(result);
}

describe('orbit and tracking messages', () => {
  const oem = example('ephemeris.oem');
  const states = (kvn: string) => plain(kvn).match(/^2026.*/gm);

  it('lists what a lower version cannot hold, and leaves it out by force', () => {
    const { reasons, canForce } = refusalOf(oem, 'kvn', { toVersion: '1.0' });
    expect(canForce).toBe(true);
    expect(reasons.join()).toMatch(/OEM 1.0 has no place for the covariance/);
    const result = inVersion(oem, '1', { force: true });
    expect(result).toMatch(/^CCSDS_OEM_VERS = 1.0\n/);
    expect(result).not.toMatch(/COVARIANCE_START|MESSAGE_ID/);
    expect(states(result)).toEqual(states(oem));
    expect(noticesOf(oem, 'kvn', { toVersion: '1.0', force: true }).join()).toMatch(
      /covariance.*is left out/,
    );
  });

  const small = (version: string, time: string, rest = '') =>
    lines(
      header('OEM', version),
      `META_START; ${OBJECT}; CENTER_NAME = EARTH; REF_FRAME = EME2000; TIME_SYSTEM = TT`,
      `START_TIME = ${time}; STOP_TIME = ${time}; META_STOP; ${time} 7000.0 0.0 0.0 0.0 7.5 0.0${rest}`,
    );

  it('leaves accelerations out of an OEM 1.0', () => {
    const accelerating = small('2.0', EPOCH, ' -0.008 0.0 0.0');
    expect(refusalOf(accelerating, 'kvn', { toVersion: '1.0' }).reasons[0]).toMatch(/X_DDOT to Z_DDOT/);
    expect(inVersion(accelerating, '1.0', { force: true })).toBe(small('1.0', EPOCH));
  });

  it('writes a Julian date as the same instant', () => {
    // J2000 is JD 2451545.0, and 0.00001 day is 0.864 s.
    expect(inVersion(small('1.0', '2451545.00001'), '3.0')).toBe(small('3.0', '2000-01-01T12:00:00.864'));
  });

  it('asks for the spacecraft parameters that OPM 1.0 demands', () => {
    const opm = lines(
      header('OPM', '2.0'),
      `${OBJECT}; CENTER_NAME = EARTH; REF_FRAME = EME2000; TIME_SYSTEM = UTC; EPOCH = ${EPOCH}`,
      'X = 7000.0; Y = 0.0; Z = 0.0; X_DOT = 0.0; Y_DOT = 7.5; Z_DOT = 0.0',
    );
    const wanted = valuesWanted(conversion(opm, 'kvn', { toVersion: '1.0' }).refusal.reasons);
    expect(wanted.map(({ keyword }) => keyword).join()).toBe(
      'MASS,SOLAR_RAD_AREA,SOLAR_RAD_COEFF,DRAG_AREA,DRAG_COEFF',
    );
  });

  it('leaves out the records that TDM 1.0 lacks', () => {
    const tdm = (version: string, more: string) =>
      lines(
        header('TDM', version),
        `META_START; TIME_SYSTEM = UTC; PARTICIPANT_1 = GS; META_STOP; DATA_START; PRESSURE = ${EPOCH} 1008.4${more}; DATA_STOP`,
      );
    expect(inVersion(tdm('2.0', `; MAG = ${EPOCH} 12.1`), '1.0', { force: true })).toBe(tdm('1.0', ''));
  });

  it('names the versions that there are', () => {
    expect(refusalOf(oem, 'kvn', { toVersion: '4' }).reasons[0]).toMatch(/no OEM 4: .*1.0, 2.0 or 3.0/);
  });
});

describe('attitude messages', () => {
  const aem = (version: string, frames: string, type: string, values: string) =>
    lines(
      header('AEM', version),
      `META_START; ${OBJECT}; ${frames}; TIME_SYSTEM = UTC; START_TIME = ${EPOCH}; STOP_TIME = ${EPOCH}`,
      `ATTITUDE_TYPE = ${type}; META_STOP; DATA_START; ${EPOCH} ${values}; DATA_STOP`,
    );
  const TO_BODY = 'REF_FRAME_A = EME2000; REF_FRAME_B = SC_BODY_1';
  const B2A = 'REF_FRAME_A = SC_BODY_1; REF_FRAME_B = EME2000; ATTITUDE_DIR = B2A';

  it('swaps the frames of B2A, and moves the scalar last', () => {
    const old = aem(
      '1.0',
      B2A,
      'QUATERNION/DERIVATIVE; QUATERNION_TYPE = FIRST',
      '0.8 0.0 0.36 0.48 0.0 0.001 0.004 -0.003',
    );
    const values = '0.0 0.36 0.48 0.8 0.001 0.004 -0.003 0.0';
    const current = aem('2.0', TO_BODY, 'QUATERNION/DERIVATIVE', values);
    expect(inVersion(old, '2.0')).toBe(current);
    expect(inVersion(converted(old, 'xml'), '2.0')).toBe(current);
    expect(inVersion(current, '1.0')).toBe(
      aem('1.0', `${TO_BODY}; ATTITUDE_DIR = A2B`, 'QUATERNION/DERIVATIVE; QUATERNION_TYPE = LAST', values),
    );
  });

  it('spells the Euler sequence anew, and converts no rates', () => {
    const old = aem(
      '1.0',
      B2A,
      'EULER_ANGLE/RATE; EULER_ROT_SEQ = 312; RATE_FRAME = REF_FRAME_A',
      '10.0 20.0 30.0 0.1 0.2 0.3',
    );
    expect(refusalOf(old, 'kvn', { toVersion: '2.0' }).reasons[0]).toMatch(/define rates differently/);
    expect(inVersion(old, '2.0', { force: true })).toBe(
      aem('2.0', TO_BODY, 'EULER_ANGLE; EULER_ROT_SEQ = ZXY', '10.0 20.0 30.0'),
    );
  });

  it('refuses spin data that go from the body', () => {
    const old = aem('1.0', B2A.replace('B2A', 'A2B'), 'SPIN', '10.0 20.0 30.0 1.0');
    expect(refusalOf(old, 'kvn', { toVersion: '2.0' })).toMatchObject({
      canForce: false,
      reasons: [expect.stringMatching(/spin data/)],
    });
  });

  const QUATERNION = 'Q1 = 0.0; Q2 = 0.36; Q3 = 0.48; QC = 0.8';
  const apm = (version: string, ...data: string[]) =>
    lines(header('APM', version), `${OBJECT}; TIME_SYSTEM = UTC; EPOCH = ${EPOCH}`, ...data);
  const inertia = (product: string) =>
    `INERTIA_REF_FRAME = SC_BODY_1; I11 = 4.0; I22 = 5.0; I33 = 6.0; I12 = ${product}; I13 = 0.0; I23 = 0.0`;
  const maneuver = (axes: string) =>
    `MAN_EPOCH_START = ${EPOCH}; MAN_DURATION = 3.0; MAN_REF_FRAME = SC_BODY_1; ${Array.from(axes, (axis, at) => `MAN_TOR_${axis} = ${at}.5`).join('; ')}`;

  it("converts an APM's blocks both ways", () => {
    const euler =
      'EULER_FRAME_A = RTN; EULER_FRAME_B = SC_BODY_1; EULER_DIR = A2B; EULER_ROT_SEQ = 313; Z_ANGLE = 10.0; X_ANGLE = 20.0; Z_ANGLE = 30.0';
    const current = apm(
      '2.0',
      `QUAT_START; ${TO_BODY}; ${QUATERNION}; QUAT_STOP`,
      'EULER_START; REF_FRAME_A = RTN; REF_FRAME_B = SC_BODY_1; EULER_ROT_SEQ = ZXZ; ANGLE_1 = 10.0; ANGLE_2 = 20.0; ANGLE_3 = 30.0; EULER_STOP',
      'INERTIA_START; INERTIA_REF_FRAME = SC_BODY_1; IXX = 4.0; IYY = 5.0; IZZ = 6.0; IXY = 0.0; IXZ = 0.0; IYZ = 0.0; INERTIA_STOP',
      `MAN_START; ${maneuver('XYZ')}; MAN_STOP`,
    );
    const old = (frames: string, quaternion: string) =>
      apm('1.0', frames, quaternion, euler, inertia('0.0'), maneuver('123'));
    const scalarFirst = 'QC = 0.8; Q1 = 0.0; Q2 = 0.36; Q3 = 0.48';
    expect(
      inVersion(old('Q_FRAME_A = SC_BODY_1; Q_FRAME_B = EME2000; Q_DIR = B2A', scalarFirst), '2.0'),
    ).toBe(current);
    expect(inVersion(current, '1.0')).toBe(
      old('Q_FRAME_A = EME2000; Q_FRAME_B = SC_BODY_1; Q_DIR = A2B', QUATERNION),
    );
  });

  it('refuses products of inertia, whose sign is in doubt', () => {
    const old = apm(
      '1.0',
      'Q_FRAME_A = EME2000; Q_FRAME_B = SC_BODY_1; Q_DIR = A2B',
      QUATERNION,
      inertia('-0.2'),
    );
    expect(refusalOf(old, 'kvn', { toVersion: '2.0' }).reasons[0]).toMatch(/change sign/);
  });
});
