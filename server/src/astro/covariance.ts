/** Whether a printed matrix can be a covariance, given that each entry was rounded. */
import { eigenpairs } from './eigen';

/** Square and symmetric, row by row. */
interface RoundedMatrix {
  size: number;
  values: ArrayLike<number>;
  /** How far each entry may be from the number that was meant. */
  errors: ArrayLike<number>;
}

/** `row` is never less than `column`. */
export interface Entry {
  row: number;
  column: number;
}

export type CovarianceFault =
  | { kind: 'negativeVariance'; blame: Entry }
  | { kind: 'correlation'; blame: Entry; pair: Entry; correlation: number }
  | { kind: 'indefinite'; blame: Entry | undefined; eigenvalue: number; allowed: number };

/** Allowed in each correlation beyond its printed digits, which may be more than were computed. */
const CORRELATION_NOISE = 1e-10;

/** The quick test that a sound matrix passes. It reads the lower triangle and overwrites it. */
export function isPositiveDefinite(matrix: Float64Array, size: number): boolean {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let sum = matrix[row * size + column];
      for (let k = 0; k < column; k++) sum -= matrix[row * size + k] * matrix[column * size + k];
      const pivot = column < row ? matrix[column * size + column] : sum;
      // A row of zeros, for a parameter that was not estimated, is sound.
      if (sum === 0) matrix[row * size + column] = 0;
      else if (pivot > 0) matrix[row * size + column] = column < row ? sum / pivot : Math.sqrt(sum);
      else return false;
    }
  }
  return true;
}

function correlationFault({ size, values, errors }: RoundedMatrix): CovarianceFault | undefined {
  const diagonal = size + 1;
  const beyond: (Entry & { correlation: number })[] = [];
  for (let row = 1; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const [at, i, j] = [row * size + column, row * diagonal, column * diagonal];
      const limit = Math.sqrt((values[i] + errors[i]) * (values[j] + errors[j])) * (1 + CORRELATION_NOISE);
      if (Math.abs(values[at]) - errors[at] <= limit) continue;
      beyond.push({ row, column, correlation: values[at] / Math.sqrt(values[i] * values[j]) });
    }
  }
  if (beyond.length === 0) return undefined;
  const { correlation, ...pair } = beyond.reduce((worst, each) =>
    Math.abs(each.correlation) > Math.abs(worst.correlation) ? each : worst,
  );
  // Several bad correlations of one variable point to its variance, unless they are only just beyond one.
  const isGross = beyond.length > 1 && Math.abs(correlation) > 1.01;
  const shared = [pair.row, pair.column].find(
    (index) => isGross && beyond.every(({ row, column }) => row === index || column === index),
  );
  const blame = shared === undefined ? pair : { row: shared, column: shared };
  return { kind: 'correlation', blame, pair, correlation };
}

/**
 * The least eigenvalue of the correlation matrix of `rows`, if it is below what the errors can explain:
 * along its eigenvector x, they change the quadratic form by at most |x|'E|x|.
 */
function deficit(matrix: RoundedMatrix, rows: number[]): { eigenvalue: number; allowed: number } | undefined {
  const { size, values, errors } = matrix;
  if (rows.length < 3) return undefined;
  const sigmas = rows.map((row) => Math.sqrt(values[row * (size + 1)]));
  const scaled = (entries: ArrayLike<number>): number[] =>
    rows.flatMap((row, i) => rows.map((column, j) => entries[row * size + column] / sigmas[i] / sigmas[j]));
  const [{ value, vector }] = eigenpairs(scaled(values), rows.length);
  const weight = (at: number): number =>
    Math.abs(vector[Math.floor(at / rows.length)] * vector[at % rows.length]);
  const allowed = scaled(errors).reduce(
    (sum, error, at) => sum + (error + CORRELATION_NOISE) * weight(at),
    0,
  );
  return value < -allowed ? { eigenvalue: value, allowed: -allowed } : undefined;
}

function indefiniteFault(matrix: RoundedMatrix, rows: number[]): CovarianceFault | undefined {
  const found = deficit(matrix, rows);
  if (!found) return undefined;
  // One wrong entry lies in every row whose removal cures the matrix.
  const without = (left: number): number[] => rows.filter((row) => row !== left);
  const cures = rows.filter((row) => !deficit(matrix, without(row)));
  const blame =
    cures.length === 1 || cures.length === 2 ? { row: cures.at(-1)!, column: cures[0] } : undefined;
  return { kind: 'indefinite', blame, ...found };
}

/** The plainest fault, since each kind implies the next. */
export function covarianceFault(matrix: RoundedMatrix): CovarianceFault | undefined {
  const rows = Array.from({ length: matrix.size }, (_, row) => row);
  const variance = (row: number): number => matrix.values[row * (matrix.size + 1)];
  const negative = rows.find((row) => variance(row) < 0);
  if (negative !== undefined) return { kind: 'negativeVariance', blame: { row: negative, column: negative } };
  const estimated = rows.filter((row) => variance(row) > 0);
  return correlationFault(matrix) ?? indefiniteFault(matrix, estimated);
}
