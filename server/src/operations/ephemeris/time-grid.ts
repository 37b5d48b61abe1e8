/** Times at a steady step, each exact however far it is from the first. */
import { AstroError } from '../../astro/errors';
import { decimalsOfTime } from '../../model/computed-cells';
import type { TimeSpan } from '../../model/views/history';
import { compareInstants, type Instant } from '../../values/instant';
import { grouped } from '../../values/number';
import { addSeconds, secondsBetween, ZERO_OFFSET } from '../../values/time-arithmetic';

/** Of one conversion: about 1.3 GB of KVN. */
export const MAX_STATES = 10_000_000;

const MICROSECONDS = 1e6;

/** Why it cannot be a step, to follow its name. */
export function whyNoStep(step: number): string | undefined {
  const ticks = step * MICROSECONDS;
  const isWhole = Math.abs(ticks - Math.round(ticks)) <= 1e-15 * ticks;
  return step > 0 && ticks <= Number.MAX_SAFE_INTEGER && isWhole
    ? undefined
    : 'must be a number of seconds above zero, with at most six decimals';
}

export function requireFewEnough(states: number, step: number): void {
  if (states <= MAX_STATES) return;
  throw new AstroError(
    `A step of ${step} s would make ${grouped(states)} states, and the limit is ${grouped(MAX_STATES)}; take a longer step or a shorter span.`,
  );
}

export class TimeGrid {
  /** Enough for each of its times. */
  readonly decimals: number;
  private readonly ticks: number;

  constructor(
    private readonly origin: Instant,
    readonly step: number,
    private readonly timeSystem: string | undefined,
  ) {
    const fault = whyNoStep(step);
    if (fault) throw new AstroError(`The step ${fault}, not ${step}.`);
    this.ticks = Math.round(step * MICROSECONDS);
    const fraction = addSeconds(ZERO_OFFSET, (this.ticks % MICROSECONDS) / MICROSECONDS, undefined);
    this.decimals = Math.max(decimalsOfTime(origin), decimalsOfTime(fraction));
  }

  timeAt(index: number): Instant {
    const ticks = index * this.ticks;
    const rest = ticks % MICROSECONDS;
    const whole = addSeconds(this.origin, (ticks - rest) / MICROSECONDS, this.timeSystem);
    return rest === 0 ? whole : addSeconds(whole, rest / MICROSECONDS, this.timeSystem);
  }

  /** The indexes of the first time in the span and of the last. The last is the lower if there is none. */
  indexesIn({ start, stop }: TimeSpan): [number, number] {
    const nearest = (time: Instant): number =>
      Math.round(secondsBetween(this.origin, time, this.timeSystem) / this.step);
    const [first, last] = [nearest(start), nearest(stop)];
    return [
      compareInstants(this.timeAt(first), start) < 0 ? first + 1 : first,
      compareInstants(this.timeAt(last), stop) > 0 ? last - 1 : last,
    ];
  }

  countIn(span: TimeSpan): number {
    const [first, last] = this.indexesIn(span);
    return last - first + 1;
  }
}
