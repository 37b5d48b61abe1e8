import { describe, expect, test } from 'vitest';
import { converted, example, findings } from '../../support/check';
import { configuration } from '../../support/configuration';

const NAME = 'MEME_25544_ISS_1651200_oper__unclassified.txt';
const OEM = example('ephemeris.oem')
  .replace(/^MESSAGE_ID.*\n/m, '')
  .replace(/\d\.\d+e-\d+/g, (number) => Number(number).toFixed(14));

const rulesBroken = (text: string, name = NAME, settings: object = { use: ['space-track'] }) => [
  ...new Set(
    findings(text, { rules: configuration(settings).rulesFor(`out/${name}`) }).map(({ rule }) => rule),
  ),
];

describe('the space-track profile', () => {
  test.each([
    NAME,
    'MEME_25544_ISS(ZARYA)_1651200_operational_nomnvr_UNCLASSIFIED.txt',
    'MEME_799500234_Sat1_1651200_special_separation_unclassified.txt',
  ])('takes an ephemeris named %s', (name) => expect(rulesBroken(OEM, name)).toEqual([]));

  test.each([
    'orbit.oem',
    NAME.replace('25544', '900'),
    NAME.replace('__', '_'),
    NAME.replace('MEME', 'meme'),
  ])('warns of the name %s', (name) => expect(rulesBroken(OEM, name)).toEqual(['profile-file']));

  test.each([
    ['COV_REF_FRAME        = RTN', 'COV_REF_FRAME = UVW', []],
    ['COV_REF_FRAME        = RTN', 'COV_REF_FRAME = J2000', []],
    ['COV_REF_FRAME        = RTN', 'COV_REF_FRAME = TNW', ['profile-frame-pair']],
    ['= EME2000', '= TEME', []],
    ['= EME2000', '= GCRF', ['profile-value']],
    ['= UTC', '= TAI', ['profile-value']],
    ['-159.315800', '-1.59315800E2', ['profile-notation']],
    ['0.00014400000000', '1.44e-4', ['profile-notation']],
    ['2026-03-14T12:04:00.000', '2026-073T12:04:00.000', ['profile-calendar-date']],
    ['12:04:00.000', '12:04:00.000Z', ['profile-calendar-date']],
    ['12:04:00.000', '12:04:00', ['profile-time-decimals']],
    [
      'EPOCH                = 2026-03-14T12:48:00',
      'EPOCH = 2026-03-14T12:47:00',
      ['profile-covariance-time'],
    ],
  ])('%s as %s breaks %j', (good, bad, rules) => {
    expect(OEM).toContain(good);
    expect(rulesBroken(OEM.replaceAll(good, bad))).toEqual(rules);
  });

  test('a matrix without a frame is in that of its states', () => {
    const teme = OEM.replaceAll('= EME2000', '= TEME').replace(/^COV_REF_FRAME.*\n/gm, '');
    expect(rulesBroken(teme)).toEqual(['profile-frame-pair']);
  });

  test('a covariance finds its state among uneven steps', () => {
    const uneven = OEM.replace(/^2026-03-14T12:(?:28|42|44).*\n/gm, '');
    const at = (minute) =>
      rulesBroken(uneven.replace(/^EPOCH *= \S+12:48/m, `EPOCH = 2026-03-14T12:${minute}`));
    expect([26, 28, 30, 44, 46].map((minute) => at(minute).includes('profile-covariance-time'))).toEqual([
      false,
      true,
      false,
      true,
      false,
    ]);
  });

  test('it takes no XML', () => expect(rulesBroken(converted(OEM, 'xml'))).toEqual(['profile-encoding']));

  test("a file's own profile of that name still holds", () => {
    const settings = { use: ['space-track'], profiles: { 'space-track': { allowedTypes: ['OCM'] } } };
    expect(configuration(settings).mistakes).toEqual([]);
    expect(rulesBroken(OEM, 'a.oem', settings)).toEqual(['profile-type']);
  });
});

test("a profile's own file name is checked by its form", () => {
  const settings = {
    use: ['icd'],
    profiles: { icd: { fileName: 'EPH_{OBJECT_ID}_{START_TIME:yyyyDDD}.oem' } },
  };
  expect(
    ['EPH_A_2026073.oem', 'EPH_A.oem', 'A_B.oem'].map((name) => rulesBroken(OEM, name, settings)),
  ).toEqual([[], ['profile-file'], ['profile-file']]);
  expect(configuration({ profiles: { icd: { fileName: '../{OBJECT_ID}.oem' } } }).mistakes).toHaveLength(1);
});
