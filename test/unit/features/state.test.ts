import { describe, expect, it, vi } from 'vitest';
import {
  outlineTask,
  statesAtTask,
  stateTask,
  stateText,
  type AttitudeState,
  type OrbitState,
} from '../../../server/src/api/state';
import { complete } from '../../../server/src/values/task';
import { converted, example, sourceOf } from '../../support/check';
import { ephemeris, every, flight, trajectory } from '../../support/ephemeris';
import { messagesIn } from '../../support/model';
import { apart, datedLines, numbersOf } from '../../support/transformed';

const OEM = example('ephemeris.oem');
const at = (clock) => `2026-03-14T${clock}`;
const after = (seconds) =>
  new Date(Date.parse(`${at('12:00:00')}Z`) + seconds * 1000).toISOString().slice(0, -1);
const report = (text, times, options = {}) => complete(stateTask(sourceOf(text), times, options));
const stateOf = (text, time, options = {}) =>
  report(text, [time], options).states[0] as OrbitState & AttitudeState;

describe('the state of an orbit', () => {
  it('is interpolated as the message says', () => {
    const [first, second] = datedLines(OEM).slice(1, 3).map(numbersOf);
    const linear = stateOf(OEM.replace('HERMITE', 'LINEAR'), at('12:03'));
    expect(
      apart(
        linear.position,
        first.map((value, axis) => (value + second[axis]) / 2),
      ),
    ).toBeLessThan(1e-9);
    const cubic = stateOf(OEM.replace('= 7\n', '= 3\n'), at('12:03'));
    const middle = [0, 1, 2].map(
      (axis) => (first[axis] + second[axis]) / 2 + (120 / 8) * (first[axis + 3] - second[axis + 3]),
    );
    expect(apart(cubic.position, middle)).toBeLessThan(1e-9);
    expect(cubic).toMatchObject({
      epoch: at('12:03:00.000'),
      frame: 'EME2000',
      method: 'HERMITE interpolation of degree 3',
    });
  });

  it('says which of two segments it is from', () => {
    expect(stateText(stateOf(OEM, at('12:24')))).toBe(`EXAMPLESAT 1 at 2026-03-14T12:24:00.000 UTC
  frame         EME2000, about EARTH
  position      -2034.771863  -5766.987527  -3583.619870  km
  velocity      0.072117191  3.927875031  -6.387061472  km/s
  method        a state of the message, in segment 2
  note          Segments 1 and 2 share this time; segment 2, which begins there, was used.
`);
  });

  it('is refused outside the usable span and in a gap, while the other times are answered', () => {
    const gapped = OEM.replace(/(USEABLE_STOP_TIME +=) .*/, `$1 ${at('12:20:00')}`);
    const { states, refusals } = report(gapped, [at('12:30'), at('12:21'), at('12:01'), at('12:10')]);
    expect(states.map(({ epoch }) => epoch)).toEqual([at('12:30:00.000'), at('12:10:00.000')]);
    expect(refusals).toEqual([
      `${at('12:01:00')} is outside the usable span, ${at('12:02:00')} to ${at('12:46:00')} UTC.`,
      expect.stringContaining(`in a gap between segments, ${at('12:20:00')} to ${at('12:24:00')} UTC`),
    ]);
  });

  it('is in another frame as the converted message has it', () => {
    const { position, notes } = stateOf(OEM, at('12:10'), { frame: 'itrf' });
    expect(apart(position, numbersOf(datedLines(converted(OEM, 'kvn', { frame: 'ITRF' }))[5]))).toBeLessThan(
      1e-9,
    );
    expect(notes.join()).toMatch(/IERS/);
  });

  describe('of a long file, which is read once,', () => {
    const rows = flight({ times: every(10, 1600) });
    const times = [0, 5, 315, 5105, 5115, 5125, 5435, 10235, 15985, 15990].map(after);
    it.each([
      ['an OEM', () => ephemeris(rows)],
      ['an OEM in XML', () => converted(ephemeris(rows), 'xml')],
      ['an OCM', () => trajectory(rows)],
    ])('is that of all the records, for %s', (_, make) => {
      const text = make();
      const whole = complete(statesAtTask(messagesIn(text), times)).states;
      expect(whole).toHaveLength(times.length);
      expect(times.map((time) => stateOf(text, time))).toEqual(whole);
    });
  });

  it('reads each byte of a long file once', () => {
    const source = sourceOf(
      ephemeris(every(1, 20_000).map((seconds) => [seconds, 7000, 7.5 * seconds, 0, 0, 7.5, 0])),
    );
    const read = vi.spyOn(source, 'read');
    const { states } = complete(stateTask(source, [after(19_990.5)]));
    expect(apart((states[0] as OrbitState).position, [7000, 7.5 * 19_990.5, 0])).toBeLessThan(1e-6);
    expect(read.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(1.2 * source.size);
  });

  it('warns of states too far apart', () => {
    expect(stateOf(ephemeris(flight({ times: every(1800, 9) })), after(900)).notes.join()).toMatch(
      /1800 s apart/,
    );
  });

  it('is propagated for a TLE', () => {
    // The first case of Vallado and others, "Revisiting Spacetrack Report #3".
    const tle =
      '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753\n2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667\n';
    const state = stateOf(tle, '2000-06-28T00:50:19.733568');
    expect(apart(state.position, [-7154.03120202, -3783.17682504, -3536.19412294])).toBeLessThan(1e-6);
    expect(state).toMatchObject({ frame: 'TEME', method: 'SGP4', notes: [] });
    expect(stateOf(tle, '2000-08-28').notes.join()).toMatch(/61 days from their epoch/);
  });

  it.each([
    [example('conjunction.cdm'), /this CDM does not/],
    ['Dear colleague', /message/],
    [OEM.replace('HERMITE', 'SPLINE'), /SPLINE is not HERMITE/],
  ])('is refused by name, %#', (text, reason) =>
    expect(report(text, [at('12:03')]).refusals.join()).toMatch(reason),
  );
});

describe('an attitude', () => {
  const aem = (version, keywords, lines) => `CCSDS_AEM_VERS = ${version}
CREATION_DATE = ${at('09:00:00')}\nORIGINATOR = X\nMETA_START\nOBJECT_NAME = A\nOBJECT_ID = 2024-123A
REF_FRAME_A = EME2000\nREF_FRAME_B = SC_BODY_1\n${version === '1.0' ? 'ATTITUDE_DIR = B2A\n' : ''}TIME_SYSTEM = UTC
START_TIME = ${after(0)}\nSTOP_TIME = ${after(60)}\n${keywords}\nMETA_STOP\nDATA_START
${after(0)} ${lines[0]}\n${after(60)} ${lines[1]}\nDATA_STOP\n`;
  const acm = (
    type,
    lines,
  ) => `CCSDS_ACM_VERS = 2.0\nCREATION_DATE = ${at('09:00:00')}\nORIGINATOR = X\nMETA_START
OBJECT_NAME = A\nTIME_SYSTEM = UTC\nEPOCH_TZERO = ${after(0)}\nMETA_STOP\nATT_START\nREF_FRAME_A = EME2000
REF_FRAME_B = SC_BODY_1\nNUMBER_STATES = 9\nATT_TYPE = ${type}\n0 ${lines[0]}\n60 ${lines[1]}\nATT_STOP\n`;
  const HALF = Math.SQRT1_2.toFixed(15);
  const expectQuaternion = ({ quaternion }, expected) =>
    expected.forEach((value, index) => expect(quaternion[index]).toBeCloseTo(value, 12));

  it.each([
    ['quaternions', aem('2.0', 'ATTITUDE_TYPE = QUATERNION', ['0 0 0 1', `0 0 -${HALF} -${HALF}`])],
    [
      'a scalar part that comes first',
      aem('1.0', 'ATTITUDE_TYPE = QUATERNION\nQUATERNION_TYPE = FIRST', ['1 0 0 0', `${HALF} 0 0 ${HALF}`]),
    ],
    ['Euler angles', aem('2.0', 'ATTITUDE_TYPE = EULER_ANGLE\nEULER_ROT_SEQ = ZYX', ['0 0 0', '90 0 0'])],
    // The example of CCSDS 504.0-B-2, annex F2.2, column by column.
    ['direction cosines', acm('DCM', ['1 0 0 0 1 0 0 0 1', '0 -1 0 1 0 0 0 0 1'])],
  ])('is a third of the way through a quarter turn, from %s', (_, text) => {
    expectQuaternion(stateOf(text, after(20)), [0, 0, Math.sin(Math.PI / 12), Math.cos(Math.PI / 12)]);
  });

  it('takes Euler angles as turns about the moving axes, and keeps the direction of the rotation', () => {
    const state = stateOf(
      aem('1.0', 'ATTITUDE_TYPE = EULER_ANGLE\nEULER_ROT_SEQ = 312', ['90 90 0', '90 90 0']),
      after(0),
    );
    expectQuaternion(state, [0.5, 0.5, 0.5, 0.5]);
    expect(state).toMatchObject({ fromFrame: 'SC_BODY_1', toFrame: 'EME2000' });
  });

  it('is refused for spin data, and in another frame', () => {
    const spin = aem('2.0', 'ATTITUDE_TYPE = SPIN', ['10 20 30 6', '10 20 30 6']);
    expect(report(spin, [after(20)]).refusals.join()).toMatch(/SPIN data/);
    expect(report(example('attitude.aem'), [after(20)], { frame: 'ITRF' }).refusals.join()).toMatch(
      /not in ITRF/,
    );
  });
});

it('outlines a message for a prompt', () => {
  expect(complete(outlineTask(sourceOf(OEM)))).toEqual({
    type: 'OEM',
    frame: 'EME2000',
    timeSystem: 'UTC',
    start: at('12:02:00'),
    stop: at('12:46:00'),
    hasCovariance: true,
  });
});
