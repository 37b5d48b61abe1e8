import { describe, expect, it } from 'vitest';
import { statesAtTask } from '../../../server/src/api/state';
import { complete } from '../../../server/src/values/task';
import { messagesIn } from '../../support/model';
import { example } from '../../support/check';
import { noticesOf, refusalOf, withValues } from '../../support/conversion';
import { ephemeris, every, flight, trajectory } from '../../support/ephemeris';
import {
  apart,
  blockLines,
  commentsOf,
  datedLines,
  matrixEntries,
  numbersOf,
  transformed,
  valuesOf,
} from '../../support/transformed';

const [OEM, OCM, OMM] = ['ephemeris.oem', 'comprehensive.ocm', 'elements.omm'].map(example);
const at = (clock) => `2026-03-14T${clock}`;
const clocks = (times) => times.map((time) => time.slice(11, 19));
const lineClocks = (text) => clocks(datedLines(text).map(([time]) => time));
const secondsOf = ([time]) => (Date.parse(`${time}Z`) - Date.parse(`${at('12:00:00')}Z`)) / 1000;
const reasonOf = (text, options) => refusalOf(text, undefined, options).reasons.join(' ');

// The first case of Vallado and others, "Revisiting Spacetrack Report #3".
const VANGUARD = `1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753
2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667
`;

describe('trimming', () => {
  it('keeps the lines within the span as they are, and mends the spans', () => {
    const output = transformed(OEM, { start: at('12:09'), stop: at('12:33:00') });
    expect(datedLines(output)).toEqual(datedLines(OEM).slice(5, 18));
    expect(
      ['START_TIME', 'USEABLE_START_TIME', 'USEABLE_STOP_TIME', 'STOP_TIME'].map((name) =>
        clocks(valuesOf(output, name)),
      ),
    ).toEqual([
      ['12:10:00', '12:24:00'],
      ['12:10:00', '12:24:00'],
      ['12:24:00', '12:32:00'],
      ['12:24:00', '12:32:00'],
    ]);
    expect(matrixEntries(output)).toEqual(matrixEntries(OEM).slice(0, 21));
  });

  it('drops a segment and a covariance section that are left empty, and names a method that the lines allow', () => {
    const options = { start: at('12:30'), stop: at('12:32') };
    const output = transformed(OEM, options);
    expect([lineClocks(output), valuesOf(output, 'INTERPOLATION_DEGREE')]).toEqual([
      ['12:30:00', '12:32:00'],
      ['3'],
    ]);
    expect(output).not.toContain('COVARIANCE');
    expect(noticesOf(OEM, undefined, options).join()).toMatch(/too few records/);
  });

  it("mends an OCM's summary", () => {
    const output = transformed(OCM, { start: at('12:01'), stop: at('12:07') });
    expect(['TRAJ', 'COV', 'MAN'].map((marker) => blockLines(output, marker).map(([time]) => time))).toEqual([
      every(60, 8).slice(1),
      [420],
      [],
    ]);
    expect(['START_TIME', 'STOP_TIME', 'TIME_SPAN'].map((name) => valuesOf(output, name)[0])).toEqual([
      at('12:01:00'),
      at('12:07:00'),
      '0.004166667',
    ]);
    expect(valuesOf(output, 'OCM_DATA_ELEMENTS')[0]).not.toContain('MAN');
  });

  it('counts the revolutions that it cuts off', () => {
    // The flight starts 70° past its node, and a revolution takes 93 minutes.
    const text = trajectory(flight({ times: every(300, 40) })).replace(
      'TRAJ_TYPE',
      'ORB_REVNUM = 100\nORB_REVNUM_BASIS = 0\nTRAJ_TYPE',
    );
    const numberFrom = (clock) => valuesOf(transformed(text, { start: at(clock) }), 'ORB_REVNUM')[0];
    expect(['13:00', '13:30', '15:00'].map(numberFrom)).toEqual(['100', '101', '102']);
  });

  it('cuts an AEM', () => {
    const aem = example('attitude.aem');
    const lines = datedLines(aem).slice(1, 6);
    const output = transformed(aem, { start: lines[0][0], stop: lines[4][0] });
    expect([datedLines(output), valuesOf(output, 'START_TIME')[0]]).toEqual([lines, lines[0][0]]);
  });

  it('cuts a TDM, and keeps the frequency that was last set', () => {
    const records = [
      'TRANSMIT_FREQ_1 = T00 2.1e9',
      'TRANSMIT_FREQ_1 = T01 2.2e9',
      'RANGE = T02 1000.0',
      'RANGE = T03 1001.0',
      'RANGE = T04 1002.0',
      'RANGE = T05 1003.0',
    ].map((line) => line.replace(/ T(\d\d)/, ' 2026-03-14T08:$1:00'));
    const tdm = `CCSDS_TDM_VERS = 2.0\nCREATION_DATE = ${at('09:00:00')}\nORIGINATOR = X\nMETA_START\nTIME_SYSTEM = TAI\nSTART_TIME = ${at('07:59:23')}\nSTOP_TIME = ${at('08:04:23')}\nPARTICIPANT_1 = A\nPARTICIPANT_2 = B\nMODE = SEQUENTIAL\nPATH = 1,2,1\nRANGE_UNITS = km\nMETA_STOP\nDATA_START\n${records.join('\n')}\nDATA_STOP\n`;
    const output = transformed(tdm, { start: at('08:02:30'), stop: at('08:04:00') }, ['advised-metadata']);
    expect(output.match(/^(?:TRANSMIT|RANGE) ?.*T08.*/gm).map((line) => line.replace(/ +/g, ' '))).toEqual([
      records[1],
      records[3],
      records[4],
    ]);
    expect(clocks([...valuesOf(output, 'START_TIME'), ...valuesOf(output, 'STOP_TIME')])).toEqual([
      '08:02:23',
      '08:03:23',
    ]);
  });

  it.each([
    [OEM, { start: at('13:00') }, /no data from .*13:00:00; the message covers .*12:00:00 to .*12:48:00 UTC/],
    [OEM, { start: at('12:10'), stop: at('12:05') }, /is after the stop/],
    [OEM, { stop: at('23:59:60') }, /no leap second/],
    [example('orbit.opm'), { start: at('12:00') }, /not this OPM/],
    [OMM, { start: at('12:00') }, /make it an OEM/],
  ])('refuses, %#', (text, options, reason) => expect(reasonOf(text, options)).toMatch(reason));
});

describe('resampling', () => {
  it('gives the flight at the step, from the start on', () => {
    const truth = flight({ times: every(15, 241) });
    const output = transformed(ephemeris(truth.filter((_, index) => index % 4 === 0)), {
      start: at('12:00:15'),
      step: 45,
    });
    const lines = datedLines(output);
    expect(lines.map(secondsOf)).toEqual(every(45, 80).map((seconds) => seconds + 15));
    for (const line of lines)
      expect(apart(numbersOf(line), truth[secondsOf(line) / 15].slice(1))).toBeLessThan(1e-5);
    expect(commentsOf(output)).toMatch(/step of 45 s .* LAGRANGE interpolation of degree 7/);
  });

  it('keeps to the usable spans, ends each segment where it ended, and keeps the covariances', () => {
    const output = transformed(OEM, { step: 240 });
    expect(lineClocks(output).map((clock) => Number(clock.slice(3, 5)))).toEqual([
      2, 6, 10, 14, 18, 22, 24, 24, 26, 30, 34, 38, 42, 46,
    ]);
    expect([6, 7].map((index) => numbersOf(datedLines(output)[index]))).toEqual(
      [12, 13].map((index) => numbersOf(datedLines(OEM)[index])),
    );
    expect(matrixEntries(output).slice(0, 21)).toEqual(matrixEntries(OEM).slice(0, 21));
  });

  it('tells of a covariance that lies beyond the last step, unless the stop cuts it off', () => {
    const late = OEM.replace(/^(EPOCH +=) .*12:24:00.000/m, `$1 ${at('12:45:00')}`);
    expect(noticesOf(late, undefined, { step: 300 }).join()).toMatch(/covariance lies beyond the states/);
    expect(noticesOf(late, undefined, { step: 300, stop: at('12:44') }).join()).not.toMatch(/covariance/);
  });

  it('writes a fraction of a second exactly, and relative times as such', () => {
    const output = transformed(OCM, { stop: at('12:00:01'), step: 0.125 });
    expect(blockLines(output, 'TRAJ').map(([time]) => time)).toEqual(every(0.125, 9));
  });

  it('refuses to interpolate states that are too far apart, but takes some of them as they are', () => {
    const sparse = ephemeris(flight({ times: every(1800, 9) }));
    expect(reasonOf(sparse, { step: 600 })).toMatch(/1800 s apart/);
    expect(reasonOf(sparse, { as: 'opm', start: at('12:10') })).toMatch(/1800 s apart/);
    expect(datedLines(transformed(sparse, { step: 3600 })).map(numbersOf)).toEqual(
      datedLines(sparse)
        .filter((_, index) => index % 2 === 0)
        .map(numbersOf),
    );
  });

  describe('a burn within a segment', () => {
    const truth = flight({
      times: every(20, 361),
      push: (seconds) => (seconds > 3600 && seconds <= 3840 ? 0.005 / 240 : 0),
    });
    const rows = truth.filter((_, index) => index % 12 === 0);

    it('gets a segment of its own, and is not smoothed over', () => {
      const output = transformed(ephemeris(rows), { step: 20 });
      expect(clocks(valuesOf(output, 'START_TIME'))).toEqual(['12:00:00', '13:00:00', '13:04:00']);
      expect(commentsOf(output)).toMatch(/burn of about (?:4\.9|5)[\d.]* m\/s/);
      const near = datedLines(output).filter((line) => Math.abs(secondsOf(line) - 3720) < 720);
      const { states } = complete(
        statesAtTask(
          messagesIn(ephemeris(rows)),
          near.map(([time]) => time),
        ),
      );
      const worst = (positions) =>
        Math.max(...near.map((line, index) => apart(positions[index], truth[secondsOf(line) / 20].slice(1))));
      // One polynomial through the burn, which is what the source names, is ten times as far out.
      expect(worst(states.map((state) => 'position' in state && state.position))).toBeGreaterThan(0.05);
      expect(worst(near.map(numbersOf))).toBeLessThan(0.0055);
    });

    it("gives an OCM's new trajectories names of their own", () => {
      const output = transformed(trajectory(rows).replace('CENTER_NAME', 'TRAJ_ID = A\nCENTER_NAME'), {
        step: 100,
      });
      expect(['TRAJ_ID', 'TRAJ_PREV_ID'].map((name) => valuesOf(output, name))).toEqual([
        ['A', 'A-2', 'A-3'],
        ['A', 'A-2'],
      ]);
    });
  });

  it.each([
    [OEM, { step: 0.0001 }, /would make 26,400,002 states, and the limit is 10,000,000/],
    [OEM, { step: 0 }, /above zero/],
    [example('attitude.aem'), { step: 10 }, /not this AEM/],
  ])('refuses, %#', (text, options, reason) => expect(reasonOf(text, options)).toMatch(reason));
});

describe('an OEM from mean elements', () => {
  const span = { as: 'oem', start: '2000-06-28T00:50:19.733568', stop: '2000-06-28T07:00:00', step: 21600 };

  it("has Vallado's states, in TEME", () => {
    const output = transformed(VANGUARD, span);
    const [first, second] = datedLines(output).map(numbersOf);
    expect(apart(first, [-7154.03120202, -3783.17682504, -3536.19412294])).toBeLessThan(1e-6);
    expect(apart(second, [-7134.59340119, 6531.68641334, 3260.27186483])).toBeLessThan(1e-6);
    expect(['REF_FRAME', 'OBJECT_ID', 'STOP_TIME'].map((name) => valuesOf(output, name)[0])).toEqual([
      'TEME',
      '1958-002B',
      '2000-06-28T06:50:19.733568',
    ]);
  });

  it('may be in another frame, or be an OCM', () => {
    const options = { as: 'oem', start: at('12:00'), stop: at('12:10'), step: 60 };
    const twice = datedLines(transformed(transformed(OMM, options), { frame: 'ITRF' }));
    const once = datedLines(transformed(OMM, { ...options, as: 'ocm', frame: 'ITRF' }));
    expect(apart(numbersOf(once[10]), numbersOf(twice[10]))).toBeLessThan(1e-8);
  });

  it.each([
    [OMM, { as: 'oem' }, /needs a start, a stop and a step/],
    [withValues(OMM, { MEAN_ELEMENT_THEORY: 'DSST' }), span, /these are of DSST/],
    [OMM, { ...span, stop: '2026-01-01', step: 1 }, /the limit is/],
  ])('refuses, %#', (text, options, reason) => expect(reasonOf(text, options)).toMatch(reason));
});

describe('an OPM from an ephemeris', () => {
  it('has the text of a state and a covariance at that very time, from the segment that begins there', () => {
    const options = { as: 'opm', start: at('12:24') };
    const output = transformed(OEM, options);
    expect(['EPOCH', 'Y_DOT', 'COV_REF_FRAME', 'CY_X'].map((name) => valuesOf(output, name)[0])).toEqual([
      at('12:24:00.000'),
      '3.927875031',
      'RTN',
      '-1.620e-05',
    ]);
    expect(noticesOf(OEM, undefined, options).join()).toMatch(/segment 2, which begins there, was used/);
  });

  it('has the interpolated state between two', () => {
    const truth = flight({ times: every(30, 21) });
    const output = transformed(trajectory(truth.filter((_, index) => index % 2 === 0)), {
      as: 'opm',
      start: at('12:04:30'),
    });
    expect(
      apart(
        ['X', 'Y', 'Z'].map((name) => Number(valuesOf(output, name)[0])),
        truth[9].slice(1),
      ),
    ).toBeLessThan(1e-5);
  });

  describe('between two covariances', () => {
    // An error in timing lies along the velocity, and in velocity along the pull of gravity, at every time.
    const timingError = (rows, index) => {
      const rate = rows[index]
        .slice(1)
        .map((_, axis) => (rows[index + 1][axis + 1] - rows[index - 1][axis + 1]) / 2);
      return rate.map((value, row) =>
        rate.slice(0, row + 1).map((other, column) => 1e-4 * value * other + (row === column ? 1e-16 : 0)),
      );
    };
    const withCovariances = (rows) => {
      const matrix = (clock, index) =>
        `EPOCH = ${at(clock)}\n${timingError(rows, index)
          .map((row) => row.map((value) => value.toExponential(15)).join(' '))
          .join('\n')}\n`;
      const states = ephemeris(rows.filter((_, index) => index % 60 === 0));
      return `${states}COVARIANCE_START\n${matrix('12:01:00', 60)}${matrix('12:19:00', 1140)}COVARIANCE_STOP\n`;
    };
    const options = { as: 'opm', start: at('12:10:30') };

    it('has one that follows the orbit', () => {
      const rows = flight({ times: every(1, 1201) });
      const output = transformed(withCovariances(rows), options);
      const expected = timingError(rows, 630);
      for (const [name, value] of [
        ['CX_X', expected[0][0]],
        ['CZ_Y', expected[2][1]],
        ['CY_DOT_X', expected[4][0]],
      ] as const)
        expect(Number(valuesOf(output, name)[0]) / value).toBeCloseTo(1, 3);
      expect(commentsOf(output)).toMatch(/covariance is interpolated/);
    });

    it('has none across a burn, and says so', () => {
      const text = withCovariances(
        flight({ times: every(1, 1201), push: (seconds) => (seconds === 900 ? 0.005 : 0) }),
      );
      expect(transformed(text, options)).not.toContain('CX_X');
      expect(noticesOf(text, undefined, options).join()).toMatch(
        /no covariance. None is interpolated across a burn/,
      );
    });
  });

  it('is refused outside the span', () => {
    expect(reasonOf(OEM, { as: 'opm', start: at('12:47') })).toMatch(
      /outside the usable span, .*12:02:00 to .*12:46:00 UTC/,
    );
  });
});
