import { expect, it } from 'vitest';
import { registry } from '../../../server/src/standards/registries';

it.each([
  ['timeSystem', ['UTC', 'tdb', 'Met'], ['GMT', 'UT2', '']],
  ['celestialFrame', ['EME2000', 'ITRF1997', 'ITRF-93', 'ITRF2014', 'ITRF1988'], ['ITRF1950', 'RTN']],
  ['orbitRelativeFrame', ['RTN', 'NTW', 'VNC_ROTATING'], ['EME2000']],
  [
    'spacecraftFrame',
    ['SC_BODY', 'SC_BODY_12', 'INSTRUMENT_A', 'TAM_0', 'GYRO_FRAME_2'],
    ['SC_BODY_', 'SC_BDY_1'],
  ],
  [
    'center',
    ['mars barycenter', 'SOLAR_SYSTEM  BARYCENTER', '433 EROS', 'EROS', 'TEMPEL 1'],
    ['SSB', 'constructor'],
  ],
  ['objectType', ['ROCKET BODY', 'ROCKET_BODY'], ['ROCKET']],
  ['elementSet', ['CARTPV', 'KEPLERIAN'], ['TCARTPV']],
  ['covarianceSet', ['TCARTPV'], ['TCART']],
] as const)('tells what the %s registry holds', (name, members, others) => {
  expect([...members, ...others].filter(registry(name).has)).toEqual(members);
});

it.each(['timeSystem', 'celestialFrame', 'orbitRelativeFrame', 'spacecraftFrame', 'center'] as const)(
  'describes every %s that it offers',
  (name) => {
    const { values, describe } = registry(name);
    expect(values.filter((value) => !describe(value)?.endsWith('.'))).toEqual([]);
  },
);

it('describes a member of a family', () => {
  expect(registry('celestialFrame').describe('itrf-96')).toContain('1996');
  expect(registry('spacecraftFrame').describe('STARTRACKER_3')).toContain('star tracker');
});

it('knows the standard name behind a nickname', () => {
  expect(registry('center').standardName('Earth Moon Barycenter')).toBe('EARTH BARYCENTER');
});
