/** An orbit whose equinoctial elements are normally distributed, so that its uncertainty bends with it. */
import type { Axes } from '../frames';
import type { State } from '../vector';
import { squareRoot, type Matrix } from './covariance-forms';
import {
  DERIVATIVE_COLUMNS,
  ELEMENT_COUNT,
  equinoctialOrbit,
  MEAN_LONGITUDE,
  MEAN_MOTION,
  stateAndDerivatives,
  type EquinoctialOrbit,
} from './equinoctial';

export interface UncertainOrbit extends EquinoctialOrbit {
  /** A square root of the elements' covariance, row by row: what six independent unit errors do to each. */
  spread: Float64Array;
}

const IDENTITY: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Gauss-Jordan elimination with row pivoting. Each row is one of the matrix, then its right-hand sides. */
function solve(rows: Matrix): Matrix {
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++)
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    const pivot = rows[best].map((entry) => entry / rows[best][column]);
    rows[best] = rows[column];
    rows = rows.map((entries, row) =>
      row === column ? pivot : entries.map((entry, at) => entry - entries[column] * pivot[at]),
    );
  }
  return rows.map((entries) => entries.slice(size));
}

/** From an inertial state and its 6×6 covariance in RTN. Undefined unless the orbit is an ellipse. */
export function uncertainOrbit(state: State, covariance: Matrix, gm: number): UncertainOrbit | undefined {
  const orbit = equinoctialOrbit(state, gm);
  const derivatives = new Float64Array(ELEMENT_COUNT * DERIVATIVE_COLUMNS);
  if (!orbit || !stateAndDerivatives({ ...orbit, axes: IDENTITY }, orbit.elements, derivatives))
    return undefined;
  const rows = squareRoot(covariance).map((entries, row) => {
    const start = row * DERIVATIVE_COLUMNS;
    return [...derivatives.subarray(start, start + ELEMENT_COUNT), ...entries];
  });
  return { ...orbit, spread: Float64Array.from(solve(rows).flat()) };
}

/** One sigma of each element; that of the mean motion is a fraction of it. */
export function elementSigmas({ elements, spread }: UncertainOrbit): number[] {
  return Array.from(elements, (element, row) => {
    const sigma = Math.hypot(...spread.subarray(row * ELEMENT_COUNT, (row + 1) * ELEMENT_COUNT));
    return row === MEAN_MOTION ? sigma / element : sigma;
  });
}

/** Writes into `target`, which has the same axes, the orbit `seconds` later. Only the mean longitude moves. */
export function advance({ elements, spread }: UncertainOrbit, seconds: number, target: UncertainOrbit): void {
  target.elements[MEAN_LONGITUDE] = elements[MEAN_LONGITUDE] + seconds * elements[MEAN_MOTION];
  for (let error = 0; error < ELEMENT_COUNT; error++) {
    const at = MEAN_LONGITUDE * ELEMENT_COUNT + error;
    target.spread[at] = spread[at] + seconds * spread[MEAN_MOTION * ELEMENT_COUNT + error];
  }
}
