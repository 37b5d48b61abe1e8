import { describe, expect, test } from 'vitest';
import { conversion, converted, example, findings } from '../../support/check';
import { configuration, rulesUnder } from '../../support/configuration';
import { set, without } from './changes';

const [OPM, OEM, OCM, TDM, NHM, CDM] = [
  'orbit.opm',
  'ephemeris.oem',
  'comprehensive.ocm',
  'tracking.tdm',
  'hardware.nhm',
  'conjunction.cdm',
].map(example);

const under = (profile, text, severities = {}) => findings(text, { rules: rulesUnder(profile, severities) });

/** What is said of the KVN, without the profile's name. The same must be said of its XML. */
function said(profile, kvn) {
  const [ofKvn, ofXml] = [kvn, converted(kvn, 'xml', { force: true })].map((text) => under(profile, text));
  expect(ofXml.map(({ rule }) => rule)).toEqual(ofKvn.map(({ rule }) => rule));
  return ofKvn.map(({ rule, message }) => (message.startsWith('Profile "icd" ') ? message.slice(14) : rule));
}

/** An OEM of one segment, far from the Earth so that no physics is asked of it. */
function ephemeris(...times) {
  const metadata = `OBJECT_NAME = A\nOBJECT_ID = 2024-123A\nCENTER_NAME = SUN\nREF_FRAME = ICRF\nTIME_SYSTEM = UTC\nSTART_TIME = ${times[0]}\nSTOP_TIME = ${times.at(-1)}`;
  return `${OEM.slice(0, OEM.indexOf('META_START'))}META_START\n${metadata}\nMETA_STOP\n${times.map((time) => `${time} 1.5e8 0.0 0.0 0.0 0.0 0.0\n`).join('')}`;
}

describe('types and versions', () => {
  test('a type that is refused has that one finding', () => {
    expect(said({ allowedTypes: ['OEM', 'OCM'], required: ['CLASSIFICATION'] }, OPM)).toEqual([
      'takes only OEM or OCM, not OPM.',
    ]);
  });

  test('a type that the profile is not about has none', () => {
    expect(said({ appliesTo: ['OEM'], required: ['CLASSIFICATION'], covarianceRequired: true }, OPM)).toEqual(
      [],
    );
  });

  test('a version is given whole, or by its first number', () => {
    expect(said({ allowedVersions: { OEM: ['3'], OPM: ['1.0'] } }, OEM)).toEqual([]);
    expect(said({ allowedVersions: { OEM: ['1', '2.0'] } }, OEM)).toEqual([
      'takes OEM version 1.x or 2.0, not 3.0.',
    ]);
  });
});

describe('required keywords', () => {
  test('the fix puts the keyword in its place', () => {
    const profile = { required: ['CLASSIFICATION'] };
    expect(said(profile, OPM)).toEqual(['requires CLASSIFICATION in the header, after COMMENT.']);
    const filled = set(under(profile, OPM)[0].fixes[0].apply(), 'CLASSIFICATION', 'none');
    expect(said(profile, filled)).toEqual([]);
  });

  test('every missing keyword is named', () => {
    const required = [
      'TECH_ORG',
      'TECH_POC',
      'TECH_POSITION',
      'TECH_PHONE',
      'TECH_EMAIL',
      'OPERATOR',
      'OWNER',
    ];
    expect(said({ required }, OCM)).toEqual([
      expect.stringContaining(`${required.slice(0, -1).join(', ')} and OWNER`),
    ]);
  });

  test('each segment needs its own', () => {
    expect(said({ required: ['REF_FRAME_EPOCH'] }, OEM)).toHaveLength(2);
  });

  test('"required" calls for the block, and "requiredInBlock" does not', () => {
    const bare = OPM.slice(0, OPM.indexOf('\nMASS'));
    expect(said({ required: ['MASS'] }, bare)).toEqual([
      expect.stringMatching(/^requires the .*, with MASS, after GM/),
    ]);
    expect(said({ requiredInBlock: ['MASS'] }, bare)).toEqual([]);
    expect(said({ requiredInBlock: ['DRAG_AREA'] }, without(OPM, 'DRAG_AREA'))).toHaveLength(1);
  });

  test('a keyword with two forms is missed once', () => {
    expect(said({ required: ['NEXT_MESSAGE_EPOCH'] }, example('reentry.rdm'))).toEqual([
      'requires NEXT_MESSAGE_EPOCH in the metadata, after IMPACT_UNCERTAINTY_METHOD.',
    ]);
    const draft = example('conjunction-2011-draft.cdm').replace(/(?<=^TIME_LASTOB *=).*/gm, '');
    const missed = under({ required: ['TIME_LASTOB'] }, draft).filter(({ rule }) =>
      rule.startsWith('profile'),
    );
    expect(missed.map(({ line }) => line)).toEqual([34, 81]);
  });

  test("an ACM's CLASSIFICATION is required only in the header, where XML has it too", () => {
    const acm = example('attitude.acm');
    const profile = { required: ['CLASSIFICATION'] };
    expect(said(profile, acm)).toEqual([expect.stringContaining('CLASSIFICATION in the header')]);
    expect(said(profile, acm.replace('CREATION_DATE', 'CLASSIFICATION = Public\n$&'))).toEqual([]);
  });

  test('a user-defined keyword is required by its whole name', () => {
    const profile = { required: ['USER_DEFINED_TANK'] };
    expect(said(profile, `${OPM}USER_DEFINED_TANK = 3\n`)).toEqual([]);
    expect(said(profile, `${OPM}USER_DEFINED_TANKS = 3\n`)).toHaveLength(1);
    expect(said(profile, OPM)).toHaveLength(1);
  });

  test.each(['MESSAGE_ID', 'ORIGINATOR'])('an empty %s is one finding', (name) => {
    expect(said({ required: [name] }, set(OPM, name, ''))).toEqual([`requires a value for ${name}.`]);
  });

  test('an empty keyword that is not required keeps the finding of the book', () => {
    expect(said({ required: ['MESSAGE_ID'] }, set(OPM, 'ORIGINATOR', ''))).toEqual(['empty-value']);
  });

  test("with the profile's rule off, the book speaks of an empty value again", () => {
    const found = under({ required: ['ORIGINATOR'] }, set(OPM, 'ORIGINATOR', ''), {
      'profile-missing-keyword': 'off',
    });
    expect(found).toMatchObject([{ rule: 'empty-value' }]);
  });

  test.each([
    ['missing-keyword', without(OPM, 'OBJECT_ID')],
    ['unknown-keyword', OPM.replace('MESSAGE_ID', 'MESAGE_ID')],
    ['empty-mandatory-value', set(OPM, 'EPOCH', '')],
  ])('what is found as %s is not found again', (rule, text) => {
    expect(under({ required: ['OBJECT_ID', 'MESSAGE_ID', 'EPOCH'] }, text)).toMatchObject([{ rule }]);
  });
});

describe('forbidden keywords', () => {
  test('a keyword, a comment and a measurement', () => {
    expect(said({ forbidden: ['MESSAGE_ID', 'CLASSIFICATION'] }, OPM)).toEqual([
      'does not allow MESSAGE_ID.',
    ]);
    expect(said({ forbidden: ['COMMENT'] }, OPM)).toEqual(Array(4).fill('does not allow COMMENT.'));
    expect(said({ forbidden: ['PRESSURE'] }, TDM)).toEqual(Array(2).fill('does not allow PRESSURE.'));
  });

  test('removing one loses data, so it is not safe', () => {
    const [fix] = under({ forbidden: ['MESSAGE_ID'] }, OPM)[0].fixes;
    expect([fix.safe, fix.apply()]).toEqual([false, without(OPM, 'MESSAGE_ID')]);
  });
});

describe('values', () => {
  test('a value outside the list, with a fix that is not safe', () => {
    const profile = { allowedValues: { REF_FRAME: ['GCRF', 'ICRF'] } };
    expect(said(profile, OPM)).toEqual(['requires REF_FRAME to be GCRF or ICRF, not "EME2000".']);
    expect(under(profile, OPM)).toMatchObject([
      { text: 'EME2000', fixes: [{ safe: false }, { safe: false }] },
    ]);
  });

  test('an unknown value is one finding, and an allowed one needs no registry', () => {
    const text = set(OPM, 'REF_FRAME', 'SITE_7');
    expect(said({ allowedValues: { REF_FRAME: ['GCRF'] } }, text)).toHaveLength(1);
    expect(said({ allowedValues: { REF_FRAME: ['SITE_7'] } }, text)).toEqual([]);
  });

  test('numbers are compared by value, and text whatever its case', () => {
    expect(said({ allowedValues: { MASS: [850], OBJECT_NAME: ['ExampleSat_1'] } }, OPM)).toEqual([]);
    expect(said({ allowedValues: { MASS: [851] } }, OPM)).toEqual(['requires MASS to be 851, not "850.0".']);
  });

  test('each entry of a list is judged', () => {
    const allowedValues = { DATA_TYPES: ['PRESSURE', 'TEMPERATURE'] };
    expect(under({ allowedValues }, TDM)).toMatchObject([{ text: 'RHUMIDITY' }]);
  });

  test("a keyword that is left out has the book's default", () => {
    expect(said({ allowedValues: { TRAJ_REF_FRAME: ['EME2000'] } }, without(OCM, 'TRAJ_REF_FRAME'))).toEqual([
      'requires TRAJ_REF_FRAME to be EME2000, but without a value it is ICRF3.',
    ]);
  });

  test('"frames" covers every frame keyword that has no list of its own', () => {
    const allowedValues = { frames: ['EME2000'], MAN_REF_FRAME: ['RTN'] };
    expect(said({ allowedValues }, OPM)).toEqual(['requires COV_REF_FRAME to be EME2000, not "RTN".']);
  });

  test("additional values stand beside the book's, and are suggested", () => {
    const profile = { additionalValues: { frames: ['SITE_SEVEN'], COVARIANCE_METHOD: ['GUESSED'] } };
    expect(said(profile, OPM)).toEqual([]);
    expect(said(profile, set(OPM, 'REF_FRAME', 'SITE_SEVEN'))).toEqual([]);
    expect(under(profile, set(CDM, 'COVARIANCE_METHOD', 'GUESSED'))).toEqual([]);
    expect(under(profile, set(OPM, 'REF_FRAME', 'SITE_SEVN'))[0].message).toContain(
      'did you mean SITE_SEVEN?',
    );
  });

  test('a pattern must match the whole value', () => {
    expect(said({ patterns: { ORIGINATOR: 'X|EXAMPLE-[A-Z]+', MASS: '\\d+\\.\\d' } }, OPM)).toEqual([]);
    expect(said({ patterns: { ORIGINATOR: 'EXAMPLE|FDS' } }, OPM)).toEqual([
      'requires ORIGINATOR to be of the form EXAMPLE|FDS, not "EXAMPLE-FDS".',
    ]);
    expect(said({ patterns: { OBJECT_ID: { pattern: '\\d+', expected: 'a number' } } }, OPM)).toEqual([
      'requires OBJECT_ID to be a number, not "2024-123A".',
    ]);
  });
});

describe('decimals in times', () => {
  test('the header and relative times are left alone', () => {
    expect(said({ timeDecimals: { min: 3, max: 3 } }, OEM)).toEqual([]);
    expect(under({ timeDecimals: { max: 0 } }, OCM)).toEqual([]);
  });

  test('a time tag is counted as a keyword is', () => {
    const text = ephemeris('2026-073T12:00:00.000Z', '2026-073T12:00:01.5Z', '2026-073T12:00:02.000Z');
    expect(said({ timeDecimals: { min: 3 } }, text)).toEqual([
      'requires times to have at least 3 decimals, not 1.',
    ]);
  });

  test.each([
    [{ min: 6 }, '12:00:00.120', ['Change to 2026-03-14T12:00:00.120000']],
    [{ max: 2 }, '12:00:00.120', ['Change to 2026-03-14T12:00:00.12']],
    [{ max: 0 }, '12:00:00.000', ['Change to 2026-03-14T12:00:00']],
    [{ max: 1 }, '12:00:00.120', []],
  ])('under %j, the fixes of %s are %j', (timeDecimals, time, titles) => {
    const [{ fixes }] = under({ timeDecimals }, set(OPM, 'EPOCH', `2026-03-14T${time}`));
    expect(fixes).toEqual(titles.map((title) => ({ title, safe: true })));
  });
});

describe('steps and spans', () => {
  const exactly = (seconds) => ({ min: seconds, max: seconds });

  test('a step is taken within a segment, and between records of one keyword', () => {
    expect(said({ stepSeconds: exactly(120) }, OEM)).toEqual([]);
    expect(said({ stepSeconds: exactly(60) }, OCM)).toEqual([]);
    expect(said({ stepSeconds: { min: 1, max: 2 } }, NHM)).toEqual(['requires a step of 1 to 2 s, not 4 s.']);
    expect(said({ stepSeconds: { min: 60, max: 60 } }, TDM)).toEqual(
      Array(3).fill('requires a step of exactly 60 s, not 360 s.'),
    );
  });

  test('a tenth of a second is exact, and a leap second may count or not', () => {
    const tenths = ephemeris(...[1, 2, 3, 4].map((tenth) => `2026-03-14T12:00:00.${tenth}`));
    expect(said({ stepSeconds: exactly(0.1), spanSeconds: exactly(0.3) }, tenths)).toEqual([]);
    const leap = ephemeris(
      '2016-12-31T23:58:30',
      '2016-12-31T23:59:30',
      '2017-01-01T00:00:29',
      '2017-01-01T00:01:29',
    );
    expect(said({ stepSeconds: exactly(60) }, leap)).toEqual([]);
    expect(said({ stepSeconds: exactly(60) }, leap.replaceAll(':29', ':30'))).toEqual([]);
  });

  test('a time that cannot be read gives no step', () => {
    const text = OEM.replace('T12:04:00.000', 'T12:64:00.000');
    expect(under({ stepSeconds: exactly(120) }, text)).toMatchObject([{ rule: 'invalid-time' }]);
  });

  test('the span is that of all segments together', () => {
    expect(said({ spanSeconds: exactly(2880) }, OEM)).toEqual([]);
    expect(said({ spanSeconds: { max: 1440 } }, OEM)).toEqual([
      'requires the data to span at most 1440 s, not 2880 s.',
    ]);
    expect(said({ spanSeconds: { min: 3000 } }, OEM)).toEqual([
      'requires the data to span at least 3000 s, not 2880 s.',
    ]);
  });

  test('each message of a file has its own span, and one without records has none', () => {
    const later = OEM.replaceAll('2026-03-14T12', '2026-03-15T12');
    const found = under({ spanSeconds: exactly(2880) }, OEM + later + OPM);
    expect(found.filter(({ rule }) => rule === 'profile-span')).toEqual([]);
  });
});

test('a covariance is required of each segment that can hold one', () => {
  const profile = { covarianceRequired: true };
  for (const text of [OPM, OCM, CDM, TDM]) expect(said(profile, text)).toEqual([]);
  for (const text of [
    OEM,
    OPM.slice(0, OPM.indexOf('COMMENT One sigma')),
    example('elements.omm').replace(/^(COV_|C[XYZ]_).*\n/gm, ''),
  ])
    expect(said(profile, text)).toEqual([expect.stringMatching(/^requires a covariance after/)]);
  expect(said({ covarianceRequired: false }, OEM)).toEqual([]);
});

test('each finding names the profile that it comes from', () => {
  const profiles = {
    a: { required: ['CLASSIFICATION'] },
    b: { forbidden: ['MESSAGE_ID'] },
    c: { forbidden: ['GM'] },
  };
  const rules = configuration({ use: ['a', 'b'], profiles }).rulesFor('a.opm');
  expect(findings(OPM, { rules }).map(({ message }) => message.slice(0, 11))).toEqual([
    'Profile "a"',
    'Profile "b"',
  ]);
});

describe('conversion', () => {
  test("a profile's demands do not stop it", () => {
    expect(converted(OEM, 'kvn', { as: 'ocm', rules: rulesUnder('tracss') })).toMatch(/^CCSDS_OCM_VERS/);
  });

  test("the book's errors do, unless the value is agreed", () => {
    const text = set(CDM, 'COVARIANCE_METHOD', 'GUESSED');
    const refusal = (values) =>
      conversion(text, 'xml', { rules: rulesUnder({ allowedValues: { COVARIANCE_METHOD: values } }) })
        .refusal;
    expect(refusal(['CALCULATED'])).toBeDefined();
    expect(refusal(['GUESSED'])).toBeUndefined();
  });
});
