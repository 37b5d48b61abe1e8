/** The normal distribution, with its relative accuracy kept far into the tails. */

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

export function density(z: number): number {
  return Math.exp((-z * z) / 2) / ROOT_TWO_PI;
}

/** The probability of exceeding `z`: a power series near the middle, Laplace's continued fraction beyond. */
export function upperTail(z: number): number {
  if (z < 0) return 1 - upperTail(-z);
  if (z > 39) return 0;
  if (z < 3) {
    let sum = 0;
    for (let term = z, odd = 3; term > 1e-17 * sum; odd += 2) {
      sum += term;
      term *= (z * z) / odd;
    }
    return 0.5 - density(z) * sum;
  }
  let fraction = z;
  for (let level = 50; level > 0; level--) fraction = z + level / fraction;
  return density(z) / fraction;
}

/** The probability of lying between `low` and `high`. */
export function between(low: number, high: number): number {
  return high < -low ? upperTail(-high) - upperTail(-low) : upperTail(low) - upperTail(high);
}
