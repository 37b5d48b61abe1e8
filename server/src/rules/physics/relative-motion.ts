/** What the two states of a CDM imply, in metres and seconds, and how closely the message must repeat it. */
import { rtnAxes, toAxes } from '../../astro/frames';
import { isImplausible } from '../../astro/plausibility';
import { addScaled, cross, dot, norm, scale, subtract, type Vector } from '../../astro/vector';
import { conjunctionObjects, inertialMetres } from '../../model/views/conjunction';
import { lastPlace, read, unpaddedPlace, type PrintedNumber } from '../../model/views/printed';
import type { PrintedState } from '../../model/views/trajectory';
import type { Block } from '../../reading/events';

export interface Relative {
  /** In Object1's RTN frame, by each convention that producers follow; the book's comes first. */
  readings: Vector[];
  /** What the rounding of the states can do to it. */
  error: number;
}

interface RelativeMotion {
  position: Relative;
  velocity: Relative;
}

const RELATIVE_TOLERANCE = 1e-5;
const LEAST_TCA_ROUNDING = 1e-3;

/** Half a unit of the last digit in each of three components, in metres. */
function rounding({ readings }: PrintedState, from: number): number {
  return 500 * norm([readings[from].place, readings[from + 1].place, readings[from + 2].place]);
}

export function relativeMotion(body: Block): RelativeMotion | undefined {
  // Objects in the wrong order have their own rule, and would turn the relative state round.
  if (body.find('OBJECT')?.text.endsWith('2')) return undefined;
  const objects = conjunctionObjects(body);
  if (!objects || objects.some((each) => each.body && isImplausible(each.state, each.body, each.spin))) {
    return undefined;
  }
  const [first, second] = objects.map(inertialMetres);
  const axes = rtnAxes(first);
  if (!axes) return undefined;
  const offset = subtract(second.position, first.position);
  const velocity = subtract(second.velocity, first.velocity);
  const positionError = rounding(objects[0], 0) + rounding(objects[1], 0);
  const velocityError = rounding(objects[0], 3) + rounding(objects[1], 3);
  const axesError =
    RELATIVE_TOLERANCE + positionError / norm(first.position) + velocityError / norm(first.velocity);

  // The states may hold at TCA as printed, and the relative position at TCA itself.
  const wait = -dot(offset, velocity) / dot(velocity, velocity);
  const seconds = /:(\d\d(?:\.\d+)?)Z?$/.exec(body.find('TCA')?.text ?? '')?.[1] ?? '0';
  const withinRounding = Math.abs(wait) <= Math.max(LEAST_TCA_ROUNDING, lastPlace(seconds));
  const positions = withinRounding ? [offset, addScaled(offset, velocity, wait)] : [offset];

  // The velocity may be as seen from inertial space, from the frame of the states, or from turning RTN axes.
  const orbitRate = scale(cross(first.position, first.velocity), 1 / dot(first.position, first.position));
  const turns: Vector[] = [[0, 0, 0], [0, 0, objects[0].spin], orbitRate];
  const velocities = turns.map((turn) => subtract(velocity, cross(turn, offset)));

  const relative = (vectors: Vector[], error: number): Relative => ({
    readings: vectors.map((vector) => toAxes(axes, vector)),
    error: error + axesError * norm(vectors[0]),
  });
  return { position: relative(positions, positionError), velocity: relative(velocities, velocityError) };
}

/** A whole unit of the last digit, since Space-Track truncates. */
export function agrees(stated: PrintedNumber, computed: number, error: number): boolean {
  const excess = Math.abs(stated.value - computed) - error;
  return excess <= stated.place || excess <= Math.min(1, unpaddedPlace(stated.field.text));
}

/** The keyword, if it is there and is not the length of `relative`. A negative one is out of range already. */
export function wrongLength(
  body: Block,
  name: string,
  { readings, error }: Relative,
): PrintedNumber | undefined {
  const stated = read(body.find(name));
  if (!stated || stated.value < 0) return undefined;
  return readings.some((vector) => agrees(stated, norm(vector), error)) ? undefined : stated;
}
