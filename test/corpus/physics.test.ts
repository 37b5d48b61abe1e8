import { describe, expect, it } from 'vitest';
import { blamed, physicsFindings, summaries, withValues } from '../support/physics';
import { corpusText, manifest } from './shared';

const filesLike = (part) => manifest.map(({ file }) => file).filter((file) => file.includes(part));
const named = (part) => corpusText(filesLike(part)[0]);
const operational = manifest.filter(({ kind }) => kind === 'operational');

function expectWithin(value, reference, tolerance) {
  expect(Math.abs(value / reference - 1)).toBeLessThan(tolerance);
}

describe('collision probability', () => {
  // The references are those of NASA CARA's unit tests.
  it.each([
    ['01', 15, 1.46749549e-1],
    ['02', 4, 6.222267e-3],
    ['03', 15, 1.00351176e-1],
    ['04', 15, 4.9323406e-2],
    ['05', 10, 4.4487386e-2],
    ['06', 10, 4.335455e-3],
    ['07', 10, 1.58147e-4],
    ['08', 4, 3.6948008e-2],
    ['09', 6, 2.90146291e-1],
    ['11', 4, 2.672026e-3],
  ])("is Alfano's in his case %s", (number, radius, reference) => {
    const [{ conjunction }] = summaries(named(`AlfanoTestCase${number}`));
    expect(conjunction).toMatchObject({ hardBodyRadius: radius, tooSlow: number !== '03' });
    expectWithin(conjunction.probability.disc, reference, 1e-3);
  });

  it("is Orekit's over the disc and Space-Track's over the square, from ITRF states", () => {
    const [{ conjunction }] = summaries(named('ION_SCV8_vs_STARLINK_1233'));
    expect(conjunction.hardBodyRadius).toBe(10);
    expectWithin(conjunction.probability.disc, 3.496517644e-3, 1e-3);
    expectWithin(conjunction.probability.square, 4.450713e-3, 1e-3);
  });

  it.each(['CDM02', 'CDM03'])("is Space-Track's in %s, which has two kinds of radius", (name) => {
    const [{ conjunction }] = summaries(named(`DensityDecorrelationTestCase${name}`));
    expectWithin(conjunction.probability.square, conjunction.stated.probability, 1e-3);
  });

  it.each(filesLike('PcTestCaseCDMs/'))('is the one stated in %s', (file) => {
    const [{ conjunction }] = summaries(corpusText(file));
    expectWithin(conjunction.probability.disc, conjunction.stated.probability, 5e-3);
  });
});

/** Every physics warning on an operational file, with why it is true. Model-labelled. */
const REVERSED = 'Every relative component has the opposite sign: it is Object1 minus Object2.';
const TRUE_WARNINGS = {
  'CDMExample_issue1319.xml': [
    ['miss-distance-mismatch', 'relative-speed-mismatch', 'zero-covariance'],
    'The states are placeholders at one point, 15 km/s apart, one without a covariance; the message states 14280 m and 10104 m/s.',
  ],
  'ODQATestCaseCDM.txt': [
    ['covariance-in-wrong-unit', 'relative-speed-mismatch'],
    "It states 0 m/s for velocities 15 km/s apart, and Object1's covariance is a placeholder of 3 cm.",
  ],
  'STEREO_B_doppler.tdm': [['impossible-frequency'], 'The uplink is given in MHz.'],
  'FrisbeeMaxPcTestCase_Test01.cdm': [['relative-state-mismatch'], REVERSED],
  'OmitronTestCase_Test01_HighPc.cdm': [['relative-state-mismatch'], REVERSED],
  'OmitronTestCase_Test02_MaxRadialSigma.cdm': [['relative-state-mismatch'], REVERSED],
  'OmitronTestCase_Test03_MaxIntrackSigma.cdm': [['relative-state-mismatch'], REVERSED],
  'OmitronTestCase_Test04_MaxCrossTrackSigma.cdm': [['relative-state-mismatch'], REVERSED],
  'OmitronTestCase_Test05_MinMiss.cdm': [
    ['impossible-covariance', 'relative-state-mismatch'],
    `Object1's correlation matrix has an eigenvalue of -3.7e-5, with 16 digits printed; NumPy agrees. ${REVERSED}`,
  ],
  'OmitronTestCase_Test06_MinRelVel.cdm': [['relative-state-mismatch'], REVERSED],
  'OmitronTestCase_Test07_NonPDCovariance.cdm': [
    ['impossible-covariance'],
    "As its name says: Object2's position covariance has an eigenvalue of -5755 m**2; NumPy agrees.",
  ],
  'DemoLEO-1.oem': [
    ['ephemeris-outlier'],
    'In its first hour, alternate lines are 12 to 32 km from a SciPy integration of the first; the rest are within 0.6 km.',
  ],
  'DemoLEO-2.oem': [
    ['ephemeris-outlier'],
    'The same wobble, sampled each minute: the positions stray 32 km from that integration and are back in ten minutes.',
  ],
};

it.each(operational.map(({ file }) => file))('gives only true warnings on %s', (file) => {
  const [rules = []] = TRUE_WARNINGS[file.split('/').at(-1)] ?? [];
  expect([...new Set(physicsFindings(corpusText(file)).map(({ rule }) => rule))].sort()).toEqual(rules);
});

describe('a seeded fault', () => {
  const plus = (amount) => (value) => (value + amount).toFixed(6);

  describe.each([...filesLike('PcTestCaseCDMs/'), ...filesLike('ION_SCV8')])('in %s', (file) => {
    it.each([
      ['MISS_DISTANCE', plus(4), 'miss-distance-mismatch'],
      ['RELATIVE_SPEED', plus(100), 'relative-speed-mismatch'],
      ['RELATIVE_POSITION_N', plus(2), 'relative-state-mismatch'],
      ['RELATIVE_VELOCITY_R', plus(2), 'relative-state-mismatch'],
      ['OBS_USED', '999999', 'used-exceeds-available'],
      ['CT_T#2', (value) => -value, 'impossible-covariance'],
      ['CN_T', '9.99999e12', 'impossible-covariance'],
    ])('is caught on %s', (key, value, rule) => {
      expect(blamed(withValues(corpusText(file), { [key]: value }))).toEqual([
        `${rule} ${key.split('#')[0]}`,
      ]);
    });
  });

  it.each([
    ['real/LEO_10s.oem', 0.1],
    ['real/LEO_60s.oem', 0.1],
    ['real/GEO_60s.oem', 0.1],
    ['SampleOEMEphem.oem', 0.1],
    ['GMATTwoBlocks.eph', 1],
    ['ephInterp.eph', 10],
    ['DemoLuna-1.oem', 10],
    ['tdb_time_scale', 10000],
  ])('is caught on its line of %s, at %d km', (name, error) => {
    const lines = named(name).split(/\r?\n/);
    const records = lines.flatMap((line, at) => (/^ *\d{4}-\S+T/.test(line) ? [at] : []));
    for (const [column, at] of [records[9], records.at(-10), records.at(-1)].entries()) {
      const items = lines[at].trim().split(/\s+/);
      const wrong = items.with(column + 1, plus(error)(Number(items[column + 1]))).join(' ');
      const found = physicsFindings(lines.with(at, wrong).join('\n'));
      expect(found).toMatchObject([{ rule: 'ephemeris-outlier', line: at + 1 }]);
    }
  });

  it("is caught in a real OMM's eccentricity", () => {
    const text = withValues(named('omm_celestrak_iss_25544'), { ECCENTRICITY: '0.1234' });
    expect(blamed(text)).toEqual(['perigee-underground ECCENTRICITY']);
  });
});

it.each(manifest.map(({ file }) => file))('summarises %s without a number gone astray', (file) => {
  for (const message of summaries(corpusText(file))) {
    JSON.stringify(message, (key, value) => {
      if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
      return value;
    });
    expect(message.type).toMatch(/^[A-Z]{3}$/);
  }
});
