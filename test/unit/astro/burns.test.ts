import { describe, expect, it } from 'vitest';
import { bodyAt } from '../../../server/src/astro/bodies';
import { DEGREE, stateOf } from '../../../server/src/astro/elements';
import { Sgp4 } from '../../../server/src/astro/sgp4';
import { parseTime } from '../../../server/src/values/time';
import { findBurns, withBurn } from '../../support/burns';
import { every, flight } from '../../support/ephemeris';

const EARTH = bodyAt('EARTH');
const quiet = (step, orbit = {}) => flight({ times: every(step, Math.ceil(20_000 / step)), orbit });
const metres = (vector) => vector.map((component) => component * 1000);
const near = (vector, digits) => vector.map((component) => expect.closeTo(component, digits));

describe('a reboost of 1 m/s', () => {
  it.each([
    [2, 600],
    [60, 600],
    [240, 600],
    [60, 1200],
    [240, 1200],
  ])('is one burn, with states every %d s and %d s of thrust', (step, duration) => {
    const rows = withBurn(quiet(step), { start: 9130, duration, deltaV: [0, 1, 0] });
    const { burns } = findBurns(rows);
    expect(burns).toHaveLength(1);
    const [{ first, last, seconds, deltaV, size }] = burns;
    expect(Math.abs(size * 1000 - 1)).toBeLessThan(0.03);
    expect(metres(deltaV)).toEqual(near([0, 1, 0], 1));
    expect(Math.abs(seconds - (9130 + duration / 2))).toBeLessThan(15);
    expect(Math.abs(first.seconds - 9130)).toBeLessThan(step);
    expect(Math.abs(last.seconds - 9130 - duration)).toBeLessThan(step);
    expect([rows[first.index][0], rows[last.index][0]]).toEqual([first.seconds, last.seconds]);
  });

  it('is found where the states crowd together for it', () => {
    const times = [...every(240, 40), ...every(2, 400).map((time) => 9500 + time), 10_500, 10_740, 10_980];
    const rows = withBurn(flight({ times }), { start: 9500, duration: 798, deltaV: [0, 1, 0] });
    expect(findBurns(rows).burns).toMatchObject([
      { first: { seconds: 9500 }, last: { seconds: 10_298 }, size: expect.closeTo(1e-3, 5) },
    ]);
  });

  it('is the same in a frame that turns with the Earth', () => {
    const push = (time) => (time > 3000 && time <= 3600 ? 1e-3 / 600 : 0);
    const rows = flight({ times: every(60, 120), frame: 'ITRF', push });
    expect(findBurns(rows, { spin: EARTH.spin }).burns).toMatchObject([
      { first: { index: 50 }, last: { index: 60 }, size: expect.closeTo(1e-3, 5) },
    ]);
  });
});

describe('an impulse', () => {
  it.each([20, 5000, 19_900])('at %d s has its time and direction, from within a long step', (start) => {
    const { burns } = findBurns(withBurn(quiet(240), { start, duration: 1, deltaV: [0.3, -0.4, 0.5] }));
    expect(burns).toHaveLength(1);
    expect(Math.abs(burns[0].seconds - start)).toBeLessThan(3);
    expect(metres(burns[0].deltaV)).toEqual(near([0.3, -0.4, 0.5], 1));
    expect(burns[0].last.index - burns[0].first.index).toBe(1);
  });

  it('may be written as a repeated time', () => {
    const [before] = quiet(60).slice(-1);
    const after = before.map((value, column) => (column > 3 ? value * 1.0001 : value));
    expect(findBurns([before, after]).burns).toMatchObject([
      { seconds: before[0], size: expect.closeTo(1e-4 * Math.hypot(...before.slice(4)), 9) },
    ]);
  });

  it('is told from another one a few steps later', () => {
    const once = withBurn(quiet(60), { start: 5000, duration: 1, deltaV: [0, 2, 0] });
    const { burns } = findBurns(withBurn(once, { start: 5200, duration: 1, deltaV: [0, 0, -0.2] }));
    expect(burns.map(({ deltaV }) => metres(deltaV))).toEqual([near([0, 2, 0], 1), near([0, 0, -0.2], 2)]);
  });

  it('of 5 mm/s shows in a geostationary orbit', () => {
    const rows = quiet(60, { semiMajorAxis: 42_164, inclination: 0.001 });
    const { burns } = findBurns(withBurn(rows, { start: 7000, duration: 1, deltaV: [0, 0.005, 0] }));
    expect(burns).toMatchObject([{ size: expect.closeTo(5e-6, 7) }]);
  });

  it('shows about Mars', () => {
    const body = bodyAt('MARS');
    const rows = flight({ times: every(60, 100), centre: 'MARS', frame: 'MCI' });
    const { burns } = findBurns(withBurn(rows, { start: 3000, duration: 10, deltaV: [0, 5, 0] }, body), {
      body,
    });
    expect(burns).toMatchObject([{ size: expect.closeTo(5e-3, 4) }]);
  });
});

describe('no burn is found', () => {
  it.each([1, 60, 240, 600, 850])('on a coast with states every %d s', (step) => {
    expect(findBurns(quiet(step))).toMatchObject({ burns: [], unjudgedSteps: 0 });
  });

  it.each([60, 300, 900, 3600])('on a long ellipse with states every %d s', (step) => {
    const orbit = { semiMajorAxis: 24_400, eccentricity: 0.73, trueAnomaly: 3 };
    expect(findBurns(flight({ times: every(step, 400_000 / step), orbit })).burns).toEqual([]);
  });

  it('on an orbit about a point mass', () => {
    const rate = Math.sqrt(EARTH.gm / 6800 ** 3);
    const circle = { semiMajorAxis: 6800, eccentricity: 0, inclination: 51 * DEGREE, node: 1, pericentre: 0 };
    const rows = every(60, 200).map((time) => {
      const { position, velocity } = stateOf({ ...circle, trueAnomaly: rate * time }, EARTH.gm);
      return [time, ...position, ...velocity];
    });
    expect(findBurns(rows).burns).toEqual([]);
  });

  it.each([
    [15.5, 0.0005, 51.6],
    [16.2, 0.002, 97],
    [12, 0.12, 30],
    [12, 0.06, 84],
    [6, 0.44, 77],
    [2.006, 0.72, 63.4],
    [1.0027, 0.0002, 0.05],
  ])('in the states of SGP4, at %d revolutions a day', (meanMotion, eccentricity, inclination) => {
    const angles = { inclination, node: 40, pericentre: 270, meanAnomaly: 180 };
    const sgp4 = new Sgp4({
      epoch: parseTime('2026-03-14T12:00:00'),
      meanMotion,
      eccentricity,
      bstar: 2e-4,
      ...angles,
    });
    for (const step of [10, 60, 300]) {
      const rows = every(step, 86_400 / step).map((time) => [
        time,
        ...Object.values(sgp4.stateAfter(time)).flat(),
      ]);
      expect(findBurns(rows).burns).toEqual([]);
    }
  });

  it('in the rounding of the velocities', () => {
    const rows = quiet(10).map((row) => row.map((value) => Number(value.toFixed(4))));
    expect(findBurns(rows, { resolution: 1e-4 }).burns).toEqual([]);
  });

  it('where two orbit solutions are joined', () => {
    expect(findBurns([...quiet(60).slice(0, 100), ...quiet(60, { node: 1.0001 }).slice(100)]).burns).toEqual(
      [],
    );
  });

  it('at one wrong velocity', () => {
    const rows = quiet(60);
    rows[100][4] += 0.001;
    expect(findBurns(rows).burns).toEqual([]);
  });

  it('where the steps are too long to judge', () => {
    expect(findBurns(quiet(3600))).toEqual({ burns: [], smallestVisible: undefined, unjudgedSteps: 5 });
  });
});

it('states a smallest visible burn that is found, and that is not far above the truth', () => {
  const rows = quiet(60);
  const { deltaV, acceleration } = findBurns(rows).smallestVisible;
  const count = (size, duration) =>
    findBurns(withBurn(rows, { start: 6030, duration, deltaV: [size * 1000, 0, 0] })).burns.length;
  expect([count(deltaV, 1), count(deltaV / 3, 1)]).toEqual([1, 0]);
  expect([count(acceleration * 900, 900), count(acceleration * 300, 900)]).toEqual([1, 0]);
});
