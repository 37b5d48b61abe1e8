export type Vector = readonly [number, number, number];

/** In km and km/s, unless its user says otherwise. */
export interface State {
  position: Vector;
  velocity: Vector;
}

export function add(a: Vector, b: Vector): Vector {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function addScaled(a: Vector, b: Vector, factor: number): Vector {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vector, b: Vector): number {
  return norm(subtract(a, b));
}

/** Undefined for a vector that has no direction. */
export function direction(a: Vector): Vector | undefined {
  const length = norm(a);
  return length > 0 && length < Infinity ? scale(a, 1 / length) : undefined;
}

/** The six numbers from `offset` on. */
export function stateAt(values: ArrayLike<number>, offset = 0): State {
  return {
    position: [values[offset], values[offset + 1], values[offset + 2]],
    velocity: [values[offset + 3], values[offset + 4], values[offset + 5]],
  };
}
