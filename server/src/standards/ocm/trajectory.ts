import { group, integer, text, timeOrOffset } from '../build';
import { elementSets } from '../registries/element-sets';
import type { Group, RecordLayout, Records, Scope } from '../table';
import {
  defaulted,
  frameEpoch,
  registeredOrUnknown,
  suggested,
  timeTag,
  unitsList,
  type Edition,
} from './rows';

function trajectoryLines(): Records {
  const sets = new Map(Object.entries(elementSets()));
  const epoch = timeTag();
  const layout = (scope: Scope): RecordLayout => {
    const type = scope.value('TRAJ_TYPE') ?? '';
    const columns = sets.get(type)?.columns;
    if (!columns) return { columns: [epoch], rest: 'number' };
    return { columns: [epoch, ...columns], reason: `TRAJ_TYPE = ${type}` };
  };
  return {
    kind: 'records',
    title: 'trajectory line',
    description: 'A time, then the elements that TRAJ_TYPE names, without units.',
    clause: '6.2.5.11',
    form: 'line',
    element: 'trajLine',
    required: true,
    order: 'increasing',
    layouts: (scope) => [layout(scope)],
    example: [
      '0.0 -4560.422700 4132.147890 3488.255762 3.537463664 -1.546035074 6.440336786',
      '60.0 -4339.077228 4031.075251 3867.346470 3.838235600 -1.821923544 6.191742569',
      '120.0 -4100.144496 3913.663739 4230.761874 4.123506211 -2.090479293 5.918001974',
      '180.0 -3844.589850 3780.386289 4577.025768 4.392110709 -2.350608489 5.620217769',
    ],
  };
}

export function trajectory(edition: Edition): Group {
  const averaging = text(
    'ORB_AVERAGING',
    'Whether the elements are osculating or, if they are mean, by whose theory. Mean elements suit that theory alone.',
    { default: 'OSCULATING', suggestions: ['OSCULATING', 'BROUWER', 'KOZAI'], example: 'OSCULATING' },
  );
  return group(
    {
      id: 'traj',
      element: 'traj',
      title: 'trajectory',
      description:
        'States over a span that can be interpolated throughout. A gap or an impulsive manoeuvre starts a new block.',
      clause: 'table 6-4',
      markers: ['TRAJ_START', 'TRAJ_STOP'],
      comments: 'start',
      min: 0,
      max: Infinity,
      streamed: true,
    },
    [
      text('TRAJ_ID', 'A name by which other blocks and later messages can refer to this trajectory.', {
        example: 'TRAJ-073',
      }),
      text(
        'TRAJ_PREV_ID',
        'The TRAJ_ID of the trajectory before this one, here or in an earlier message. The first has none.',
        { example: 'TRAJ-072' },
      ),
      text(
        'TRAJ_NEXT_ID',
        'The TRAJ_ID of the trajectory after this one, here or in a later message. The last has none.',
        { example: 'TRAJ-074' },
      ),
      text(
        'TRAJ_BASIS',
        'Where the states come from. An orbit determined on board is DETERMINED; TELEMETRY is for raw navigation output.',
        {
          ...suggested(edition, ['PREDICTED', 'DETERMINED', 'TELEMETRY', 'SIMULATED', 'OTHER']),
          example: 'PREDICTED',
        },
      ),
      text(
        'TRAJ_BASIS_ID',
        "The solution, data set or simulation behind the states: the OD_ID, if it is this message's. Of blocks on one basis, the first rules.",
        { example: 'OD-073' },
      ),
      text(
        'INTERPOLATION',
        'How to get states between the lines. PROPAGATE asks for a propagator instead of a polynomial.',
        { suggestions: ['HERMITE', 'LAGRANGE', 'LINEAR', 'PROPAGATE'], example: 'HERMITE' },
      ),
      integer(
        'INTERPOLATION_DEGREE',
        'The degree of the interpolating polynomial. The block must have enough lines to fit it.',
        { range: { min: 1 }, default: '3', example: '3' },
      ),
      edition === 'draft' && averaging,
      text(
        'PROPAGATOR',
        'The tool or theory that produced the states, for a receiver who wants to extend them.',
        { example: 'COWELL' },
      ),
      text(
        'CENTER_NAME',
        'The origin of the frame: a body or barycentre, or a spacecraft or site for relative motion.',
        { ...defaulted(edition, 'EARTH'), ...registeredOrUnknown('center'), example: 'EARTH' },
      ),
      text(
        'TRAJ_REF_FRAME',
        'The axes of the states. Orbital elements need an inertial frame, geodetic ones a body-fixed frame.',
        { ...defaulted(edition, 'ICRF3'), ...registeredOrUnknown('celestialFrame'), example: 'EME2000' },
      ),
      frameEpoch('TRAJ_FRAME_EPOCH', 'TRAJ_REF_FRAME', '2000-01-01T12:00:00'),
      timeOrOffset(
        'USEABLE_START_TIME',
        'Lines before this time only pad the interpolation, and may be fictitious. Without it all are valid.',
        { example: '2026-03-14T12:01:00' },
      ),
      timeOrOffset(
        'USEABLE_STOP_TIME',
        'Lines after this time only pad the interpolation, and may be fictitious. Without it all are valid.',
        { example: '2026-03-14T12:02:00' },
      ),
      // The book says integer; the schema takes any number.
      integer(
        'ORB_REVNUM',
        'The revolution in which the first line falls. A revolution begins at the ascending node.',
        { range: { min: 0 }, inXml: { type: 'number' }, example: '5512' },
      ),
      integer(
        'ORB_REVNUM_BASIS',
        'Whether the part of a revolution from launch to the first ascending node counts as 0 or as 1.',
        { values: ['0', '1'], default: '0', example: '1' },
      ),
      text('TRAJ_TYPE', 'The element set, which fixes the columns of every line and their units.', {
        ...defaulted(edition, 'CARTPV'),
        ...registeredOrUnknown('elementSet'),
        example: 'CARTPV',
      }),
      edition === 'published' && averaging,
      unitsList(
        'TRAJ_UNITS',
        'In square brackets, the unit of each column after the time, with n/a where there is none.',
        '[km, km, km, km/s, km/s, km/s]',
      ),
      trajectoryLines(),
    ],
  );
}
