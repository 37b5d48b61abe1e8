/** What a first pass keeps of a run of records, which is all that is needed to read them again. */
import type { PlacedText } from '../../model/build';
import type { Span } from '../../reading/events';
import { compareInstants, type Instant } from '../../values/instant';
import { decimalsFor, exactTime } from './times';

export const LEAST_DECIMALS = 3;

export class Extent implements Span {
  readonly start: number;
  end: number;
  count = 1;
  earliest: Instant;
  latest: Instant;
  /** As many as any of its times needs. */
  decimals: number;
  private readonly firstLine: Span;

  /** The times are kept, and must not change. `from` is where reading must begin. */
  constructor({ start, end }: Span, time: Instant, from = start) {
    this.start = from;
    this.end = end;
    this.firstLine = { start, end };
    this.earliest = this.latest = time;
    this.decimals = decimalsFor(time, LEAST_DECIMALS);
  }

  add({ end }: Span, time: Instant): void {
    this.end = end;
    this.count++;
    this.decimals = decimalsFor(time, this.decimals);
    if (compareInstants(time, this.latest) > 0) this.latest = time;
    else if (compareInstants(time, this.earliest) < 0) this.earliest = time;
  }

  get bounds(): Record<'START_TIME' | 'STOP_TIME', PlacedText> {
    const [START_TIME, STOP_TIME] = [this.earliest, this.latest].map((time) => ({
      ...this.firstLine,
      text: exactTime(time, this.decimals),
    }));
    return { START_TIME, STOP_TIME };
  }
}
