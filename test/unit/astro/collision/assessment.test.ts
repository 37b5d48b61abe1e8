import { describe, expect, it } from 'vitest';
import { assessConjunction, type Conjunction } from '../../../../server/src/astro/collision/assessment';
import { maximumProbability, probabilityByScale } from '../../../../server/src/astro/collision/maximum';
import { withoutSpin } from '../../../../server/src/astro/frames';
import { scale } from '../../../../server/src/astro/vector';
import { crossing, EARTH_SPIN, type Crossing } from '../../../support/conjunctions';
import { monteCarlo } from '../../../support/monte-carlo';

const FAST: Crossing = {
  angle: 90,
  miss: [30, 100, 100],
  sigmas: [
    [20, 300, 15],
    [15, 400, 20],
  ],
  radius: 20,
};
const SLOW: Crossing = {
  angle: 0.0002,
  miss: [15, 30, 0],
  sigmas: [
    [8, 40, 10],
    [6, 30, 8],
  ],
  velocitySigmas: [0.004, 0.002, 0.004],
  radius: 20,
};
/** The in-track uncertainty bends 700 m away from a straight line at one sigma. */
const CURVED: Crossing = {
  angle: 170,
  miss: [-1400, -1.4e5, 0],
  sigmas: [
    [30, 1e5, 30],
    [30, 1e5, 30],
  ],
  radius: 2000,
};

const errorOf = (found, expected) => Math.abs(found / expected - 1);

function withFirst(conjunction: Conjunction, change): Conjunction {
  const [first, second] = conjunction.objects;
  return { ...conjunction, objects: [{ ...first, ...change(first) }, second] };
}

const withEntry = (at, value) =>
  withFirst(crossing(FAST), ({ covariance }) => ({ covariance: covariance.with(at, value) }));

describe('the 3D probability is that of a Monte Carlo run', { timeout: 60_000 }, () => {
  const atTca = { times: [0], reach: 100, samples: 10_000 };
  it.each([
    ['a fast crossing', { ...FAST, radius: 80 }, atTca, 100, true],
    ['an eccentric orbit', { ...FAST, drift: [900, 1500, 300], radius: 80 }, atTca, 100, true],
    ['a curved uncertainty', CURVED, atTca, 100, false],
    ['a slow drift', SLOW, { times: [-2100, -1050, 0, 1050, 2100], reach: 525, samples: 2500 }, 2625, false],
  ] as const)('for %s', (_, design, trial, window, twoDHolds) => {
    const conjunction = { ...crossing(design as Crossing), window };
    const found = assessConjunction(conjunction);
    const { probability, error } = monteCarlo(conjunction, { ...trial, times: [...trial.times], seed: 1 });
    expect(error / probability).toBeLessThan(0.05);
    expect(Math.abs(found.threeD!.probability + found.threeD!.touchingAtStart - probability)).toBeLessThan(
      3 * error,
    );
    expect(found.twoDHolds).toBe(twoDHolds);
  });
});

describe('a fast encounter has the same probability in 2D and 3D', () => {
  it.each<[string, Partial<Crossing>]>([
    ['a wide covariance', {}],
    ['a head-on meeting', { angle: 180, miss: [30, 0, 20] }],
    [
      'a needle through the sphere',
      {
        angle: 84,
        miss: [-1, 0.7, 1.2],
        sigmas: [
          [0.72, 115, 0.11],
          [0.15, 0.02, 0.02],
        ],
        radius: 3.67,
      },
    ],
    [
      'a radius of hundreds of sigmas',
      {
        orbitRadius: 42164,
        angle: 53,
        miss: [6, 4, -5],
        sigmas: [
          [0.011, 114, 4],
          [0.027, 9, 0.4],
        ],
        radius: 15,
      },
    ],
    [
      'a certain hit',
      {
        miss: [5, 5, 5],
        sigmas: [
          [0.1, 0.2, 0.1],
          [0.1, 0.2, 0.1],
        ],
      },
    ],
    ['a far tail', { miss: [200, 0, 0] }],
    ['no miss at all', { miss: [0, 0, 0] }],
  ])('with %s', (_, change) => {
    const { disc, threeD, twoDHolds } = assessConjunction({
      ...crossing({ ...FAST, ...change }),
      window: 100,
    });
    expect(errorOf(threeD?.probability, disc)).toBeLessThan(0.01);
    expect(twoDHolds).toBe(true);
  });
});

it('takes Earth-fixed states', () => {
  const inertial = crossing(FAST);
  const [first, second] = inertial.objects.map((object) => ({
    ...object,
    state: withoutSpin(object.state, -EARTH_SPIN),
  }));
  const fixed: Conjunction = { ...inertial, objects: [first, second], spin: EARTH_SPIN };
  const expected = assessConjunction(inertial).threeD!.probability;
  expect(errorOf(assessConjunction(fixed).threeD?.probability, expected)).toBeLessThan(1e-4);
  expect(errorOf(assessConjunction({ ...fixed, spin: 0 }).threeD?.probability, expected)).toBeGreaterThan(
    0.01,
  );
});

it('adds up repeated approaches, and says so', { timeout: 60_000 }, () => {
  const conjunction = crossing({ ...FAST, miss: [0, 0, 0], radius: 80 });
  const { threeD, reason } = assessConjunction({ ...conjunction, window: 3500 });
  // The orbits cross again half a period before and after.
  const times = [-2914, 0, 2914];
  expect(threeD!.approaches.map(([from, to]) => (from + to) / 2)).toEqual(
    times.map((time) => expect.closeTo(time, 0)),
  );
  const runs = times.map((time, seed) =>
    monteCarlo(conjunction, { times: [time], reach: 100, samples: 3000, seed }),
  );
  const sum = runs.reduce((total, { probability }) => total + probability, 0);
  expect(Math.abs(threeD!.probability - sum)).toBeLessThan(3 * Math.hypot(...runs.map(({ error }) => error)));
  expect(reason).toContain('3 approaches');
});

it('gives a rate curve whose area is the probability', () => {
  const { rates, probability } = assessConjunction({ ...crossing(FAST), window: 100 }).threeD!;
  const area = rates
    .slice(1)
    .reduce(
      (sum, { seconds, rate }, at) => sum + ((rate + rates[at].rate) / 2) * (seconds - rates[at].seconds),
      0,
    );
  expect(errorOf(area, probability)).toBeLessThan(0.02);
});

it('gives zero for a clear miss', () => {
  expect(assessConjunction(crossing({ ...FAST, miss: [5000, 0, 0] }))).toMatchObject({
    recommended: { probability: 0 },
    twoDHolds: true,
  });
});

it("gives the miss on the first object's axes, with the sigmas of both", () => {
  const { radial, inTrack, crossTrack } = assessConjunction(crossing(FAST)).components!;
  const found = [radial, inTrack, crossTrack].flatMap(({ miss, sigma }) => [miss, sigma]);
  // At a right angle, each object's in-track axis is the other's cross-track axis.
  const expected = [30, 25, 100, Math.hypot(300, 20), 100, Math.hypot(15, 400)];
  expect(found).toEqual(expected.map((value) => expect.closeTo(value, 2)));
});

describe('gives a reason and no 3D number', () => {
  const escaping = withFirst(crossing(FAST), ({ state }) => ({
    state: { ...state, velocity: scale(state.velocity, 1.5) },
  }));
  it.each([
    [
      'noVelocityCovariance',
      withFirst(crossing(FAST), ({ covariance }) => ({ covariance: covariance.slice(0, 6) })),
    ],
    ['noVelocityCovariance', withEntry(20, 0)],
    ['noVelocityCovariance', withEntry(12, NaN)],
    ['impossibleVelocityCovariance', withEntry(17, 1)],
    ['unknownBody', { ...crossing(FAST), gm: undefined }],
    ['openOrbit', escaping],
  ])('but the 2D figure, unconfirmed, for %s', (obstacle, conjunction) => {
    const found = assessConjunction(conjunction);
    expect(found).toMatchObject({ obstacle, recommended: { method: 'disc', probability: found.disc } });
    expect([found.threeD, found.twoDHolds]).toEqual([undefined, undefined]);
    expect(found.reason).toContain('may be far off');
  });

  it.each([
    ['noRadius', { ...crossing(FAST), radius: undefined }],
    ['noCovariance', withEntry(0, NaN)],
    ['impossibleCovariance', withEntry(1, 1e5)],
    ['impossibleCovariance', withEntry(0, -4)],
    ['noOrbit', withFirst(crossing(FAST), ({ state }) => ({ state: { ...state, velocity: [0, 0, 0] } }))],
    [
      'noVelocityCovariance',
      withFirst(crossing(SLOW), ({ covariance }) => ({ covariance: covariance.slice(0, 6) })),
    ],
    ['tooUncertain', crossing({ ...FAST, sigmas: [[6e7, 6e7, 6e7], FAST.sigmas[1]] })],
    [
      'alreadyTouching',
      crossing({
        angle: 0,
        miss: [0, 5, 0],
        sigmas: [
          [0.1, 0.1, 0.1],
          [0.1, 0.1, 0.1],
        ],
        velocitySigmas: [1e-5, 1e-5, 1e-5],
        radius: 20,
      }),
    ],
    [
      'noConvergence',
      crossing({
        angle: 0.015,
        miss: [27, -39, 53],
        drift: [-79, -40, 0],
        sigmas: [
          [18, 12_000, 34],
          [2.7, 250_000, 195],
        ],
        velocitySigmas: [0.003, 0.002, 0.08],
        radius: 1,
      }),
    ],
  ])('and nothing to act on, for %s', (obstacle, conjunction) => {
    const found = assessConjunction(conjunction);
    expect([found.obstacle, found.threeD, found.recommended]).toEqual([obstacle, undefined, undefined]);
    expect(found.reason).toMatch(/^(There is no|No) probability/);
  });
});

it('allows a negative eigenvalue that rounding explains, and no more', () => {
  const { covariance } = crossing(FAST).objects[0];
  const full = Math.sqrt(covariance[5] * covariance[20]);
  const beyond = withEntry(17, full * 1.0001);
  const expected = assessConjunction(withEntry(17, full * 0.9999)).threeD!.probability;
  expect(errorOf(assessConjunction(beyond).threeD?.probability, expected)).toBeLessThan(1e-3);
  const exact = withFirst(beyond, () => ({ rounding: covariance.map(() => 1e-12) }));
  expect(assessConjunction(exact).obstacle).toBe('impossibleVelocityCovariance');
});

describe('the maximum probability', () => {
  const round = (miss, sigma) => ({ miss, ellipse: { major: sigma, minor: sigma, angle: 0 } });

  it('is R²/(e d²) for a small body and a round covariance, at a sigma of d/√2', () => {
    const { scale, probability } = maximumProbability(round(1000, 5000), 1);
    expect(errorOf(probability, 1e-6 / Math.E)).toBeLessThan(1e-5);
    expect(errorOf(scale, 0.02)).toBeLessThan(0.005);
  });

  it('is the probability itself where the event is not diluted', () => {
    const { maximum, disc, diluted } = assessConjunction(crossing({ ...FAST, miss: [100, 0, 0] }));
    expect([maximum, diluted]).toEqual([{ scale: 1, probability: disc }, false]);
  });

  it('is 1 for a miss within the radius', () => {
    expect(assessConjunction(crossing({ ...FAST, miss: [5, 0, 0] }))).toMatchObject({
      maximum: { scale: 0, probability: 1 },
      diluted: true,
    });
  });

  it.each([100, 5000])('is the top of the curve against scale, for a sigma of %d', (sigma) => {
    const curve = probabilityByScale(round(1000, sigma), 1);
    expect(errorOf(Math.max(...curve.map(({ probability }) => probability)), 1e-6 / Math.E)).toBeLessThan(
      0.01,
    );
    const unscaled = curve.find(({ scale }) => scale === 1)!.probability;
    expect(errorOf(unscaled, Math.exp(-(1000 ** 2) / (2 * sigma ** 2)) / (2 * sigma ** 2))).toBeLessThan(
      0.01,
    );
  });
});
