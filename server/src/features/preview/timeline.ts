/** A block's times as numbers on an axis. Time systems are never converted, so each has a clock of its own. */
import type { Block } from '../../message/model';
import { timeOf } from '../../message/values';
import { modifiedJulianDay } from '../../values/calendar';
import { SECONDS_PER_DAY, type Instant } from '../../values/instant';
import { isElapsedSystem } from '../../values/time';
import type { Clock } from './model';

export interface Timeline {
  clock: Clock;
  /** NaN for a time of a form that has no place on this clock. */
  seconds(time: Instant): number;
}

function sinceDay(day: number, time: Instant): number {
  return (time.day - day) * SECONDS_PER_DAY + time.second + time.femtosecond / 1e15;
}

/** `sample` is any of the block's times. */
export function timelineOf(block: Block, sample: Instant): Timeline {
  const system = block.value('TIME_SYSTEM');
  const epoch = timeOf(block.find('EPOCH_TZERO'), block);
  if (sample.relative && (!epoch || epoch.relative)) {
    return {
      clock: { name: system === 'SCLK' ? 'SCLK count' : 'seconds from the epoch', dated: false },
      seconds: (time) => (time.relative ? sinceDay(0, time) : NaN),
    };
  }
  const isElapsed = isElapsedSystem(system);
  const firstDay = isElapsed ? modifiedJulianDay(0, 0) : modifiedJulianDay(1970, 1);
  const origin = epoch ? sinceDay(firstDay, epoch) : NaN;
  return {
    clock: isElapsed
      ? { name: `seconds of ${system}`, dated: false }
      : { name: system ?? 'time', dated: true },
    seconds: (time) => (time.relative ? origin + sinceDay(0, time) : sinceDay(firstDay, time)),
  };
}
