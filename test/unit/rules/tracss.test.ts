/** Table and section numbers are those of TraCSS-Spec-002, release 2.1. */
import { describe, expect, test } from 'vitest';
import { OpenDocument } from '../../../server/src/document/open-document';
import { converted, example, findings } from '../../support/check';
import { rulesUnder } from '../../support/configuration';

const BURN = example('tracss/burn.ocm');
const rules = rulesUnder('tracss');
const ids = (text) => findings(text, { rules }).map(({ rule }) => rule);
const said = (text) => findings(text, { rules }).map(({ message }) => message);
const line = (name) => new RegExp(`^${name} *=.*\n`, 'm');
const set = (name, value, text = BURN) => text.replace(line(name), `${name} = ${value}\n`);

test('the example is taken, in both encodings and with relative times', () => {
  expect(said(BURN)).toEqual([]);
  expect(said(converted(BURN, 'xml', { rules }))).toEqual([]);
  expect(
    said(BURN.replace(/^2026-03-14T12:(\d\d):00(?= +1\.\d+e)/gm, (_, minute) => `${minute * 60}.0`)),
  ).toEqual([]);
});

test.each(
  `CREATION_DATE ORIGINATOR MESSAGE_ID INTERNATIONAL_DESIGNATOR OBJECT_DESIGNATOR ORIGINATOR_PHONE ORIGINATOR_EMAIL
  ORIGINATOR_ADDRESS OPERATOR OWNER COUNTRY TIME_SYSTEM EPOCH_TZERO OCM_DATA_ELEMENTS START_TIME STOP_TIME TRAJ_ID
  TRAJ_BASIS CENTER_NAME TRAJ_REF_FRAME USEABLE_START_TIME USEABLE_STOP_TIME TRAJ_TYPE TRAJ_UNITS COV_ID COV_REF_FRAME
  COV_ORDERING COV_UNITS MAN_ID DC_TYPE MAN_COMPOSITION MAN_UNITS`.split(/\s+/),
)('without %s, or with it empty, there is one error', (name) => {
  for (const text of [BURN.replace(line(name), ''), set(name, '')])
    expect(findings(text, { rules })).toMatchObject([
      { severity: 'error', message: expect.stringContaining(name) },
    ]);
});

test('COV_TYPE must be given even where it is the default', () => {
  expect(said(BURN.replace(line('COV_TYPE'), ''))).toContainEqual(
    expect.stringMatching(/"tracss" requires COV_TYPE/),
  );
});

test.each([
  ['TIME_SYSTEM', 'TAI', 'profile-value'],
  ['TRAJ_BASIS', 'PREDICTED', 'profile-value'],
  ['TRAJ_REF_FRAME', 'GCRF', 'profile-value'],
  ['COV_REF_FRAME', 'EME2000', 'profile-value'],
  ['OBJECT_DESIGNATOR', 'SAT-1', 'profile-pattern'],
  ['TRAJ_UNITS', '[m,m,m,m/s,m/s,m/s]', 'units-list'],
  ['COV_ID', 'A', 'tracss-numbering'],
  ['MAN_ID', '2', 'tracss-numbering'],
  ['USEABLE_START_TIME', '2026-03-14T12:04:00', 'tracss-margin'],
  ['USEABLE_STOP_TIME', '2026-03-14T12:05:30', 'tracss-continuity'],
])('%s = %s breaks %s', (name, value, rule) => {
  expect(ids(set(name, value))).toEqual([rule]);
});

test.each([
  ['CENTER_NAME', 'MOON'],
  ['TRAJ_TYPE', 'KEPLERIAN'],
  ['COV_TYPE', 'SIG3EIGVEC3'],
  ['COV_ORDERING', 'UTM'],
  ['MAN_COMPOSITION', 'TIME_ABSOLUTE, DV_X, DV_Y, DV_Z, DV_MAG_SIGMA'],
])('%s = %s is refused', (name, value) => {
  expect(said(set(name, value))).toContainEqual(expect.stringContaining(`"tracss" requires ${name} to be`));
});

test.each([
  ['TRAJ_BASIS', 'CANDIDATE'],
  ['COV_REF_FRAME', 'TNW_INERTIAL'],
  ['INTERNATIONAL_DESIGNATOR', 'UNKNOWN'],
  ['OBJECT_DESIGNATOR', 'A0001'],
  ['OPERATOR', 'N/A'],
  ['START_TIME', '2026-03-14T12:05:00'],
  ['STOP_TIME', '2026-03-14T12:07:00'],
])('%s = %s is taken', (name, value) => {
  expect(said(set(name, value))).toEqual([]);
});

test('OPS_STATUS is a list, with three more values (table 3)', () => {
  const status = (value) => ids(BURN.replace('OCM_DATA', `OPS_STATUS = ${value}\nOCM_DATA`));
  expect(status('OPERATIONAL_MANEUVERABLE, DEGRADED_OPERATIONS')).toEqual([]);
  expect(status('IN_TRANSIT, ON_STATION, DISPOSAL')).toEqual([]);
  expect(status('ON_STATION, PARKED')).toEqual(['unregistered-value']);
});

test('the tides are YES or NO (table 8)', () => {
  const tides = (value) =>
    ids(
      BURN.replace('MAN, USER', 'MAN, PERT, USER').replace(
        'USER_START',
        `PERT_START\nSOLID_TIDES_MODEL = ${value}\nPERT_STOP\nUSER_START`,
      ),
    );
  expect([tides('YES'), tides('DIURNAL')]).toEqual([[], ['profile-value']]);
});

test('only the trajectory is a mandatory section (table 1)', () => {
  const upTo = (marker, elements) => set('OCM_DATA_ELEMENTS', elements, BURN.slice(0, BURN.indexOf(marker)));
  expect(said(upTo('COV_START', 'ORB, ORB'))).toEqual([]);
  expect(ids(`${upTo('TRAJ_START', 'USER')}${BURN.slice(BURN.indexOf('USER_START'))}`)).toEqual([
    'profile-missing-keyword',
  ]);
});

test('five states must follow the usable span (section 5)', () => {
  expect(
    said(BURN.replace('STOP_TIME        = 2026-03-14T12:07:00', 'STOP_TIME = 2026-03-14T12:08:00')),
  ).toEqual(['Profile "tracss" requires at least 5 states after USEABLE_STOP_TIME, not 4.']);
});

describe('covariances (section 7)', () => {
  const date = (second) => new Date(Date.UTC(2026, 2, 14, 12, 0, second)).toISOString().slice(0, 19);
  const states = Array.from({ length: 3000 }, (_, second) => second);
  const between = (from, to) =>
    BURN.slice(BURN.indexOf(from), BURN.indexOf(`\n${to}`, BURN.indexOf(from)) + 1);

  /** More lines than are counted. */
  const long = (times) =>
    set('OCM_DATA_ELEMENTS', 'ORB, COV', between('CCSDS', '2026')) +
    states.map((second) => `${date(second)} 1.5e8 0.0 0.0 0.0 0.0 0.0\n`).join('') +
    `TRAJ_STOP\n${between('COV_START', '2026')}` +
    times.map((second) => `${second}.0 1.0 0.0 1.0 0.0 0.0 1.0\n`).join('') +
    'COV_STOP\n';
  const faults = (found) =>
    found
      .filter(({ rule }) => rule === 'tracss-covariance')
      .map(({ message }) => message.split('this block ')[1]);

  test('there is one block for each trajectory', () => {
    const one = BURN.slice(0, BURN.lastIndexOf('COV_START')) + BURN.slice(BURN.indexOf('MAN_START'));
    expect(said(one.replace('COV, COV', 'COV'))).toEqual([expect.stringContaining('or none: 2, not 1.')]);
  });

  test.each([
    [[], states],
    [['starts 1 s later.'], states.slice(1)],
    [['ends 1 s earlier.'], states.slice(0, -1)],
    [['has other steps between its times.'], states.filter((second) => second !== 2000)],
    [['has 2 lines where that has 1,024 lines or more.'], [0, 2999]],
  ])('a long block: %j', (expected, times) => {
    expect(faults(findings(long(times), { rules }))).toEqual(expected);
  });

  test('an edit far from both ends is noticed, and so is its undoing', () => {
    const text = long(states);
    const document = new OpenDocument(text);
    document.rules = rules;
    const at = { line: text.slice(0, text.indexOf('\n2000.0 ')).split('\n').length, character: 5 };
    const afterTyping = (digit) => {
      document.edit(digit, { start: at, end: { ...at, character: 6 } });
      document.work();
      return faults(document.findings());
    };
    expect(['0', '5', '0'].map(afterTyping)).toEqual([[], ['has other steps between its times.'], []]);
  });

  test.each([
    ['a time that cannot be read', '2026-03-14T12:03:00  1.4', '2026-03-14T12:63:00  1.4'],
    ['a repeated time', '2026-03-14T12:03:00  1.4', '2026-03-14T12:02:00  1.4'],
    ['a missing column', '2026-03-14T12:03:00  1.462e-04', '2026-03-14T12:03:00'],
  ])('%s is one finding', (_, good, bad) => {
    expect(ids(BURN.replace(good, bad))).toHaveLength(1);
  });
});
