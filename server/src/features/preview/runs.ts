/** A step this many times the longest before it is a gap, such as that between two passes. */
const GAP_RATIO = 10;

/** Numbers the stretches of points that a line may join. */
export class Runs {
  private run = 0;
  private owner: object | undefined;
  private time = NaN;
  private longestStep = 0;

  /** `owner` is the point's segment or block. A run ends with it, at a gap, and where time goes back. */
  next(owner: object, time: number): number {
    const step = time - this.time;
    const isGap = this.longestStep > 0 && step > GAP_RATIO * this.longestStep;
    if (owner !== this.owner || step < 0 || isGap) {
      this.run++;
      this.owner = owner;
      this.longestStep = 0;
    } else if (step > this.longestStep) this.longestStep = step;
    this.time = time;
    return this.run;
  }

  /** The next point starts a run. */
  end(): void {
    this.owner = undefined;
  }
}
