import { describe, expect, it } from 'vitest';
import { encounterDuration, encounterPlane } from '../../../server/src/astro/encounter';
import { between, upperTail } from '../../../server/src/astro/normal';
import { discProbability, squareProbability } from '../../../server/src/astro/probability';
import { stateAt } from '../../../server/src/astro/vector';

const round = (sigma) => ({ major: sigma, minor: sigma, angle: 0 });

it('keeps the normal tail accurate', () => {
  const tails = [
    [1, 0.15865525393145707],
    [3, 1.3498980316300933e-3],
    [10, 7.61985302416047e-24],
  ];
  for (const [z, tail] of tails) expect(upperTail(z) / tail).toBeCloseTo(1, 11);
  expect(between(-11, -10) / between(10, 11)).toBe(1);
});

describe('probability', () => {
  it.each([0.01, 3, 10, 1e4])("is Rayleigh's for a direct hit with a round sigma of %d", (sigma) => {
    const exact = -Math.expm1(-100 / (2 * sigma * sigma));
    expect(discProbability({ miss: 0, ellipse: round(sigma) }, 10) / exact).toBeCloseTo(1, 8);
  });

  it('is area times density for a small body', () => {
    const plane = { miss: 500, ellipse: { major: 900, minor: 200, angle: Math.PI / 6 } };
    const density = Math.exp(-((433.0127 / 900) ** 2 + (250 / 200) ** 2) / 2) / (2 * Math.PI * 900 * 200);
    expect(discProbability(plane, 1) / (Math.PI * density)).toBeCloseTo(1, 4);
    expect(squareProbability(plane, 1) / (4 * density)).toBeCloseTo(1, 4);
  });

  it('does not miss a needle of an ellipse', () => {
    const plane = { miss: 6, ellipse: { major: 100, minor: 1e-4, angle: Math.PI / 2 } };
    expect(discProbability(plane, 10) / between(-0.08, 0.08)).toBeCloseTo(1, 6);
  });

  it('is zero far away', () => {
    expect(discProbability({ miss: 1e6, ellipse: { major: 2, minor: 1, angle: 1 } }, 10)).toBe(0);
  });
});

describe('encounter plane', () => {
  const object = (state, [r, t, n]) => ({
    state: stateAt(state),
    covariance: [
      [r * r, 0, 0],
      [0, t * t, 0],
      [0, 0, n * n],
    ],
  });
  const first = object([7e6, 0, 0, 0, 7500, 0], [3, 300, 5]);

  it('adds the covariances across a head-on approach', () => {
    const plane = encounterPlane(first, object([7e6 + 40, 0, 0, 0, -7500, 0], [4, 400, 12]));
    expect(plane).toMatchObject({
      miss: 40,
      speed: 15000,
      depth: expect.closeTo(500),
      ellipse: { major: expect.closeTo(13), minor: expect.closeTo(5) },
    });
    expect(Math.abs(plane.ellipse.angle)).toBeCloseTo(Math.PI / 2, 9);
    expect(encounterDuration(plane, 10)).toBeCloseTo(5020 / 15000, 9);
  });

  it('exists for a direct hit, but not without relative motion or uncertainty', () => {
    const opposite = [7e6, 0, 0, 0, -7500, 0];
    expect(encounterPlane(first, object(opposite, [1, 1, 1])).miss).toBeCloseTo(0, 12);
    expect(encounterPlane(first, first)).toBeUndefined();
    expect(
      encounterPlane(object([7e6, 0, 0, 0, 7500, 0], [0, 0, 0]), object(opposite, [0, 0, 0])),
    ).toBeUndefined();
  });
});
