/** The ACM's blocks that hold keywords alone. */
import {
  atMostOne,
  exactlyOne,
  group,
  hasValue,
  integer,
  isGiven,
  list,
  number,
  numbers,
  text,
} from '../build';
import type { Group } from '../table';
import { orNone, sequenceFor } from './acm-histories';
import { ATTITUDE_TYPES, COVARIANCE_TYPES, RATE_TYPES } from './acm-layouts';
import { frame, framesAToB } from './common';
import { inertia, withOptions } from './quantities';

export function physicalProperties(): Group {
  return group(
    {
      id: 'phys',
      element: 'phys',
      title: 'physical characteristics',
      description: 'What a receiver needs to model disturbance torques and the response to them.',
      clause: 'table 5-5',
      markers: ['PHYS_START', 'PHYS_STOP'],
      comments: 'start',
      min: 0,
    },
    [
      number('DRAG_COEFF', 'Scales the aerodynamic force, and so its torque. About 2.2 in low orbit.', {
        example: '2.2',
      }),
      number('WET_MASS', 'The whole mass, propellant included, at EPOCH_TZERO.', {
        unit: 'kg',
        range: { min: 0 },
        example: '520.0',
      }),
      number('DRY_MASS', 'The mass with the tanks empty.', {
        unit: 'kg',
        range: { min: 0 },
        example: '470.0',
      }),
      frame('CP_REF_FRAME', 'The frame along whose axes CP is measured.', '2.0', {
        requiredWhen: isGiven('CP'),
        example: 'SC_BODY_1',
      }),
      numbers(
        'CP',
        'The vector from the centre of mass to the centre of pressure: the lever arm of solar pressure.',
        {
          unit: 'm',
          lengths: [3],
          example: '0.03 -0.11 0.24',
        },
      ),
      frame(
        'INERTIA_REF_FRAME',
        'The frame, fixed to the body, whose axes the inertia tensor refers to.',
        '2.0',
        {
          example: 'SC_BODY_1',
        },
      ),
      ...withOptions(inertia('2.0'), { formerNames: undefined }),
    ],
  );
}

export function maneuver(): Group {
  const endOrDuration = exactlyOne('MAN_END_TIME', 'MAN_DURATION');
  return group(
    {
      id: 'man',
      element: 'man',
      title: 'manoeuvre',
      description: 'When an attitude manoeuvre takes place and what it aims at.',
      clause: 'table 5-7',
      markers: ['MAN_START', 'MAN_STOP'],
      comments: 'start',
      min: 0,
      max: Infinity,
      constraints: [endOrDuration],
      // Table 5-7 allows several purposes, each with its target; the schema allows one kind of target.
      inXml: {
        constraints: [
          endOrDuration,
          atMostOne(['TARGET_MOMENTUM', 'TARGET_MOM_FRAME'], 'TARGET_ATTITUDE', 'TARGET_SPINRATE'),
        ],
      },
    },
    [
      text('MAN_ID', 'Names this manoeuvre, so that a later one can say that it follows it.', {
        example: 'MAN-0002',
      }),
      text('MAN_PREV_ID', 'The MAN_ID of the manoeuvre before this one. Leave it out of the first.', {
        example: 'MAN-0001',
      }),
      list(
        'MAN_PURPOSE',
        'Why the manoeuvre is made; several reasons take commas. ATT_ADJUST, MOM_DESAT and SPIN_RATE_ADJUST each call for a target.',
        {
          required: true,
          suggestions: ['ATT_ADJUST', 'MOM_DESAT', 'SCI_OBJ', 'SPIN_RATE_ADJUST'],
          example: 'SCI_OBJ',
        },
      ),
      number('MAN_BEGIN_TIME', 'When the manoeuvre begins, in seconds from EPOCH_TZERO.', {
        required: true,
        unit: 's',
        example: '120.0',
      }),
      number(
        'MAN_END_TIME',
        'When the manoeuvre ends, in seconds from EPOCH_TZERO. Give this or MAN_DURATION.',
        { unit: 's', example: '180.0' },
      ),
      number('MAN_DURATION', 'How long the manoeuvre lasts. Give this or MAN_END_TIME.', {
        unit: 's',
        range: { min: 0 },
        example: '60.0',
      }),
      text('ACTUATOR_USED', 'The kind of hardware that applies the torque, in free text.', {
        suggestions: ['ATT-THRUSTER', 'RWA'],
        example: 'RWA',
      }),
      numbers(
        'TARGET_MOMENTUM',
        'The angular momentum that a desaturation is to leave, along the axes of TARGET_MOM_FRAME.',
        {
          requiredWhen: hasValue('MAN_PURPOSE', 'MOM_DESAT'),
          unit: 'N*m*s',
          lengths: [3],
          example: '0.1 -1.5 0.2',
        },
      ),
      frame('TARGET_MOM_FRAME', 'The frame along whose axes TARGET_MOMENTUM is given.', '2.0', {
        requiredWhen: isGiven('TARGET_MOMENTUM'),
        example: 'SC_BODY_1',
      }),
      numbers('TARGET_ATTITUDE', 'The quaternion that a slew is to end at, with its scalar last.', {
        requiredWhen: hasValue('MAN_PURPOSE', 'ATT_ADJUST'),
        lengths: [4],
        example: '0.08607127 0.09152776 0.26366946 0.95639574',
      }),
      number(
        'TARGET_SPINRATE',
        'The spin rate that the manoeuvre is to reach. One revolution a minute is 6 deg/s.',
        {
          requiredWhen: hasValue('MAN_PURPOSE', 'SPIN_RATE_ADJUST'),
          unit: 'deg/s',
          example: '0.25',
        },
      ),
    ],
  );
}

export function attitudeDetermination(): Group {
  const methods = ['EKF', 'TRIAD', 'QUEST', 'BATCH', 'Q_METHOD', 'FILTER_SMOOTHER'];
  return group(
    {
      id: 'ad',
      element: 'ad',
      title: 'attitude determination',
      description: 'The estimator and sensors behind every determined history in the message.',
      clause: 'table 5-8',
      markers: ['AD_START', 'AD_STOP'],
      comments: 'start',
      min: 0,
    },
    [
      text('AD_ID', 'Names this solution. A history refers to it by ATT_BASIS_ID or COV_BASIS_ID.', {
        example: 'AD-0002',
      }),
      text('AD_PREV_ID', 'The AD_ID of the solution before this one. Leave it out of the first.', {
        example: 'AD-0001',
      }),
      text(
        'AD_METHOD',
        'The estimator: a filter or smoother, a batch fit, or a single-instant method such as TRIAD or QUEST.',
        {
          values: methods,
          open: true,
          example: 'EKF',
          // Annex B lets partners agree on others; the schema has OTHER for them.
          inXml: { values: [...methods, 'OTHER'], open: false },
        },
      ),
      text('ATTITUDE_SOURCE', 'Where the estimator ran: GND for the ground, OBC for the onboard computer.', {
        suggestions: ['GND', 'OBC'],
        example: 'GND',
      }),
      integer('NUMBER_STATES', "The size of the estimator's state vector: at least 6 if it includes rates.", {
        range: { min: 1 },
        example: '7',
      }),
      text('ATTITUDE_STATES', 'How the estimator represents the attitude, which may differ from ATT_TYPE.', {
        required: true,
        values: ATTITUDE_TYPES,
        example: 'QUATERNION',
      }),
      sequenceFor('ATTITUDE_STATES', 'RATE_STATES'),
      text('COV_TYPE', "The errors that the estimator's covariance tracks.", {
        ...orNone(COVARIANCE_TYPES),
        example: 'ANGLE_GYROBIAS',
      }),
      ...framesAToB(),
      text('RATE_STATES', 'The rates or gyro biases that are estimated along with the attitude.', {
        values: RATE_TYPES,
        example: 'GYRO_BIAS',
      }),
      number(
        'SIGMA_U',
        "The gyros' rate random walk, which makes their bias drift. For RATE_STATES = GYRO_BIAS.",
        {
          unit: 'deg/s**1.5',
          example: '2.0e-7',
        },
      ),
      number(
        'SIGMA_V',
        "The gyros' angle random walk: the white noise on their rates. For RATE_STATES = GYRO_BIAS.",
        {
          unit: 'deg/s**0.5',
          example: '4.0e-5',
        },
      ),
      number(
        'RATE_PROCESS_NOISE_STDDEV',
        'How far the estimator lets unmodelled torques move the rate. For RATE_STATES = ANGVEL.',
        {
          unit: 'deg/s**1.5',
          example: '3.0e-6',
        },
      ),
      sensor(),
    ],
  );
}

function sensor(): Group {
  return group(
    {
      id: 'sensorData',
      element: 'sensorData',
      title: 'sensor',
      description: 'One sensor that the estimator used. Repeat the block for each.',
      markers: ['SENSOR_START', 'SENSOR_STOP'],
      min: 0,
      max: Infinity,
    },
    [
      // 5.3.9.6 demands the number, though table 5-8 and the schema mark it optional.
      integer(
        'SENSOR_NUMBER',
        'Tells the sensors apart. The numbers rise from block to block, and may skip.',
        {
          required: true,
          range: { min: 1 },
          example: '1',
          inXml: { required: false },
        },
      ),
      text(
        'SENSOR_USED',
        'The kind of sensor, in free text: AST for a star tracker, DSS for a digital sun sensor.',
        {
          suggestions: ['AST', 'DSS', 'GYRO'],
          example: 'AST',
        },
      ),
      integer(
        'NUMBER_SENSOR_NOISE_COVARIANCE',
        'How many values SENSOR_NOISE_STDDEV has: one for each direction that the sensor measures.',
        {
          range: { min: 1 },
          example: '3',
        },
      ),
      numbers('SENSOR_NOISE_STDDEV', 'The one-sigma noise in each direction that the sensor measures.', {
        unit: 'deg',
        example: '0.002 0.002 0.012',
      }),
      number('SENSOR_FREQUENCY', 'How many measurements the sensor gives each second.', {
        unit: 'Hz',
        range: { above: 0 },
        example: '4.0',
      }),
    ],
  );
}
