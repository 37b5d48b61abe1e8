import { Interpolator } from './interpolator';
import type { Interpolation } from './method';
import { Polynomial } from './polynomial';

/** Below this angle between two quaternions, the chord is the arc to the last digit. */
const TINY_ANGLE = 1e-8;

/**
 * A sample is four components in any one order, and with a width of 8, their rates. Each is first given the sign that
 * is nearer the one before, so a turn between samples must be under 180°. Linear is at a steady rate along the great
 * circle (SLERP); Lagrange and Hermite fit the components, and normalise.
 */
export class QuaternionInterpolator extends Interpolator {
  private readonly components: readonly Polynomial[];
  private readonly method: Interpolation['method'];

  constructor(interpolation: Interpolation, width: 4 | 8) {
    super(interpolation, width === 8, width);
    this.method = this.interpolation.method;
    this.components = Array.from({ length: 4 }, () => new Polynomial(2 * this.window.capacity));
  }

  override push(seconds: number, values: ArrayLike<number>, at = 0): void {
    super.push(seconds, values, at);
    const { count, width, values: held } = this.window;
    const start = (count - 1) * width;
    if (count < 2 || this.product(start - width, start) >= 0) return;
    for (let column = start; column < start + width; column++) held[column] = -held[column];
  }

  /** Writes a unit quaternion from `at` on. */
  evaluate(seconds: number, into: Float64Array | number[], at = 0): void {
    this.prepare(seconds);
    const time = this.method === 'LINEAR' ? this.timeOnChord(seconds) : seconds;
    let squares = 0;
    for (const component of this.components) {
      component.evaluate(time);
      squares += component.value ** 2;
    }
    for (let column = 0; column < 4; column++)
      into[at + column] = this.components[column].value / Math.sqrt(squares);
  }

  protected fit(): void {
    for (let column = 0; column < 4; column++)
      this.components[column].fit(this.window, column, this.method === 'HERMITE' ? column + 4 : undefined);
  }

  private product(first: number, second: number): number {
    const { values } = this.window;
    let sum = 0;
    for (let column = 0; column < 4; column++) sum += values[first + column] * values[second + column];
    return sum;
  }

  /** When the straight line between the two samples points where the steady turn is at `seconds`. */
  private timeOnChord(seconds: number): number {
    const { count, times, width } = this.window;
    if (count < 2) return seconds;
    const [firstLength, lastLength] = [Math.sqrt(this.product(0, 0)), Math.sqrt(this.product(width, width))];
    const angle = Math.acos(Math.min(1, this.product(0, width) / (firstLength * lastLength)));
    if (angle < TINY_ANGLE) return seconds;
    const step = times[1] - times[0];
    const turned = (angle * (seconds - times[0])) / step;
    const [first, last] = [Math.sin(angle - turned) / firstLength, Math.sin(turned) / lastLength];
    return times[0] + (step * last) / (first + last);
  }
}
