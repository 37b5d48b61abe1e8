/** The Attitude Ephemeris Message. Version 2.0 fixes the direction of rotation and the scalar's place. */
import { group, integer, isGiven, text, time } from '../build';
import type { Condition, Group, Keyword, Table } from '../table';
import { aemLayout, attitudeTypes } from './aem-layouts';
import {
  admTable,
  centerName,
  EXAMPLE_EPOCH,
  frame,
  framesAToB,
  framesWithDirection,
  objectId,
  objectName,
  timeSystem,
  type AdmVersion,
} from './common';
import { eulerSequence } from './quantities';

export function aem(version: AdmVersion): Table {
  return admTable({
    type: 'AEM',
    version,
    title: 'Attitude Ephemeris Message',
    description: "One spacecraft's attitude at a series of times, for the receiver to interpolate.",
    clause: '4.2',
    metadata: metadata(version),
    data: data(version),
  });
}

/** Silent while ATTITUDE_TYPE is missing or wrong, since that is the one mistake. */
function typeGives(version: AdmVersion, what: string, pattern: RegExp): Condition {
  const types = attitudeTypes(version);
  return {
    text: `ATTITUDE_TYPE gives ${what}`,
    holds: (scope) => {
      const type = scope.value('ATTITUDE_TYPE');
      return type !== undefined && types.includes(type) ? pattern.test(type) : undefined;
    },
  };
}

function metadata(version: AdmVersion): Group {
  const v2 = version === '2.0';
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description:
        'Says whose attitude the next lines give, between which frames, and what their columns are.',
      clause: 'table 4-3',
      markers: ['META_START', 'META_STOP'],
      comments: 'start',
    },
    [
      objectName(),
      objectId(),
      centerName(version),
      ...(v2 ? framesAToB() : framesWithDirection('REF', 'ATTITUDE_DIR', { required: true })),
      timeSystem(version),
      ...spans(),
      text(
        'ATTITUDE_TYPE',
        "Selects the columns of the segment's lines. What follows a slash adds rates or nutation.",
        {
          required: true,
          values: attitudeTypes(version),
          example: 'QUATERNION',
        },
      ),
      ...(v2 ? version2Conventions() : version1Conventions()),
      text('INTERPOLATION_METHOD', 'How the originator advises finding the attitude between two lines.', {
        suggestions: ['LINEAR', 'HERMITE', 'LAGRANGE'],
        example: 'LAGRANGE',
      }),
      integer(
        'INTERPOLATION_DEGREE',
        'The degree of the interpolating polynomial. The segment needs enough lines for it.',
        {
          requiredWhen: isGiven('INTERPOLATION_METHOD'),
          range: { min: 1 },
          example: '3',
        },
      ),
    ],
  );
}

function spans(): Keyword[] {
  return [
    time('START_TIME', "The beginning of the span that the segment's lines cover. No line may be earlier.", {
      required: true,
      example: EXAMPLE_EPOCH,
    }),
    time('USEABLE_START_TIME', 'From when interpolation can be trusted. Earlier lines only support it.', {
      example: '2026-03-14T08:01:40.000',
    }),
    time('USEABLE_STOP_TIME', 'Until when interpolation can be trusted. Later lines only support it.', {
      example: '2026-03-14T08:03:20.000',
    }),
    time('STOP_TIME', "The end of the span that the segment's lines cover. No line may be later.", {
      required: true,
      example: '2026-03-14T08:05:00.000',
    }),
  ];
}

function version1Conventions(): Keyword[] {
  const rates = typeGives('1.0', 'rates', /\/RATE$/);
  return [
    text('QUATERNION_TYPE', 'Whether the scalar QC is the first or the last of the four columns.', {
      requiredWhen: typeGives('1.0', 'quaternions', /^QUATERNION/),
      values: ['FIRST', 'LAST'],
      example: 'LAST',
    }),
    eulerSequence('1.0', {
      // 4.2.5.1: the sequence decides which column is which. The rates beside a quaternion are Euler rates.
      requiredWhen: typeGives('1.0', 'Euler angles', /^EULER/),
      allowedWhen: typeGives('1.0', 'Euler angles or rates', /^EULER|\/RATE$/),
    }),
    text('RATE_FRAME', 'Which of the two frames the rates are expressed in.', {
      // 4.2.5.4.5
      requiredWhen: rates,
      allowedWhen: rates,
      values: ['REF_FRAME_A', 'REF_FRAME_B'],
      example: 'REF_FRAME_B',
    }),
  ];
}

function version2Conventions(): Keyword[] {
  const eulerAngles = typeGives('2.0', 'Euler angles', /^EULER/);
  return [
    // Table 4-3 marks it optional, but the angles are defined by it (4.2.4.3).
    eulerSequence('2.0', { requiredWhen: eulerAngles, allowedWhen: eulerAngles }),
    frame('ANGVEL_FRAME', 'The frame along whose axes the angular velocity columns are given.', '2.0', {
      allowedWhen: typeGives('2.0', 'an angular velocity', /\/ANGVEL$/),
      // The example in annex G names the frame by its keyword, as RATE_FRAME did.
      values: ['REF_FRAME_A', 'REF_FRAME_B'],
      open: true,
      formerNames: ['RATE_FRAME'],
      example: 'SC_BODY_1',
    }),
  ];
}

function data(version: AdmVersion): Group {
  return group(
    {
      id: 'data',
      element: 'data',
      title: 'data',
      description: 'An unbroken run of attitudes. Never interpolate from one segment into the next.',
      clause: '4.2.4',
      markers: ['DATA_START', 'DATA_STOP'],
      comments: 'start',
    },
    [
      {
        kind: 'records',
        title: 'attitude line',
        description: 'A time, then the values that ATTITUDE_TYPE selects.',
        clause: 'table 4-4',
        form: 'columns',
        element: 'attitudeState',
        required: true,
        order: 'increasing',
        span: ['START_TIME', 'STOP_TIME'],
        layouts: (scope) => [aemLayout(version, scope)],
        example: [
          '2026-03-14T08:00:00.000 0.03813458 0.18930786 0.23929834 0.95154852',
          '2026-03-14T08:01:40.000 0.06220000 0.14063731 0.25187702 0.95546338',
          '2026-03-14T08:03:20.000 0.08607127 0.09152776 0.26366946 0.95639574',
          '2026-03-14T08:05:00.000 0.10967387 0.04213251 0.27463886 0.95434270',
        ],
      },
    ],
  );
}
