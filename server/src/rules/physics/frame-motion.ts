/** Whether motion suits the frame that it is said to be in, or the other kind: inertial, or turning with the body. */
import type { Body } from '../../astro/bodies';
import { elementsOf } from '../../astro/elements';
import { withoutSpin } from '../../astro/frames';
import { coast, gravityOf } from '../../astro/propagate';
import { distance, norm, type State } from '../../astro/vector';
import type { Setting } from '../../model/views/setting';
import { TIME_ROUNDING } from './ephemeris-steps';
import type { TimedState } from './timed-state';

/** The two readings of a frame: its spin as named, and that of the other kind. */
export interface Spins {
  body: Body;
  stated: number;
  other: number;
}

/** In rad/s. The Moon turns so slowly that its uneven gravity and the Earth's pull could pass for the turning. */
const LEAST_SPIN = 1e-5;

/** One reading must miss the velocity by this many times more than the other. */
const CONTRAST = 10;

/** In radians of orbit. Beyond it, a point mass with J2 is too rough a model. */
const MAX_ARC = 2;

/** In radii. Lower down, the turning changes an orbit too little for one state to show it. */
const HIGH_ORBIT = 2.5;
const NEARLY_CIRCULAR = 0.02;

/** Undefined where the two cannot be told apart. */
export function spinsOf({ body, spin }: Setting): Spins | undefined {
  if (!body?.spin || body.spin < LEAST_SPIN || spin === undefined) return undefined;
  return { body, stated: spin, other: spin === 0 ? body.spin : 0 };
}

/** `tooShort`: over this arc the two readings differ by little more than the rounding. */
export type Verdict = 'stated' | 'other' | 'neither' | 'tooShort';

/** One unit of the last digit printed. */
export interface Places {
  position: number;
  velocity: number;
}

/** Which reading leads from one state to the next. */
export function arcVerdict(
  from: TimedState,
  to: TimedState,
  { body, stated, other }: Spins,
  places: Places,
): Verdict {
  const seconds = to.seconds - from.seconds;
  const rate = Math.sqrt(body.gm / norm(from.position) ** 3) + stated + other;
  if (!(seconds > 0 && rate * seconds <= MAX_ARC)) return 'neither';
  const [asStated, asOther] = [stated, other].map((spin) => coast(from, seconds, gravityOf(body, spin)));
  const [statedMiss, otherMiss] = [asStated, asOther].map(({ velocity }) => distance(velocity, to.velocity));
  if (CONTRAST * statedMiss < otherMiss) return 'stated';
  if (distance(asStated.velocity, asOther.velocity) < 2 * CONTRAST * places.velocity) return 'tooShort';
  // Velocities of one frame with positions of the other are not a wrong name.
  const rounding = 2 * places.position + seconds * places.velocity + TIME_ROUNDING * norm(from.velocity);
  const allowed = distance(asStated.position, asOther.position) / 2 + rounding;
  return CONTRAST * otherMiss < statedMiss && distance(asOther.position, to.position) < allowed
    ? 'other'
    : 'neither';
}

/** What becomes of a lone state as stated, if that is its end and the other reading gives a circular orbit. */
export function doomedState(state: State, { body, stated, other }: Spins): 'falls' | 'escapes' | undefined {
  if (norm(state.position) < HIGH_ORBIT * body.equatorialRadius) return undefined;
  const [asStated, asOther] = [stated, other].map((spin) => elementsOf(withoutSpin(state, spin), body.gm));
  if (!asOther || !(asOther.eccentricity < NEARLY_CIRCULAR)) return undefined;
  if (asStated && asStated.semiMajorAxis < 0) return 'escapes';
  const lowest = asStated ? asStated.semiMajorAxis * (1 - asStated.eccentricity) : 0;
  return lowest < body.polarRadius / 2 ? 'falls' : undefined;
}
