import { countsSeconds } from '../../model/views/setting';
import type { Block, DataRecord } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { compareInstants, copyInstant, emptyInstant, type Instant } from '../../values/instant';
import { formatTime, isElapsedSystem } from '../../values/time';
import { dateOf, secondsBetween } from '../../values/time-arithmetic';
import type { Series, TimeSpan } from './model';
import { StepCounter } from './steps';

export interface Moment {
  time: Instant;
  /** As written, for a time that is not a date. */
  text: string | undefined;
}

export interface Extent {
  first: Moment;
  last: Moment;
  inSeconds: boolean;
  timeSystem: string | undefined;
}

export function spanOf({ first, last, inSeconds, timeSystem }: Extent): TimeSpan {
  const [startTime, stopTime] = [first, last].map(({ time, text }) => text ?? formatTime(time));
  return {
    startTime,
    stopTime,
    seconds: inSeconds ? secondsBetween(first.time, last.time, timeSystem) : undefined,
  };
}

export function union(a: Extent | undefined, b: Extent | undefined): Extent | undefined {
  if (!a || !b || a.first.time.relative !== b.first.time.relative) return a ?? b;
  return {
    first: compareInstants(b.first.time, a.first.time) < 0 ? b.first : a.first,
    last: compareInstants(b.last.time, a.last.time) > 0 ? b.last : a.last,
    inSeconds: a.inSeconds && b.inSeconds,
    timeSystem: a.timeSystem,
  };
}

/** Follows the records of one kind in one block, without keeping them. */
export class SeriesCounter {
  extent: Extent | undefined;
  private records = 0;
  private readonly steps = new StepCounter();
  private readonly offset: number;
  private readonly name: string;
  private readonly epoch: Instant | undefined;
  private readonly timeSystem: string | undefined;
  private readonly elapsed: boolean;
  private readonly inSeconds: boolean;

  constructor(record: DataRecord, block: Block) {
    this.offset = block.start;
    this.name = record.layout.key ?? block.group.title;
    this.epoch = timeOf(block.find('EPOCH_TZERO'), block);
    this.timeSystem = block.value('TIME_SYSTEM');
    this.elapsed = isElapsedSystem(this.timeSystem);
    this.inSeconds = this.timeSystem === undefined || countsSeconds(block);
  }

  add(record: DataRecord): void {
    this.records++;
    if (!record.hasTime) return;
    const time = this.epoch ? dateOf(record.time, this.epoch, this.timeSystem) : record.time;
    if (!this.extent) {
      const moment = (): Moment => this.set({ time: emptyInstant(), text: undefined }, time, record);
      this.extent = {
        first: moment(),
        last: moment(),
        inSeconds: this.inSeconds,
        timeSystem: this.timeSystem,
      };
      return;
    }
    const { first, last } = this.extent;
    if (time.relative !== last.time.relative) return;
    if (compareInstants(time, last.time) > 0) {
      const seconds = secondsBetween(last.time, time, this.timeSystem);
      if (seconds > 0) this.steps.add(seconds, last.time);
      this.set(last, time, record);
    } else if (compareInstants(time, first.time) < 0) this.set(first, time, record);
  }

  finish(): Series {
    const { offset, name, records, extent } = this;
    const series: Series = { offset, name, records, span: extent && spanOf(extent) };
    const found = this.inSeconds ? this.steps.finish() : undefined;
    if (!found || !extent) return series;
    const gap = found.longestGap;
    const describe = (time: Instant): string =>
      extent.first.text === undefined
        ? formatTime(time)
        : `${secondsBetween(extent.first.time, time, this.timeSystem)} s from the start`;
    const longest = gap && { seconds: gap.seconds, after: describe(gap.after) };
    return Object.assign(series, { step: found.step, gaps: { count: found.gaps, longest } });
  }

  private set(moment: Moment, time: Instant, record: DataRecord): Moment {
    copyInstant(time, moment.time);
    if (this.elapsed || time.relative) moment.text = record.text(0);
    return moment;
  }
}
