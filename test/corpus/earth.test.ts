/** Frames and time scales against Orekit's values, and the built-in tables against the IERS's files. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseFinals } from '../../server/src/astro/earth/finals';
import { EarthOrientation } from '../../server/src/astro/earth/orientation';
import { convertTime, j2000Seconds, TIME_SCALES } from '../../server/src/astro/time/scales';
import { transformCovariance } from '../../server/src/astro/transforms/covariance';
import { frameNamed } from '../../server/src/astro/transforms/frame-names';
import { compose, inverse, toLocalFrame, transformState } from '../../server/src/astro/transforms/transform';
import { FrameTransformer } from '../../server/src/astro/transforms/transformer';
import { distance, norm, stateAt } from '../../server/src/astro/vector';
import { taiMinusUtc } from '../../server/src/values/leap-seconds';
import { parseTime } from '../../server/src/values/time';
import { secondsBetween } from '../../server/src/values/time-arithmetic';
import { sharedPath } from './shared';

const reference = (name) => readFileSync(sharedPath('reference/earth', name), 'utf8');
const earth = new EarthOrientation();
const pairsOf = (names) => names.flatMap((from) => names.map((to) => [from, to]));

describe.each(JSON.parse(reference('states.json')))('at $times.UTC', ({ times, states, covariances }) => {
  const seconds = j2000Seconds(parseTime(times.UTC), 'UTC', earth);
  const between = (from, to) =>
    new FrameTransformer(frameNamed(from, 'EARTH'), frameNamed(to, 'EARTH'), earth).at(seconds);

  it('converts each time scale to each other', () => {
    for (const [from, to] of pairsOf(TIME_SCALES)) {
      const error = secondsBetween(
        parseTime(times[to]),
        convertTime(parseTime(times[from]), from, to, earth),
        to,
      );
      expect(Math.abs(error), `${from} to ${to}`).toBeLessThanOrEqual(/TDB|UT1/.test(from + to) ? 50e-6 : 0);
    }
  });

  it('transforms each frame to each other', () => {
    const speed = norm(stateAt(states.EME2000).velocity);
    for (const [from, to] of pairsOf(Object.keys(states))) {
      const [found, expected] = [
        transformState(between(from, to), stateAt(states[from])),
        stateAt(states[to]),
      ];
      const tolerance = /ITRF/.test(from + to) ? 2e-8 : 1e-10;
      expect(
        distance(found.position, expected.position) / norm(expected.position),
        `${from} to ${to}`,
      ).toBeLessThan(tolerance);
      // The reference lets nutation, though not precession, add to a velocity.
      expect(distance(found.velocity, expected.velocity) / speed, `${from} to ${to}`).toBeLessThan(
        /TOD|TEME/.test(from + to) ? 5e-8 : tolerance,
      );
    }
  });

  it('transforms a covariance from each frame to each other', () => {
    const fromInertial = (name) =>
      name.length === 3 ? toLocalFrame(name, stateAt(states.EME2000)) : between('EME2000', name);
    for (const [from, to] of pairsOf(Object.keys(covariances))) {
      const found = transformCovariance(
        compose(inverse(fromInertial(from)), fromInertial(to)),
        covariances[from],
      );
      const sigma = (row) => Math.sqrt(covariances[to][(row * (row + 3)) / 2]);
      for (let row = 0, at = 0; row < 6; row++) {
        for (let column = 0; column <= row; column++, at++)
          expect(
            Math.abs(found[at] - covariances[to][at]) / (sigma(row) * sigma(column)),
            `${from} to ${to}`,
          ).toBeLessThan(1e-6);
      }
    }
  });
});

it('holds every observed day of finals2000A.all, to the units of its table', () => {
  const table = parseFinals(reference('finals2000A.all'));
  const observed = table.lastObservedDay - table.firstDay + 1;
  expect(observed).toBe(19_610);
  for (const column of ['poleX', 'poleY', 'ut1MinusTai', 'offsetX', 'offsetY'] as const) {
    const errors = table[column]
      .slice(0, observed)
      .map((value, day) => Math.abs(earth.valueAt(column, table.firstDay + day) - value));
    expect(Math.max(...errors)).toBeLessThan(column === 'ut1MinusTai' ? 5.1e-6 : 5.1e-5);
  }
});

it('knows each leap second of Leap_Second.dat', () => {
  const rows = reference('Leap_Second.dat')
    .match(/^ +\d.*/gm)
    .map((line) => line.trim().split(/ +/).map(Number));
  expect(rows.map(([day]) => taiMinusUtc(day))).toEqual(rows.map((row) => row[4]));
  expect(rows.slice(1).map(([day]) => taiMinusUtc(day - 1))).toEqual(rows.slice(0, -1).map((row) => row[4]));
});
