/** Covariances as messages hold them: the lower triangle, row by row. */
import { transformValues, type StateWidth, type Transform } from './transform';

/** A linear change of a position and velocity, in place. */
export type StateMap = (values: Float64Array) => void;

function placeOf(row: number, column: number): number {
  return row >= column ? (row * (row + 1)) / 2 + column : placeOf(column, row);
}

/** J P Jᵀ, where `map` multiplies by J. */
export function mapCovariance(triangle: ArrayLike<number>, map: StateMap): Float64Array {
  const size = (Math.sqrt(8 * triangle.length + 1) - 1) / 2;
  if (!Number.isInteger(size)) throw new RangeError(`${triangle.length} numbers are not a triangle.`);
  const result = new Float64Array(triangle.length);
  const half = new Float64Array(size * size);
  const line = new Float64Array(size);
  for (let column = 0; column < size; column++) {
    for (let row = 0; row < size; row++) line[row] = triangle[placeOf(row, column)];
    map(line);
    for (let row = 0; row < size; row++) half[row * size + column] = line[row];
  }
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) line[column] = half[row * size + column];
    map(line);
    for (let column = 0; column <= row; column++) result[placeOf(row, column)] = line[column];
  }
  return result;
}

/**
 * The first `width` rows are those of a state. Any further ones, such as a drag coefficient's, belong to no frame,
 * but their correlations with the state follow it.
 */
export function transformCovariance(
  transform: Transform,
  triangle: ArrayLike<number>,
  width: StateWidth = 6,
): Float64Array {
  if (triangle.length < placeOf(width, 0))
    throw new RangeError(`The covariance has fewer than ${width} rows.`);
  return mapCovariance(triangle, (values) => transformValues(transform, values, 0, width));
}
