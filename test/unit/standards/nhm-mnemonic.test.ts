import { describe, expect, it } from 'vitest';
import {
  explainMnemonic,
  MAX_MEASUREMENT_COUNT,
  parseMnemonic,
} from '../../../server/src/standards/nhm/mnemonic';

describe('parseMnemonic', () => {
  it.each([
    ['ACS.IRU1.RATES.V4.F3B', 4, 'FFFB'],
    ['NAV.GNS12.Fix2.V5.IF2CI', 5, 'IFFCI'],
    ['PRP.THR1.A.V11.I10B', 11, 'IIIIIIIIIIB'],
    ['THM.IRU1.TEMP.V2', 2, undefined],
  ])('reads %s', (text, count, types) => {
    expect(parseMnemonic(text)).toEqual({ mnemonic: { count, types: types?.split('') } });
  });

  it.each([
    ['ACS.IRU1.V4', 'ACS.IRU1.V4', 'four or five fields'],
    ['ACS.IRU1.A.V1.F.X', 'ACS.IRU1.A.V1.F.X', 'four or five fields'],
    ['ACS.IRU1..V1', 'ACS.IRU1..V1', 'data group is empty'],
    ['A S.IRU1.A.V1', 'A S', 'system'],
    ['ACS.IRU.A.V1', 'IRU', 'unit number'],
    ['ACS.GYRO1.A.V1', 'GYRO1', 'three capital letters'],
    ['ACS.IRU1.2ND.V1', '2ND', 'start with a letter'],
    ['ACS.IRU1.A.V0', 'V0', 'from 1 up'],
    ['ACS.IRU1.A.4', '4', 'measurement count'],
    ['ACS.IRU1.A.V2.D2', 'D2', 'I, B, F or C'],
    ['ACS.IRU1.A.V1.F0B', 'F0B', 'measurement type'],
    ['ACS.IRU1.A.V4.F2B', 'V4.F2B', 'types for 3'],
    ['ACS.IRU1.A.V4.F4000000000', 'V4.F4000000000', 'types for 4000000000'],
  ])('refuses %s at %s', (text, flagged, words) => {
    const { fault } = parseMnemonic(text);
    expect(text.slice(fault?.start, fault?.end)).toBe(flagged);
    expect(fault?.message).toContain(words);
  });

  it('reads up to the limit and no further', () => {
    const withCount = (count: number) => parseMnemonic(`ACS.IRU1.A.V${count}.F${count}`);
    expect(withCount(MAX_MEASUREMENT_COUNT).mnemonic?.types).toHaveLength(MAX_MEASUREMENT_COUNT);
    expect(withCount(MAX_MEASUREMENT_COUNT + 1).fault?.message).toContain('at most 10000');
  });
});

describe('explainMnemonic', () => {
  it('explains each field where it stands', () => {
    expect(explainMnemonic('ACS.IRU2.RATES.V4.F3B')).toEqual([
      { name: 'system', text: 'ACS', start: 0, end: 3, meaning: 'Attitude determination and control' },
      { name: 'hardware type', text: 'IRU2', start: 4, end: 8, meaning: 'Inertial reference unit, number 2' },
      {
        name: 'data group',
        text: 'RATES',
        start: 9,
        end: 14,
        meaning: expect.stringContaining('set of values'),
      },
      {
        name: 'measurement count',
        text: 'V4',
        start: 15,
        end: 17,
        meaning: '4 values after the time in each record',
      },
      {
        name: 'measurement type',
        text: 'F3B',
        start: 18,
        end: 21,
        meaning: '3 real numbers, then 1 flag (0 or 1)',
      },
    ]);
  });

  it('takes unknown codes as agreed, and says what a malformed field must be', () => {
    expect(explainMnemonic('constructor.XYZ1.9').map(({ meaning }) => meaning)).toEqual([
      'A system that the partners have agreed on',
      'Hardware that the partners have agreed on, number 1',
      expect.stringMatching(/^Must be letters and digits/),
    ]);
  });
});
