/** The burn detector on real ephemerides, whose forces are richer than its own. */
import { describe, expect, it } from 'vitest';
import { bodyAt } from '../../server/src/astro/bodies';
import { EarthOrientation } from '../../server/src/astro/earth/orientation';
import { j2000Seconds } from '../../server/src/astro/time/scales';
import { FrameTransformer } from '../../server/src/astro/transforms/transformer';
import { parseTime } from '../../server/src/values/time';
import { secondsBetween } from '../../server/src/values/time-arithmetic';
import { findBurns, withBurn } from '../support/burns';
import { corpusText, manifest } from './shared';

const earth = new EarthOrientation();

/** The first segment of the file whose name ends so. */
function arc(name, centre = 'EARTH') {
  const text = corpusText(manifest.find(({ file }) => file.endsWith(name)).file);
  const lines = text.startsWith('<')
    ? text
        .split('<stateVector>')
        .slice(1)
        .map((state) => state.replace(/<[^<>]*>/g, ' '))
    : text.split('META_STOP')[1].split('\n');
  const records = lines.map((line) => line.trim().split(/\s+/)).filter(([time]) => parseTime(time));
  const first = parseTime(records[0][0]);
  const rows = records.map(([time, ...state]) => [
    secondsBetween(first, parseTime(time), 'UTC'),
    ...state.slice(0, 6).map(Number),
  ]);
  const transformer = new FrameTransformer({ name: 'EME2000' }, { name: 'ITRF' }, earth);
  const toEarthFixed = (seconds) => transformer.at(j2000Seconds(first, 'UTC', earth) + seconds);
  return { rows, options: { body: bodyAt(centre), toEarthFixed } };
}

it.each([
  ['real/LEO_10s.oem'],
  ['real/LEO_60s.oem'],
  ['real/GEO_60s.oem'],
  ['DemoLEO-1.oem'],
  ['DemoLEO-2.oem'],
  ['DemoLuna-1.oem'],
  ['DemoLuna-2.oem'],
  ['SampleOEMEphem.oem'],
  ['ISS.resampled.truncated.txt'],
  ['crema_1p0/mida+20deg/trajectory_out_mida+20deg_cw_sg-2nmss.oem1', 'SUN'],
])('%s has no burn', (name, centre = 'EARTH') => {
  const { rows, options } = arc(name, centre);
  expect(rows.length).toBeGreaterThan(20);
  expect(findBurns(rows, options).burns).toEqual([]);
  expect(findBurns(rows, { body: options.body }).burns).toEqual([]);
});

it('finds the two short burns of a Sun-synchronous satellite, one revolution apart', () => {
  const { rows, options } = arc('_0001.OEM');
  const along = [expect.closeTo(0, 5), expect.closeTo(22e-6, 5), expect.closeTo(0, 5)];
  expect(findBurns(rows, options).burns).toMatchObject([
    { first: { index: 1272 }, last: { index: 1274 }, deltaV: along },
    { first: { index: 1468 }, last: { index: 1470 }, deltaV: along },
  ]);
});

describe.each([
  ['real/LEO_10s.oem', 10, 2300],
  ['_0001.OEM', 30, 20_000],
])('a reboost of 1 m/s added to %s', (name, step, latest) => {
  it.each([
    [600, 60],
    [600, 240],
    [1200, 60],
    [1200, 240],
  ])('over %d s, with states every %d s, is one burn within 12%', (duration, every) => {
    const { rows, options } = arc(name);
    const thinned = rows.filter(([time], at) => at % (every / step) === 0 && time < latest + 2000);
    for (let start = 100; start < latest; start += Math.round(latest / 23)) {
      const { burns } = findBurns(withBurn(thinned, { start, duration, deltaV: [0, 1, 0] }), options);
      expect(burns).toHaveLength(1);
      expect(Math.abs(burns[0].size * 1000 - 1)).toBeLessThan(0.12);
    }
  });
});
