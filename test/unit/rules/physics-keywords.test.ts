import { describe, expect, it } from 'vitest';
import { converted, example, ruleIds } from '../../support/check';
import { comprehensive } from '../../support/ephemeris';
import { blamed, physicsFindings, withValues } from '../../support/physics';

const changed = (file, values) => withValues(example(file), values);
const inMetres = (...names) =>
  Object.fromEntries(names.map((name) => [name, (value) => (value * 1000).toFixed(6)]));
const POSITION = ['X', 'Y', 'Z'];
const VELOCITY = ['X_DOT', 'Y_DOT', 'Z_DOT'];

describe.each(
  Object.entries({
    'orbit.opm': [
      [{ SEMI_MAJOR_AXIS: '7078.237000' }, 'elements-mismatch SEMI_MAJOR_AXIS', 'gives 7078.13'],
      [{ ECCENTRICITY: '0.00210000' }, 'elements-mismatch ECCENTRICITY', 'gives 0.0012'],
      [{ RA_OF_ASC_NODE: '75.500000' }, 'elements-mismatch RA_OF_ASC_NODE', 'gives 75.4'],
      [{ ARG_OF_PERICENTER: '1.579523' }, 'elements-mismatch ARG_OF_PERICENTER', '1.579523 deg'],
      [{ TRUE_ANOMALY: '32.625761' }, 'elements-mismatch TRUE_ANOMALY', 'is the mean anomaly'],
      [{ GM: '3.986004418e14' }, 'elements-mismatch GM', '398600.4418'],
      [{ Y: '-3995.509334' }, 'elements-mismatch SEMI_MAJOR_AXIS', '36 km from X, Y, Z'],
      [{ SEMI_MAJOR_AXIS: '7078', INCLINATION: '98', TRUE_ANOMALY: '-327.3' }],
      [{ X: '-159.3', Y: '-3959.5', Z: '5856.3', X_DOT: '-2.152', Y_DOT: '-5.938', Z_DOT: '-4.067' }],
      [{ INCLINATION: '89.2', REF_FRAME: 'ITRF2014' }],
      [inMetres(...POSITION, ...VELOCITY), 'state-in-metres X', 'metres and m/s'],
      [inMetres(...POSITION), 'state-in-metres X', 'position seems to be in metres'],
      [inMetres(...VELOCITY), 'state-in-metres X_DOT', 'velocity seems to be in m/s'],
      [{ Z: '585.257632' }, 'state-inside-body X', '6356.8 km'],
      [{ MAN_DELTA_MASS: '-850.5' }, 'maneuver-exceeds-mass MAN_DELTA_MASS', '850.5 kg'],
      [{ MAN_DELTA_MASS: '-850.5', MAN_EPOCH_IGNITION: '2026-03-13T00:00:00' }],
      [{ CZ_Z: '-3.240e-04' }, 'impossible-covariance CZ_Z', 'cannot be negative'],
      [{ CY_X: '-1.080e-03' }, 'impossible-covariance CY_X', 'correlation of -2;'],
      [{ CY_Y: '2.025e-09' }, 'impossible-covariance CY_Y', 'so small'],
    ],
    'elements.omm': [
      [{ MEAN_MOTION: '18.5' }, 'perigee-underground MEAN_MOTION', '6356.8 km'],
      [{ ECCENTRICITY: '0.12' }, 'perigee-underground ECCENTRICITY', '6228.'],
      [{ MEAN_MOTION: '16.6' }],
      [{ MEAN_MOTION: '18.5', CENTER_NAME: 'ARROKOTH' }],
    ],
    'conjunction.cdm': [
      [
        { MISS_DISTANCE: '217' },
        'miss-distance-mismatch MISS_DISTANCE',
        '217 m, but the two positions are 215.2 m',
      ],
      [{ MISS_DISTANCE: '215.000000', RELATIVE_SPEED: '12469' }],
      [{ 'X#2': '-1928.453371' }, 'miss-distance-mismatch MISS_DISTANCE', '215.2 m'],
      [{ RELATIVE_SPEED: '12.4699' }, 'relative-speed-mismatch RELATIVE_SPEED', '12469.'],
      [{ RELATIVE_POSITION_N: '-175.5' }, 'relative-state-mismatch RELATIVE_POSITION_N', 'give 175.5 m.'],
      [{ RELATIVE_VELOCITY_T: '-10313.5' }, 'relative-state-mismatch RELATIVE_VELOCITY_T', '-10331.5 m/s'],
      [{ REF_FRAME: 'ITRF', MISS_DISTANCE: '999' }],
      [inMetres(...POSITION, ...VELOCITY), 'state-in-metres X', 'metres and m/s'],
      [{ TCA: '2026-03-14T05:59:59.999' }, 'tca-outside-screening TCA', 'before START_SCREEN_PERIOD'],
      [{ TCA: '2026-03-21T06:00:00.001' }, 'tca-outside-screening TCA', 'after STOP_SCREEN_PERIOD'],
      [{ TCA: '2026-080T06:00:00.000' }],
      [{ OBS_USED: '165' }, 'used-exceeds-available OBS_USED', '164'],
      [{ OBS_USED: '164' }],
      [{ CRDOT_T: '1.51375E+01' }, 'impossible-covariance CRDOT_T', 'not positive semi-definite'],
      [{ CNDOT_NDOT: '0.00000E+00' }],
    ],
    'reentry.rdm': [
      [{ X: '-595.191960' }, 'state-inside-body X', 'the Earth'],
      [{ X: '-5475.0' }],
      [{ X: '-595.191960', CENTER_NAME: 'MOON' }],
    ],
    'attitude.apm': [
      [{ QC: '0.95254852' }, 'quaternion-not-unit Q1', '1.00095'],
      [{ Q1: '0.038', Q2: '0.189', Q3: '0.239', QC: '0.951' }],
      [{ Q1: '1', Q2: '1', Q3: '0', QC: '0' }, 'quaternion-not-unit Q1', '1.41421'],
      [{ IYY: '765.0' }, 'impossible-inertia IYY', '700'],
      [{ IYY: '700.0', IXY: '0.0', IXZ: '0.0', IYZ: '0.0' }],
      [{ IXZ: '260.0' }, 'impossible-inertia IXZ', 'principal moments'],
    ],
  }),
)('%s', (file, cases) => {
  it('is sound as it stands', () => expect(physicsFindings(example(file))).toEqual([]));

  it.each(cases.map(([values, finding, words]) => [values, finding, words]))(
    'with %o gives %s',
    (values, finding, words) => {
      const text = changed(file, values);
      expect(blamed(text)).toEqual(finding ? [finding] : []);
      if (words) expect(physicsFindings(text)[0].message).toContain(words);
    },
  );
});

it('blames the keyword that gave the size of the orbit', () => {
  const text = example('elements.omm').replace(/^MEAN_MOTION .*/m, 'SEMI_MAJOR_AXIS = 700.0\nMEAN_MOTION =');
  expect(blamed(text)).toEqual(['perigee-underground SEMI_MAJOR_AXIS']);
});

it('finds the same in XML', () => {
  const text = changed('conjunction.cdm', { MISS_DISTANCE: '715', 'CT_T#2': '-1.0' });
  expect(ruleIds(converted(text, 'xml'))).toEqual(['miss-distance-mismatch', 'impossible-covariance']);
});

it('offers the computed value, but never as a safe fix', () => {
  const [{ fixes }] = physicsFindings(changed('conjunction.cdm', { MISS_DISTANCE: '715' }));
  expect(fixes).toEqual([{ title: 'Set MISS_DISTANCE to 215.2', safe: false }]);
});

it('names a relative state that is the wrong way round, once', () => {
  const text = example('conjunction.cdm').replace(
    /^(RELATIVE_\w+_[RTN] *= *)(-?)/gm,
    (_, lead, minus) => lead + (minus ? '' : '-'),
  );
  expect(physicsFindings(text)).toMatchObject([
    { message: expect.stringContaining('Object1 minus Object2') },
  ]);
});

it('adds up manoeuvres', () => {
  const text = changed('orbit.opm', { MAN_DELTA_MASS: '-500.0' });
  const twice = text + text.slice(text.indexOf('MAN_EPOCH_IGNITION')).replace('T18', 'T19');
  expect(physicsFindings(twice)).toMatchObject([
    { line: twice.split('\n').length - 5, message: expect.stringContaining('1000 kg') },
  ]);
});

it('accepts any split of the angles of a circular equatorial orbit', () => {
  const state = {
    X: '0.000000',
    Y: '42164.000000',
    Z: '0.000000',
    X_DOT: '-3.074666284',
    Y_DOT: '0.000000000',
    Z_DOT: '0.000000000',
  };
  const orbit = {
    SEMI_MAJOR_AXIS: '42164.000',
    ECCENTRICITY: '0.0000000',
    INCLINATION: '0.0000',
    RA_OF_ASC_NODE: '20.0000',
    ARG_OF_PERICENTER: '30.0000',
  };
  expect(blamed(changed('orbit.opm', { ...state, ...orbit, TRUE_ANOMALY: '40.0000' }))).toEqual([]);
  expect(blamed(changed('orbit.opm', { ...state, ...orbit, TRUE_ANOMALY: '41.0000' }))).toHaveLength(1);
});

describe('covariance lines', () => {
  const flagged = (ordering, line) =>
    physicsFindings(
      comprehensive('COV', [
        'COV_REF_FRAME = GCRF',
        'COV_TYPE = CARTP',
        `COV_ORDERING = ${ordering}`,
        `0 ${line}`,
      ]),
    ).map(({ text }) => text);

  it.each([
    ['LTM', '4.00 3.00 9.00 -2.00 1.20 16.00'],
    ['UTM', '4.00 3.00 -2.00 9.00 1.20 16.00'],
    ['FULL', '4.00 3.00 -2.00 3.00 9.00 1.20 -2.00 1.20 16.00'],
    ['LTMWCC', '4.00 0.50 -0.25 3.00 9.00 0.10 -2.00 1.20 16.00'],
    ['UTMWCC', '4.00 3.00 -2.00 0.50 9.00 1.20 -0.25 0.10 16.00'],
  ])('are read in %s order', (ordering, line) => {
    expect(flagged(ordering, line)).toEqual([]);
    expect(flagged(ordering, line.replace('9.00', '-9.00'))).toEqual(['-9.00']);
    expect(flagged(ordering, line.replaceAll('1.20', '13.00'))).toEqual(['13.00']);
  });

  it('must agree across the diagonal', () => {
    expect(flagged('FULL', '4.00 3.50 -2.00 3.00 9.00 1.20 -2.00 1.20 16.00')).toEqual(['3.50']);
    expect(flagged('LTMWCC', '4.00 1.50 -0.25 3.00 9.00 0.10 -2.00 1.20 16.00')).toEqual(['1.50']);
  });

  it('are checked in an OEM', () => {
    const text = example('ephemeris.oem').replace('2.430e-03', '-2.430e-03');
    expect(physicsFindings(text)).toMatchObject([{ rule: 'impossible-covariance', text: '-2.430e-03' }]);
  });
});

describe('attitude and tracking records', () => {
  it.each(['attitude.aem', 'attitude.acm'])('have unit quaternions in %s', (file) => {
    const lines = example(file).split('\n');
    const at = lines.findIndex((line) => /^ *\d\S*( +-?[01]\.\d+){4}/.test(line));
    const text = lines.with(at, lines[at].replace(/(?<=\d +)-?[01]\.\d+/, '0.77777777')).join('\n');
    expect(physicsFindings(example(file))).toEqual([]);
    expect(physicsFindings(text)).toMatchObject([{ rule: 'quaternion-not-unit', line: at + 1 }]);
  });

  it("let an OCM's box tumble", () => {
    const box = (value) =>
      comprehensive('PHYS', [
        'OEB_PARENT_FRAME = GCRF',
        ...['1', '2', '3', 'C'].map((part) => `OEB_Q${part} = ${value}`),
      ]);
    expect([-999, 0.5, 0.6].map((value) => blamed(box(value)))).toEqual([
      [],
      [],
      ['quaternion-not-unit OEB_Q1'],
    ]);
  });

  it.each([
    ['AZEL', '90.5', 1],
    ['AZEL', '-91.0', 1],
    ['RADEC', '120.0', 1],
    ['AZEL', '90.0', 0],
    ['AZEL', '359.5', 0],
    ['XEYN', '120.0', 0],
  ])('with %s and ANGLE_2 = %s give %d findings', (type, angle, count) => {
    const text = changed('tracking.tdm', { ANGLE_TYPE: type }).replace('16.056', angle);
    expect(physicsFindings(text).map((finding) => finding.text)).toEqual(Array(count).fill(angle));
  });
});
