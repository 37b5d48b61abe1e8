/** Table 3-2: what concerns both objects. */
import { group, number, text, time, type KeywordOptions } from '../build';
import type { Group, Keyword } from '../table';
import { renamed } from './renamed';

const DIRECTIONS = [
  {
    axis: 'R',
    along: "Object1's radial direction, away from the central body",
    position: '38.4',
    velocity: '-46.4',
  },
  {
    axis: 'T',
    along: "Object1's transverse direction: in its orbit plane, square to the radius, forwards",
    position: '118.4',
    velocity: '-10331.5',
  },
  {
    axis: 'N',
    along: "the normal to Object1's orbit plane, the way its angular momentum points",
    position: '175.5',
    velocity: '6982.6',
  },
];

function relativeStateVector(draft: boolean): Group {
  // Table 3-2 makes each one optional; the published schema wants all six once the element is there.
  const whole: KeywordOptions = draft ? {} : { inXml: { required: true } };
  return group(
    {
      id: 'relativeStateVector',
      element: 'relativeStateVector',
      title: 'relative state vector',
      description: "Object2's state minus Object1's at TCA, on the axes of Object1's RTN frame.",
      min: 0,
    },
    [
      ...DIRECTIONS.map(({ axis, along, position }) =>
        number(`RELATIVE_POSITION_${axis}`, `Object2's position minus Object1's at TCA, along ${along}.`, {
          unit: 'm',
          example: position,
          ...whole,
        }),
      ),
      ...DIRECTIONS.map(({ axis, along, velocity }) =>
        number(`RELATIVE_VELOCITY_${axis}`, `Object2's velocity minus Object1's at TCA, along ${along}.`, {
          unit: 'm/s',
          example: velocity,
          ...whole,
        }),
      ),
    ],
  );
}

function screening(draft: boolean): Keyword[] {
  return [
    time('START_SCREEN_PERIOD', 'When the span that was searched for close approaches begins, in UTC.', {
      utc: true,
      example: '2026-03-14T06:00:00',
    }),
    time(
      'STOP_SCREEN_PERIOD',
      'When the searched span ends, in UTC. The search says nothing of approaches after it.',
      { utc: true, example: '2026-03-21T06:00:00' },
    ),
    text(
      'SCREEN_VOLUME_FRAME',
      'The axes, centred on Object1, of the screening volume. RTN has one along the radius and TVN one along the velocity; they coincide in a circular orbit.',
      { values: ['RTN', 'TVN'], example: 'RTN' },
    ),
    text(
      'SCREEN_VOLUME_SHAPE',
      'The shape of the region round Object1 that another object had to enter to be reported.',
      { values: ['ELLIPSOID', 'BOX'], example: 'BOX' },
    ),
    number('SCREEN_VOLUME_X', 'The size of the screening volume along its first axis: R in RTN, T in TVN.', {
      unit: 'm',
      example: '400',
    }),
    number('SCREEN_VOLUME_Y', 'The size of the screening volume along its second axis: T in RTN, V in TVN.', {
      unit: 'm',
      example: '25000',
    }),
    number('SCREEN_VOLUME_Z', 'The size of the screening volume along the orbit normal, in either frame.', {
      unit: 'm',
      example: '20000',
    }),
    renamed(
      draft,
      'ENTRY_TIME',
      time(
        'SCREEN_ENTRY_TIME',
        'When Object2 comes into the screening volume, in UTC. In a fast encounter this is seconds before TCA.',
        { utc: true, example: '2026-03-16T11:42:04.910' },
      ),
    ),
    renamed(
      draft,
      'EXIT_TIME',
      time(
        'SCREEN_EXIT_TIME',
        'When Object2 leaves the screening volume, in UTC. A long stay is the mark of a slow encounter.',
        { utc: true, example: '2026-03-16T11:42:09.749' },
      ),
    ),
  ];
}

export function relativeData(draft: boolean): Group {
  return group(
    {
      id: 'relativeMetadataData',
      element: 'relativeMetadataData',
      title: 'relative metadata and data',
      description: 'The encounter itself: when, how close, how fast, and how likely a collision is.',
      clause: 'table 3-2',
      comments: 'start',
    },
    [
      time(
        'TCA',
        'The time of closest approach, in UTC. Both states and both covariances hold at this instant.',
        { required: true, utc: true, example: '2026-03-16T11:42:07.318' },
      ),
      number(
        'MISS_DISTANCE',
        'The distance between the two predicted positions at TCA. It is in metres, though the states are in kilometres.',
        { required: true, unit: 'm', range: { min: 0 }, example: '215.2' },
      ),
      number(
        'RELATIVE_SPEED',
        'The length of the velocity difference at TCA. When it is small, the usual two-dimensional probability methods do not hold.',
        { unit: 'm/s', range: { min: 0 }, example: '12469.9' },
      ),
      relativeStateVector(draft),
      ...screening(draft),
      number(
        'COLLISION_PROBABILITY',
        'The chance of a collision, as a fraction and not a percentage. It depends on a hard-body radius, which has no keyword and often stands in a comment.',
        { range: { min: 0, max: 1 }, example: '2.113E-03' },
      ),
      text(
        'COLLISION_PROBABILITY_METHOD',
        'The published algorithm behind COLLISION_PROBABILITY, named by author and year.',
        {
          ...(draft
            ? { values: ['FOSTER-1992', 'CHAN-1997', 'PATERA-2001', 'ALFANO-2005', 'OTHER'] }
            : { registries: ['collisionMethod'] }),
          example: 'FOSTER-1992',
        },
      ),
    ],
  );
}
