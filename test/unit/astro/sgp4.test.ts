/** The elements and states are verification cases from Vallado and others, "Revisiting Spacetrack Report #3". */
import { expect, it } from 'vitest';
import { isSgp4Theory, Sgp4 } from '../../../server/src/astro/sgp4';
import { distance, stateAt } from '../../../server/src/astro/vector';
import { parseTime } from '../../../server/src/values/time';
import { addSeconds } from '../../../server/src/values/time-arithmetic';

const ELEMENTS = {
  low: ['2000-179', 0.78495062, 0.28098e-4, 34.2682, 348.7242, 0.1859667, 331.7664, 19.3264, 10.82419157],
  molniya: ['2006-176', 0.33215444, 0.11873e-3, 64.1586, 279.0717, 0.6877146, 264.7651, 20.2257, 2.00491383],
  stationary: ['2006-176', 0.46683397, 0.1e-3, 0.0019, 286.9433, 0.0000335, 13.7918, 55.6504, 1.00270176],
  decaying: [
    '2005-333',
    0.02012661,
    0.24476e-3,
    96.4736,
    157.9986,
    0.0303955,
    244.0492,
    110.6523,
    16.46015938,
  ],
};

function propagator(name, changes = {}) {
  const [day, fraction, bstar, inclination, node, eccentricity, pericentre, meanAnomaly, meanMotion] =
    ELEMENTS[name];
  const epoch = addSeconds(parseTime(`${day}T00:00:00`), fraction * 86_400, 'UTC');
  return new Sgp4({
    epoch,
    bstar,
    inclination,
    node,
    eccentricity,
    pericentre,
    meanAnomaly,
    meanMotion,
    ...changes,
  });
}

it.each([
  ['low', 3600, [6759.04583722, 2001.5819822, 2783.55192533, -2.180993947, 6.402085603, 3.644723952]],
  ['molniya', 1200, [13729.19205837, 14097.7001481, 32547.5279989, -1.074511043, 1.270505211, -1.785099927]],
  ['stationary', 1200, [19282.77774728, -37495.59250598, -2.71861462, 2.734400524, 1.406220933, 0.000103486]],
  ['decaying', 50, [5548.43325922, -2480.16469245, -1979.24314527, -2.763269534, 0.199691915, -7.482796996]],
])('follows the %s orbit for %d minutes, to a millimetre', (name, minutes, values) => {
  const sgp4 = propagator(name);
  sgp4.stateAfter(-600);
  const [found, expected] = [sgp4.stateAfter(minutes * 60), stateAt(values)];
  expect(distance(found.position, expected.position)).toBeLessThan(1e-6);
  expect(distance(found.velocity, expected.velocity)).toBeLessThan(2e-9);
});

it('gives no state below the ground', () => {
  expect(() => propagator('decaying').stateAfter(3300)).toThrow(
    '3300 s from the epoch: the orbit has decayed',
  );
});

it.each([{ eccentricity: 1 }, { meanMotion: 0 }, { node: NaN }])('refuses %o', (changes) => {
  expect(() => propagator('low', changes)).toThrow('SGP4 needs');
});

it('takes an epoch within a leap second', () => {
  const epoch = parseTime('2016-12-31T23:59:60.5');
  expect(
    distance(propagator('low', { epoch }).stateAfter(60).position, propagator('low').stateAfter(60).position),
  ).toBeLessThan(1e-9);
});

it('is not SGP4-XP', () => {
  expect(['SGP/SGP4', 'sgp4', 'SGP4-XP', 'DSST'].map(isSgp4Theory)).toEqual([true, true, false, false]);
});
