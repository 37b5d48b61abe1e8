import type { StateWidth } from '../transforms/transform';
import { Interpolator } from './interpolator';
import type { Interpolation } from './method';
import { Polynomial } from './polynomial';

/**
 * Hermite fits positions and velocities together; Lagrange and linear fit each column alone. What the samples lack
 * is the derivative of what they have. At a sample's own time, its numbers come back as they are.
 */
export class StateInterpolator extends Interpolator {
  private readonly isHermite: boolean;
  private readonly columns: readonly Polynomial[];

  constructor(interpolation: Interpolation, width: StateWidth) {
    super(interpolation, width > 3, width);
    this.isHermite = interpolation.method === 'HERMITE' && width > 3;
    this.columns = Array.from({ length: width }, () => new Polynomial(2 * this.window.capacity));
  }

  /** Writes nine numbers from `at` on: position, velocity and acceleration. What a lone sample cannot give is NaN. */
  evaluate(seconds: number, into: Float64Array | number[], at = 0): void {
    this.prepare(seconds);
    const { width, values, count } = this.window;
    for (let column = 0; column < width; column++) {
      if (this.isSlope(column)) continue;
      const polynomial = this.columns[column];
      polynomial.evaluate(seconds);
      // A later column overwrites the derivatives of an earlier one.
      into[at + column] = polynomial.value;
      if (column < 6) into[at + column + 3] = count > 1 ? polynomial.slope : NaN;
      if (column < 3) into[at + column + 6] = count > 1 ? polynomial.curvature : NaN;
    }
    const own = this.window.placeOf(seconds);
    for (let column = 0; own >= 0 && column < width; column++) into[at + column] = values[own + column];
  }

  /** If a sample has exactly this time, writes its `width` numbers, and spares the fit. */
  copySample(seconds: number, into: Float64Array): boolean {
    const { width, values } = this.window;
    const own = this.window.placeOf(seconds);
    for (let column = 0; own >= 0 && column < width; column++) into[column] = values[own + column];
    return own >= 0;
  }

  protected fit(): void {
    for (let column = 0; column < this.window.width; column++) {
      if (this.isSlope(column)) continue;
      this.columns[column].fit(this.window, column, this.isSlope(column + 3) ? column + 3 : undefined);
    }
  }

  private isSlope(column: number): boolean {
    return this.isHermite && column >= 3 && column < 6;
  }
}
