import { group, hasValue, integer, list, number, numbers, text, timeOrOffset } from '../build';
import { COUNT } from '../shared/values';
import type { Group, Keyword } from '../table';
import { maneuverColumns, maneuverLines } from './maneuver-lines';
import { defaulted, registeredOrUnknown, SCHEMA_ANGLE, unitsList, type Edition } from './rows';

const PURPOSES = [
  'AEROBRAKE',
  'ATTITUDE',
  'COLA',
  'DEPLOY',
  'DESAT',
  'DISPOSAL',
  'INCLINATION',
  'LEOP',
  'MASS_ADJUST',
  'MNVR_CLEANUP',
  'ORBIT',
  'OTHER',
  'PERIOD',
  'RELOCATION',
  'SCI_OBJ',
  'SK',
  'SPIN_RATE',
  'TRAJ_CORR',
  'TRIM',
];

function dutyCycle(edition: Edition): Keyword[] {
  const pulsed = { requiredWhen: hasValue('DC_TYPE', 'TIME', 'TIME_AND_ANGLE') };
  const phased = { requiredWhen: hasValue('DC_TYPE', 'TIME_AND_ANGLE') };
  return [
    text(
      'DC_TYPE',
      'Whether thrust is steady, pulsed by the clock, or pulsed by the clock and the spin angle.',
      {
        ...defaulted(edition, 'CONTINUOUS'),
        values: ['CONTINUOUS', 'TIME', 'TIME_AND_ANGLE'],
        capitalsOnly: true,
        example: 'CONTINUOUS',
      },
    ),
    timeOrOffset('DC_WIN_OPEN', 'When the spacecraft enters its pulsing mode, no later than DC_EXEC_START.', {
      ...pulsed,
      example: '3500.0',
    }),
    timeOrOffset(
      'DC_WIN_CLOSE',
      'When the spacecraft leaves its pulsing mode, no earlier than DC_EXEC_STOP.',
      { ...pulsed, example: '3800.0' },
    ),
    integer('DC_MIN_CYCLES', 'The fewest pulses that will be fired, even if that runs past DC_EXEC_STOP.', {
      range: { min: 0 },
      example: '2',
    }),
    integer('DC_MAX_CYCLES', 'The most pulses that will be fired, even if that ends before DC_EXEC_STOP.', {
      ...COUNT,
      example: '6',
    }),
    timeOrOffset('DC_EXEC_START', 'When the train of pulses begins, at or before the first firing.', {
      ...pulsed,
      example: '3600.0',
    }),
    timeOrOffset('DC_EXEC_STOP', 'When the train of pulses ends, usually at or after the last firing.', {
      ...pulsed,
      example: '3640.0',
    }),
    timeOrOffset(
      'DC_REF_TIME',
      'The time from which the pulses are phased. As a relative time it may be negative.',
      { ...pulsed, example: '3590.0' },
    ),
    number('DC_TIME_PULSE_DURATION', 'How long the thruster is on in each cycle.', {
      ...pulsed,
      unit: 's',
      range: { min: 0 },
      example: '4.0',
    }),
    number(
      'DC_TIME_PULSE_PERIOD',
      "From the start of one pulse to the start of the next, so at least the pulse's duration.",
      { ...pulsed, unit: 's', range: { min: 0 }, example: '10.0' },
    ),
    numbers(
      'DC_REF_DIR',
      'The direction in MAN_REF_FRAME that DC_BODY_TRIGGER must sweep past, within the spin plane, to set off a pulse.',
      { ...phased, lengths: [3], example: '1.0 0.0 0.0' },
    ),
    text('DC_BODY_FRAME', 'The spacecraft frame in which DC_BODY_TRIGGER is given.', {
      ...phased,
      registries: ['spacecraftFrame'],
      example: 'SC_BODY_1',
    }),
    numbers(
      'DC_BODY_TRIGGER',
      'The direction in DC_BODY_FRAME that sets off a pulse as the spin carries it past DC_REF_DIR.',
      { ...phased, lengths: [3], example: '0.6 0.8 0.0' },
    ),
    number(
      'DC_PA_START_ANGLE',
      'The spin angle past the trigger at which a pulse starts; negative to start before it.',
      { ...phased, ...SCHEMA_ANGLE, example: '-15.0' },
    ),
    number('DC_PA_STOP_ANGLE', 'The spin angle past the trigger at which a pulse stops.', {
      ...phased,
      ...SCHEMA_ANGLE,
      example: '15.0',
    }),
  ];
}

export function maneuver(edition: Edition): Group {
  return group(
    {
      id: 'man',
      element: 'man',
      title: 'manoeuvre',
      description: 'The burns of one device, or a series of deployments. Blocks may overlap in time.',
      clause: 'table 6-7',
      markers: ['MAN_START', 'MAN_STOP'],
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
    },
    [
      text(
        'MAN_ID',
        'Names the manoeuvre. Blocks with the same id, basis and frame are parts of one manoeuvre, and add up.',
        { required: true, example: 'MAN-014' },
      ),
      text(
        'MAN_PREV_ID',
        'The MAN_ID of the manoeuvre before this one on the same basis. The first has none.',
        { example: 'MAN-013' },
      ),
      text(
        'MAN_NEXT_ID',
        'The MAN_ID of the manoeuvre after this one on the same basis. The last has none.',
        {
          example: 'MAN-015',
        },
      ),
      text(
        'MAN_BASIS',
        'How certain the manoeuvre is: proposed, planned, expected of someone else, read from telemetry, reconstructed or simulated.',
        {
          values: ['CANDIDATE', 'PLANNED', 'ANTICIPATED', 'TELEMETRY', 'DETERMINED', 'SIMULATED', 'OTHER'],
          capitalsOnly: true,
          example: 'PLANNED',
        },
      ),
      text(
        'MAN_BASIS_ID',
        "The solution or simulation behind the manoeuvre: the OD_ID, if it is this message's.",
        { example: 'OD-073' },
      ),
      text(
        'MAN_DEVICE_ID',
        'The thruster that fires. ALL is the sum of all thrusters; DEPLOY is the recoil of deployments alone.',
        { required: true, suggestions: ['ALL', 'DEPLOY'], example: 'THR_01' },
      ),
      timeOrOffset('MAN_PREV_EPOCH', 'When the previous manoeuvre on the same basis ended.', {
        example: '-604800.0',
      }),
      timeOrOffset('MAN_NEXT_EPOCH', 'When the next manoeuvre on the same basis starts.', {
        example: '604800.0',
      }),
      list(
        'MAN_PURPOSE',
        'Why the manoeuvre is made, in free text: COLA avoids a collision, SK keeps station, DESAT unloads wheels.',
        { suggestions: PURPOSES, example: 'ORBIT' },
      ),
      text(
        'MAN_PRED_SOURCE',
        'The orbit or attitude on which a future manoeuvre was planned, best given as a TRAJ_ID or OD_ID.',
        { example: 'TRAJ-073' },
      ),
      text('MAN_REF_FRAME', 'The axes of every vector in the block, celestial or tied to the orbit.', {
        ...defaulted(edition, 'TNW_INERTIAL'),
        ...registeredOrUnknown('celestialFrame', 'orbitRelativeFrame'),
        example: 'TNW_INERTIAL',
      }),
      timeOrOffset(
        'MAN_FRAME_EPOCH',
        'The date at which MAN_REF_FRAME is frozen, for a frame that has none of its own.',
        { example: '2026-03-14T13:00:00' },
      ),
      text('GRAV_ASSIST_NAME', 'The body whose flyby gives the change in velocity.', {
        registries: ['center'],
        example: 'MOON',
      }),
      ...dutyCycle(edition),
      list(
        'MAN_COMPOSITION',
        'The columns of every line: one time, then either propulsive or deployment fields, in the order of their table.',
        {
          required: true,
          values: [...maneuverColumns().keys()],
          example: 'TIME_RELATIVE, MAN_DURA, DV_X, DV_Y, DV_Z',
        },
      ),
      unitsList(
        'MAN_UNITS',
        'In square brackets, the unit of each column after the time, with n/a for switches, ratios and text.',
        '[s, km/s, km/s, km/s]',
      ),
      maneuverLines(),
    ],
  );
}
