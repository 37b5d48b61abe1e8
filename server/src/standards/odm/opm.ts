import { exactlyOne, group, number, text, time } from '../build';
import { covarianceMatrix } from '../shared/covariance';
import { stateVector } from '../shared/state-vector';
import { userDefined } from '../shared/user-defined';
import type { Group, Keyword, Table } from '../table';
import { orbitTable, soleSegment, type Version } from './books';
import { angle, gravitationalParameter, meanAnomaly, semiMajorAxis, shapeAndOrientation } from './elements';
import { metadata } from './metadata';
import { spacecraftParameters } from './spacecraft';

function keplerianElements(version: Version): Group {
  return group(
    {
      id: 'keplerianElements',
      element: 'keplerianElements',
      title: 'Keplerian elements',
      description:
        'The state vector again, as osculating elements, for the receiver to check against. Give the whole set or none.',
      comments: 'start',
      min: 0,
      constraints: [exactlyOne('TRUE_ANOMALY', 'MEAN_ANOMALY')],
    },
    [
      semiMajorAxis({ required: true }),
      ...shapeAndOrientation(version),
      number(
        'TRUE_ANOMALY',
        'The angle from the pericentre to the object at EPOCH, seen from the centre.',
        angle(version, '32.7'),
      ),
      meanAnomaly(version),
      gravitationalParameter({ required: true }),
    ],
  );
}

function deltaV(axis: number, inRtn: string, example: string): Keyword {
  return number(
    `MAN_DV_${axis}`,
    `The change of velocity along axis ${axis} of MAN_REF_FRAME: in RTN, ${inRtn}.`,
    {
      required: true,
      unit: 'km/s',
      example,
    },
  );
}

/** Table 3-3 of the third issue marks each row optional, but 3.2.4.8 and the schema want them all. */
function maneuverParameters(version: Version): Group {
  return group(
    {
      id: 'maneuverParameters',
      element: 'maneuverParameters',
      title: 'manoeuvre',
      description:
        'One burn for the receiver to apply while propagating. Repeat all seven keywords for each burn.',
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
    },
    [
      time('MAN_EPOCH_IGNITION', 'When the burn starts, in TIME_SYSTEM; not its midpoint.', {
        required: true,
        example: '2026-03-14T18:20:00.000',
      }),
      number('MAN_DURATION', 'How long the burn lasts. Zero makes it an impulse.', {
        required: true,
        unit: 's',
        range: { min: 0 },
        example: '53.0',
      }),
      number('MAN_DELTA_MASS', 'The propellant used, written as a loss and so negative.', {
        required: true,
        unit: 'kg',
        range: { below: 0 },
        // The schema allows zero, against 3.2.4.7.
        ...(version === 3 && { inXml: { range: { max: 0 } } }),
        example: '-0.098',
      }),
      text(
        'MAN_REF_FRAME',
        'The axes of MAN_DV_1 to MAN_DV_3, which need not be those of the state vector.',
        {
          required: true,
          registries: ['orbitRelativeFrame', 'celestialFrame'],
          example: 'RTN',
        },
      ),
      deltaV(1, 'radially outward', '0.000004'),
      deltaV(2, 'forward along the track', '0.000249'),
      deltaV(3, "along the orbit's normal", '-0.000011'),
    ],
  );
}

export function opm(version: Version): Table {
  const data = group(
    {
      id: 'data',
      element: 'data',
      title: 'data',
      description: 'The state vector, and what a receiver needs to propagate it.',
      clause: 'table 3-3',
      comments: 'start',
    },
    [
      stateVector(),
      keplerianElements(version),
      spacecraftParameters(version),
      version > 1 && covarianceMatrix(),
      maneuverParameters(version),
      version > 1 && userDefined(),
    ],
  );
  return orbitTable({
    type: 'OPM',
    version,
    description: 'The position and velocity of one object at one instant, for the receiver to propagate.',
    clause: '3.2',
    headerClause: 'table 3-1',
    segment: soleSegment(metadata(version, { clause: 'table 3-2' }), data),
  });
}
