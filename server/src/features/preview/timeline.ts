/** A block's times as numbers on an axis. Time systems are never converted, so each has a clock of its own. */
import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { modifiedJulianDay } from '../../values/calendar';
import { emptyInstant, type Instant } from '../../values/instant';
import { isElapsedSystem } from '../../values/time';
import { clockSecondsBetween, dateOf, ZERO_OFFSET } from '../../values/time-arithmetic';
import type { Clock } from './model';

/** Of a dated clock. */
export const DATED_ORIGIN: Instant = { ...emptyInstant(), day: modifiedJulianDay(1970, 1) };

export interface Timeline {
  clock: Clock;
  /** NaN for a time of a form that has no place on this clock. */
  seconds(time: Instant): number;
}

/** `sample` is any of the block's times. */
export function timelineOf(block: Block, sample: Instant): Timeline {
  const system = block.value('TIME_SYSTEM');
  const epoch = timeOf(block.find('EPOCH_TZERO'), block);
  if (sample.relative && (!epoch || epoch.relative)) {
    return {
      clock: { name: system === 'SCLK' ? 'SCLK count' : 'seconds from the epoch', dated: false },
      seconds: (time) => (time.relative ? clockSecondsBetween(ZERO_OFFSET, time) : NaN),
    };
  }
  const isElapsed = isElapsedSystem(system);
  const origin = isElapsed ? { ...emptyInstant(), day: modifiedJulianDay(0, 0) } : DATED_ORIGIN;
  return {
    clock: isElapsed
      ? { name: `seconds of ${system}`, dated: false }
      : { name: system ?? 'time', dated: true },
    seconds(time) {
      const date = epoch ? dateOf(time, epoch, system) : time;
      return date.relative ? NaN : clockSecondsBetween(origin, date);
    },
  };
}
