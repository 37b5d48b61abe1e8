import { group, list, number, text } from '../build';
import type { Group, Keyword } from '../table';
import { frameEpoch, nonNegative, SCHEMA_ANGLE, uncertainty } from './rows';

function buildAndMass(): Keyword[] {
  return [
    text('MANUFACTURER', 'Who built the satellite, which with BUS_MODEL points to its design.', {
      example: 'Example Aerospace',
    }),
    text('BUS_MODEL', "The maker's name for the platform, which hints at shape and capability.", {
      example: 'EB-500',
    }),
    list('DOCKED_WITH', 'The objects that this one is joined to, and so shares its orbit with.', {
      example: 'EXAMPLETUG 2',
    }),
    nonNegative(
      'DRAG_CONST_AREA',
      'The part of the drag area that is the same in any attitude. The AREA_ALONG_OEB values add to it.',
      'm**2',
      '0.8',
    ),
    // The book gives zero a meaning; the schema forbids it.
    number(
      'DRAG_COEFF_NOM',
      'The drag coefficient before DRAG_UNCERTAINTY is applied. Zero turns drag off.',
      { range: { min: 0 }, inXml: { range: { above: 0 } }, example: '2.2' },
    ),
    uncertainty(
      'DRAG_UNCERTAINTY',
      'One sigma of the drag coefficient, as a share of DRAG_COEFF_NOM.',
      '10.0',
    ),
    nonNegative('INITIAL_WET_MASS', 'The mass at the start of life, with full tanks.', 'kg', '500.0'),
    nonNegative('WET_MASS', 'The mass at EPOCH_TZERO, with the propellant that is left.', 'kg', '480.0'),
    nonNegative('DRY_MASS', 'The mass with empty tanks.', 'kg', '440.0'),
  ];
}

function enclosingBox(): Keyword[] {
  const quaternion = (name: string, part: string, example: string): Keyword =>
    number(
      name,
      `${part} of the quaternion from OEB_PARENT_FRAME to the axes of the enclosing box. -999 means that the object tumbles.`,
      { example },
    );
  return [
    text(
      'OEB_PARENT_FRAME',
      'The frame in which the quaternion orients the optimally encompassing box (OEB), the tightest box around the object.',
      {
        default: 'RSW_ROTATING',
        registries: ['celestialFrame', 'orbitRelativeFrame'],
        example: 'RSW_ROTATING',
      },
    ),
    frameEpoch('OEB_PARENT_FRAME_EPOCH', 'OEB_PARENT_FRAME', '2026-03-14T12:00:00'),
    quaternion('OEB_Q1', 'The first vector component', '0.1'),
    quaternion('OEB_Q2', 'The second vector component', '0.3'),
    quaternion('OEB_Q3', 'The third vector component', '-0.3'),
    quaternion('OEB_QC', 'The scalar part, never negative,', '0.9'),
    nonNegative('OEB_MAX', 'The longest side of the enclosing box, which is its X axis.', 'm', '3.0'),
    nonNegative('OEB_INT', 'The middle side of the enclosing box, which is its Y axis.', 'm', '1.5'),
    nonNegative('OEB_MIN', 'The shortest side of the enclosing box, which is its Z axis.', 'm', '1.2'),
    nonNegative(
      'AREA_ALONG_OEB_MAX',
      "The area seen when looking along the box's longest side, less the constant drag and radiation areas.",
      'm**2',
      '0.9',
    ),
    nonNegative(
      'AREA_ALONG_OEB_INT',
      "The area seen when looking along the box's middle side, less the constant drag and radiation areas.",
      'm**2',
      '2.7',
    ),
    nonNegative(
      'AREA_ALONG_OEB_MIN',
      "The area seen when looking along the box's shortest side, less the constant drag and radiation areas.",
      'm**2',
      '3.6',
    ),
  ];
}

function crossSections(): Keyword[] {
  return [
    nonNegative(
      'AREA_MIN_FOR_PC',
      'The smallest area that the object can present in a collision, for a best-case probability.',
      'm**2',
      '1.8',
    ),
    nonNegative(
      'AREA_MAX_FOR_PC',
      'The largest area that the object can present in a collision, for a worst-case probability.',
      'm**2',
      '6.0',
    ),
    nonNegative('AREA_TYP_FOR_PC', 'The median collision area over all attitudes.', 'm**2', '4.9'),
    nonNegative(
      'RCS',
      'The median radar cross section over all aspects. It is an area, not decibels.',
      'm**2',
      '2.4',
    ),
    nonNegative('RCS_MIN', 'The weakest radar cross section that has been seen.', 'm**2', '0.7'),
    nonNegative('RCS_MAX', 'The strongest radar cross section that has been seen.', 'm**2', '7.5'),
    nonNegative(
      'SRP_CONST_AREA',
      'The part of the sunlit area that is the same in any attitude. The AREA_ALONG_OEB values add to it.',
      'm**2',
      '0.85',
    ),
    number(
      'SOLAR_RAD_COEFF',
      'The radiation pressure coefficient before its uncertainty is applied. Zero turns the force off.',
      { example: '1.3' },
    ),
    uncertainty(
      'SOLAR_RAD_UNCERTAINTY',
      'One sigma of the radiation pressure coefficient, as a share of SOLAR_RAD_COEFF.',
      '5.0',
    ),
    number(
      'VM_ABSOLUTE',
      'The median visual magnitude, scaled to 1 AU from the Sun, zero phase angle and a range of 40,000 km.',
      { example: '13.5' },
    ),
    number(
      'VM_APPARENT_MIN',
      'The visual magnitude at the faintest sighting, and so the largest number of the three.',
      { example: '9.0' },
    ),
    number('VM_APPARENT', 'The median visual magnitude as observers have seen it.', { example: '6.5' }),
    number(
      'VM_APPARENT_MAX',
      'The visual magnitude at the brightest sighting, and so the smallest number of the three.',
      { example: '4.5' },
    ),
    number('REFLECTANCE', 'The median share of light that is reflected, from 0 for none to 1 for all.', {
      range: { min: 0, max: 1 },
      example: '0.3',
    }),
  ];
}

function control(): Keyword[] {
  return [
    text('ATT_CONTROL_MODE', 'How the attitude is mainly held, which tells how steady the areas are.', {
      suggestions: ['THREE_AXIS', 'SPIN', 'DUAL_SPIN', 'TUMBLING', 'GRAVITY_GRADIENT'],
      example: 'THREE_AXIS',
    }),
    text('ATT_ACTUATOR_TYPE', 'What turns the object. Thrusters disturb the orbit as well.', {
      suggestions: [
        'ATT_THRUSTERS',
        'ACTIVE_MAG_TORQUE',
        'PASSIVE_MAG_TORQUE',
        'REACTION_WHEELS',
        'MOMENTUM_WHEELS',
        'CONTROL_MOMENT_GYROSCOPE',
        'NONE',
        'OTHER',
      ],
      example: 'REACTION_WHEELS',
    }),
    number('ATT_KNOWLEDGE', 'How far the estimated attitude may be from the true one.', {
      ...SCHEMA_ANGLE,
      example: '0.02',
    }),
    number(
      'ATT_CONTROL',
      'How far the controller lets the attitude wander, were it known perfectly: the deadband.',
      { ...SCHEMA_ANGLE, example: '0.1' },
    ),
    number('ATT_POINTING', 'The whole pointing error, of knowledge and control together.', {
      ...SCHEMA_ANGLE,
      example: '0.12',
    }),
    nonNegative(
      'AVG_MANEUVER_FREQ',
      'How many orbit or attitude manoeuvres there are in a usual year.',
      '#/yr',
      '12.0',
    ),
    nonNegative(
      'MAX_THRUST',
      'The most that all thrusters together can give in one direction of the body.',
      'N',
      '4.0',
    ),
    nonNegative(
      'DV_BOL',
      'The velocity change that full tanks allowed at the start of life.',
      'km/s',
      '0.276',
    ),
    nonNegative('DV_REMAINING', 'The velocity change that the remaining propellant allows.', 'km/s', '0.188'),
  ];
}

function inertia(): Keyword[] {
  const unit = 'kg*m**2';
  const moment = (axis: string, example: string): Keyword =>
    nonNegative(
      `I${axis}${axis}`,
      `The moment of inertia about the ${axis} axis of the main body frame, not of the enclosing box.`,
      unit,
      example,
    );
  const product = (axes: string, example: string): Keyword =>
    number(
      `I${axes}`,
      `The product of inertia of the body's ${axes[0]} and ${axes[1]} axes; zero when they are principal axes.`,
      { unit, example },
    );
  return [
    moment('X', '150.0'),
    moment('Y', '420.0'),
    moment('Z', '450.0'),
    product('XY', '2.5'),
    product('XZ', '-1.5'),
    product('YZ', '0.5'),
  ];
}

export function physical(): Group {
  return group(
    {
      id: 'phys',
      element: 'phys',
      title: 'physical characteristics',
      description:
        'The mass, size, brightness and agility of the object, for force models and collision assessment.',
      clause: 'table 6-5',
      markers: ['PHYS_START', 'PHYS_STOP'],
      comments: 'start',
      min: 0,
    },
    [...buildAndMass(), ...enclosingBox(), ...crossSections(), ...control(), ...inertia()],
  );
}
