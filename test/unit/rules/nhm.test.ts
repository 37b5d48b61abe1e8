import { describe, expect, it } from 'vitest';
import { converted, example, findings, ruleIds } from '../../support/check';
import { flagged } from './changes';

const MIXED = 'NAV.GNS1.FIX.V4.IFBC';

function nhm(definitions: string[], ...records: string[]) {
  return [
    'CCSDS_NHM_VERS = 1.0',
    'CREATION_DATE = 2026-03-14T09:30:00',
    'ORIGINATOR = EXAMPLE',
    'META_START',
    'TIME_SYSTEM = UTC',
    'OBJECT_NAME = PROBE',
    'OBJECT_ID = 2024-123A',
    'START_TIME = 2026-03-14T08:00:00',
    ...definitions.map((mnemonic) => `DEFINE = ${mnemonic}`),
    'META_STOP',
    'DATA_START',
    ...records.map((values) => `${definitions[0]} = 2026-03-14T08:00:00 ${values}`),
    'DATA_STOP',
    '',
  ].join('\n');
}

describe('the NHM table', () => {
  it('finds the example clean in both encodings', () => {
    expect(findings(example('hardware.nhm'))).toEqual([]);
    expect(findings(converted(example('hardware.nhm'), 'xml'))).toEqual([]);
  });

  it('lets a stream end without DATA_STOP', () => {
    expect(findings(nhm([MIXED], '7 1.5 0 OK').replace('DATA_STOP\n', ''))).toEqual([]);
  });

  it('sets no order on records, and no length on KVN lines', () => {
    const values = Array(200).fill('1.5').join(' ');
    expect(findings(nhm(['ACS.STA1.IMAGE.V200.F200'], values, values))).toEqual([]);
  });

  it('allows small letters in the data group', () => {
    expect(findings(nhm(['ACS.STA1.Star2.V1'], '1'))).toEqual([]);
  });
});

describe('records against their definition', () => {
  it.each([
    ['7.5 1.5 0 OK', 'invalid-number: 7.5'],
    ['7 HIGH 0 OK', 'invalid-number: HIGH'],
    ['7 1.5 2 OK', 'out-of-range: 2'],
  ])('flags %s', (values, finding) => {
    expect(flagged(nhm([MIXED], values))).toEqual([finding]);
  });

  it.each(['7 1.5 0', '7 1.5 0 NO FIX'])('counts the values of %s', (values) => {
    expect(ruleIds(nhm([MIXED], values))).toEqual(['column-count']);
  });

  it('checks types in XML too', () => {
    const xml = converted(nhm([MIXED], '7 1.5 0 OK'), 'xml');
    expect(flagged(xml.replace('>0<', '>2<'))).toEqual(['out-of-range: 2']);
  });

  it('takes any value where the mnemonic gives no types', () => {
    expect(findings(nhm(['THM.IRU1.TEMP.V2'], '21.4 COLD'))).toEqual([]);
  });

  it('reads a quoted text as one value, whose quotes belong to KVN alone', () => {
    const kvn = nhm([MIXED], "7 1.5 0 'NO  FIX'");
    expect(findings(kvn)).toEqual([]);
    const xml = converted(kvn, 'xml');
    expect(xml).toContain('<measurement>NO  FIX</measurement>');
    expect(converted(xml, 'kvn')).toContain("'NO  FIX'");
  });

  it('refuses a quote that is never closed', () => {
    expect(findings(nhm([MIXED], "7 1.5 0 'NO FIX"))).toMatchObject([{ severity: 'error' }]);
  });

  it('refuses a mnemonic that is not defined', () => {
    const text = nhm([MIXED], '7 1.5 0 OK').replace('DEFINE = NAV.GNS1', 'DEFINE = NAV.GNS2');
    expect(flagged(text)).toEqual([`undefined-record: ${MIXED}`]);
  });
});

describe('invalid-mnemonic', () => {
  it.each([
    ['ACS.GYRO1.RATES.V2', 'GYRO1'],
    ['ACS.IRU1.RATES.V4.F2B', 'V4.F2B'],
    ['ACS.IRU1.RATES.V4000000000', 'V4000000000'],
  ])('flags the field at fault in %s, and not the records', (mnemonic, field) => {
    expect(flagged(nhm([mnemonic], '1.5 2.5 0'))).toEqual([`invalid-mnemonic: ${field}`]);
  });

  it('flags the whole value when an XML reference shifts the fields', () => {
    const xml = converted(nhm([MIXED, 'ACS.IRU1.RATES.V2'], '7 1.5 0 OK'), 'xml');
    expect(flagged(xml.replace('IRU1', 'I&amp;U1'))).toEqual(['invalid-mnemonic: ACS.I&amp;U1.RATES.V2']);
  });
});

describe('repeated-mnemonic', () => {
  it('flags the second definition', () => {
    expect(findings(nhm([MIXED, 'ACS.IRU1.RATES.V2', MIXED], '7 1.5 0 OK'))).toMatchObject([
      { rule: 'repeated-mnemonic', line: 11, text: MIXED },
    ]);
  });
});
