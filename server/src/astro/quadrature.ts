/** Numerical integration in one dimension. */

export type Interval = readonly [from: number, to: number];

/** Nodes and weights for the interval from 0 to 1. */
export interface QuadratureRule {
  nodes: Float64Array;
  weights: Float64Array;
}

const rules: QuadratureRule[] = [];

/** The nodes are the roots of a Legendre polynomial, found by Newton's method. */
function legendreRule(count: number): QuadratureRule {
  const rule = { nodes: new Float64Array(count), weights: new Float64Array(count) };
  for (let index = 0; index < count; index++) {
    let x = Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let round = 0; round < 6; round++) {
      let previous = 1;
      let value = x;
      for (let degree = 2; degree <= count; degree++) {
        const next = ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree;
        previous = value;
        value = next;
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes[index] = (1 - x) / 2;
    rule.weights[index] = 1 / ((1 - x * x) * slope * slope);
  }
  return rule;
}

export function gaussLegendre(count: number): QuadratureRule {
  return (rules[count] ??= legendreRule(count));
}

interface Panel {
  from: number;
  to: number;
  integral: number;
  error: number;
}

const MAX_PANELS = 2000;

function simpsonPanel(integrand: (at: number) => number, from: number, to: number): Panel {
  const middle = (from + to) / 2;
  const [a, b, c, d, e] = [from, (from + middle) / 2, middle, (middle + to) / 2, to].map(integrand);
  const coarse = ((to - from) / 6) * (a + 4 * c + e);
  const fine = ((to - from) / 12) * (a + 4 * b + 2 * c + 4 * d + e);
  return { from, to, integral: fine, error: Math.abs(fine - coarse) };
}

/**
 * Simpson's rule over all the intervals, halving the worst panel until the errors sum to `tolerance` of the
 * whole. Undefined if they never do. Points are asked for again, so a costly integrand should cache them.
 */
export function adaptiveSimpson(
  integrand: (at: number) => number,
  intervals: readonly Interval[],
  tolerance: number,
): number | undefined {
  const panels = intervals.map(([from, to]) => simpsonPanel(integrand, from, to));
  while (panels.length < MAX_PANELS) {
    const integral = panels.reduce((sum, panel) => sum + panel.integral, 0);
    const error = panels.reduce((sum, panel) => sum + panel.error, 0);
    if (!Number.isFinite(error)) return undefined;
    if (error <= tolerance * Math.abs(integral)) return integral;
    const worst = panels.reduce((most, panel) => (panel.error > most.error ? panel : most));
    const middle = (worst.from + worst.to) / 2;
    panels[panels.indexOf(worst)] = simpsonPanel(integrand, worst.from, middle);
    panels.push(simpsonPanel(integrand, middle, worst.to));
  }
  return undefined;
}
