import { group, integer, isGiven, number, text, time } from '../build';
import { covarianceEntries, covarianceFrame } from '../shared/covariance';
import { EXAMPLE_EPOCH, stateComponents } from '../shared/state-vector';
import type { Group, Keyword, RecordLayout, Records, Table } from '../table';
import { orbitTable, type Version } from './books';
import { metadata } from './metadata';

const EXAMPLE_ACCELERATION = ['0.000179044', '0.004449822', '-0.006598897'];

const EXAMPLE_LINES = [
  '2026-03-14T12:00:00.000 -159.315800 -3959.509334 5856.257632 -2.152253867 -5.937539279 -4.067141813',
  '2026-03-14T12:01:00.000 -288.041765 -4307.513833 5600.519099 -2.137164053 -5.658687262 -4.454609836',
  '2026-03-14T12:02:00.000 -415.602453 -4638.092486 5322.064030 -2.113423746 -5.356872474 -4.824101290',
  '2026-03-14T12:03:00.000 -541.481428 -4949.903519 5022.016797 -2.081125301 -5.033310198 -5.174102655',
];

function spanAndInterpolation(): Keyword[] {
  return [
    time(
      'START_TIME',
      'No data in this segment are earlier, not even lines that are there only to steady the interpolation.',
      { required: true, example: EXAMPLE_EPOCH },
    ),
    time(
      'USEABLE_START_TIME',
      'Where interpolated states begin to be trustworthy. Earlier lines only support the interpolation, and may be fictitious.',
      { example: '2026-03-14T12:01:00.000' },
    ),
    time(
      'USEABLE_STOP_TIME',
      'Where interpolated states cease to be trustworthy. Later lines only support the interpolation, and may be fictitious.',
      { example: '2026-03-14T12:02:00.000' },
    ),
    time(
      'STOP_TIME',
      'No data in this segment are later, not even lines that are there only to steady the interpolation.',
      { required: true, example: '2026-03-14T12:03:00.000' },
    ),
    text(
      'INTERPOLATION',
      'How to find states between the lines. HERMITE fits positions and velocities together; LAGRANGE fits each column alone.',
      {
        suggestions: ['HERMITE', 'LAGRANGE', 'LINEAR'],
        example: 'HERMITE',
      },
    ),
    integer(
      'INTERPOLATION_DEGREE',
      'The degree of the polynomial, not the number of points. Degree 7 takes eight lines with LAGRANGE and four with HERMITE.',
      {
        requiredWhen: isGiven('INTERPOLATION'),
        range: { min: 1 },
        example: '7',
      },
    ),
  ];
}

function ephemerisLayout(version: Version): RecordLayout {
  const state = [
    time('EPOCH', 'The instant of this state, in TIME_SYSTEM. The step between lines may vary.', {
      required: true,
      example: EXAMPLE_EPOCH,
    }),
    ...stateComponents(),
  ];
  if (version === 1) return { columns: state };
  const acceleration = ['X', 'Y', 'Z'].map((axis, at) =>
    number(
      `${axis}_DDOT`,
      `Acceleration along the ${axis} axis of REF_FRAME. Give all three components or none.`,
      {
        unit: 'km/s**2',
        example: EXAMPLE_ACCELERATION[at],
      },
    ),
  );
  return { columns: [...state, ...acceleration], counts: [7, 10] };
}

function ephemerisLines(version: Version): Records {
  const layouts = [ephemerisLayout(version)];
  return {
    kind: 'records',
    title: 'ephemeris line',
    description: `A time, a position in km and a velocity in km/s${version > 1 ? ', and optionally an acceleration in km/s**2' : ''}.`,
    clause: version === 1 ? '4.3.5' : '5.2.4',
    form: 'columns',
    element: 'stateVector',
    required: true,
    order: 'increasing',
    span: ['START_TIME', 'STOP_TIME'],
    enough: (scope) => (Number(scope.value('INTERPOLATION_DEGREE')) || 0) + 1,
    layouts: () => layouts,
    example: EXAMPLE_LINES,
  };
}

function covarianceSection(): Group {
  const matrix = group(
    {
      id: 'covarianceMatrix',
      element: 'covarianceMatrix',
      title: 'covariance matrix',
      description:
        'The uncertainty of position and velocity at one instant: the lower triangle of a 6x6 matrix, in KVN as lines of one to six numbers.',
      // The books name only the first matrix's place, but the schemas allow comments in each.
      comments: 'start',
      max: Infinity,
      streamed: true,
    },
    [
      time(
        'EPOCH',
        'The instant, in TIME_SYSTEM, at which this matrix holds. It need not be that of an ephemeris line.',
        { required: true, example: EXAMPLE_EPOCH },
      ),
      covarianceFrame(),
      ...covarianceEntries({ bareRows: true }),
    ],
  );
  return group(
    {
      id: 'covarianceSection',
      title: 'covariance section',
      description: "The segment's covariance matrices, earliest first.",
      clause: '5.2.5',
      markers: ['COVARIANCE_START', 'COVARIANCE_STOP'],
      min: 0,
    },
    [matrix],
  );
}

export function oem(version: Version): Table {
  const chapter = version === 1 ? 4 : 5;
  const segment = group(
    {
      id: 'segment',
      element: 'segment',
      title: 'segment',
      description:
        'A smooth stretch of the trajectory. Receivers never interpolate across segments, so start a new one at each burn.',
      max: Infinity,
      streamed: true,
    },
    [
      metadata(
        version,
        { clause: `table ${chapter}-3`, markers: ['META_START', 'META_STOP'] },
        spanAndInterpolation(),
      ),
      group(
        {
          id: 'data',
          element: 'data',
          title: 'ephemeris data',
          description: "The segment's states, earliest first.",
          clause: version === 1 ? '4.3.5' : '5.2.4',
          comments: 'start',
        },
        [ephemerisLines(version), version > 1 && covarianceSection()],
      ),
    ],
  );
  return orbitTable({
    type: 'OEM',
    version,
    description: 'The trajectory of one object as a table of states, for the receiver to interpolate.',
    clause: `${chapter}.2`,
    headerClause: `table ${chapter}-2`,
    segment,
  });
}
