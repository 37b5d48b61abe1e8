import { describe, expect, it } from 'vitest';
import { converted, example, findings, fixed, ruleIds } from '../../support/check';
import { flagged } from './changes';

const PAIR = ['PARTICIPANT_1 = STATION', 'PARTICIPANT_2 = PROBE'];
const TWO_WAY = [...PAIR, 'MODE = SEQUENTIAL', 'PATH = 1,2,1'];
const TRIO = [...PAIR, 'PARTICIPANT_3 = OUTPOST'];
const DIFFERENCED = [...TRIO, 'MODE = SINGLE_DIFF', 'PATH_1 = 2,1', 'PATH_2 = 2,3'];

/** Records are written as "KEYWORD value", and get times a second apart. */
function segment(metadata: string[], records: string[]) {
  const lines = records.map((record, at) => record.replace(' ', ` = 2026-03-14T08:00:0${at} `));
  return ['META_START', ...metadata, 'META_STOP', 'DATA_START', ...lines, 'DATA_STOP', ''].join('\n');
}

function tdm(metadata: string[], records = ['PC_N0 60.0'], version = '2.0') {
  const header = `CCSDS_TDM_VERS = ${version}\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE\n`;
  return header + segment(['TIME_SYSTEM = UTC', ...metadata], records);
}

describe('the TDM tables', () => {
  it('find the example clean in both encodings', () => {
    expect(findings(example('tracking.tdm'))).toEqual([]);
    expect(findings(converted(example('tracking.tdm'), 'xml'))).toEqual([]);
  });

  it.each([
    ['PATH', [...PAIR, 'MODE = SEQUENTIAL']],
    ['PATH_2', DIFFERENCED.slice(0, -1)],
    ['REFERENCE_FRAME', [...TWO_WAY, 'ANGLE_TYPE = RADEC']],
    ['INTERPOLATION_DEGREE', [...TWO_WAY, 'INTERPOLATION = LINEAR']],
    ['CORRECTIONS_APPLIED', [...TWO_WAY, 'CORRECTION_RANGE = 0.1']],
    ['PARTICIPANT_1', TWO_WAY.slice(2)],
  ])('demand %s when its condition holds', (keyword, metadata) => {
    expect(findings(tdm(metadata))).toMatchObject([
      { rule: 'missing-keyword', message: expect.stringContaining(keyword) },
    ]);
  });

  it('demand the first participant where the path names it', () => {
    expect(ruleIds(tdm(TWO_WAY.slice(1)))).toEqual(['unknown-participant']);
  });

  it.each(['1, 2', '1', '1,6', '1-2'])('refuse the path %s', (path) => {
    expect(ruleIds(tdm([...PAIR, 'MODE = SEQUENTIAL', `PATH = ${path}`]))).toEqual(['value-format']);
  });

  it('refuse both kinds of path together', () => {
    expect(ruleIds(tdm([...TWO_WAY, 'PATH_1 = 1,2', 'PATH_2 = 2,1']))).toEqual(['conflicting-keywords']);
  });

  it.each(['RHUMIDITY 100.5', 'TEMPERATURE -3.0', 'ANGLE_1 360.0', 'TRANSMIT_FREQ_1 0.0', 'TROPO_WET -0.1'])(
    'hold %s out of range',
    (record) => {
      expect(ruleIds(tdm([...TWO_WAY, 'ANGLE_TYPE = AZEL'], [record]))).toEqual(['out-of-range']);
    },
  );

  it('keep the keywords of 2.0 out of 1.0', () => {
    expect(ruleIds(tdm([...TWO_WAY, 'EPHEMERIS_NAME_2 = E'], undefined, '1.0'))).toEqual([
      'other-version-keyword',
    ]);
    expect(findings(tdm(TWO_WAY, ['MAG 7.0'], '1.0'))).toMatchObject([{ severity: 'error', text: 'MAG' }]);
  });

  it('take participants in any order in KVN, and sort them for XML', () => {
    const text = tdm([PAIR[1], PAIR[0], ...TWO_WAY.slice(2)]);
    expect(findings(text)).toEqual([]);
    expect(converted(text, 'xml')).toMatch(/<PARTICIPANT_1>[^]*<PARTICIPANT_2>/);
  });

  it('let a phase count have any number of digits', () => {
    expect(findings(tdm(TWO_WAY, ['RECEIVE_PHASE_CT_1 224007216012345678.123456']))).toEqual([]);
  });

  it('bound the records by the UTC span only when they are in UTC', () => {
    const text = tdm(['START_TIME = 2026-03-14T07:59:00', 'STOP_TIME = 2026-03-14T07:59:30', ...TWO_WAY]);
    expect(ruleIds(text)).toEqual(['record-outside-span']);
    expect(ruleIds(text.replace('= UTC', '= TAI'))).toEqual([]);
  });
});

describe('record-outside-span', () => {
  it('lets the uplink begin a light time before START_TIME', () => {
    const metadata = ['START_TIME = 2026-03-14T08:30:00', ...TWO_WAY];
    expect(ruleIds(tdm(metadata, ['TRANSMIT_FREQ_1 2.0e9']))).toEqual([]);
    expect(ruleIds(tdm(metadata, ['RECEIVE_FREQ_1 2.2e9']))).toEqual(['record-outside-span']);
  });
});

describe('unknown-participant', () => {
  it('reports an absent participant once, where it is first used', () => {
    const metadata = [...PAIR, 'MODE = SEQUENTIAL', 'PATH = 1,2,3', 'RECEIVE_DELAY_3 = 0.1'];
    expect(flagged(tdm(metadata, ['RECEIVE_FREQ_3 2.2e9']))).toEqual(['unknown-participant: 1,2,3']);
  });

  it('covers indexed metadata, but not a delay of zero', () => {
    expect(flagged(tdm([...TWO_WAY, 'RECEIVE_DELAY_4 = 0.1']))).toEqual([
      'unknown-participant: RECEIVE_DELAY_4',
    ]);
    expect(flagged(tdm([...TWO_WAY, 'RECEIVE_DELAY_4 = 0.0']))).toEqual([]);
  });

  it('covers records, once for each participant', () => {
    const records = ['TRANSMIT_FREQ_3 2.0e9', 'TRANSMIT_FREQ_RATE_3 0.1', 'RECEIVE_FREQ_4 2.2e9'];
    expect(flagged(tdm(TWO_WAY, records))).toEqual([
      'unknown-participant: TRANSMIT_FREQ_3',
      'unknown-participant: RECEIVE_FREQ_4',
    ]);
  });

  it('does not take the number of an angle for a participant', () => {
    const metadata = [PAIR[0], 'CORRECTION_ANGLE_2 = 0.1', 'CORRECTIONS_APPLIED = NO'];
    expect(flagged(tdm(metadata, ['PRESSURE 990.0']))).toEqual([]);
  });

  it('leaves a misnumbered participant to repeated-keyword', () => {
    expect(ruleIds(tdm(TWO_WAY).replace('PARTICIPANT_2', 'PARTICIPANT_1'))).toEqual(['repeated-keyword']);
    const next = segment(['TIME_SYSTEM = UTC', ...TWO_WAY], ['RECEIVE_FREQ_3 2.2e9']);
    expect(ruleIds(tdm([PAIR[0], ...TWO_WAY]) + next)).toEqual(['repeated-keyword', 'unknown-participant']);
  });

  it('judges each segment by its own participants, in XML too', () => {
    const second = segment(['TIME_SYSTEM = UTC', ...TWO_WAY], ['RECEIVE_FREQ_1 2.2e9']);
    const xml = converted(tdm(DIFFERENCED) + second, 'xml').replaceAll('RECEIVE_FREQ_1', 'RECEIVE_FREQ_3');
    expect(flagged(xml)).toEqual(['unknown-participant: RECEIVE_FREQ_3']);
  });
});

describe('path-mode', () => {
  it.each([
    [TWO_WAY, 'SEQUENTIAL', 'SINGLE_DIFF'],
    [DIFFERENCED, 'SINGLE_DIFF', 'SEQUENTIAL'],
  ])('is the one finding for the wrong MODE (%#)', (metadata, right, wrong) => {
    expect(findings(tdm(metadata, ['RECEIVE_FREQ 3.1']).replace(right, wrong))).toMatchObject([
      { rule: 'path-mode', text: wrong, fixes: [{ title: `Change to ${right}`, safe: false }] },
    ]);
  });

  it('leaves an unknown mode to invalid-value', () => {
    expect(ruleIds(tdm(TWO_WAY).replace('SEQUENTIAL', 'CHAINED'))).toEqual(['invalid-value']);
  });
});

describe('rules on data keywords', () => {
  const threeWay = [...TRIO, 'MODE = SEQUENTIAL', 'PATH = 1,2,3'];
  const counter = ['DOPPLER_COUNT_BIAS = 1.0e6', 'DOPPLER_COUNT_SCALE = 1', 'DOPPLER_COUNT_ROLLOVER = NO'];
  const countTime = ['INTEGRATION_INTERVAL = 1.0', 'INTEGRATION_REF = END'];
  const banded = [...DIFFERENCED, 'RECEIVE_BAND = X'];

  it.each([
    ['participant-role', 'RECEIVE_FREQ_1 2.2e9', threeWay, TWO_WAY],
    ['participant-role', 'TRANSMIT_FREQ_RATE_3 0.1', threeWay, DIFFERENCED],
    ['missing-metadata', 'ANGLE_2 12.0', TWO_WAY, [...TWO_WAY, 'ANGLE_TYPE = AZEL']],
    ['missing-metadata', 'DOPPLER_INTEGRATED 1.2', [...TWO_WAY, countTime[0]], [...TWO_WAY, ...countTime]],
    ['missing-metadata', 'PR_N0 40.0', PAIR, TWO_WAY],
    ['missing-metadata', 'PR_N0 40.0', [...PAIR, 'PATH = 1,2'], TWO_WAY],
    ['missing-receive-band', 'RECEIVE_FREQ 3.1', DIFFERENCED, banded],
    ['data-mode', 'VLBI_DELAY 0.002', TWO_WAY, DIFFERENCED],
    ['data-mode', 'DOPPLER_INSTANTANEOUS 1.2', banded, TWO_WAY],
    ['advised-metadata', 'RANGE 900.0', TWO_WAY, [...TWO_WAY, 'RANGE_UNITS = RU']],
    ['advised-metadata', 'DOPPLER_COUNT 12', TWO_WAY, [...TWO_WAY, ...counter]],
  ])('%s flags the first %s', (rule, record, bad, good) => {
    expect(flagged(tdm(bad, [record, record]))).toEqual([`${rule}: ${record.split(' ')[0]}`]);
    expect(flagged(tdm(good, [record, record]))).toEqual([]);
  });

  it('reports one absent keyword once, though two kinds of record need it', () => {
    expect(flagged(tdm(TWO_WAY, ['ANGLE_1 80.0', 'ANGLE_2 12.0']))).toEqual(['missing-metadata: ANGLE_1']);
  });

  it('asks no path of clock, media and weather data', () => {
    expect(flagged(tdm(PAIR, ['CLOCK_BIAS 0.1', 'STEC 20.0', 'TROPO_DRY 2.3', 'PRESSURE 990.0']))).toEqual(
      [],
    );
  });

  it('holds the records to DATA_TYPES', () => {
    const listing = (types: string) =>
      tdm(TWO_WAY, ['PC_N0 60.0', 'TRANSMIT_FREQ_1 2.0e9']).replace(
        'TIME_SYSTEM',
        `DATA_TYPES = ${types}\n$&`,
      );
    expect(flagged(listing('PC_N0, TRANSMIT_FREQ_n'))).toEqual([]);
    expect(flagged(listing('PC_N0,TRANSMIT_FREQ_2'))).toEqual(['unlisted-data-type: TRANSMIT_FREQ_1']);
    expect(ruleIds(listing('PC_NO,TRANSMIT_FREQ_1'))).toEqual(['invalid-value']);
  });

  it('refuses an exponent in a KVN phase count', () => {
    const text = tdm(TWO_WAY, ['RECEIVE_PHASE_CT_1 2.2e9']);
    expect(flagged(text)).toEqual(['phase-exponent: 2.2e9']);
    expect(flagged(converted(text, 'xml'))).toEqual([]);
  });
});

describe('unused-frame', () => {
  it('notes a frame beside local angles only', () => {
    const withAngles = (type: string) => tdm([...TWO_WAY, `ANGLE_TYPE = ${type}`, 'REFERENCE_FRAME = ICRF']);
    expect(flagged(withAngles('XEYN'))).toEqual(['unused-frame: REFERENCE_FRAME']);
    expect(flagged(withAngles('RADEC'))).toEqual([]);
  });
});

describe('units-attribute', () => {
  const xml = converted(example('tracking.tdm'), 'xml');
  const withUnit = (name: string, unit: string) => xml.replace(`<${name}>`, `<${name} units="${unit}">`);

  it.each([
    ['INTEGRATION_INTERVAL', 's'],
    ['RANGE', 'km'],
  ])('removes the attribute from %s', (name, unit) => {
    expect(ruleIds(withUnit(name, unit))).toEqual(['units-attribute']);
    expect(fixed(withUnit(name, unit))).toBe(xml);
  });

  it('allows what the schema allows, and leaves a wrong unit to wrong-unit', () => {
    expect(ruleIds(withUnit('ANGLE_1', 'deg'))).toEqual([]);
    expect(ruleIds(withUnit('RHUMIDITY', '%'))).toEqual([]);
    expect(ruleIds(withUnit('RANGE', 'm'))).toEqual(['wrong-unit']);
  });
});
