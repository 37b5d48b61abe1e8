/** The Attitude Parameter Message. Version 2.0 brackets its blocks and lets each repeat. */
import { allOrNone, atMostOne, group, number, text, time, type GroupOptions } from '../build';
import type { Condition, Group, Keyword, Table } from '../table';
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
import {
  angularVelocity,
  eulerAngles,
  eulerDerivatives,
  eulerSequence,
  inertia,
  momentum,
  nutation,
  quaternion,
  quaternionDerivative,
  required,
  rotations,
  spin,
  withOptions,
} from './quantities';

export function apm(version: AdmVersion): Table {
  const v2 = version === '2.0';
  return admTable({
    type: 'APM',
    version,
    title: 'Attitude Parameter Message',
    description: "One spacecraft's attitude at one instant, with what a receiver needs to propagate it.",
    clause: '3.2',
    metadata: group(
      {
        id: 'metadata',
        element: 'metadata',
        title: 'metadata',
        description: 'Names the spacecraft and the time scale.',
        clause: 'table 3-2',
        comments: 'start',
      },
      [objectName(), objectId(), centerName(version), timeSystem(version)],
    ),
    data: group(
      {
        id: 'data',
        element: 'data',
        title: 'data',
        description: 'The attitude at the epoch, the inertia, and any manoeuvres.',
        clause: 'table 3-3',
        comments: 'start',
      },
      [
        v2 && epoch(),
        quaternionState(version),
        v2 ? eulerAngleState() : eulerElements(),
        v2 && angularVelocityState(),
        v2 ? spinState() : spinElements(),
        inertiaState(version),
        maneuver(version),
      ],
    ),
  });
}

function epoch(): Keyword {
  return time(
    'EPOCH',
    'The instant, on board and in TIME_SYSTEM, at which every block but a manoeuvre holds.',
    {
      required: true,
      example: EXAMPLE_EPOCH,
    },
  );
}

/** 3.2.4.4 of version 2.0. */
function repeatable(marker: string): Partial<GroupOptions> {
  return { markers: [`${marker}_START`, `${marker}_STOP`], min: 0, max: Infinity };
}

/** 3.2.6.5 of version 1.0: table 3-3 marks these optional, but a block must fix the attitude if it is there. */
function blockIsGiven(elements: string): Condition {
  return { text: `${elements} are given`, holds: () => true };
}

function quaternionState(version: AdmVersion): Group {
  const v2 = version === '2.0';
  // 3.2.5.3.3 of version 1.0 lets the scalar come first; the quaternion-order rule narrows this in KVN.
  const components = (rows: Keyword[], tag: string): Keyword[] =>
    withOptions(rows, { required: true, ...(!v2 && { anyOrder: tag }) });
  return group(
    {
      id: 'quaternionState',
      element: 'quaternionState',
      title: 'quaternion block',
      description: 'The rotation between two frames, as a unit quaternion.',
      comments: 'start',
      ...(v2 && repeatable('QUAT')),
    },
    [
      ...(v2 ? framesAToB('Q') : [epoch(), ...framesWithDirection('Q', 'Q_DIR', { required: true })]),
      group(
        {
          id: 'quaternion',
          element: 'quaternion',
          title: 'quaternion',
          description: `Four components whose squares add up to one, with the scalar ${v2 ? 'last' : 'first or last'}.`,
        },
        components(quaternion(), 'quaternion'),
      ),
      group(
        {
          id: 'quaternionDot',
          element: v2 ? 'quaternionDot' : 'quaternionRate',
          title: 'quaternion derivative',
          description: 'How fast the quaternion changes. Give all four components or none.',
          min: 0,
          ...(v2 && { formerElements: ['quaternionRate'] }),
        },
        components(quaternionDerivative(), 'quaternionDot'),
      ),
    ],
  );
}

function eulerAngleState(): Group {
  return group(
    {
      id: 'eulerAngleState',
      element: 'eulerAngleState',
      formerElements: ['eulerElementsThree'],
      title: 'Euler angle block',
      description: 'The rotation between two frames, as three successive turns.',
      comments: 'start',
      ...repeatable('EULER'),
    },
    [
      ...framesAToB('EULER'),
      eulerSequence('2.0', { required: true }),
      ...required(eulerAngles()),
      ...eulerDerivatives(),
    ],
  );
}

function eulerElements(): Group {
  const requiredWhen = blockIsGiven('Euler elements');
  const three = (id: string, title: string, quantity: 'ANGLE' | 'RATE'): Group =>
    group(
      { id, element: id, title, description: `The three ${title}, in the order of EULER_ROT_SEQ.`, min: 0 },
      required(rotations(quantity)),
    );
  return group(
    {
      id: 'eulerAngleState',
      element: 'eulerElementsThree',
      title: 'Euler angle block',
      description: 'Euler angles, rates or both, for a spacecraft stabilized on three axes.',
      comments: 'start',
      min: 0,
    },
    [
      ...framesWithDirection('EULER', 'EULER_DIR', { requiredWhen }),
      eulerSequence('1.0', { requiredWhen }),
      text(
        'RATE_FRAME',
        'Which of the two frames the rates are expressed in. Rates cannot be read without it.',
        {
          values: ['EULER_FRAME_A', 'EULER_FRAME_B'],
          capitalsOnly: true,
          example: 'EULER_FRAME_B',
        },
      ),
      three('rotationAngles', 'Euler angles', 'ANGLE'),
      three('rotationRates', 'Euler rates', 'RATE'),
    ],
  );
}

function angularVelocityState(): Group {
  return group(
    {
      id: 'angularVelocity',
      element: 'angularVelocity',
      title: 'angular velocity block',
      description: 'How fast frame B turns relative to frame A, as a vector.',
      comments: 'start',
      ...repeatable('ANGVEL'),
    },
    [
      ...framesAToB(),
      frame(
        'ANGVEL_FRAME',
        'The frame along whose axes the components are given, normally frame A or frame B.',
        '2.0',
        {
          required: true,
          example: 'SC_BODY_1',
        },
      ),
      ...required(angularVelocity()),
    ],
  );
}

function spinState(): Group {
  const [byCone, byMomentum] = [nutation('2.0'), momentum()];
  const alternatives = [byCone, byMomentum].map((rows) => rows.map((row) => row.name));
  return group(
    {
      id: 'spin',
      element: 'spin',
      formerElements: ['eulerElementsSpin'],
      title: 'spin block',
      description:
        "A spinning spacecraft's axis, phase and rate, and optionally its nutation in one of two forms.",
      comments: 'start',
      ...repeatable('SPIN'),
      // 3.2.4.6 asks for one set; 7.5.12 and the schema allow neither too.
      constraints: [atMostOne(...alternatives), ...alternatives.map((names) => allOrNone(...names))].map(
        (constraint) => ({ ...constraint, clause: '3.2.4.6' }),
      ),
    },
    [...framesAToB('SPIN'), ...required(spin('2.0')), ...byCone, ...byMomentum],
  );
}

function spinElements(): Group {
  const requiredWhen = blockIsGiven('spin elements');
  const [frameA, frameB, direction] = framesWithDirection('SPIN', 'SPIN_DIR', {});
  const [alpha, delta, phase, rate] = spin('1.0');
  return group(
    {
      id: 'spin',
      element: 'eulerElementsSpin',
      title: 'spin block',
      description: "A spinning spacecraft's axis and phase, and optionally its rate and nutation.",
      comments: 'start',
      min: 0,
    },
    [
      ...required([frameA, frameB]),
      ...withOptions([direction, alpha, delta, phase], { requiredWhen }),
      rate,
      ...nutation('1.0'),
    ],
  );
}

function inertiaState(version: AdmVersion): Group {
  const v2 = version === '2.0';
  return group(
    {
      id: 'inertia',
      element: v2 ? 'inertia' : 'spacecraftParameters',
      title: 'inertia block',
      description: 'The inertia tensor, with which a receiver turns torques into motion.',
      comments: 'start',
      min: 0,
      ...(v2 && { ...repeatable('INERTIA'), formerElements: ['spacecraftParameters'] }),
    },
    [
      // Version 1.0 says all or none, but its own figure 3-8 and the schema leave the frame out.
      frame(
        'INERTIA_REF_FRAME',
        'The frame, normally fixed to the body, whose axes the tensor refers to.',
        version,
        {
          required: v2,
          example: 'SC_BODY_1',
        },
      ),
      ...required(inertia(version)),
    ],
  );
}

function maneuver(version: AdmVersion): Group {
  const v2 = version === '2.0';
  const torque = ['0.012', '-0.034', '0.005'].map((example, at) => {
    const axis = v2 ? 'XYZ'[at] : at + 1;
    return number(
      `MAN_TOR_${axis}`,
      `The torque about axis ${axis} of MAN_REF_FRAME while the manoeuvre lasts.`,
      {
        unit: 'N*m',
        example,
        ...(v2 && { formerNames: [`MAN_TOR_${at + 1}`] }),
      },
    );
  });
  return group(
    {
      id: 'maneuverParameters',
      element: 'maneuverParameters',
      title: 'manoeuvre',
      description: 'A torque applied for a time. Repeat the block for each manoeuvre.',
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
      ...(v2 && repeatable('MAN')),
    },
    [
      ...required([
        time('MAN_EPOCH_START', 'When the torque begins, in TIME_SYSTEM.', {
          example: '2026-03-14T08:20:00.000',
        }),
        number('MAN_DURATION', 'How long the torque acts.', {
          unit: 's',
          range: { min: 0 },
          example: '12.5',
        }),
        frame(
          'MAN_REF_FRAME',
          'The frame in which the torque is given; a body frame for wheels and thrusters.',
          version,
          {
            example: 'SC_BODY_1',
          },
        ),
        ...torque,
      ]),
      v2 &&
        number(
          'MAN_DELTA_MASS',
          'The change of mass: negative for propellant spent, zero for wheels or magnets.',
          {
            unit: 'kg',
            range: { max: 0 },
            example: '-0.002',
          },
        ),
    ],
  );
}
