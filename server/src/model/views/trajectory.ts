/** The states of an orbit, whichever type of message gives them. */
import { semiMajorAxisOf } from '../../astro/elements';
import { stateAt, type State } from '../../astro/vector';
import type { Block, Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { RecordLayout, Scope } from '../../standards/table';
import { readAll, type PrintedNumber } from './printed';
import { settingOf, type Setting } from './setting';

export const STATE_KEYWORDS = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];

export interface PrintedState {
  state: State;
  readings: PrintedNumber[];
}

export function readState(stateVector: Block | undefined): PrintedState | undefined {
  const readings = readAll(stateVector, STATE_KEYWORDS);
  return readings && { state: stateAt(readings.map(({ value }) => value)), readings };
}

/** For the rules that look at a state vector as it opens, one after another. */
export function placedState(block: Block): { found: PrintedState | undefined; setting: Setting } {
  return { found: readState(block), setting: settingOf(block) };
}

/** Whether an OCM's list of units starts with km, as it does when left out. */
export function isInKilometres(units = 'KM'): boolean {
  return /^\[?\s*KM\b/.test(units);
}

/** How many of X to Z_DOT follow the time in a trajectory's records: 6, 3 or 0. */
export function cartesianColumns({ columns }: RecordLayout, scope: Scope): number {
  // Other units are another rule's finding, and leave the numbers in doubt.
  if (!isInKilometres(scope.value('TRAJ_UNITS'))) return 0;
  const has = (count: number): boolean =>
    STATE_KEYWORDS.slice(0, count).every((name, at) => columns[at + 1]?.name === name);
  return has(6) ? 6 : has(3) ? 3 : 0;
}

export function sizeOf(meanElements: Block): Field | undefined {
  const motion = meanElements.field('MEAN_MOTION');
  return (numberOf(motion) ?? 0) > 0 ? motion : meanElements.field('SEMI_MAJOR_AXIS');
}

/** In km, from whichever of the two keywords an OMM gives. */
export function meanSemiMajorAxis(meanElements: Block, gm: number): number | undefined {
  const field = sizeOf(meanElements);
  const size = numberOf(field);
  if (!field || size === undefined || size <= 0) return undefined;
  return field.name === 'MEAN_MOTION' ? semiMajorAxisOf(size, gm) : size;
}

/** How many numbers the element set of that name has, if it is Cartesian. */
export function cartesianWidth(type: string | undefined): 3 | 6 | 9 | undefined {
  return type === 'CARTPV' ? 6 : type === 'CARTP' ? 3 : type === 'CARTPVA' ? 9 : undefined;
}
