/** One CDM: the figure to act on, the forms of its covariance, and its preview. */
import { describe, expect, test } from 'vitest';
import { EarthOrientation } from '../../../server/src/astro/earth/orientation';
import { eigenpairs } from '../../../server/src/astro/eigen';
import { j2000Seconds } from '../../../server/src/astro/time/scales';
import { transformCovariance } from '../../../server/src/astro/transforms/covariance';
import { inverse, toLocalFrame } from '../../../server/src/astro/transforms/transform';
import { FrameTransformer } from '../../../server/src/astro/transforms/transformer';
import { OpenDocument } from '../../../server/src/document/open-document';
import { previewTask } from '../../../server/src/features/preview';
import { messageLine, summaryText } from '../../../server/src/features/summary';
import { rowKeywords } from '../../../server/src/standards/cdm/covariance';
import { complete } from '../../../server/src/values/task';
import { parseTime } from '../../../server/src/values/time';
import { converted, example, rules } from '../../support/check';
import { conjunctionIn } from '../../support/conjunctions';
import { hoverAt, mark } from '../../support/cursor';
import { summaries, withValues } from '../../support/physics';

const cdm = example('conjunction.cdm');
const summaryOf = (text, options = {}) => summaries(text, options)[0];
const reportOf = (text, options = {}) => summaryOf(text, options).conjunction;
const given = reportOf(cdm);

describe('the figure to act on', () => {
  test('stands first, with its reason', () => {
    expect(summaryText(summaryOf(cdm)).split('\n').slice(1, 3)).toEqual([
      expect.stringMatching(/^ {2}Probability to use +2\.113e-3 \(3D\)$/),
      expect.stringMatching(/^ {2}Why +The 2D and 3D probabilities agree within 10%\.$/),
    ]);
    expect(given).toMatchObject({ twoDHolds: true, diluted: false, understated: false, notes: [] });
  });

  test('is the disc, marked as unchecked, without a velocity covariance', () => {
    const summary = summaryOf(cdm.replace(/^C[RTN]DOT_.*\n/gm, ''));
    expect(summary.conjunction).toMatchObject({
      recommended: { method: 'disc', probability: given.probability.disc },
      probability: { threeD: null },
      twoDHolds: null,
      notes: [expect.stringContaining('no velocity covariance')],
    });
    expect(messageLine(summary)).toMatch(/^Pc 2.113e-3 \(2D\) · no 3D figure to check it by/);
  });

  test.for([
    ['2.113E-05', '100 times too low'],
    ['0', ': too low'],
  ])('shows up a stated probability of %s', ([stated, words]) => {
    const summary = summaryOf(withValues(cdm, { COLLISION_PROBABILITY: stated }));
    expect(summary.conjunction).toMatchObject({ understated: true, notes: [expect.stringContaining(words)] });
    expect(messageLine(summary)).toContain('is far too low');
  });

  test('is diluted by a large covariance, whose maximum stays the same', () => {
    const scaled = (factor) =>
      reportOf(cdm.replace(/^(C[RTN]\w*_[RTN]\w* += )(\S+)/gm, (_, lead, value) => lead + value * factor));
    const [large, larger] = [scaled(25), scaled(100)];
    expect(larger.diluted).toBe(true);
    expect(larger.probability.maximum).toBeCloseTo(large.probability.maximum, 7);
    expect(larger.maximumScale * 4).toBeCloseTo(large.maximumScale, 3);
  });

  test('comes with the miss that the message states on each axis', () => {
    const { radial, inTrack, crossTrack } = given.components;
    expect([radial, inTrack, crossTrack].map(({ miss }) => +miss.toFixed(1))).toEqual([38.4, 118.4, 175.5]);
    // The radial axes of the two objects all but coincide, and a rotation keeps the sum of the variances.
    expect(radial.sigma).toBeCloseTo(Math.sqrt(75.69 + 556.96), 0);
    const variances = 75.69 + 14641 + 39.69 + 556.96 + 237169 + 357.21;
    expect(Math.hypot(radial.sigma, inTrack.sigma, crossTrack.sigma)).toBeCloseTo(Math.sqrt(variances), 6);
  });

  test('comes with the age of the last observations', () => {
    expect(given.lastObservationAges).toEqual([null, { least: 12_000, most: 33_600 }]);
    expect(summaryText(summaryOf(cdm))).toMatch(/Last observed +3.33 to 9.33 h before the message/);
    const draft = example('conjunction-2011-draft.cdm');
    expect(reportOf(draft).lastObservationAges[0]).toEqual({ least: 4050, most: 4050 });
    expect(reportOf(withValues(draft, { TIME_LASTOB: '6-12 [h]' })).lastObservationAges[0]).toEqual({
      least: 21_600,
      most: 43_200,
    });
  });
});

describe('CDM 2.0', () => {
  const version2 = withValues(cdm, { CCSDS_CDM_VERS: '2.0' });
  const [{ state, covariance }] = conjunctionIn(cdm, 15).objects;
  const inertial = transformCovariance(inverse(toLocalFrame('RTN', state)), covariance);
  const earth = new EarthOrientation();
  const toEarth = new FrameTransformer({ name: 'EME2000' }, { name: 'ITRF' }, earth).at(
    j2000Seconds(parseTime(given.tca), 'UTC', earth),
  );

  /** Puts `lines` in the place of the first object's RTN covariance. */
  const withForm = (type, frame, lines) =>
    version2
      .replace(/^REF_FRAME.*\n/m, `$&ALT_COV_TYPE = ${type}\n${frame && `ALT_COV_REF_FRAME = ${frame}\n`}`)
      .replace(/^CR_R[^]*?^CNDOT_NDOT.*/m, lines);
  const xyzLines = (triangle) =>
    [1, 2, 3, 4, 5, 6]
      .flatMap((row) => rowKeywords(row, 'XYZ'))
      .map((name, at) => `${name} = ${triangle[at].toExponential(14)}`)
      .join('\n');
  const pairs = eigenpairs(
    [0, 1, 3, 1, 2, 4, 3, 4, 5].map((at) => inertial[at]),
    3,
  ).toReversed();
  const ellipsoid = `CSIG3EIGVEC3 = ${[
    ...pairs.map(({ value }) => Math.sqrt(value)),
    ...pairs.flatMap(({ vector }) => [...vector]),
  ].join(' ')}`;

  test.for([
    ['EME2000', inertial],
    ['ITRF', transformCovariance(toEarth, inertial)],
  ] as const)('a covariance in %s gives the figures of its RTN form', ([frame, triangle]) => {
    const text = withForm('XYZ', frame, xyzLines(triangle));
    for (const { probability } of [reportOf(text), reportOf(converted(text, 'xml'))]) {
      expect(probability.disc).toBeCloseTo(given.probability.disc, 7);
      expect(probability.threeD).toBeCloseTo(given.probability.threeD, 7);
    }
  });

  test('sigmas and eigenvectors give the 2D figure', () => {
    expect(reportOf(withForm('CSIG3EIGVEC3', 'EME2000', ellipsoid)).recommended).toEqual({
      method: 'disc',
      probability: expect.closeTo(given.probability.disc, 9),
    });
  });

  test.for([
    ['', ellipsoid, 'no ALT_COV_REF_FRAME'],
    ['OUR_OWN', ellipsoid, 'cannot be related to EME2000'],
    ['EME2000', 'CSIG3EIGVEC3 = 1 2 3 4 5 6 7 8 9 10 11 12', 'describes no ellipsoid'],
  ])('axes that are in doubt give no figure: %s', ([frame, line, words]) => {
    const { recommended, notes } = reportOf(withForm('CSIG3EIGVEC3', frame, line));
    expect(recommended).toBeNull();
    expect(notes[0]).toContain(words);
  });

  test("the objects' HBR are summed, and come before a comment", () => {
    const text = version2
      .replace(/^MASS.*\n/m, '$&HBR = 6.1 [m]\n')
      .replace(/^WEIGHTED_RMS.*\n/m, '$&HBR = 0.2 [m]\n');
    expect(reportOf(text)).toMatchObject({
      hardBodyRadius: 6.3,
      hardBodyRadiusSource: 'the HBR keywords, 6.1 + 0.2',
    });
  });

  test.for([
    ['5 50 95', 2e-3],
    ['5 60 95', 3e-3],
  ])('of the probabilities at percentiles %s, %d is the stated one', ([percentiles, probability]) => {
    const lines = `COLLISION_PERCENTILE = ${percentiles}\nCOLLISION_PROBABILITY = 1.0E-03 2.0E-03 3.0E-03`;
    expect(reportOf(version2.replace(/^COLLISION_PROBABILITY .*/m, lines)).stated).toMatchObject({
      probability,
    });
  });
});

test.for([
  ['conjunction.cdm', 'CT_$0T ', '121 m'],
  ['conjunction.cdm', '1.6129$00E-02', '0.127 m/s'],
  ['ephemeris.oem', '1.44$0', '12 m'],
  ['comprehensive.ocm', '7.22$05e-03', '85 m'],
])('in %s, a hover on %s gives a sigma of %s', ([file, passage, sigma]) => {
  expect(hoverAt(mark(example(file), passage)).text).toContain(`One sigma is ${sigma}.`);
});

test('a hover off the diagonal gives no sigma', () => {
  expect(hoverAt(mark(cdm, 'CT_$0R ')).text).not.toContain('One sigma');
});

describe('the preview', () => {
  function previewOf(text, options = {}) {
    const document = new OpenDocument(text, rules);
    document.work();
    const { lead, figures } = complete(previewTask(document, options));
    const [, scale, rate] = figures.map((figure) => (figure.kind === 'chart' ? figure : undefined));
    return { lead, scale, rate };
  }

  test('has a curve that passes through the disc probability at a scale of 1', () => {
    const [{ times, values }] = previewOf(cdm).scale.traces;
    expect(10 ** values[times.indexOf(0)]).toBeCloseTo(2.113e-3, 6);
  });

  test('has a collision rate whose area is the 3D probability', () => {
    const { clock, traces } = previewOf(cdm).rate;
    const [{ times, values }] = traces;
    const area = times
      .slice(1)
      .reduce((sum, to, at) => sum + ((to - times[at]) * (values[at] + values[at + 1])) / 2, 0);
    expect(clock.name).toBe('ms from TCA');
    expect(area / 1000 / given.probability.threeD).toBeCloseTo(1, 1);
  });

  test('asks for a radius where there is none, and then leads with its probability', () => {
    const bare = cdm.replace(/^COMMENT HBR.*\n/m, '');
    expect(previewOf(bare).lead).toMatchObject({ headline: 'No probability to act on', radius: {} });
    expect(previewOf(bare, { hardBodyRadius: 15 }).lead).toMatchObject({
      headline: 'Probability 2.113e-3 (3D)',
      isWarning: false,
    });
  });
});
