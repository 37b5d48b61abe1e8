/** The forms in which a CDM gives a covariance, and the square root that the 3D method works with. */
import { covarianceFault } from '../covariance';
import { eigenpairs } from '../eigen';
import { rtnAxes, withoutSpin } from '../frames';
import { cross, dot, type State, type Vector } from '../vector';

/** A lower triangle, row by row, in metres and seconds: 6 entries for a position, 21 with its velocity. */
export type Triangle = readonly number[];

export type Matrix = number[][];

/** How far from orthonormal three printed eigenvectors may be. */
const EIGENVECTOR_ROUNDING = 2e-3;

/** Of an entry whose digits are not known: half a unit of the fourth, as in the book's examples. */
const DEFAULT_ROUNDING = 5e-4;

function indices(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index);
}

function entryOf(triangle: Triangle, row: number, column: number): number {
  return row < column ? entryOf(triangle, column, row) : triangle[(row * (row + 1)) / 2 + column];
}

function triangleOf(size: number, entry: (row: number, column: number) => number): Triangle {
  return indices(size).flatMap((row) => indices(row + 1).map((column) => entry(row, column)));
}

/** The first `size` rows. A zero variance discounts its row and column (CCSDS 508.0-B-1, annex E). */
export function matrixOf(triangle: Triangle, size: number): Matrix {
  const counts = (row: number): boolean => entryOf(triangle, row, row) !== 0;
  return indices(size).map((row) =>
    indices(size).map((column) => (counts(row) && counts(column) ? entryOf(triangle, row, column) : 0)),
  );
}

/** Whether rounding can explain all that keeps a matrix from being positive semi-definite. */
export function isPossible(matrix: Matrix, rounding: Triangle | undefined): boolean {
  const errors = matrix.flatMap((entries, row) =>
    entries.map((entry, column) =>
      rounding ? entryOf(rounding, row, column) : DEFAULT_ROUNDING * Math.abs(entry),
    ),
  );
  return !covarianceFault({ size: matrix.length, values: matrix.flat(), errors });
}

/** L such that L Lᵀ is the matrix, with any negative eigenvalue of its correlations taken as zero. */
export function squareRoot(matrix: Matrix): Matrix {
  const sigmas = matrix.map((entries, row) => Math.sqrt(entries[row]));
  const correlations = matrix.flatMap((entries, row) =>
    entries.map((entry, column) => entry && entry / sigmas[row] / sigmas[column]),
  );
  const pairs = eigenpairs(correlations, matrix.length);
  return sigmas.map((sigma, row) =>
    pairs.map(({ value, vector }) => sigma * vector[row] * Math.sqrt(Math.max(0, value))),
  );
}

/**
 * From the axes of a frame to the object's RTN frame. `state` is in that same frame, which turns at `spin`
 * rad/s about its z axis. Undefined for a state that has no orbit plane.
 */
export function covarianceInRtn(triangle: Triangle, state: State, spin = 0): Triangle | undefined {
  const axes = rtnAxes(withoutSpin(state, spin));
  if (!axes) return undefined;
  const size = triangle.length < 21 ? 3 : 6;
  const matrix = matrixOf(triangle, size);
  const hasVelocity = size === 6 && [3, 4, 5].every((row) => matrix[row][row] !== 0);
  // In a turning frame, an error of position is an error of inertial velocity too.
  const rows = [
    ...axes.map((axis) => [...axis, 0, 0, 0]),
    ...axes.map((axis) => [...cross(axis, [0, 0, spin]), ...axis]),
  ];
  const product = (weights: number[], entries: number[]): number =>
    entries.reduce((sum, entry, index) => sum + entry * weights[index], 0);
  return triangleOf(hasVelocity ? 6 : 3, (row, column) =>
    product(
      rows[row],
      matrix.map((entries) => product(rows[column], entries)),
    ),
  );
}

/**
 * From the twelve numbers of CSIG3EIGVEC3: three sigmas, then the unit vector of each. The result is of the
 * position alone, on the vectors' axes. Undefined if the numbers describe no ellipsoid.
 */
export function covarianceFromEigenvectors(numbers: readonly number[]): Triangle | undefined {
  const sigmas = numbers.slice(0, 3);
  const vectors = [3, 6, 9].map((at): Vector => [numbers[at], numbers[at + 1], numbers[at + 2]]);
  const isOrthonormal = vectors.every((one) =>
    vectors.every((other) => Math.abs(dot(one, other) - Number(one === other)) <= EIGENVECTOR_ROUNDING),
  );
  if (numbers.length !== 12 || !isOrthonormal || !sigmas.every((sigma) => sigma >= 0)) return undefined;
  return triangleOf(3, (row, column) =>
    vectors.reduce((sum, vector, index) => sum + sigmas[index] ** 2 * vector[row] * vector[column], 0),
  );
}
