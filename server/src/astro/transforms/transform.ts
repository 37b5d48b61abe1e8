/** A change between two frames with one origin, at one moment. */
import { add, cross, direction, scale, stateAt, type State, type Vector } from '../vector';
import { inTurn, rotated, transposed, type Matrix } from './matrix';

export interface Transform {
  readonly rotation: Matrix;
  /** How the new frame turns against the old, in rad/s on the new axes. It is taken to be steady. */
  readonly spin: Vector;
}

/** The numbers of a position; with its velocity; and with its acceleration too. */
export type StateWidth = 3 | 6 | 9;

export function compose(first: Transform, second: Transform): Transform {
  return {
    rotation: inTurn(first.rotation, second.rotation),
    spin: add(rotated(second.rotation, first.spin), second.spin),
  };
}

export function inverse({ rotation, spin }: Transform): Transform {
  const back = transposed(rotation);
  return { rotation: back, spin: scale(rotated(back, spin), -1) };
}

/** Changes the state that starts at `at`, in place. An acceleration gains the Coriolis and centrifugal terms. */
export function transformValues(
  { rotation: m, spin }: Transform,
  values: Float64Array | number[],
  at: number,
  width: StateWidth,
): void {
  for (let start = at; start < at + width; start += 3) {
    const x = values[start];
    const y = values[start + 1];
    const z = values[start + 2];
    values[start] = m[0] * x + m[1] * y + m[2] * z;
    values[start + 1] = m[3] * x + m[4] * y + m[5] * z;
    values[start + 2] = m[6] * x + m[7] * y + m[8] * z;
  }
  if (width === 3) return;
  const carriedX = spin[1] * values[at + 2] - spin[2] * values[at + 1];
  const carriedY = spin[2] * values[at] - spin[0] * values[at + 2];
  const carriedZ = spin[0] * values[at + 1] - spin[1] * values[at];
  values[at + 3] -= carriedX;
  values[at + 4] -= carriedY;
  values[at + 5] -= carriedZ;
  if (width === 6) return;
  const x = 2 * values[at + 3] + carriedX;
  const y = 2 * values[at + 4] + carriedY;
  const z = 2 * values[at + 5] + carriedZ;
  values[at + 6] -= spin[1] * z - spin[2] * y;
  values[at + 7] -= spin[2] * x - spin[0] * z;
  values[at + 8] -= spin[0] * y - spin[1] * x;
}

export function transformState(transform: Transform, { position, velocity }: State): State {
  const values = [...position, ...velocity];
  transformValues(transform, values, 0, 6);
  return stateAt(values);
}

/** For a direction, a thrust or the change of velocity in a burn, to which the frame's turning adds nothing. */
export function transformVector({ rotation }: Transform, vector: Vector): Vector {
  return rotated(rotation, vector);
}

/** The orbit's own frames. TNW has its first axis along the velocity, and its third along the orbit's normal. */
export type LocalFrame = 'RTN' | 'TNW';

/**
 * From the inertial frame of `state`. It is a rotation only, with no term for the local frame's own turning.
 * Undefined for a state that defines no plane.
 */
export function toLocalFrame(frame: LocalFrame, { position, velocity }: State): Transform | undefined {
  const first = direction(frame === 'RTN' ? position : velocity);
  const normal = direction(cross(position, velocity));
  return first && normal && { rotation: [...first, ...cross(normal, first), ...normal], spin: [0, 0, 0] };
}
