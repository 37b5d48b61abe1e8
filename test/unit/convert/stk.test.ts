import { describe, expect, test } from 'vitest';
import { converted, findings } from '../../support/check';
import { noticesOf, refusalOf } from '../../support/conversion';
import {
  asKvn,
  checked,
  circularState,
  entriesIn,
  NAMES,
  recordsOf,
  STK,
  STK_WITH_COVARIANCES,
  TRIANGLE,
  valuesOf,
} from '../../support/imported';

const reasonsFor = (text, to = 'kvn') => refusalOf(text, to, { set: NAMES }).reasons;
const withStates = (heading, lines, keywords = '') =>
  STK.replace('NumberOfEphemerisPoints 3\n', keywords).replace(
    /EphemerisTimePosVel[^]*(?=END)/,
    `${heading}\n${lines.join('\n')}\n`,
  );
const stateLine = (seconds, width = 6) =>
  [
    seconds,
    ...circularState(seconds)
      .slice(0, width)
      .map((each) => (1000 * each).toFixed(6)),
  ].join(' ');

describe('reading', () => {
  test('moves the decimal point, and counts from ScenarioEpoch', () => {
    const oem = asKvn(STK);
    expect(recordsOf(oem).map((cells) => cells.join(' '))).toEqual([
      '2026-03-14T12:00:00.250 7000.000000 0.000 0.000 0.000 6.036843 4.527632',
      '2026-03-14T12:01:00.250 6985.362639 361.958050 271.468538 -0.487742 6.024219 4.518164',
      '2026-03-14T12:02:00.250 6.941511770e+03 7.22402352e+02 5.41801764e+02 -9.73444e-01 5.986402e+00 4.489801e+00',
    ]);
    expect(
      ['REF_FRAME', 'TIME_SYSTEM', 'STOP_TIME', 'INTERPOLATION', 'INTERPOLATION_DEGREE'].flatMap((name) =>
        valuesOf(oem, name),
      ),
    ).toEqual(['EME2000', 'UTC', '2026-03-14T12:02:00.250', 'HERMITE', '5']);
    expect(oem).toContain('COMMENT A test orbit');
    expect(findings(oem)).toEqual([]);
  });

  test.each([
    ['5', '0.005'],
    ['-12.5', '-0.0125'],
    ['+1234.', '+1.234'],
    ['.5', '0.0005'],
    ['1E2', '1E-1'],
    ['1e-8', '1e-11'],
    ['1e12', '1e09'],
    ['1.5e-099', '1.5e-102'],
  ])('%s m is %s km', (metres, km) => {
    expect(recordsOf(asKvn(STK.replace('7000000.000 0.000', `7000000.000 ${metres}`)))[0][2]).toBe(km);
  });

  test('counts a leap second', () => {
    const oem = asKvn(STK.replace('14 Mar 2026 12:00:00.250', '31 Dec 2016 23:59:00'));
    expect(recordsOf(oem).map(([time]) => time)).toEqual([
      '2016-12-31T23:59:00.000',
      '2016-12-31T23:59:60.000',
      '2017-01-01T00:00:59.000',
    ]);
  });

  test('takes times before the epoch, dates for times, and kilometres', () => {
    expect(recordsOf(asKvn(STK.replace('\n0.0 ', '\n-0.5 ')))[0][0]).toBe('2026-03-14T11:59:59.750');
    const dated = withStates(
      'EphemerisTimePosVel',
      ['1 Jun 2026 00:00:01.5 7000 0 0 0 7.5 0'],
      'TimeFormat UTCG\nDistanceUnit Kilometers\n',
    );
    expect(recordsOf(asKvn(dated))).toEqual([['2026-06-01T00:00:01.500', '7000', '0', '0', '0', '7.5', '0']]);
  });

  test.each([
    ['a repeated time', [0, 60, 60, 120], 60, ['00', '01'], ['01', '02']],
    ['a boundary on one state', [0, 60, 120], 60, ['00', '01'], ['01', '02']],
    ['a boundary between states', [0, 60, 120, 180], 90, ['00', '02'], ['01', '03']],
    ['no boundary at the ends', [0, 60, 120], '0\n120', ['00'], ['02']],
  ])('starts a segment at %s', (_, times, boundary, starts, stops) => {
    const listed = `BEGIN SegmentBoundaryTimes\n${boundary}\nEND SegmentBoundaryTimes\n`;
    const oem = asKvn(
      withStates(
        'EphemerisTimePosVel',
        times.map((each) => stateLine(each)),
        listed,
      ),
    );
    const minutes = (name) => valuesOf(oem, name).map((time) => time.slice(14, 16));
    expect([minutes('START_TIME'), minutes('STOP_TIME')]).toEqual([starts, stops]);
  });

  test('derives velocities to 0.1 mm/s, and says so', () => {
    const text = withStates(
      'EphemerisTimePos',
      Array.from({ length: 600 }, (_, at) => stateLine(60 * at, 3)),
    );
    const oem = asKvn(text);
    const records = recordsOf(oem);
    expect(records).toHaveLength(600);
    const errors = records.flatMap((cells, at) =>
      [3, 4, 5].map((axis) => Math.abs(Number(cells[axis + 1]) - circularState(60 * at)[axis])),
    );
    expect(Math.max(...errors)).toBeLessThan(1e-7);
    expect(oem).toContain('COMMENT Velocities are the slope of a Lagrange polynomial of degree 8');
    expect(noticesOf(text, 'kvn', { set: NAMES }).join()).toContain('no velocities');
  });

  test('refuses velocities from positions that are too far apart, which is no fault of the file', () => {
    const text = withStates(
      'EphemerisTimePos',
      [0, 900, 1800].map((each) => stateLine(each, 3)),
    );
    expect(reasonsFor(text)).toEqual([expect.stringContaining('too few or too far apart')]);
    expect(checked(text).join()).not.toContain('too few');
  });

  test('reads covariances in m², as either triangle', () => {
    const lower = entriesIn(asKvn(STK_WITH_COVARIANCES));
    expect(lower.slice(0, 4)).toEqual(['0.0001005', '0.0000021', '0.0002005', '0.0000031']);
    expect(lower).toHaveLength(63);
    const byColumn = [0, 1, 2, 3, 4, 5].flatMap((column) =>
      [0, 1, 2, 3, 4, 5].slice(column).map((row) => TRIANGLE[(row * (row + 1)) / 2 + column]),
    );
    const upper = asKvn(
      STK.replace(
        'END',
        `CovarianceFormat UT\nCovarianceCoordinateSystem RIC\nCovarianceTimePosVel\n60 ${byColumn.join(' ')}\nEND`,
      ),
    );
    expect(entriesIn(upper)).toEqual(lower.slice(0, 21));
    expect([valuesOf(upper, 'EPOCH'), valuesOf(upper, 'COV_REF_FRAME')]).toEqual([
      ['2026-03-14T12:01:00.250'],
      ['RTN'],
    ]);
  });

  test('checks a sound file without a finding, and shows one at its line', () => {
    expect(checked(STK_WITH_COVARIANCES)).toEqual([]);
    expect(checked(STK_WITH_COVARIANCES.replace('60 100.5', '60 -100.5'))).toEqual([
      expect.stringMatching(/^Line 19: CX_X/),
    ]);
  });

  test('makes up no name', () => {
    expect(refusalOf(STK, 'kvn').reasons.join()).toMatch(/^(?=.*ORIGINATOR)(?=.*OBJECT_NAME).*OBJECT_ID/);
  });

  test.each([
    ['J2000', 'Galactic', /^Line 9: "Galactic" is no coordinate system/],
    ['J2000', 'Inertial', /^Line 9: REF_FRAME is needed/],
    ['J2000', 'TrueOfEpoch', /^Line 9: TrueOfEpoch needs a CoordinateSystemEpoch/],
    ['CentralBody Earth', 'DistanceUnit Feet', /^Line 8: DistanceUnit must be/],
    ['CentralBody Earth', 'DistanceUnits Kilometers', /^Line 8: "DistanceUnits" is no keyword/],
    ['14 Mar', '30 Feb', /^Line 5: ScenarioEpoch must be a date/],
    ['TimePosVel', 'LLATimePos', /^Line 11: The states must be/],
    [' 4518.164', '', /^Line 13: .* must have 7 values, not 6/],
    ['4518.164', '4518,164', /^Line 13: "4518,164" is not a number/],
    ['\n60 ', '\n600 ', /^Line 14: This time is earlier/],
    ['Points 3', 'Points 4', /^Line 4: The file states "4" points but has 3/],
    [/9801e[^]*/, '', /^Line 14: END Ephemeris is missing/],
    ['END', 'CovarianceTimePosVel\n0 1 2\nEND', /^Line 17: The last covariance lacks 19/],
    [
      'END',
      'CovarianceTimePos\n0 1 0 0 1 0 1\nEND',
      /^Line 16: An OEM holds only covariances of position and velocity/,
    ],
    ['CentralBody', 'x'.repeat(1 << 21), /^Line 8: This line is longer than 1 MiB/],
  ])('refuses a fault at its line: %#', (sound, damaged, reason) => {
    expect(reasonsFor(STK.replace(sound, damaged)).filter((each) => reason.test(each))).toHaveLength(1);
  });
});

describe('writing', () => {
  const oem = asKvn(STK);

  test('keeps each text, and the names as comments', () => {
    const text = converted(oem, 'stk');
    expect(text).toContain('\n60.250 6985.362639 361.958050 271.468538 -0.487742 6.024219 4.518164\n');
    expect(text).toMatch(
      /ScenarioEpoch +14 Mar 2026 12:00:00.000\n.*Hermite\n.*M1 +2\n.*Earth\n.*J2000\n.*Kilometers\n/,
    );
    expect(text).toContain('# OBJECT_ID = 2025-902A');
    expect(recordsOf(asKvn(text))).toEqual(recordsOf(oem));
  });

  test('writes covariances in metres, and needs no names', () => {
    const text = converted(STK_WITH_COVARIANCES, 'stk');
    expect(text).not.toContain('CREATION_DATE');
    expect(text).toContain(`\n60.250 ${TRIANGLE.join(' ')}\n`);
    expect(text).toContain('\n60.250 6985362.639 361958.050 ');
  });

  test('lists the boundary of two segments', () => {
    const twice = asKvn(
      withStates(
        'EphemerisTimePosVel',
        [0, 60, 60, 120].map((each) => stateLine(each)),
      ),
    );
    const text = converted(twice, 'stk');
    expect(text).toContain('BEGIN SegmentBoundaryTimes\n60.250\nEND');
    expect(recordsOf(asKvn(text))).toEqual(recordsOf(twice));
  });

  test('names the flags for a frame and a time system that STK lacks', () => {
    const { reasons } = refusalOf(oem.replace('EME2000', 'CIRS').replace('UTC', 'GPS'), 'stk');
    expect(reasons).toEqual([
      expect.stringContaining('--frame EME2000'),
      expect.stringContaining('--time-system UTC'),
    ]);
  });
});
