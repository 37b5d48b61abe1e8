import { AstroError } from '../../astro/errors';
import type { Covariance } from '../../model/views/covariances';
import type { ArcPair } from './arc-pair';
import type { Arc, SharedClock } from './arcs';
import type { Separation } from './model';

/** An arc's covariances, each used at its own time. What is wrong with one costs only the sigmas. */
export class CovarianceQueue {
  /** Of the next one; Infinity after the last. */
  seconds = -Infinity;
  private next: Covariance | undefined;
  private readonly rest: Iterator<Covariance, undefined>;

  constructor(
    private readonly arc: Arc,
    private readonly side: 'a' | 'b',
    private readonly clock: SharedClock,
    private readonly notes: Set<string>,
  ) {
    this.rest = arc.segment.covariances[Symbol.iterator]();
  }

  /** Leaves the first that is not before the time. */
  skipTo(seconds: number): void {
    while (this.seconds < seconds) this.advance();
  }

  /** For the time that the pair has moved to, which is that of the next covariance. */
  take(pair: ArcPair): Separation | undefined {
    const { seconds } = this;
    const sigmas = this.guarded(() => pair.sigmasBy(this.next!, this.side) ?? null);
    if (sigmas === null) this.notes.add('A covariance that is not positive definite is left out.');
    while (this.seconds <= seconds) this.advance();
    return sigmas ?? undefined;
  }

  private advance(): void {
    this.next = this.guarded(() => this.rest.next().value);
    this.seconds = this.next ? this.clock.secondsOf(this.next.time, this.arc.segment.timeSystem) : Infinity;
  }

  private guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof AstroError)) throw error;
      return void this.notes.add(`A covariance of ${this.side.toUpperCase()} is left out. ${error.message}`);
    }
  }
}
