/** The fields that MAN_COMPOSITION chooses from, and the columns that result. */
import { number, text, time, timeOrOffset } from '../build';
import type { Keyword, RecordLayout, Records, Scope } from '../table';
import { timeTag } from './rows';

export const MANEUVER_TIMES = ['TIME_ABSOLUTE', 'TIME_RELATIVE'];

function vector(prefix: string, quantity: string, unit: string, note: string): Keyword[] {
  return ['X', 'Y', 'Z'].map((axis) =>
    number(`${prefix}_${axis}`, `${quantity} along the ${axis} axis of MAN_REF_FRAME. ${note}`, { unit }),
  );
}

function sigmas(magnitude: string, direction: string, quantity: string): Keyword[] {
  const range = { min: 0 };
  return [
    number(magnitude, `One sigma of the size of the ${quantity}, as a share of it.`, { unit: '%', range }),
    number(direction, `One sigma of the direction of the ${quantity}.`, { unit: 'deg', range }),
  ];
}

function interpolation(name: string, quantity: string): Keyword {
  const description = `Whether the ${quantity} turns smoothly towards that of the next line.`;
  return text(name, description, { values: ['OFF', 'ON'] });
}

function propulsiveColumns(): Keyword[] {
  return [
    number('MAN_DURA', 'How long the burn lasts from the time of its line.', {
      unit: 's',
      range: { min: 0 },
    }),
    number('DELTA_MASS', "The change of mass over this line's burn; negative when propellant is spent.", {
      unit: 'kg',
    }),
    ...vector('ACC', 'Acceleration', 'km/s**2', 'It restates any thrust or velocity change on the line.'),
    interpolation('ACC_INTERP', 'acceleration'),
    ...sigmas('ACC_MAG_SIGMA', 'ACC_DIR_SIGMA', 'acceleration'),
    ...vector('DV', 'Velocity change', 'km/s', 'It is applied at once, half way through MAN_DURA.'),
    ...sigmas('DV_MAG_SIGMA', 'DV_DIR_SIGMA', 'velocity change'),
    ...vector('THR', 'Thrust', 'N', 'THR_EFFIC is still to be applied.'),
    number(
      'THR_EFFIC',
      'The factor, usually between 0 and 1, that turns the nominal thrust into the real one.',
    ),
    interpolation('THR_INTERP', 'thrust'),
    number('THR_ISP', 'Specific impulse, which gives the mass flow from the thrust.', {
      unit: 's',
      range: { min: 0 },
    }),
    ...sigmas('THR_MAG_SIGMA', 'THR_DIR_SIGMA', 'thrust'),
  ];
}

function deploymentColumns(): Keyword[] {
  return [
    text('DEPLOY_ID', 'The name of the object released, without blanks; 0 when nothing was released.'),
    ...vector('DEPLOY_DV', 'Velocity change', 'km/s', "It is the released object's, not the host's."),
    number('DEPLOY_MASS', "The change of the host's mass, and so never positive.", {
      unit: 'kg',
      range: { max: 0 },
    }),
    ...sigmas('DEPLOY_DV_SIGMA', 'DEPLOY_DIR_SIGMA', 'release velocity'),
    number('DEPLOY_DV_RATIO', "The host's velocity change over the released object's; a recoil is negative."),
    number('DEPLOY_DV_CDA', "The released object's median drag coefficient times its area.", {
      unit: 'm**2',
      range: { min: 0 },
    }),
  ];
}

/** By name, in the order in which they must be listed. */
export function maneuverColumns(): Map<string, Keyword> {
  const columns = [
    time('TIME_ABSOLUTE', 'When the burn starts or the object is released, as a date in TIME_SYSTEM.'),
    timeOrOffset(
      'TIME_RELATIVE',
      'When the burn starts or the object is released, in seconds from EPOCH_TZERO.',
    ),
    ...propulsiveColumns().map((column) => ({ ...column, clause: 'table 6-8' })),
    ...deploymentColumns().map((column) => ({ ...column, clause: 'table 6-9' })),
  ];
  return new Map(columns.map((column) => [column.name, column]));
}

/** The entries of MAN_COMPOSITION. A blank inside one stands for an underscore (7.5.9). */
export function compositionOf(scope: Scope): string[] {
  const entries = scope.value('MAN_COMPOSITION')?.split(',') ?? [];
  return entries.map((entry) => entry.trim().replace(/\s+/g, '_'));
}

export function maneuverLines(): Records {
  const known = maneuverColumns();
  const layout = (scope: Scope): RecordLayout => {
    const names = compositionOf(scope);
    if (!MANEUVER_TIMES.includes(names[0])) return { columns: [timeTag()], rest: 'text' };
    const columns: Keyword[] = [];
    for (const name of names) {
      const column = known.get(name);
      // An unknown name may be two that have lost their comma, so nothing after it can be counted.
      if (!column || (columns.length > 0 && MANEUVER_TIMES.includes(name))) return { columns, rest: 'text' };
      columns.push(column);
    }
    return { columns, reason: 'this MAN_COMPOSITION' };
  };
  return {
    kind: 'records',
    title: 'manoeuvre line',
    description: 'The values that MAN_COMPOSITION lists, without units.',
    clause: '6.2.8.14',
    form: 'line',
    element: 'manLine',
    required: true,
    // Unlike trajectories (6.2.5.6) and covariances (6.2.7.6), manoeuvres are given no order.
    order: 'any',
    layouts: (scope) => [layout(scope)],
    example: ['3600.0 40.0 0.000133 0.0 0.0'],
  };
}
