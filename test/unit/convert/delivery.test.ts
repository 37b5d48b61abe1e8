import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { deliverTask, receiverNamed } from '../../../server/src/api/delivery';
import { valuesWanted } from '../../../server/src/api/wanted';
import { complete } from '../../../server/src/values/task';
import { converted, example, findings, sourceOf } from '../../support/check';
import { configuration } from '../../support/configuration';

const OEM = example('ephemeris.oem');
const RATE = Math.sqrt(398600.4418 / 7000 ** 3);

/** A circular orbit, `seconds` after noon. */
function stateAt(seconds: number) {
  const [cos, sin] = [Math.cos(RATE * seconds), Math.sin(RATE * seconds)];
  return [cos, sin, 0, -RATE * sin, RATE * cos, 0].map((value) => 7000 * value);
}

const timeAt = (minute: number, rest = '00') => `2026-03-14T12:${String(minute).padStart(2, '0')}:${rest}`;
const MATRIX =
  '1.0e-4\n0.0 4.0e-4\n0.0 0.0 9.0e-4\n0.0 0.0 0.0 1.0e-10\n0.0 0.0 0.0 0.0 4.0e-10\n0.0 0.0 0.0 0.0 0.0 9.0e-10';

function circular({
  count = 13,
  seconds = '00',
  frame = 'EME2000',
  system = 'UTC',
  covariances = [] as string[],
} = {}) {
  const times = Array.from({ length: count }, (_, minute) => timeAt(minute, seconds));
  const states = times.map(
    (time, at) =>
      `${time} ${stateAt(60 * at + Number(seconds))
        .map((value) => value.toFixed(11))
        .join(' ')}`,
  );
  const matrices = covariances.map((time) => `EPOCH = ${time}\n${MATRIX}`);
  return [
    'CCSDS_OEM_VERS = 2.0\nCREATION_DATE = 2026-03-14T09:00:00\nORIGINATOR = ESA\nMETA_START\nOBJECT_NAME = SAT_1\nOBJECT_ID = 900',
    `CENTER_NAME = EARTH\nREF_FRAME = ${frame}\nTIME_SYSTEM = ${system}\nSTART_TIME = ${times[0]}\nSTOP_TIME = ${times.at(-1)}\nMETA_STOP`,
    ...states,
    ...(matrices.length > 0 ? ['COVARIANCE_START', ...matrices, 'COVARIANCE_STOP'] : []),
    '',
  ].join('\n');
}

/** What is written must pass the profile as a file of its own, under its name. */
function deliver(
  source: string,
  profile: string,
  options = {},
  settings: string | object = {},
  path = 'source.oem',
) {
  const team = configuration(settings);
  expect(team.mistakes).toEqual([]);
  let [text, name] = ['', ''];
  const onName = ({ stem = 'source', extension }) => (name = `${stem}.${extension}`);
  const receiver = receiverNamed(profile, team.rulesFor(path));
  const write = (bytes) => void (text += Buffer.from(bytes).toString());
  const { refusal, steps } = complete(deliverTask(sourceOf(source), receiver, { ...options, onName }, write));
  const rules = team.rulesFor(name, { profiles: [profile] });
  if (!refusal)
    expect(
      findings(text, { rules }).filter(
        ({ severity, rule }) => severity === 'error' || /^(profile|tracss)/.test(rule),
      ),
    ).toEqual([]);
  return {
    text,
    name,
    steps: steps.join('\n'),
    reasons: refusal?.reasons.map(({ message }) => message).join('\n'),
    wanted: valuesWanted(refusal?.reasons ?? []),
    values: (keyword) =>
      [...text.matchAll(new RegExp(`^${keyword} *= (.*)$`, 'gm'))].map(([, value]) => value),
    lines: text.match(/^2026.*/gm)?.map((line) => line.split(/ +/)),
  };
}

const names = (wanted) => wanted.map(({ keyword }) => keyword);

describe('for space-track', () => {
  it('keeps every digit of an OEM that only needs spelling anew', () => {
    const result = deliver(converted(OEM, 'xml'), 'space-track', {
      set: { NORAD_CAT_ID: '25544', PURPOSE: 'special', REMARK: 'burn/2' },
    });
    expect(result.name).toBe('MEME_25544_EXAMPLESAT 1_0731200_special_burn-2_unclassified.txt');
    expect(result.lines).toEqual(OEM.match(/^2026.*/gm).map((line) => line.split(/ +/)));
    expect(result.text).toMatch(/^-0.00001620 +0.002025$/m);
    expect(result.text).toContain('COMMENT MESSAGE_ID = EX-2026-073-004');
    expect(result.steps).toMatch(/Made MESSAGE_ID a comment/);
  });

  it('converts the time system and the frame as their own options do', () => {
    const source = circular({ frame: 'TOD', system: 'TAI' });
    const { lines, steps, name } = deliver(source, 'space-track');
    const direct = converted(source, 'kvn', { frame: 'EME2000' })
      .match(/^2026.*/m)[0]
      .split(/ +/);
    expect(lines[0][0]).toBe('2026-03-14T11:59:23.000');
    direct.slice(1).forEach((text, at) => expect(Number(lines[0][at + 1])).toBeCloseTo(Number(text), 8));
    expect(steps).toMatch(/from TAI to UTC.\nConverted the states from TOD to EME2000/);
    expect(name).toBe('MEME_00900_SAT-1_0731159_oper__unclassified.txt');
  });

  it('moves each state to its rounded time, and its covariance with it', () => {
    const covariances = [timeAt(0, '00.0004'), timeAt(1, '30'), timeAt(2, '00.0004')];
    const { lines, steps, values } = deliver(circular({ seconds: '00.0004', covariances }), 'space-track');
    expect([0, 1, 12].map((at) => lines[at][0])).toEqual([
      timeAt(0, '00.001'),
      timeAt(1, '00.000'),
      timeAt(12, '00.000'),
    ]);
    lines.forEach((line, minute) =>
      stateAt(minute === 0 ? 0.001 : 60 * minute).forEach((value, at) =>
        expect(Number(line[at + 1])).toBeCloseTo(value, at < 3 ? 8 : 10),
      ),
    );
    expect(values('EPOCH')).toEqual([timeAt(0, '00.001'), timeAt(2, '00.000')]);
    expect(steps).toMatch(/Rounded the times to 3 decimals[^]*Left out 1 of a segment's 3 covariances/);
  });

  it('asks for all that an STK file lacks at once, and then writes it', () => {
    const stk = converted(circular(), 'stk');
    const asked = deliver(stk, 'space-track');
    expect([asked.text, names(asked.wanted)]).toEqual(['', ['OBJECT_NAME', 'OBJECT_ID', 'NORAD_CAT_ID']]);
    const result = deliver(stk, 'space-track', { set: { OBJECT_NAME: 'ISS', OBJECT_ID: '25544' } });
    expect(result.name).toBe('MEME_25544_ISS_0731200_oper__unclassified.txt');
    expect(Number(result.lines[1][1])).toBeCloseTo(stateAt(60)[0], 10);
  });

  it('refuses what no step can mend, without offering to relabel it', () => {
    const { reasons, wanted, text } = deliver(circular().replace('EARTH', 'VENUS'), 'space-track');
    expect([reasons, wanted, text]).toEqual([expect.stringMatching(/CENTER_NAME to be EARTH/), [], '']);
    expect(deliver(example('tracking.tdm'), 'space-track').reasons).toMatch(
      /takes OEM, which this TDM cannot become/,
    );
  });
});

describe('for tracss', () => {
  const set = {
    INTERNATIONAL_DESIGNATOR: '1964-063C',
    ORIGINATOR_PHONE: '+1 555 0100',
    ORIGINATOR_EMAIL: 'fd@example.com',
    ORIGINATOR_ADDRESS: '1 Main Street',
    OWNER: 'ACME',
    OPERATOR: 'ACME',
    COUNTRY: 'US',
    TRAJ_BASIS: 'OPERATIONAL',
  };

  it('asks for all that only the user knows', () => {
    const { wanted } = deliver(circular(), 'tracss');
    expect(names(wanted).toSorted()).toEqual(Object.keys(set).toSorted());
    expect(wanted.find(({ keyword }) => keyword === 'TRAJ_BASIS')).toMatchObject({
      choices: ['OPERATIONAL', 'CANDIDATE'],
      isClosed: true,
    });
    expect(names(deliver(circular().replace('= 900', '= SatId'), 'tracss', { set }).wanted)).toEqual([
      'OBJECT_DESIGNATOR',
    ]);
  });

  it('makes a passing OCM of a plain OEM, with its covariances along the orbit', () => {
    const covariances = Array.from({ length: 13 }, (_, minute) => timeAt(minute));
    const { values, lines } = deliver(circular({ covariances }), 'tracss', { set });
    expect(
      ['MESSAGE_ID', 'OCM_DATA_ELEMENTS', 'USEABLE_START_TIME', 'STOP_TIME', 'COV_REF_FRAME'].flatMap(values),
    ).toEqual(['900_2026-03-14T09:00:00', 'ORB, COV', timeAt(5), timeAt(7), 'TNW_INERTIAL']);
    // At noon the velocity is along y, so T has the variance of y, and N that of x.
    expect([1, 3, 6].map((column) => Number(Number(lines[13][column]).toPrecision(9)))).toEqual([
      4e-4, 1e-4, 9e-4,
    ]);
  });

  it('says that it leaves sparse covariances out', () => {
    const { steps, values } = deliver(circular({ covariances: [timeAt(0)] }), 'tracss', { set });
    expect([steps, values('OCM_DATA_ELEMENTS')]).toEqual([
      expect.stringMatching(/1 of 13 states have one/),
      ['ORB'],
    ]);
  });

  it('leaves an OCM that passes as it is', () => {
    const ocm = example('tracss/burn.ocm');
    expect(deliver(ocm, 'tracss').text).toBe(converted(ocm, 'kvn', { force: true }));
  });

  it('extrapolates no margin', () => {
    expect(deliver(circular({ count: 10 }), 'tracss', { set }).reasons).toMatch(/too few states/);
    expect(deliver(OEM, 'tracss', { set }).reasons).toMatch(/never extrapolated/);
  });
});

describe("for a team's own profile", () => {
  const stored = readFileSync(`${__dirname}/../config/version-1-delivery.jsonc`, 'utf8');
  const own = (icd: object, source = circular(), options = {}) =>
    deliver(source, 'icd', options, { profiles: { icd } });

  it('gives the values that are kept for the file, and those of the user before them', () => {
    const source = circular({ covariances: [timeAt(1)] });
    const { name, text } = deliver(source, 'dish', {}, stored, 'late/a.oem');
    expect([name, text]).toEqual(['900_20260314T120000_2.xml', expect.stringContaining('<ORIGINATOR>ACME<')]);
    expect(text).toMatch(/<CX_X[^>]*>0.00010</);
    expect(deliver(source, 'dish', {}, stored).name).toMatch(/_1.xml$/);
    expect(deliver(source, 'dish', { set: { PASS: '7' } }, stored).name).toMatch(/_7.xml$/);
  });

  it('changes the step and the version', () => {
    const { lines, values } = own({ stepSeconds: { max: 20 }, allowedVersions: { OEM: ['1', '3'] } });
    expect([lines.length, values('CCSDS_OEM_VERS')]).toEqual([37, ['3.0']]);
    expect(Number(lines[19][2])).toBeCloseTo(stateAt(380)[1], 6);
  });

  it('makes an OEM of an OCM', () => {
    const ocm = converted(circular(), 'kvn', { as: 'ocm' });
    expect(own({ allowedTypes: ['OEM'] }, ocm).lines).toEqual(own({}).lines);
  });

  it('says when it rounds a time without moving its values', () => {
    const opm = example('orbit.opm').replace(/^(EPOCH.*:\d\d).*/m, '$1.26');
    const { values, steps } = own({ timeDecimals: { max: 1 } }, opm);
    expect([values('EPOCH')[0].slice(-2), steps]).toEqual([
      '.3',
      expect.stringMatching(/Rounded times to 1 decimal, and left/),
    ]);
  });

  it('names the flags that choose a span, and refuses a file that is too large', () => {
    expect(own({ spanSeconds: { max: 600 } }).reasons).toMatch(/--start and --stop/);
    expect(own({ spanSeconds: { max: 600 } }, circular(), { stop: timeAt(10) }).lines).toHaveLength(11);
    expect(own({ maxFileBytes: 1000 }).reasons).toMatch(/at most 1,000 bytes/);
  });
});
