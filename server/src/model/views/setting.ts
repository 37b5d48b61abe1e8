/** Where and when a block's states are given, as far as we know the names. */
import { bodyAt, isBarycentre, type Body } from '../../astro/bodies';
import { frameSpin } from '../../astro/frames';
import type { Scope } from '../../standards/table';

export interface Setting {
  body: Body | undefined;
  /** The origin is a barycentre, which has no surface even where a planet surrounds it. */
  barycentre: boolean;
  /** Of the frame, in rad/s; undefined for a frame that we do not know. */
  spin: number | undefined;
}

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
