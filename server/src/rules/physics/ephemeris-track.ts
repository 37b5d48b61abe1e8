/** The last few states of an ephemeris, and a quick measure of how well each follows from the one before. */
import type { Body } from '../../astro/bodies';
import type { Gravity } from '../../astro/propagate';
import type { State } from '../../astro/vector';
import type { DataBatch } from '../../reading/events';
import { calendarDate } from '../../values/calendar';
import { type Instant } from '../../values/instant';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import { coarsestPlace } from './timed-state';

export interface Sample {
  x: number;
  y: number;
  z: number;
  vx: number;
  vy: number;
  vz: number;
  /** The pull of a point mass, with the apparent forces of a turning frame. */
  ax: number;
  ay: number;
  az: number;
  /** How fast the motion can turn here, in rad/s, squared. */
  rateSquared: number;
  /** The greater of its speed and that of a circular orbit. */
  speed: number;
  /** One unit of the last digit printed. */
  positionPlace: number;
  velocityPlace: number;
  /** Of the step that led here: its length, the error allowed in km, and (error / allowed) squared. */
  seconds: number;
  tolerance: number;
  misfit: number;
  /** It has had its finding. */
  reported: boolean;
}

export interface Track {
  body: Body | undefined;
  gravity: Gravity;
  /** The time system may add a second, or restart its count of days, at the end of a month. */
  unevenMonths: boolean;
  /** Of the last record before the batch. */
  time: Instant;
  /** How many of the samples, from `current` back, belong to an unbroken run. */
  length: number;
  /** How many steps in a row have been bad; it stops counting just past `PERSISTENT`. */
  streak: number;
  current: Sample;
  previous: Sample;
  earlier: Sample;
}

/** The misfit of a step that cannot be judged. */
export const UNJUDGED = -1;

/** More bad steps in a row than a few wrong lines would give. */
export const PERSISTENT = 5;

/** Radians of orbit, squared: 0.7 is about ten minutes in low Earth orbit. */
const MAX_ANGLE_SQUARED = 0.5;
export const MAX_STEP_ANGLE = Math.sqrt(MAX_ANGLE_SQUARED);

/** Time tags are often rounded to the millisecond. */
export const TIME_ROUNDING = 1e-3;

/** How far velocities may be from the rate of change of positions, as those of SGP4 are. */
const VELOCITY_NOISE = 2e-5;

export function emptySample(): Sample {
  return {
    x: 0,
    y: 0,
    z: 0,
    vx: 0,
    vy: 0,
    vz: 0,
    ax: 0,
    ay: 0,
    az: 0,
    rateSquared: 0,
    speed: 0,
    positionPlace: 0,
    velocityPlace: 0,
    seconds: 0,
    tolerance: 0,
    misfit: UNJUDGED,
    reported: false,
  };
}

export function stateOf({ x, y, z, vx, vy, vz }: Sample): State {
  return { position: [x, y, z], velocity: [vx, vy, vz] };
}

function fill(sample: Sample, batch: DataBatch, first: number, { gm, spin }: Gravity): void {
  const { values } = batch;
  const x = (sample.x = values[first + 1]);
  const y = (sample.y = values[first + 2]);
  const z = (sample.z = values[first + 3]);
  const vx = (sample.vx = values[first + 4]);
  const vy = (sample.vy = values[first + 5]);
  const vz = (sample.vz = values[first + 6]);
  // The small term keeps a state at the origin from giving NaN, which would never compare equal.
  const radiusSquared = x * x + y * y + z * z + 1e-30;
  const pull = gm / (radiusSquared * Math.sqrt(radiusSquared));
  sample.ax = (spin * spin - pull) * x + 2 * spin * vy;
  sample.ay = (spin * spin - pull) * y - 2 * spin * vx;
  sample.az = -pull * z;
  const speedSquared = Math.max(vx * vx + vy * vy + vz * vz, pull * radiusSquared);
  sample.rateSquared = speedSquared / radiusSquared + spin * spin;
  sample.speed = Math.sqrt(speedSquared);
  sample.positionPlace = coarsestPlace(batch, first + 1);
  sample.velocityPlace = coarsestPlace(batch, first + 4);
  sample.seconds = 0;
  sample.tolerance = 0;
  sample.misfit = UNJUDGED;
  sample.reported = false;
}

/** The error allowed in a step, as seconds of travel. The terms in the angle allow for oblateness and for the rule's own error. */
function allowedSeconds(seconds: number, angleSquared: number): number {
  return seconds * (VELOCITY_NOISE + angleSquared * (1e-3 + angleSquared * 5e-3)) + TIME_ROUNDING;
}

/** The trapezoid rule with its end correction, which is exact to the fourth power of the step. */
function measure(from: Sample, to: Sample, seconds: number): void {
  const angleSquared = Math.max(from.rateSquared, to.rateSquared) * seconds * seconds;
  if (!(angleSquared <= MAX_ANGLE_SQUARED)) return;
  const half = seconds / 2;
  const twelfth = (seconds * seconds) / 12;
  const dx = to.x - from.x - (half * (from.vx + to.vx) + twelfth * (from.ax - to.ax));
  const dy = to.y - from.y - (half * (from.vy + to.vy) + twelfth * (from.ay - to.ay));
  const dz = to.z - from.z - (half * (from.vz + to.vz) + twelfth * (from.az - to.az));

  const rounding = from.positionPlace + to.positionPlace + half * (from.velocityPlace + to.velocityPlace);
  to.tolerance = from.speed * allowedSeconds(seconds, angleSquared) + rounding;
  to.misfit = (dx * dx + dy * dy + dz * dz) / (to.tolerance * to.tolerance);
}

function crossesMonth(from: Instant, to: Instant): boolean {
  return from.day !== to.day && !to.relative && calendarDate(to.day).day <= to.day - from.day;
}

/** Takes in a complete record. One that is out of order breaks the run, since its time may be the mistake. */
export function advance(track: Track, batch: DataBatch, at: number): void {
  const time = batch.times[at];
  const before = at > 0 ? batch.times[at - 1] : track.time;
  const follows = track.length > 0 && time.relative === before.relative;
  const seconds = follows ? clockSecondsBetween(before, time) : 0;
  if (follows && seconds <= 0) {
    track.length = 0;
    return;
  }
  const sample = track.earlier;
  track.earlier = track.previous;
  track.previous = track.current;
  track.current = sample;
  fill(sample, batch, batch.firstCells[at], track.gravity);
  if (follows && !(track.unevenMonths && crossesMonth(before, time))) {
    sample.seconds = seconds;
    measure(track.previous, sample, seconds);
  }
  track.length = sample.misfit === UNJUDGED ? 1 : Math.min(track.length + 1, 3);
  track.streak = sample.misfit > 1 ? Math.min(track.streak + 1, PERSISTENT + 1) : 0;
}
