import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ComputedBatchBuilder, fixedText, scientificText } from '../../server/src/model/computed-cells';
import { segmentsOf } from '../../server/src/model/views/ephemeris';
import { openSampler } from '../../server/src/model/views/sampler';
import { complete } from '../../server/src/values/task';
import { formatTime, parseTime } from '../../server/src/values/time';
import { addSeconds } from '../../server/src/values/time-arithmetic';
import { ephemeris, every, flight, trajectory } from '../support/ephemeris';
import { messagesIn } from '../support/model';

const START = parseTime('2026-03-14T12:00:00');
const after = (seconds) => addSeconds(START, seconds, 'UTC');
const example = (name) => messagesIn(readFileSync(`examples/${name}`, 'utf8'))[0];
const samplerOf = (text, options = {}) => complete(openSampler(messagesIn(text)[0], options));
const miss = (values, row) => Math.hypot(...[0, 1, 2].map((axis) => values[axis] - row[axis + 1]));

describe('the sampler', () => {
  const truth = flight({ times: every(30, 2401) });
  const rows = truth.filter((_, at) => at % 2 === 0);

  it.each([
    ['an OEM', ephemeris(rows)],
    ['an OCM with relative times', trajectory(rows)],
  ])('finds the states between those of %s, far apart and in any order', (_, text) => {
    const sampler = samplerOf(text);
    for (const at of [1, 3, 1021, 1023, 1025, 2399, 2400, 0, 2047])
      expect(miss(sampler.stateAt(after(30 * at)).values, truth[at])).toBeLessThan(2e-5);
    expect(sampler.stateAt(after(-0.001))).toBeUndefined();
    expect(sampler.stateAt(after(72000.001))).toBeUndefined();
  });

  it('takes times in another time system', () => {
    const sampler = samplerOf(ephemeris(rows.slice(0, 20)), { timeSystem: 'TAI' });
    expect(formatTime(sampler.timeline.span.start)).toBe('2026-03-14T12:00:37');
    expect([...sampler.stateAt(after(97)).values.slice(0, 1)]).toEqual([Number(rows[1][1].toFixed(6))]);
  });

  it('uses the segment that begins at a shared time', () => {
    const second = ephemeris(rows.slice(9, 20)).replace(/^[^]*?META_START/, 'META_START');
    const sampler = samplerOf(ephemeris(rows.slice(0, 10)) + second);
    expect([539, 540, 1140].map((seconds) => sampler.stateAt(after(seconds)).segment.index)).toEqual([
      0, 1, 1,
    ]);
  });

  it('refuses an unknown frame by name', () => {
    expect(() => samplerOf(ephemeris(rows.slice(0, 9)), { frame: 'B1950' }).stateAt(START)).toThrow(/B1950/);
  });
});

describe('the segments', () => {
  it.each(['orbit.opm', 'ephemeris.oem', 'comprehensive.ocm'])(
    'of %s give states and covariances',
    (name) => {
      const segments = [...segmentsOf(example(name))];
      expect(segments[0].centre).toBe('EARTH');
      expect(complete(segments[0].coverage()).columns).toBeGreaterThanOrEqual(6);
      expect(segments.flatMap((each) => [...each.covariances])[0].triangle).toHaveLength(
        name.endsWith('ocm') ? 6 : 21,
      );
    },
  );
});

describe('computed cells', () => {
  it('have the digits of toFixed, within 16', () => {
    for (const value of [0, 6878.1234567894, -0.0000000016, -42164.9999999999, 0.9999999996, 123456.7])
      expect(fixedText(value, 9)).toBe(value.toFixed(9));
    expect(fixedText(-1e-12, 9)).toBe('0.000000000');
    expect(fixedText(149597870.7, 9)).toBe('149597870.7000000');
    expect(fixedText(0.001234567890123, 15)).toBe('0.001234567890123');
    expect(scientificText(-1.25e-7)).toBe('-1.250000000000000e-07');
    expect(() => fixedText(NaN, 9)).toThrow(/NaN/);
  });

  it('give times across a leap second', () => {
    const builder = new ComputedBatchBuilder('UTC');
    const times = ['2016-12-31T23:59:59.9996', '2016-12-31T23:59:60.9996', '2017-01-01T10:20:30.0504'];
    for (const time of times) builder.beginAt({ columns: [] }, { start: 0, end: 0 }, parseTime(time), 3);
    const batch = builder.take();
    expect(times.map((_, at) => batch.text(at, 0))).toEqual([
      '2016-12-31T23:59:60.000',
      '2017-01-01T00:00:00.000',
      '2017-01-01T10:20:30.050',
    ]);
  });
});
