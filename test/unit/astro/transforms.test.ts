import { describe, expect, it } from 'vitest';
import { EarthOrientation } from '../../../server/src/astro/earth/orientation';
import { j2000Seconds } from '../../../server/src/astro/time/scales';
import { transformCovariance } from '../../../server/src/astro/transforms/covariance';
import { FRAME_NAMES, frameNamed, localFrameNamed } from '../../../server/src/astro/transforms/frame-names';
import { SlowRotations } from '../../../server/src/astro/transforms/slow-rotations';
import {
  compose,
  inverse,
  toLocalFrame,
  transformValues,
} from '../../../server/src/astro/transforms/transform';
import { FrameTransformer } from '../../../server/src/astro/transforms/transformer';
import { stateAt } from '../../../server/src/astro/vector';
import { parseTime } from '../../../server/src/values/time';

const earth = new EarthOrientation();
const SECONDS = j2000Seconds(parseTime('2024-01-01T06:10:00'), 'TT', earth);
const STATE = [42_000, -3000, 2000, 0.2, 3, 0.4, -2e-4, 1e-5, -1e-5];
const transformer = (from, to) => new FrameTransformer({ name: from }, { name: to }, earth);
const gap = (a, b) => Math.hypot(...Array.from(a, (value: number, at) => value - b[at]));

function changed(from, to, values, seconds = SECONDS) {
  const copy = [...values];
  transformer(from, to).transform(seconds, copy, 0, values.length);
  return copy;
}

// The expected values are ERFA's: bp00, pmat76, pnm80, eqeq94, and c2t06a with the IERS's values for that day.
it.each([
  ['ICRF', [7000, -1000, 2000], 0],
  ['EME2000', [7000.0002319071, -999.9994383996, 1999.9994691252], 1e-9],
  ['MOD', [7000.5835539583, -962.4283844781, 2016.3237609073], 1e-9],
  ['TOD', [7000.5814413935, -962.6744397088, 2016.2136309301], 2e-6],
  ['TEME', [7000.6044211573, -962.5073157773, 2016.2136309301], 2e-6],
])('takes a position from GCRF to %s', (to, expected, kilometres) => {
  expect(gap(changed('GCRF', to, [7000, -1000, 2000]), expected)).toBeLessThanOrEqual(kilometres);
});

it('takes a position from GCRF to ITRF', () => {
  const seconds = j2000Seconds(parseTime('2024-01-01T00:00:00'), 'UTC', earth);
  const expected = [-2181.4439504729, -6721.3250772853, 2016.207205721];
  expect(gap(changed('GCRF', 'ITRF', [7000, -1000, 2000], seconds), expected)).toBeLessThan(2e-5);
});

describe.each(FRAME_NAMES)('from %s', (from) => {
  it('to any frame and back moves a state by under 1 µm', () => {
    for (const to of FRAME_NAMES)
      expect(gap(changed(to, from, changed(from, to, STATE)), STATE)).toBeLessThan(1e-9);
  });

  it('by way of ITRF is as the direct change, and as its inverse undone', () => {
    for (const to of FRAME_NAMES) {
      const [direct, values] = [changed(from, to, STATE), [...STATE]];
      const both = compose(
        transformer(from, 'ITRF').at(SECONDS),
        inverse(transformer(to, 'ITRF').at(SECONDS)),
      );
      transformValues(both, values, 0, 9);
      expect(gap(values, direct)).toBeLessThan(1e-9);
      expect(gap(values.slice(3), direct.slice(3))).toBeLessThan(1e-12);
    }
  });
});

it('gives in ITRF the velocity and acceleration with which the position moves there', () => {
  const [before, now, after] = [-1, 0, 1].map((time) => {
    const position = [0, 1, 2].map(
      (at) => STATE[at] + STATE[at + 3] * time + (STATE[at + 6] * time ** 2) / 2,
    );
    return changed('EME2000', 'ITRF', [...position, ...STATE.slice(3)], SECONDS + time);
  });
  expect(
    gap(
      now.slice(3, 6),
      [0, 1, 2].map((at) => (after[at] - before[at]) / 2),
    ),
  ).toBeLessThan(2e-8);
  expect(
    gap(
      now.slice(6),
      [0, 1, 2].map((at) => after[at] - 2 * now[at] + before[at]),
    ),
  ).toBeLessThan(5e-9);
});

it('follows the full series between the nodes of its grid, in whatever order it is asked', () => {
  const [slow, toTeme] = [new SlowRotations(earth), transformer('GCRF', 'TEME')];
  for (let step = 0; step < 200; step++) {
    const seconds = SECONDS + 7001 * step * (step % 5 === 0 ? -1 : 1);
    expect(gap(toTeme.at(seconds).rotation, slow.celestial({ name: 'TEME' }, seconds))).toBeLessThan(2e-11);
  }
});

it('holds a frame still at its epoch', () => {
  const frozen = new FrameTransformer({ name: 'GCRF' }, frameNamed('TEMEOFEPOCH', 'EARTH', SECONDS), earth);
  expect(
    gap(frozen.at(SECONDS + 1e8).rotation, transformer('GCRF', 'TEME').at(SECONDS).rotation),
  ).toBeLessThan(2e-11);
});

describe('a covariance', () => {
  const outer = (vector) =>
    vector.flatMap((value, row) => vector.slice(0, row + 1).map((other) => value * other));

  it('changes as the errors that it describes do, with its further rows', () => {
    const error = [1, -2, 3, 1e-3, 2e-3, -1e-3];
    const found = transformCovariance(transformer('TOD', 'ITRF').at(SECONDS), outer([...error, 0.5]));
    expect(gap(found, outer([...changed('TOD', 'ITRF', error), 0.5]))).toBeLessThan(1e-13);
  });

  it.each([
    ['RTN', [2, -1, 3, 5, -4, 6]],
    ['TNW', [-1, -2, 3, -4, -5, 6]],
  ] as const)('goes to %s by a rotation alone', (frame, expected) => {
    const toLocal = toLocalFrame(frame, stateAt([0, 7000, 0, -7.5, 0, 0]));
    expect(gap(transformCovariance(toLocal, outer([1, 2, 3, 4, 5, 6])), outer(expected))).toBeLessThan(1e-13);
  });

  it('has no local frame without an orbital plane', () => {
    expect(toLocalFrame('RTN', stateAt([7000, 0, 0, 1, 0, 0]))).toBeUndefined();
  });
});

describe('the name of a frame', () => {
  it.each([
    ['J2000', 'EME2000'],
    ['ICRF3', 'ICRF'],
    ['ITRF-93', 'ITRF'],
    ['itrf2014', 'ITRF'],
    ['TEMEOFDATE', 'TEME'],
    ['MOD_EARTH', 'MOD'],
  ])('%s is %s, whatever epoch is given', (name, expected) => {
    expect(frameNamed(name, 'Earth', 0)).toEqual({ name: expected });
  });

  it.each([
    ['GTOD', 'EARTH', 'The frame GTOD cannot be transformed'],
    ['TOD_MOON', 'EARTH', 'The frame TOD_MOON cannot be transformed'],
    ['ICRF', 'MARS', 'the centre is MARS'],
    ['ICRF', 'EARTH BARYCENTER', 'the centre is EARTH BARYCENTER'],
    ['TOE_EARTH', 'EARTH', 'TOE_EARTH is frozen at an epoch, but none is given'],
    [undefined, 'EARTH', 'No frame is given'],
  ])('%s about %s is refused', (name, centre, message) => {
    expect(() => frameNamed(name, centre)).toThrow(message);
  });

  it('may be that of a local frame', () => {
    const names = ['RSW', 'TNW_INERTIAL', 'RSW_ROTATING', 'EME2000'];
    expect(names.map(localFrameNamed)).toEqual(['RTN', 'TNW', undefined, undefined]);
  });
});
