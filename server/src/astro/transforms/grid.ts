/** A list of costly, slowly changing numbers, computed at even steps and interpolated by cubics. */
export class Grid {
  /** At the time of the last `moveTo`. */
  readonly values: Float64Array;
  /** Four for each value, in rising powers of the share of the step. */
  private readonly coefficients: Float64Array;
  private nodes = new Map<number, ArrayLike<number>>();
  private cell = NaN;
  private share = 0;

  constructor(
    size: number,
    private readonly step: number,
    private readonly compute: (seconds: number) => ArrayLike<number>,
  ) {
    this.values = new Float64Array(size);
    this.coefficients = new Float64Array(4 * size);
  }

  /** The nodes are fixed in time, so the result does not depend on earlier calls. */
  moveTo(seconds: number): void {
    const { values, coefficients: c } = this;
    const cell = Math.floor(seconds / this.step);
    if (cell !== this.cell) this.fit(cell);
    const u = (this.share = seconds / this.step - cell);
    for (let index = 0, at = 0; index < values.length; index++, at += 4)
      values[index] = c[at] + u * (c[at + 1] + u * (c[at + 2] + u * c[at + 3]));
  }

  /** How fast one of the values changes, by the second, at the time of the last `moveTo`. */
  rateOf(index: number): number {
    const { coefficients: c, share: u } = this;
    return (c[4 * index + 1] + u * (2 * c[4 * index + 2] + 3 * u * c[4 * index + 3])) / this.step;
  }

  private fit(cell: number): void {
    const indexes = [cell - 1, cell, cell + 1, cell + 2];
    const nodes = indexes.map((index) => this.nodes.get(index) ?? this.compute(index * this.step));
    const [before, start, end, after] = nodes;
    for (let at = 0; at < this.values.length; at++) {
      const [back, next, far] = [before[at] - start[at], end[at] - start[at], after[at] - start[at]];
      this.coefficients[4 * at] = start[at];
      this.coefficients[4 * at + 1] = next - back / 3 - far / 6;
      this.coefficients[4 * at + 2] = (back + next) / 2;
      this.coefficients[4 * at + 3] = (far - back) / 6 - next / 2;
    }
    this.nodes = new Map(indexes.map((index, at) => [index, nodes[at]]));
    this.cell = cell;
  }
}
