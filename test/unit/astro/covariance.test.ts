import fc from 'fast-check';
import { expect, it } from 'vitest';
import { covarianceFault, isPositiveDefinite } from '../../../server/src/astro/covariance';
import { eigenpairs } from '../../../server/src/astro/eigen';

function faultOf(rows, error = 1e-9) {
  return covarianceFault({ size: rows.length, values: rows.flat(), errors: rows.flat().map(() => error) });
}

/** All correlations are `r`, but for the entries given. */
function correlated(size, r, ...entries) {
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (i === j ? 1 : r)),
  );
  for (const [i, j, value] of entries) rows[i][j] = rows[j][i] = value;
  return rows;
}

it('finds eigenvalues and their vectors', () => {
  const pairs = eigenpairs([2, -1, 0, -1, 2, -1, 0, -1, 2], 3);
  [2 - Math.SQRT2, 2, 2 + Math.SQRT2].forEach((value, at) => expect(pairs[at].value).toBeCloseTo(value, 12));
  [0.5, Math.SQRT1_2, 0.5].forEach((value, at) =>
    expect(Math.abs(pairs[0].vector[at])).toBeCloseTo(value, 12),
  );
});

it('passes sound matrices quickly, rows of zeros included', () => {
  const passes = (rows) => isPositiveDefinite(Float64Array.from(rows.flat()), rows.length);
  expect(passes(correlated(6, 0.9))).toBe(true);
  expect(passes(correlated(3, 0, [1, 1, 0]))).toBe(true);
  expect(passes(correlated(3, 0.1, [1, 1, 0]))).toBe(false);
  expect(passes(correlated(3, -0.6))).toBe(false);
});

it('blames a negative variance', () => {
  expect(faultOf(correlated(3, 0, [1, 1, -1]))).toEqual({
    kind: 'negativeVariance',
    blame: { row: 1, column: 1 },
  });
});

it('blames one correlation beyond one, or the variance that several share', () => {
  expect(faultOf(correlated(3, 0.5, [2, 0, -1.2]))).toMatchObject({
    blame: { row: 2, column: 0 },
    correlation: -1.2,
  });
  expect(faultOf(correlated(3, 0.5, [1, 1, 0.01]))).toMatchObject({
    kind: 'correlation',
    blame: { row: 1, column: 1 },
  });
});

it('blames the entry that makes a matrix indefinite, where there is one', () => {
  expect(faultOf(correlated(6, 0.9, [4, 1, -0.9]))).toMatchObject({
    kind: 'indefinite',
    blame: { row: 4, column: 1 },
  });
  expect(faultOf(correlated(3, -0.6))).toMatchObject({ kind: 'indefinite', blame: undefined });
});

it('judges by the digits printed', () => {
  expect(faultOf(correlated(3, -0.501), 5e-3)).toBeUndefined();
  expect(faultOf(correlated(3, -0.501), 5e-6).eigenvalue).toBeCloseTo(-0.002, 9);
});

it('never faults a true covariance that was rounded, however singular', () => {
  const row = fc.array(fc.integer({ min: -9999, max: 9999 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 6, maxLength: 6 }),
      fc.integer({ min: 1, max: 8 }),
      (factor, digits) => {
        const texts = factor.flatMap((a, i) =>
          factor.map((b, j) => ((a[0] * b[0] + a[1] * b[1]) / 7 ** (i + j)).toExponential(digits)),
        );
        const errors = texts.map((text) => 0.5 * 10 ** (Number(text.split('e')[1]) - digits));
        expect(covarianceFault({ size: 6, values: texts.map(Number), errors })).toBeUndefined();
      },
    ),
  );
});
