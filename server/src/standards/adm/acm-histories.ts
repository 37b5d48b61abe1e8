/** The ACM's blocks of data lines. */
import { group, integer, text, type KeywordOptions } from '../build';
import type { Condition, Group, Keyword } from '../table';
import {
  ATTITUDE_TYPES,
  attitudeLayout,
  COVARIANCE_TYPES,
  covarianceLayout,
  RATE_TYPES,
} from './acm-layouts';
import { frame, framesAToB } from './common';
import { eulerSequence } from './quantities';

const BASES = ['PREDICTED', 'DETERMINED_GND', 'DETERMINED_OBC', 'SIMULATED'];

/** The sequence belongs with Euler angles or their rates, and with nothing else (tables 5-4 and 5-8). */
export function sequenceFor(attitudeKeyword: string, rateKeyword: string): Keyword {
  const usesEuler = (text: string, rates: boolean): Condition => ({
    text,
    holds: (scope) => {
      const type = scope.value(attitudeKeyword);
      if (type === undefined || !ATTITUDE_TYPES.includes(type)) return undefined;
      return type === 'EULER_ANGLES' || (rates && [type, scope.value(rateKeyword)].includes('EULER_RATE'));
    },
  });
  return eulerSequence('2.0', {
    requiredWhen: usesEuler(`${attitudeKeyword} is EULER_ANGLES`, false),
    allowedWhen: usesEuler('the states are Euler angles or their rates', true),
  });
}

/** Tables 5-4 and 5-8 show NONE among their examples; annex B and the schema lack it. */
export function orNone(values: readonly string[]): KeywordOptions {
  return { values: [...values, 'NONE'], inXml: { values } };
}

function provenance(prefix: 'ATT' | 'COV'): Keyword[] {
  return [
    text(`${prefix}_ID`, 'Names this history, so that a later one can say that it follows it.', {
      example: `${prefix}-0002`,
    }),
    text(
      `${prefix}_PREV_ID`,
      `The ${prefix}_ID of the history that this one follows. Leave it out of the first.`,
      {
        example: `${prefix}-0001`,
      },
    ),
    text(
      `${prefix}_BASIS`,
      'Whether the values were predicted, simulated, or determined on the ground or by the onboard computer.',
      {
        suggestions: BASES,
        example: 'DETERMINED_GND',
        // The book only suggests these; the schema allows no others.
        inXml: { values: BASES },
      },
    ),
    text(
      `${prefix}_BASIS_ID`,
      "The solution, telemetry or simulation behind the values: the AD_ID, if it is this message's own.",
      {
        example: 'AD-0002',
      },
    ),
  ];
}

export function attitudeHistory(): Group {
  return group(
    {
      id: 'att',
      element: 'att',
      title: 'attitude history',
      description: 'Attitudes, and optionally rates, at a series of times.',
      clause: 'table 5-4',
      markers: ['ATT_START', 'ATT_STOP'],
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
    },
    [
      ...provenance('ATT'),
      ...framesAToB(),
      integer(
        'NUMBER_STATES',
        'How many values follow the time on each line, attitude and rate together. It does not count lines.',
        {
          required: true,
          range: { min: 1 },
          example: '4',
        },
      ),
      text(
        'ATT_TYPE',
        'The first values of each line: a quaternion with its scalar last, three angles, a matrix column by column, or one of the kinds of rate.',
        {
          required: true,
          values: ATTITUDE_TYPES,
          example: 'QUATERNION',
        },
      ),
      sequenceFor('ATT_TYPE', 'RATE_TYPE'),
      text(
        'RATE_TYPE',
        'The values that follow the attitude on each line. An angular velocity is in REF_FRAME_B.',
        {
          ...orNone(RATE_TYPES),
          example: 'NONE',
        },
      ),
      {
        kind: 'records',
        title: 'attitude line',
        description: 'A time, the values of ATT_TYPE, then those of RATE_TYPE.',
        clause: 'table 5-4',
        form: 'line',
        element: 'attLine',
        required: true,
        order: 'increasing',
        layouts: (scope) => [attitudeLayout(scope)],
        example: [
          '0.0 0.03813458 0.18930786 0.23929834 0.95154852',
          '100.0 0.06220000 0.14063731 0.25187702 0.95546338',
          '200.0 0.08607127 0.09152776 0.26366946 0.95639574',
          '300.0 0.10967387 0.04213251 0.27463886 0.95434270',
        ],
      },
    ],
  );
}

export function covarianceHistory(): Group {
  return group(
    {
      id: 'cov',
      element: 'cov',
      title: 'covariance history',
      description: "The attitude's uncertainty at a series of times: variances only, with no correlations.",
      clause: 'table 5-6',
      markers: ['COV_START', 'COV_STOP'],
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
    },
    [
      ...provenance('COV'),
      frame('COV_REF_FRAME', 'The frame about whose axes the errors are measured.', '2.0', {
        example: 'SC_BODY_1',
      }),
      text(
        'COV_TYPE',
        'Whose variances each line gives: three angles or four quaternion components, then any three gyro biases or rates.',
        {
          required: true,
          values: COVARIANCE_TYPES,
          example: 'ANGLE',
        },
      ),
      {
        kind: 'records',
        title: 'covariance line',
        description: 'A time, then the diagonal of the matrix that COV_TYPE selects.',
        clause: '5.3.7.6',
        form: 'line',
        element: 'covLine',
        required: true,
        order: 'increasing',
        layouts: (scope) => [covarianceLayout(scope)],
        example: ['0.0 4.1e-6 3.9e-6 2.5e-5', '300.0 3.6e-6 3.4e-6 2.2e-5'],
      },
    ],
  );
}
