/** How well each state of a batch follows from the one before it. */
import type { Gravity } from '../../astro/propagate';
import { MAX_BATCH_RECORDS, type DataBatch } from '../../reading/events';
import { calendarDate } from '../../values/calendar';
import type { Instant } from '../../values/instant';
import { clockSecondsBetween } from '../../values/time-arithmetic';

/** Radians of orbit, squared: 0.7 is about ten minutes in low Earth orbit. */
const MAX_ANGLE_SQUARED = 0.5;
export const MAX_STEP_ANGLE = Math.sqrt(MAX_ANGLE_SQUARED);

/** Time tags are often rounded to the millisecond. */
export const TIME_ROUNDING = 1e-3;

/** How far velocities may be from the rate of change of positions, as those of SGP4 are. */
const VELOCITY_NOISE = 2e-5;

/** What the steps of a batch start from. */
export interface StepSetting {
  gravity: Gravity;
  /** The time system may add a second, or restart its count of days, at the end of a month. */
  unevenMonths: boolean;
  /** The last record before the batch: its time, and its columns. */
  time: Instant;
  columns: Float64Array;
}

/** By the record that the step leads to. */
export interface Steps {
  /** NaN from a date to a relative time, or the other way. */
  seconds: Float64Array;
  /** In km**2. */
  errorsSquared: Float64Array;
  /** The error allowed for anything but rounding, in km**2. NaN for a step that cannot be judged. */
  allowedSquared: Float64Array;
  /** The greater of the state's speed and that of a circular orbit. */
  speedsSquared: Float64Array;
}

const scratch: Steps = {
  seconds: new Float64Array(MAX_BATCH_RECORDS),
  errorsSquared: new Float64Array(MAX_BATCH_RECORDS),
  allowedSquared: new Float64Array(MAX_BATCH_RECORDS),
  speedsSquared: new Float64Array(MAX_BATCH_RECORDS),
};

function crossesMonth(from: Instant, to: Instant): boolean {
  return from.day !== to.day && !to.relative && calendarDate(to.day).day <= to.day - from.day;
}

/** The error allowed in a step, as seconds of travel. The terms in the angle allow for oblateness and for the rule's own error. */
function allowedSeconds(seconds: number, angleSquared: number): number {
  return seconds * (VELOCITY_NOISE + angleSquared * (1e-3 + angleSquared * 5e-3)) + TIME_ROUNDING;
}

/**
 * By the trapezoid rule with its end correction, which is exact to the fourth power of the step. The result is valid
 * until the next call. This loop sees every line of a long file, so it keeps its numbers in variables.
 */
export function measureSteps({ count, times, values, firstCells }: DataBatch, setting: StepSetting): Steps {
  const { gm, spin } = setting.gravity;
  const { seconds: lengths, errorsSquared, allowedSquared, speedsSquared } = scratch;
  let lastX = 0, lastY = 0, lastZ = 0, lastVx = 0, lastVy = 0, lastVz = 0, lastAx = 0, lastAy = 0, lastAz = 0; // prettier-ignore
  let lastRateSquared = 0;
  let lastSpeedSquared = 0;
  let lastTime = setting.time;
  for (let at = -1; at < count; at++) {
    const cells = at < 0 ? setting.columns : values;
    const first = at < 0 ? 0 : firstCells[at];
    const x = cells[first + 1];
    const y = cells[first + 2];
    const z = cells[first + 3];
    const vx = cells[first + 4];
    const vy = cells[first + 5];
    const vz = cells[first + 6];
    // The small term keeps a state at the origin from giving NaN.
    const inverseSquared = 1 / (x * x + y * y + z * z + 1e-30);
    const circularSquared = gm * Math.sqrt(inverseSquared);
    // The pull of a point mass, with the apparent forces of a turning frame.
    const pull = circularSquared * inverseSquared;
    const ax = (spin * spin - pull) * x + 2 * spin * vy;
    const ay = (spin * spin - pull) * y - 2 * spin * vx;
    const az = -pull * z;
    const speedSquared = Math.max(vx * vx + vy * vy + vz * vz, circularSquared);
    // How fast the motion can turn here, in rad/s.
    const rateSquared = speedSquared * inverseSquared + spin * spin;
    if (at >= 0) {
      const time = times[at];
      const seconds = time.relative === lastTime.relative ? clockSecondsBetween(lastTime, time) : NaN;
      const angleSquared = Math.max(lastRateSquared, rateSquared) * seconds * seconds;
      const half = seconds / 2;
      const twelfth = seconds * seconds * (1 / 12);
      const dx = x - lastX - (half * (lastVx + vx) + twelfth * (lastAx - ax));
      const dy = y - lastY - (half * (lastVy + vy) + twelfth * (lastAy - ay));
      const dz = z - lastZ - (half * (lastVz + vz) + twelfth * (lastAz - az));
      const isJudged =
        seconds > 0 &&
        angleSquared <= MAX_ANGLE_SQUARED &&
        !(setting.unevenMonths && crossesMonth(lastTime, time));
      const allowed = allowedSeconds(seconds, angleSquared);
      lengths[at] = seconds;
      errorsSquared[at] = dx * dx + dy * dy + dz * dz;
      allowedSquared[at] = isJudged ? lastSpeedSquared * allowed * allowed : NaN;
      speedsSquared[at] = speedSquared;
      lastTime = time;
    }
    lastX = x;
    lastY = y;
    lastZ = z;
    lastVx = vx;
    lastVy = vy;
    lastVz = vz;
    lastAx = ax;
    lastAy = ay;
    lastAz = az;
    lastRateSquared = rateSquared;
    lastSpeedSquared = speedSquared;
  }
  return scratch;
}
