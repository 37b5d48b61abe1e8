/** Coasting flight over a short time: a point mass, its J2, and the turning of the frame. */
import type { Body } from './bodies';
import { add, addScaled, dot, type State, type Vector } from './vector';

export interface Gravity {
  gm: number;
  /** J2 times the square of the equatorial radius. */
  oblateness: number;
  /** Of the frame, in rad/s. */
  spin: number;
}

/** Radians of orbit in one Runge-Kutta step, which then errs by about 1e-9 of the radius. */
const STEP_ANGLE = 0.03;
const MAX_STEPS = 200;

/** Without a body, flight is in a straight line. */
export function gravityOf(body: Body | undefined, spin: number): Gravity {
  return { gm: body?.gm ?? 0, oblateness: body?.j2 ? body.j2 * body.equatorialRadius ** 2 : 0, spin };
}

export function acceleration({ gm, oblateness, spin }: Gravity, position: Vector, velocity: Vector): Vector {
  const [x, y, z] = position;
  const squared = dot(position, position);
  const pull = -gm / (squared * Math.sqrt(squared));
  const bulge = (1.5 * oblateness) / squared;
  const across = pull * (1 + bulge * (1 - (5 * z * z) / squared));
  return [
    (across + spin * spin) * x + 2 * spin * velocity[1],
    (across + spin * spin) * y - 2 * spin * velocity[0],
    (across + 2 * pull * bulge) * z,
  ];
}

function rungeKuttaStep({ position: p, velocity: v1 }: State, step: number, gravity: Gravity): State {
  const a1 = acceleration(gravity, p, v1);
  const v2 = addScaled(v1, a1, step / 2);
  const a2 = acceleration(gravity, addScaled(p, v1, step / 2), v2);
  const v3 = addScaled(v1, a2, step / 2);
  const a3 = acceleration(gravity, addScaled(p, v2, step / 2), v3);
  const v4 = addScaled(v1, a3, step);
  const a4 = acceleration(gravity, addScaled(p, v3, step), v4);
  return {
    position: addScaled(p, addScaled(add(v1, v4), add(v2, v3), 2), step / 6),
    velocity: addScaled(v1, addScaled(add(a1, a4), add(a2, a3), 2), step / 6),
  };
}

/** Forwards or backwards, for up to about one revolution. */
export function coast(state: State, seconds: number, gravity: Gravity): State {
  const squared = dot(state.position, state.position);
  const rate = Math.sqrt(
    Math.max(gravity.gm / squared ** 1.5, dot(state.velocity, state.velocity) / squared),
  );
  const angle = (rate + gravity.spin) * Math.abs(seconds);
  const steps = Math.min(Math.ceil(angle / STEP_ANGLE) || 1, MAX_STEPS);
  for (let done = 0; done < steps; done++) state = rungeKuttaStep(state, seconds / steps, gravity);
  return state;
}
