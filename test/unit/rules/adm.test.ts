import { describe, expect, it } from 'vitest';
import { apm1Example, eulerExample } from '../../../server/src/rules/adm/doc-example';
import { converted, example, findings, fixed, ruleIds } from '../../support/check';
import { changed, flagged, set, without } from './changes';

const APM = example('attitude.apm');
const AEM = example('attitude.aem');
const ACM = example('attitude.acm');

const words = (text: string) => text.trim().split(/\s+/);

it.each([
  ['APM', APM],
  ['AEM', AEM],
  ['ACM', ACM],
])('finds nothing in the example %s, in either encoding', (_, text) => {
  expect(findings(text)).toEqual([]);
  expect(findings(converted(text, 'xml'))).toEqual([]);
});

describe('APM 1.0', () => {
  it('mends a misspelt angle without changing its axis', () => {
    const text = eulerExample('Z_ANGLE = 1.5\nY_ANGLE = 2.5\nX_ANGLE = 3.5\n');
    expect(fixed(changed(text, 'Z_ANGLE', 'Z_ANGE'))).toBe(text);
  });

  const angles = (...axes: string[]) => axes.map((axis, at) => `${axis}_ANGLE = ${at + 1}.5\n`).join('');
  const rates = 'Z_RATE = 0.02\nY_RATE = -0.06\nX_RATE = 0.01\n';

  it('takes the scalar first or last, and keeps its place through XML', () => {
    const first = apm1Example(
      'QC_DOT = 0.0\nQ1_DOT = 0.0\nQ2_DOT = 0.0\nQ3_DOT = 0.0\n',
      'QC = 0.5\nQ1 = 0.1\nQ2 = 0.5\nQ3 = 0.7\n',
    );
    expect(ruleIds(apm1Example(''))).toEqual([]);
    expect(ruleIds(first)).toEqual([]);
    expect(words(converted(converted(first, 'xml'), 'kvn'))).toEqual(words(first));
  });

  it('puts any other order of the quaternion right', () => {
    const text = apm1Example('', 'Q2 = 0.5\nQ1 = 0.1\nQC = 0.5\nQ3 = 0.7\n');
    expect(flagged(text)).toEqual(['quaternion-order: Q2']);
    expect(fixed(text)).toBe(apm1Example('', 'Q1 = 0.1\nQ2 = 0.5\nQ3 = 0.7\nQC = 0.5\n'));
  });

  it('lets an axis repeat when the sequence does', () => {
    const text = set(eulerExample(angles('Z', 'X', 'Z')), 'EULER_ROT_SEQ', '313');
    expect(ruleIds(text)).toEqual([]);
    const xml = converted(text, 'xml');
    expect(xml).toMatch(
      /<rotation1 angle="Z_ANGLE">1.5<.*\s*<rotation2 angle="X_ANGLE">2.5<.*\s*<rotation3 angle="Z_ANGLE">3.5</,
    );
    expect(words(converted(xml, 'kvn'))).toEqual(words(text));
  });

  it('holds the axes to the sequence', () => {
    expect(flagged(eulerExample(angles('Z', 'Y', 'Z')))).toEqual(['euler-axes: Z_ANGLE']);
    expect(flagged(eulerExample(angles('Y', 'Z', 'X')))).toEqual(['euler-axes: Y_ANGLE']);
    const xml = converted(eulerExample(angles('Z', 'Y', 'X')), 'xml');
    expect(flagged(changed(xml, 'angle="X_ANGLE"', 'angle="Z_ANGLE"'))).toEqual(['euler-axes: Z_ANGLE']);
  });

  it('only advises against the order of the table', () => {
    expect(ruleIds(eulerExample(angles('X', 'Y', 'Z')))).toEqual(['euler-order']);
  });

  it.each(['331', '21', 'ZYX'])('reports the sequence %s, and not the angles too', (sequence) => {
    expect(ruleIds(set(eulerExample(angles('Z', 'Y', 'X')), 'EULER_ROT_SEQ', sequence))).toEqual([
      'invalid-value',
    ]);
  });

  it('wants a whole Euler block', () => {
    expect(ruleIds(eulerExample(`RATE_FRAME = EULER_FRAME_B\n${rates}`))).toEqual([]);
    expect(flagged(eulerExample(rates))).toEqual(['incomplete-euler-block: Z_RATE']);
    expect(ruleIds(eulerExample(''))).toEqual(['incomplete-euler-block']);
    expect(ruleIds(eulerExample(angles('Z', 'Y')))).toEqual(['missing-keyword']);
    expect(ruleIds(without(eulerExample(angles('Z', 'Y', 'X')), 'EULER_DIR'))).toEqual(['missing-keyword']);
  });

  it('wants the inertia with a manoeuvre, once', () => {
    const maneuver =
      'MAN_EPOCH_START = 2026-03-14T08:20:00\nMAN_DURATION = 3.0\nMAN_REF_FRAME = TAM_1\nMAN_TOR_1 = 0.1\nMAN_TOR_2 = 0.2\nMAN_TOR_3 = 0.3\n';
    const inertia = 'I11 = 4.0\nI22 = 5.0\nI33 = 6.0\nI12 = 0.1\nI13 = 0.2\nI23 = 0.3\n';
    expect(ruleIds(apm1Example(maneuver + maneuver))).toEqual(['maneuver-without-inertia']);
    expect(ruleIds(apm1Example(inertia + maneuver + maneuver))).toEqual([]);
  });
});

describe('APM 2.0', () => {
  const bare = APM.slice(0, APM.indexOf('QUAT_START'));
  const spin = (rest: string) =>
    `${bare}SPIN_START\nREF_FRAME_A = EME2000\nREF_FRAME_B = SC_BODY_1\nSPIN_ALPHA = 10.0\nSPIN_DELTA = 60.0\nSPIN_ANGLE = 5.0\nSPIN_ANGLE_VEL = 30.0\n${rest}SPIN_STOP\n`;
  const cone = 'NUTATION = 0.5\nNUTATION_PER = 9.0\nNUTATION_PHASE = 45.0\n';
  const momentum = 'MOMENTUM_ALPHA = 10.0\nMOMENTUM_DELTA = 60.5\nNUTATION_VEL = 40.0\n';

  it('wants one block, of any kind', () => {
    expect(flagged(bare)).toEqual(['no-attitude-block: EPOCH']);
    expect(ruleIds(bare + APM.slice(APM.indexOf('MAN_START')))).toEqual([]);
  });

  it('takes nutation in either form, whole, or not at all', () => {
    for (const rest of ['', cone, momentum]) expect(ruleIds(spin(rest))).toEqual([]);
    expect(ruleIds(spin(cone + momentum))).toEqual(['conflicting-keywords']);
    expect(ruleIds(without(spin(cone), 'NUTATION_PER'))).toEqual(['missing-keyword']);
  });

  it('has the scalar last', () => {
    expect(ruleIds(changed(APM, /(Q1 .*\nQ2 .*\nQ3 .*\n)(QC .*\n)/, '$2$1'))).toEqual(['keyword-order']);
  });

  it('allows a sequence in lower case in KVN alone', () => {
    expect(ruleIds(set(APM, 'EULER_ROT_SEQ', 'zyx'))).toEqual([]);
    expect(ruleIds(changed(converted(APM, 'xml'), '>ZYX<', '>zyx<'))).toEqual(['capitals-only']);
  });

  it('allows an angle of 360 in KVN alone', () => {
    expect(ruleIds(set(APM, 'ANGLE_1', '360.0'))).toEqual([]);
    expect(ruleIds(set(APM, 'ANGLE_1', '360.1'))).toEqual(['out-of-range']);
    expect(ruleIds(changed(converted(APM, 'xml'), '>30.0<', '>360.0<'))).toEqual(['out-of-range']);
  });
});

describe('AEM', () => {
  const aem = (version: string, conventions: string, values: string) => `CCSDS_AEM_VERS = ${version}
CREATION_DATE = 2026-03-14T09:30:00
ORIGINATOR = EXAMPLE-FDS
META_START
OBJECT_NAME = EXAMPLESAT 1
OBJECT_ID = 2025-042A
REF_FRAME_A = EME2000
REF_FRAME_B = SC_BODY_1
${version === '1.0' ? 'ATTITUDE_DIR = A2B\n' : ''}TIME_SYSTEM = UTC
START_TIME = 2026-03-14T08:00:00
STOP_TIME = 2026-03-14T08:01:00
ATTITUDE_TYPE = ${conventions.replaceAll('; ', '\n')}
META_STOP
DATA_START
2026-03-14T08:00:00 ${values}
2026-03-14T08:01:00 ${values}
DATA_STOP
`;
  const Q = '0.1 0.5 0.7 -0.5';
  const THREE = '1.5 2.5 3.5';
  const RATES = '0.01 0.02 0.03';
  const SPIN = `${THREE} 30.0`;
  const [FIRST, LAST] = ['QUATERNION_TYPE = FIRST', 'QUATERNION_TYPE = LAST'];

  describe.each([
    ['1.0', `QUATERNION; ${FIRST}`, Q, '<QC>0.1<'],
    ['1.0', `QUATERNION; ${LAST}`, Q, '<QC>-0.5<'],
    ['1.0', `QUATERNION/DERIVATIVE; ${FIRST}`, `${Q} ${RATES} 0.04`, '<QC_DOT>0.01<'],
    [
      '1.0',
      `QUATERNION/RATE; ${LAST}; RATE_FRAME = REF_FRAME_B`,
      `${Q} ${RATES}`,
      '<rotation1 rate="X_RATE">0.01<',
    ],
    [
      '1.0',
      `QUATERNION/RATE; ${LAST}; EULER_ROT_SEQ = 312; RATE_FRAME = REF_FRAME_B`,
      `${Q} ${RATES}`,
      '<rotation1 rate="Z_RATE">0.01<',
    ],
    ['1.0', 'EULER_ANGLE; EULER_ROT_SEQ = 313', THREE, '<rotation3 angle="Z_ANGLE">3.5<'],
    [
      '1.0',
      'EULER_ANGLE/RATE; EULER_ROT_SEQ = 231; RATE_FRAME = REF_FRAME_A',
      `${THREE} ${RATES}`,
      '<rotation2 rate="Z_RATE">0.02<',
    ],
    ['1.0', 'SPIN', SPIN, '<SPIN_ANGLE_VEL>30.0<'],
    ['1.0', 'SPIN/NUTATION', `${SPIN} ${RATES}`, '<NUTATION_PER>0.02<'],
    ['2.0', 'QUATERNION', Q, '<quaternionEphemeris>'],
    ['2.0', 'QUATERNION/DERIVATIVE', `${Q} ${RATES} 0.04`, '<QC_DOT>0.04<'],
    ['2.0', 'QUATERNION/ANGVEL; ANGVEL_FRAME = REF_FRAME_B', `${Q} ${RATES}`, '<angVel>'],
    ['2.0', 'EULER_ANGLE; EULER_ROT_SEQ = ZXZ', THREE, '<ANGLE_3>3.5<'],
    ['2.0', 'EULER_ANGLE/DERIVATIVE; EULER_ROT_SEQ = XYZ', `${THREE} ${RATES}`, '<ANGLE_2_DOT>0.02<'],
    [
      '2.0',
      'EULER_ANGLE/ANGVEL; EULER_ROT_SEQ = XYZ; ANGVEL_FRAME = SC_BODY_1',
      `${THREE} ${RATES}`,
      '<ANGVEL_Z>0.03<',
    ],
    ['2.0', 'SPIN', SPIN, '<SPIN_DELTA>2.5<'],
    ['2.0', 'SPIN/NUTATION', `${SPIN} ${RATES}`, '<NUTATION_PHASE>0.03<'],
    ['2.0', 'SPIN/NUTATION_MOM', `${SPIN} ${RATES}`, '<NUTATION_VEL>0.03<'],
  ])('%s %s', (version, conventions, values, element) => {
    const text = aem(version, conventions, values);

    it('names its columns in XML and comes back the same', () => {
      expect(findings(text)).toEqual([]);
      const xml = converted(text, 'xml');
      expect(xml).toContain(element);
      expect(findings(xml)).toEqual([]);
      expect(words(converted(xml, 'kvn'))).toEqual(words(text));
    });

    it('counts its columns', () => {
      expect(ruleIds(changed(text, / \S+\nDATA_STOP/, '\nDATA_STOP'))).toEqual(['column-count']);
    });
  });

  it('reads an XML quaternion by its names, whatever their order', () => {
    const text = aem('1.0', `QUATERNION; ${FIRST}`, Q);
    const xml = changed(converted(text, 'xml'), /(<QC>.*<\/QC>)([^]*?<\/Q3>)/g, '$2$1');
    expect(findings(xml)).toEqual([]);
    expect(words(converted(xml, 'kvn'))).toEqual(words(text));
  });

  it('holds the axes in XML to the sequence', () => {
    const xml = converted(aem('1.0', 'EULER_ANGLE; EULER_ROT_SEQ = 321', THREE), 'xml');
    const severities = findings(changed(xml, 'angle="Z_ANGLE"', 'angle="X_ANGLE"')).map(
      ({ severity }) => severity,
    );
    expect(severities).toEqual(['error']);
  });

  it.each([
    ['1.0', 'QUATERNION', Q, 'missing-keyword'],
    ['1.0', 'EULER_ANGLE', THREE, 'missing-keyword'],
    ['1.0', `QUATERNION/RATE; ${LAST}`, `${Q} ${RATES}`, 'missing-keyword'],
    ['1.0', `QUATERNION; ${LAST}; EULER_ROT_SEQ = 321`, Q, 'keyword-not-allowed'],
    ['1.0', `QUATERNION; ${LAST}; RATE_FRAME = REF_FRAME_A`, Q, 'keyword-not-allowed'],
    ['1.0', 'EULER; EULER_ROT_SEQ = 321', THREE, 'invalid-value'],
    ['2.0', 'EULER_ANGLE', THREE, 'missing-keyword'],
    ['2.0', 'EULER_ANGLE; EULER_ROT_SEQ = 321', THREE, 'invalid-value'],
    ['2.0', `QUATERNION; ${LAST}`, Q, 'other-version-keyword'],
    ['2.0', 'QUATERNION; ANGVEL_FRAME = SC_BODY_1', Q, 'keyword-not-allowed'],
    ['2.0', 'QUATERNION/ANGVEL', `${Q} ${RATES}`, 'missing-angvel-frame'],
  ])('reports %s %s once', (version, conventions, values, rule) => {
    expect(ruleIds(aem(version, conventions, values))).toEqual([rule]);
  });
});

describe('ACM', () => {
  const metadata = ACM.slice(0, ACM.indexOf('ATT_START'));
  const head = without(without(metadata, 'ACM_DATA_ELEMENTS'), 'STOP_TIME');
  const zeros = (count: number) => ' 0.0'.repeat(count);

  it.each([
    ['QUATERNION', 4, ' 0.1 0.5 0.7 0.5'],
    ['QUATERNION\nRATE_TYPE = NONE', 4, ' 0.1 0.5 0.7 0.5'],
    ['QUATERNION\nRATE_TYPE = Q_DOT', 8, ` 0.1 0.5 0.7 0.5${zeros(4)}`],
    ['EULER_ANGLES\nEULER_ROT_SEQ = ZXZ\nRATE_TYPE = EULER_RATE', 6, zeros(6)],
    ['DCM\nRATE_TYPE = GYRO_BIAS', 12, ` 1.0${zeros(3)} 1.0${zeros(3)} 1.0${zeros(3)}`],
  ])('counts the states of %j', (type, count, values) => {
    const text = `${head}ATT_START\nREF_FRAME_A = EME2000\nREF_FRAME_B = SC_BODY_1\nNUMBER_STATES = ${count}\nATT_TYPE = ${type}\n0.0${values}\nATT_STOP\n`;
    expect(ruleIds(text)).toEqual([]);
    expect(flagged(set(text, 'NUMBER_STATES', '5'))).toEqual(['state-count: 5']);
    expect(ruleIds(changed(text, '\nATT_STOP', ' 0.0\nATT_STOP'))).toEqual(['column-count']);
  });

  it.each([
    ['ANGLE', 3],
    ['ANGLE_GYROBIAS', 6],
    ['ANGLE_ANGVEL', 6],
    ['QUATERNION', 4],
    ['QUATERNION_GYROBIAS', 7],
    ['QUATERNION_ANGVEL', 7],
  ])('counts the variances of %s', (type, count) => {
    const text = (values: number) =>
      `${head}COV_START\nCOV_TYPE = ${type}\n0.0${' 1.0e-6'.repeat(values)}\nCOV_STOP\n`;
    expect(ruleIds(text(count))).toEqual([]);
    expect(ruleIds(text(count - 1))).toEqual(['column-count']);
  });

  it('reports an unknown type, and not the counts too', () => {
    expect(ruleIds(set(ACM, 'RATE_TYPE', 'OMEGA'))).toEqual(['invalid-value']);
  });

  it('reports a lost RATE_TYPE once, and not on every line', () => {
    expect(findings(without(ACM, 'RATE_TYPE'))).toMatchObject([
      { rule: 'state-count', message: expect.stringContaining('RATE_TYPE') },
    ]);
  });

  it('wants six states in an estimator with rates', () => {
    const text = changed(ACM, /7(\nATTITUDE_STATES)/, '4$1');
    expect(flagged(text)).toEqual(['state-count: 4']);
    expect(ruleIds(without(text, 'RATE_STATES'))).toEqual([]);
  });

  it('wants sensor numbers to ascend', () => {
    expect(ruleIds(changed(ACM, /(SENSOR_NUMBER *= )2/, '$17'))).toEqual([]);
    expect(findings(set(ACM, 'SENSOR_NUMBER', '2'))).toMatchObject([
      { message: expect.stringContaining('already') },
    ]);
    expect(flagged(set(ACM, 'SENSOR_NUMBER', '3'))).toEqual(['sensor-number: 2']);
  });

  it('counts the noise values, when they are numbers', () => {
    expect(ruleIds(set(ACM, 'SENSOR_NOISE_STDDEV', '0.1 0.1'))).toEqual(['sensor-noise-count']);
    expect(ruleIds(set(ACM, 'SENSOR_NOISE_STDDEV', 'high 0.1'))).toEqual(['invalid-number']);
    expect(ruleIds(set(ACM, 'SENSOR_NOISE_STDDEV', '0.1 0.1 high'))).toHaveLength(1);
  });

  it('holds ACM_DATA_ELEMENTS to the blocks', () => {
    expect(ruleIds(set(ACM, 'ACM_DATA_ELEMENTS', 'ATT, ATT, PHYS, COV, MAN, AD'))).toEqual(['data-elements']);
    expect(ruleIds(set(ACM, 'ACM_DATA_ELEMENTS', 'ATT,PHYS,COV,MAN,AD'))).toEqual([]);
    expect(ruleIds(set(ACM, 'ACM_DATA_ELEMENTS', 'ORB, PHYS, COV, MAN, AD'))).toEqual(['invalid-value']);
  });

  it('checks the times of the lines', () => {
    expect(ruleIds(changed(ACM, /^540\.0 +5\.2e-6/m, '2026-03-14T08:09:00 5.2e-6'))).toEqual([
      'mixed-time-tags',
    ]);
    expect(ruleIds(changed(ACM, /^540\.0 +5\.2e-6/m, '541.0 5.2e-6'))).toEqual(['outside-message-span']);
    expect(ruleIds(changed(ACM, /^540\.0 +5\.2e-6/m, '300.0 5.2e-6'))).toEqual(['duplicate-record']);
  });

  it('wants what a manoeuvre or a centre of pressure depends on', () => {
    for (const keyword of ['MAN_END_TIME', 'TARGET_ATTITUDE', 'CP_REF_FRAME']) {
      expect(ruleIds(without(ACM, keyword))).toEqual(['missing-keyword']);
    }
    expect(ruleIds(set(ACM, 'MAN_END_TIME', '240.0'))).toEqual(['reversed-span']);
  });
});
