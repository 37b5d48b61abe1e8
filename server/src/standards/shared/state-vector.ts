import { group, number, time, type GroupOptions } from '../build';
import type { Group, Keyword } from '../table';

const AXES = ['X', 'Y', 'Z'];

/** A Sun-synchronous orbit at a height of 700 km, in an inertial frame. */
const EXAMPLE_POSITION = ['-159.315800', '-3959.509334', '5856.257632'];
const EXAMPLE_VELOCITY = ['-2.152253867', '-5.937539279', '-4.067141813'];

export const EXAMPLE_EPOCH = '2026-03-14T12:00:00.000';

/** X to Z_DOT, all mandatory. */
export function stateComponents(): Keyword[] {
  const position = AXES.map((axis, at) =>
    number(axis, `Position along the ${axis} axis of REF_FRAME, measured from the central body's centre.`, {
      required: true,
      unit: 'km',
      example: EXAMPLE_POSITION[at],
    }),
  );
  const velocity = AXES.map((axis, at) =>
    number(
      `${axis}_DOT`,
      `Velocity along the ${axis} axis, as seen in REF_FRAME: in a rotating frame it leaves out the frame's own motion.`,
      {
        required: true,
        unit: 'km/s',
        example: EXAMPLE_VELOCITY[at],
      },
    ),
  );
  return [...position, ...velocity];
}

/** `<stateVector>`: EPOCH, then X to Z_DOT. */
export function stateVector(options: Partial<GroupOptions> = {}): Group {
  return group(
    {
      id: 'stateVector',
      element: 'stateVector',
      title: 'state vector',
      description: 'Position and velocity at one instant, from which a receiver propagates the orbit.',
      comments: 'start',
      ...options,
    },
    [
      time('EPOCH', 'The instant, in TIME_SYSTEM, at which the state and its covariance hold.', {
        required: true,
        example: EXAMPLE_EPOCH,
      }),
      ...stateComponents(),
    ],
  );
}
