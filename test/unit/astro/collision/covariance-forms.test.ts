import { expect, it } from 'vitest';
import {
  covarianceFromEigenvectors,
  covarianceInRtn,
  matrixOf,
} from '../../../../server/src/astro/collision/covariance-forms';
import { stateAt } from '../../../../server/src/astro/vector';

const closeTo = (values) => values.map((value) => expect.closeTo(value, 12));
const diagonal = (variances) => variances.flatMap((variance, row) => [...Array(row).fill(0), variance]);

/** R is along y, T along -x, and N along z. */
const STATE = stateAt([0, 7000, 0, -7.5, 0, 0]);

it('turns an inertial XYZ covariance into RTN', () => {
  const xyz = diagonal([1, 4, 9, 0.1, 0.4, 0.9]).with(1, 0.5);
  expect(covarianceInRtn(xyz, STATE)).toEqual(closeTo(diagonal([4, 1, 9, 0.4, 0.1, 0.9]).with(1, -0.5)));
});

it('adds the velocity that a turning frame gives to an error of position', () => {
  const rtn = matrixOf(covarianceInRtn(diagonal([1, 4, 9, 1e-6, 1e-6, 1e-6]), STATE, 1e-3)!, 6);
  // Higher means faster along the track; further ahead means an inward velocity.
  expect([rtn[4][0], rtn[3][1], rtn[4][4]]).toEqual(closeTo([4e-3, -1e-3, 5e-6]));
});

it('makes no velocity covariance of a turning frame where none was given', () => {
  expect(covarianceInRtn(diagonal([1, 4, 9, 0, 0, 0]), STATE, 1e-3)).toEqual(closeTo(diagonal([4, 1, 9])));
});

it('builds a covariance from sigmas and eigenvectors', () => {
  const triangle = covarianceFromEigenvectors([10, 5, 2, 0.6, 0.8, 0, -0.8, 0.6, 0, 0, 0, 1]);
  expect(triangle).toEqual(closeTo([52, 36, 73, 0, 0, 4]));
});

it.each([
  ['vectors that are not orthonormal', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
  ['a negative sigma', [10, -5, 2, 1, 0, 0, 0, 1, 0, 0, 0, 1]],
  ['too few numbers', [10, 5, 2, 1, 0, 0]],
])('builds none from %s', (_, numbers) => {
  expect(covarianceFromEigenvectors(numbers)).toBeUndefined();
});
