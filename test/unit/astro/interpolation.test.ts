import { describe, expect, it } from 'vitest';
import { bodyAt } from '../../../server/src/astro/bodies';
import { eigenpairs } from '../../../server/src/astro/eigen';
import { interpolateCovariance } from '../../../server/src/astro/interpolation/covariances';
import { interpolationNamed } from '../../../server/src/astro/interpolation/method';
import { QuaternionInterpolator } from '../../../server/src/astro/interpolation/quaternions';
import { StateInterpolator } from '../../../server/src/astro/interpolation/states';
import { transformCovariance } from '../../../server/src/astro/transforms/covariance';
import { inverse, toLocalFrame } from '../../../server/src/astro/transforms/transform';
import { stateAt } from '../../../server/src/astro/vector';
import { every } from '../../support/ephemeris';

const BODY = { ...bodyAt('EARTH'), j2: 0 };
const RATE = Math.sqrt(BODY.gm / 7000 ** 3);
const gap = (a, b) => Math.hypot(...a.map((value, at) => value - b[at]));

/** The position, velocity and acceleration on a circular orbit. */
function circle(time) {
  return [0, 1, 2].flatMap((order) => {
    const [size, angle] = [7000 * RATE ** order, RATE * time + (order * Math.PI) / 2];
    return [size * Math.cos(angle), 0.6 * size * Math.sin(angle), 0.8 * size * Math.sin(angle)];
  });
}

function resampled(interpolator, times, sample, wanted) {
  const results = [];
  const drain = () => {
    while (wanted[results.length] <= interpolator.readyUntil) {
      const into = [];
      interpolator.evaluate(wanted[results.length], into);
      results.push(into);
    }
  };
  for (const time of times) {
    interpolator.push(time, sample(time));
    drain();
  }
  interpolator.end();
  drain();
  expect(results).toHaveLength(wanted.length);
  return results;
}

describe('states', () => {
  const states = (method, degree, width: 3 | 6 | 9 = 6) =>
    new StateInterpolator(interpolationNamed(method, degree), width);

  it.each([
    ['Hermite', 7, 6, 1e-9],
    ['HERMITE', 5, 9, 2e-7],
    ['Lagrange', 7, 6, 1e-7],
    ['LAGRANGE', 8, 9, 1e-8],
    ['HERMITE', 9, 3, 1e-9],
  ] as const)(
    'by %s of degree %d, from %d columns, follow an orbit to its ends',
    (method, degree, width, kilometres) => {
      const wanted = every(7, 163);
      resampled(states(method, degree, width), every(60, 20), circle, wanted).forEach((found, at) => {
        const expected = circle(wanted[at]);
        expect(gap(found.slice(0, 3), expected)).toBeLessThan(kilometres);
        expect(gap(found.slice(3, 6), expected.slice(3))).toBeLessThan(kilometres / 5);
        expect(gap(found.slice(6), expected.slice(6))).toBeLessThan(width === 9 ? 2e-7 : 1e-10);
      });
    },
  );

  // For t to the power of one more than the degree, the error is the product of the distances to the samples.
  it.each([
    ['LINEAR', undefined, 2, -0.25],
    ['LAGRANGE', 3, 4, 0.5625],
    ['LAGRANGE', 4, 5, -1.40625],
    ['HERMITE', 3, 4, 0.0625],
    ['HERMITE', 7, 8, 0.5625 ** 2],
  ])('by %s of degree %s use just the samples about the time', (method, degree, power, error) => {
    const sample = (time) => [time ** power, 0, 0, power * time ** (power - 1), 0, 0];
    const [[x]] = resampled(states(method, degree), every(1, 12), sample, [5.5]);
    expect(5.5 ** power - x).toBeCloseTo(error, 7);
  });

  it('come back as they are at their own times', () => {
    const times = [0, 2, 250, 251.5, 600];
    expect(resampled(states('HERMITE', 5, 9), times, circle, times)).toEqual(times.map(circle));
  });

  it('of one run are not mixed into the next, and a short run lowers the degree', () => {
    const interpolator = states();
    resampled(interpolator, every(60, 10), circle, []);
    expect(interpolator.interpolation).toEqual({ method: 'LAGRANGE', degree: 7 });
    const [found] = resampled(interpolator, [540, 600], (time) => [time, 0, 0, 1, 0, 0], [570]);
    expect(found).toEqual([570, 0, 0, 1, 0, 0, 0, 0, 0]);
    expect(interpolator.interpolation).toEqual({ method: 'LAGRANGE', degree: 1 });
  });

  it('are never extrapolated, or taken out of order', () => {
    const interpolator = states('LINEAR');
    for (const time of [0, 60]) interpolator.push(time, circle(time));
    for (const time of [-1, 61, NaN]) expect(() => interpolator.evaluate(time, [])).toThrow(RangeError);
    expect(() => interpolator.push(60, circle(60))).toThrow('later than the one before');
  });

  it.each([
    ['SPLINE', 3, 'method SPLINE'],
    ['LAGRANGE', 0, 'not 0'],
    ['HERMITE', 1e6, 'not 1000000'],
  ])('refuse %s of degree %d', (method, degree, message) => {
    expect(() => interpolationNamed(method, degree)).toThrow(message);
  });
});

describe('quaternions', () => {
  /** A turn about a fixed axis, with its rates. */
  const turned = (angle, rate) => {
    const [sin, cos] = [Math.sin(angle / 2), Math.cos(angle / 2)];
    return [
      0.6 * sin,
      0,
      0.8 * sin,
      cos,
      ...[0.6 * cos, 0, 0.8 * cos, -sin].map((value) => (value * rate) / 2),
    ];
  };
  const steady = (time) => turned(2 * time, 2);
  const quickening = (time) => turned(0.01 * time ** 2, 0.02 * time);

  it.each([
    ['LINEAR', 1, 4, steady, 1e-14],
    ['LAGRANGE', 7, 4, quickening, 1e-7],
    ['HERMITE', 7, 8, quickening, 1e-9],
    ['HERMITE', 7, 4, quickening, 1e-7],
  ] as const)(
    'by %s of degree %d, from %d columns, follow a turn through changes of sign',
    (method, degree, width, motion, error) => {
      const interpolator = new QuaternionInterpolator(interpolationNamed(method, degree), width);
      const flipping = (time) => motion(time).map((value) => (time % 3 === 1 ? -value : value));
      const wanted = every(0.3, 36);
      resampled(interpolator, every(1, 12), flipping, wanted).forEach((found, at) => {
        expect(gap(found, motion(wanted[at]))).toBeLessThan(error);
      });
    },
  );

  it('hold still between equal samples', () => {
    const interpolator = new QuaternionInterpolator(interpolationNamed('LINEAR'), 4);
    expect(resampled(interpolator, [0, 1], () => [0, 0, 0, 1], [0.5])).toEqual([[0, 0, 0, 1]]);
  });
});

describe('covariances', () => {
  /** An error after so long, by Clohessy and Wiltshire's solution, with inertial velocities on the RTN axes. */
  function drifted([x, y, z, inertialX, inertialY, w], time) {
    const [u, v, n] = [inertialX + RATE * y, inertialY - RATE * x, RATE];
    const [c, s] = [Math.cos(n * time), Math.sin(n * time)];
    const radial = (4 - 3 * c) * x + (s * u + 2 * (1 - c) * v) / n;
    const along = 6 * (s - n * time) * x + y + (2 * (c - 1) * u + (4 * s - 3 * n * time) * v) / n;
    const radialRate = 3 * n * s * x + c * u + 2 * s * v - n * along;
    const alongRate = 6 * n * (c - 1) * x - 2 * s * u + (4 * c - 3) * v + n * radial;
    return [radial, along, c * z + (s * w) / n, radialRate, alongRate, c * w - n * s * z];
  }

  function sample(seconds, growth = 1) {
    const sigmas = [0.01, 0.3, 0.02, 3e-4, 1e-5, 2e-5];
    const errors = sigmas.map((sigma, at) =>
      drifted(
        sigmas.map((_, row) => (row === at ? sigma : 0)),
        seconds,
      ),
    );
    const entry = (row, column) =>
      errors.reduce((sum, error) => sum + growth * error[row] * error[column], 0);
    const local = sigmas.flatMap((_, row) => every(1, row + 1).map((column) => entry(row, column)));
    const state = stateAt(circle(seconds));
    return { seconds, state, covariance: transformCovariance(inverse(toLocalFrame('RTN', state)), local) };
  }

  const between = (before, after, seconds) =>
    interpolateCovariance(before, after, seconds, stateAt(circle(seconds)), BODY);

  it.each([0, 1, 700, 1800])(
    'follow the motion of the errors, and their growth, at %d s of 1800',
    (seconds) => {
      const found = between(sample(0), sample(1800, 2), seconds);
      const { covariance } = sample(seconds, 1 + seconds / 1800);
      const sigma = (row) => Math.sqrt(covariance[(row * (row + 3)) / 2]);
      const correlations = [];
      for (let row = 0; row < 6; row++) {
        for (let column = 0; column < 6; column++) {
          const at = (Math.max(row, column) * (Math.max(row, column) + 1)) / 2 + Math.min(row, column);
          expect(Math.abs(found[at] - covariance[at]) / (sigma(row) * sigma(column))).toBeLessThan(1e-4);
          correlations.push(found[at] / (sigma(row) * sigma(column)));
        }
      }
      expect(Math.min(...eigenpairs(correlations, 6).map(({ value }) => value))).toBeGreaterThan(0);
    },
  );

  it('are refused over more than a revolution, and outside the two', () => {
    expect(() => between(sample(0), sample(6000), 100)).toThrow('more than one revolution');
    expect(() => between(sample(0), sample(60), 100)).toThrow(RangeError);
  });
});
