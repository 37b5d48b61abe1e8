/** Where and when a block's states are given, as far as we know the names. */
import { bodyAt, isBarycentre, type Body } from '../../astro/bodies';
import { frameSpin } from '../../astro/frames';
import { stateAt, type State } from '../../astro/vector';
import type { Block } from '../../message/model';
import type { RecordLayout, Scope } from '../../standards/table';
import { lastRemembered } from '../../values/memo';
import { readAll, type Reading } from './printed';

export interface Setting {
  body: Body | undefined;
  /** The origin is a barycentre, which has no surface even where a planet surrounds it. */
  barycentre: boolean;
  /** Of the frame, in rad/s; undefined for a frame that we do not know. */
  spin: number | undefined;
}

export const STATE_KEYWORDS = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];

/** Those that count SI seconds, or nearly enough: not a spacecraft clock, not sidereal time. */
const UNIFORM_TIME = /^(?:UTC|UT1|TAI|TT|TDB|TCB|TCG|ET|GPS|GALILEO|GLONASS|BEIDOU|NAVIC|MET|MRT)$/;

export function centreOf(scope: Scope): string | undefined {
  return scope.value('CENTER_NAME') ?? scope.value('ORBIT_CENTER');
}

export function frameOf(scope: Scope): string | undefined {
  return scope.value('TRAJ_REF_FRAME') ?? scope.value('REF_FRAME');
}

export function settingOf(scope: Scope, centre = centreOf(scope)): Setting {
  const body = bodyAt(centre);
  return { body, barycentre: isBarycentre(centre ?? ''), spin: frameSpin(frameOf(scope), body) };
}

export function countsSeconds(scope: Scope): boolean {
  return UNIFORM_TIME.test(scope.value('TIME_SYSTEM') ?? '');
}

export interface StateReading {
  state: State;
  readings: Reading[];
}

export function readState(stateVector: Block | undefined): StateReading | undefined {
  const readings = readAll(stateVector, STATE_KEYWORDS);
  return readings && { state: stateAt(readings.map(({ value }) => value)), readings };
}

/** For the rules that look at a state vector as it opens, one after another. */
export const placedState = lastRemembered((block: Block) => ({
  found: readState(block),
  setting: settingOf(block),
}));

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

export const QUATERNION_KEYWORDS = ['Q1', 'Q2', 'Q3', 'QC'];

/** The first of a quaternion's columns, or -1. The scalar part may come first or last, but the four stand together. */
export function quaternionColumn(layout: RecordLayout | undefined): number {
  return layout?.columns.findIndex(({ name }) => QUATERNION_KEYWORDS.includes(name)) ?? -1;
}
