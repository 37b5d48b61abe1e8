import type { SampleWindow } from './window';

/** The polynomial through some samples, and perhaps with their slopes, in Newton's form. */
export class Polynomial {
  /** At the time of the last `evaluate`. */
  value = 0;
  slope = 0;
  curvature = 0;
  private readonly nodes: Float64Array;
  private readonly coefficients: Float64Array;
  private terms = 0;

  constructor(maxTerms: number) {
    this.nodes = new Float64Array(maxTerms);
    this.coefficients = new Float64Array(maxTerms);
  }

  /** Lagrange's polynomial for one column of the window, or Hermite's if another column holds its slopes. */
  fit({ count, times, values, width }: SampleWindow, column: number, slopeColumn?: number): void {
    const { nodes, coefficients } = this;
    const repeats = slopeColumn === undefined ? 1 : 2;
    const terms = (this.terms = count * repeats);
    for (let term = 0; term < terms; term++) {
      const sample = Math.floor(term / repeats);
      nodes[term] = times[sample];
      coefficients[term] = values[sample * width + column];
    }
    for (let order = 1; order < terms; order++) {
      for (let term = terms - 1; term >= order; term--) {
        const span = nodes[term] - nodes[term - order];
        coefficients[term] =
          span === 0 && slopeColumn !== undefined
            ? values[(term >> 1) * width + slopeColumn]
            : (coefficients[term] - coefficients[term - 1]) / span;
      }
    }
  }

  evaluate(seconds: number): void {
    let value = 0;
    let slope = 0;
    let curvature = 0;
    for (let term = this.terms - 1; term >= 0; term--) {
      const since = seconds - this.nodes[term];
      curvature = curvature * since + 2 * slope;
      slope = slope * since + value;
      value = value * since + this.coefficients[term];
    }
    this.value = value;
    this.slope = slope;
    this.curvature = curvature;
  }
}
