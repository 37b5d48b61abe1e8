/** States that no spacecraft can have. Other rules keep silent about these, so that each gives one finding. */
import type { Body } from './bodies';
import { elementsOf } from './elements';
import { withoutSpin } from './frames';
import { norm, scale, type State } from './vector';

/** In km/s, beyond the speed of escape. A probe that grazes the Sun passes the Earth at about 220. */
export const MAX_EXCESS_SPEED = 250;

/** Of the polar radius: below the deepest ocean trench and the lowest lunar basin. */
const DEEPEST = 0.994;

/** The Earth's Hill radius in km, beyond which nothing orbits it. */
const EARTH_REACH = 1.5e6;

const NEARLY_CIRCULAR = 0.1;

export function lowestRadius(body: Body): number {
  return DEEPEST * body.polarRadius;
}

export function isInside({ position }: State, body: Body): boolean {
  return norm(position) < lowestRadius(body);
}

function isTooFast(state: State, body: Body, spin: number): boolean {
  const escape = Math.sqrt((2 * body.gm) / norm(state.position));
  return norm(withoutSpin(state, spin).velocity) > escape + MAX_EXCESS_SPEED;
}

function orbitsEarth(state: State, body: Body, spin: number): boolean {
  const elements = elementsOf(withoutSpin(state, spin), body.gm);
  return body.name === 'the Earth' && elements !== undefined && elements.eccentricity < NEARLY_CIRCULAR;
}

export type Metres = 'state' | 'position' | 'velocity';

/** The part of a state that is impossible as it stands, and sound when divided by 1000. */
export function partInMetres(state: State, body: Body, spin: number): Metres | undefined {
  const position = scale(state.position, 1e-3);
  const velocity = scale(state.velocity, 1e-3);
  const isSound = (candidate: State): boolean =>
    !isInside(candidate, body) && !isTooFast(candidate, body, spin);
  const nearer = { position, velocity: state.velocity };
  if (norm(state.position) > EARTH_REACH && isSound(nearer) && orbitsEarth(nearer, body, spin)) {
    // At rest in a turning frame, either reading of the velocity will do.
    return spin > 0 && orbitsEarth({ position, velocity }, body, spin) ? 'state' : 'position';
  }
  if (!isTooFast(state, body, spin)) return undefined;
  if (isSound({ position, velocity })) return 'state';
  return isSound({ position: state.position, velocity }) ? 'velocity' : undefined;
}

export function isImplausible(state: State, body: Body, spin: number): boolean {
  return isInside(state, body) || partInMetres(state, body, spin) !== undefined;
}
