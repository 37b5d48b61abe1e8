import { exactlyOne, group, number, text, time } from '../build';
import { covarianceMatrix } from '../shared/covariance';
import { EXAMPLE_EPOCH } from '../shared/state-vector';
import { userDefined } from '../shared/user-defined';
import type { Group, Keyword, Table } from '../table';
import { orbitTable, soleSegment, type Version } from './books';
import { gravitationalParameter, meanAnomaly, semiMajorAxis, shapeAndOrientation } from './elements';
import { metadata } from './metadata';
import { spacecraftParameters } from './spacecraft';
import { NON_TLE_THEORIES, SGP_THEORIES, TLE_THEORIES } from './theories';
import { tleParameters } from './tle-parameters';

function meanElementTheory(version: Version): Keyword {
  return text(
    'MEAN_ELEMENT_THEORY',
    'The propagator that the elements were fitted with. Mean elements give the right orbit only in that same theory.',
    {
      required: true,
      suggestions: [...(version === 3 ? TLE_THEORIES : SGP_THEORIES), ...NON_TLE_THEORIES],
      example: 'DSST',
    },
  );
}

function meanElements(version: Version): Group {
  return group(
    {
      id: 'meanElements',
      element: 'meanElements',
      title: 'mean elements',
      description:
        'Keplerian elements with the periodic perturbations averaged out, as MEAN_ELEMENT_THEORY defines them.',
      comments: 'start',
      constraints: [exactlyOne('SEMI_MAJOR_AXIS', 'MEAN_MOTION')],
    },
    [
      time('EPOCH', 'The instant, in TIME_SYSTEM, at which the elements and their covariance hold.', {
        required: true,
        example: EXAMPLE_EPOCH,
      }),
      semiMajorAxis(),
      number(
        'MEAN_MOTION',
        "Revolutions in a day of 86400 s. Elements from a TLE give the orbit's size this way, not by SEMI_MAJOR_AXIS.",
        {
          unit: 'rev/day',
          range: { above: 0 },
          example: '14.57888000',
        },
      ),
      ...shapeAndOrientation(version),
      meanAnomaly(version, { required: true }),
      gravitationalParameter(),
    ],
  );
}

export function omm(version: Version): Table {
  const data = group(
    {
      id: 'data',
      element: 'data',
      title: 'data',
      description: 'The mean elements, and what their theory needs besides.',
      clause: 'table 4-3',
      comments: 'start',
    },
    [
      meanElements(version),
      spacecraftParameters(version),
      tleParameters(version),
      covarianceMatrix(),
      userDefined(),
    ],
  );
  return orbitTable({
    type: 'OMM',
    version,
    description:
      'The mean orbital elements of one object at one instant. It can hold all that a two-line element set does.',
    clause: '4.2',
    headerClause: 'table 4-1',
    segment: soleSegment(metadata(version, { clause: 'table 4-2' }, [meanElementTheory(version)]), data),
  });
}
