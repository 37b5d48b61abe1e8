import { AstroError } from '../errors';

/** The latest few samples of a run, oldest first. */
export class SampleWindow {
  count = 0;
  readonly times: Float64Array;
  /** Sample after sample. */
  readonly values: Float64Array;

  constructor(
    readonly capacity: number,
    readonly width: number,
  ) {
    this.times = new Float64Array(capacity);
    this.values = new Float64Array(capacity * width);
  }

  push(seconds: number, values: ArrayLike<number>, at: number): void {
    if (!(seconds > (this.count > 0 ? this.times[this.count - 1] : -Infinity)))
      throw new AstroError('Records cannot be interpolated unless each is later than the one before it.');
    if (this.count === this.capacity) {
      this.times.copyWithin(0, 1);
      this.values.copyWithin(0, this.width);
      this.count--;
    }
    const start = this.count * this.width;
    for (let column = 0; column < this.width; column++) this.values[start + column] = values[at + column];
    this.times[this.count++] = seconds;
  }

  /** Where the values of the sample with exactly this time start, or -1. */
  placeOf(seconds: number): number {
    for (let sample = 0; sample < this.count; sample++)
      if (this.times[sample] === seconds) return sample * this.width;
    return -1;
  }
}
