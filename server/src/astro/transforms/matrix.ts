/** Rotations as 3 x 3 matrices, row by row. They turn the axes, and so give a fixed vector's new components. */
import type { Vector } from '../vector';

export type Matrix = ArrayLike<number>;

export const IDENTITY: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export function aboutX(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [1, 0, 0, 0, cos, sin, 0, -sin, cos];
}

export function aboutY(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos, 0, -sin, 0, 1, 0, sin, 0, cos];
}

export function aboutZ(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [cos, sin, 0, -sin, cos, 0, 0, 0, 1];
}

function product(a: Matrix, b: Matrix): Matrix {
  const result: number[] = [];
  for (let row = 0; row < 9; row += 3) {
    for (let column = 0; column < 3; column++)
      result.push(a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6]);
  }
  return result;
}

/** The rotation that applies the first, then the second, and so on. */
export function inTurn(first: Matrix, ...rest: Matrix[]): Matrix {
  return rest.reduce((sofar, next) => product(next, sofar), first);
}

export function transposed(m: Matrix): Matrix {
  return [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]];
}

export function rotated(m: Matrix, [x, y, z]: Vector): Vector {
  return [m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z];
}
