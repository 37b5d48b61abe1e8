import { feasible, samplesFor, type Interpolation } from './method';
import { SampleWindow } from './window';

/**
 * Interpolates a run of samples that is fed in time order, keeping only those it needs. After each `push`, and after
 * `end`, evaluate the wanted times up to `readyUntil`: each then has the samples that lie most evenly about it.
 * Times are seconds from any nearby origin.
 */
export abstract class Interpolator {
  protected readonly window: SampleWindow;
  private hasEnded = false;
  private isFitted = false;

  protected constructor(
    private readonly wanted: Interpolation,
    private readonly hasRates: boolean,
    readonly width: number,
  ) {
    this.window = new SampleWindow(samplesFor(feasible(wanted, hasRates, Infinity)), width);
  }

  /** What is in fact used, which a short run or a lack of rates may make differ from what was asked. */
  get interpolation(): Interpolation {
    return feasible(this.wanted, this.hasRates, this.window.count);
  }

  get readyFrom(): number {
    return this.window.times[0];
  }

  /** -Infinity while more samples are needed. */
  get readyUntil(): number {
    const { count, capacity, times } = this.window;
    if (this.hasEnded && count > 0) return times[count - 1];
    return count === capacity ? times[count >> 1] : -Infinity;
  }

  /** The sample's numbers start at `at`, and are copied. After `end`, it starts a new run. */
  push(seconds: number, values: ArrayLike<number>, at = 0): void {
    if (this.hasEnded) this.window.count = 0;
    this.hasEnded = this.isFitted = false;
    this.window.push(seconds, values, at);
  }

  /** The time between the two samples about a time that is ready; zero at a sample's own. */
  stepAt(seconds: number): number {
    const { times, count } = this.window;
    const after = times.subarray(0, count).findIndex((time) => time >= seconds);
    return after > 0 && times[after] > seconds ? times[after] - times[after - 1] : 0;
  }

  /** At the end of a segment, and at each end of a burn. Nothing is interpolated from one run into the next. */
  end(): void {
    this.hasEnded = true;
  }

  protected abstract fit(): void;

  protected prepare(seconds: number): void {
    if (!(seconds >= this.readyFrom && seconds <= this.readyUntil))
      throw new RangeError(`The samples at hand do not serve the time ${seconds} s.`);
    if (!this.isFitted) this.fit();
    this.isFitted = true;
  }
}
