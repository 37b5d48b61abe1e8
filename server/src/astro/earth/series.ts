/** Sums of periodic terms in the arguments of the nutation theory (IERS Conventions 2010, 5.7). */

export const ARCSECOND = Math.PI / 648_000;

/** A power of time, the coefficients of the sine and the cosine, and the multiple of each argument. */
const TERM_HEAD = 3;

/** As `scripts/earth/` writes it. */
export interface SeriesText {
  /** The radians in one unit of a coefficient. */
  unit: number;
  /** In rising powers of time. */
  polynomial: readonly number[];
  /** Terms are parted by semicolons and their numbers by blanks. Trailing zeros are left out. */
  terms: string;
}

/** `coefficients` are in rising powers. */
export function polynomial(coefficients: readonly number[], t: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * t + coefficients[power];
  return sum;
}

export class Series {
  private readonly terms: readonly Float64Array[];

  constructor(private readonly text: SeriesText) {
    this.terms = text.terms.split(';').map((term) => Float64Array.from(term.split(' '), Number));
  }

  /** In radians, at `t` Julian centuries of TT from J2000.0. */
  valueAt(t: number, fundamentalArguments: readonly number[]): number {
    let sum = polynomial(this.text.polynomial, t);
    for (const term of this.terms) {
      let angle = 0;
      for (let at = TERM_HEAD; at < term.length; at++)
        angle += term[at] * fundamentalArguments[at - TERM_HEAD];
      let value = term[1] === 0 ? 0 : term[1] * Math.sin(angle);
      if (term[2] !== 0) value += term[2] * Math.cos(angle);
      for (let power = term[0]; power > 0; power--) value *= t;
      sum += value;
    }
    return sum * this.text.unit;
  }
}
