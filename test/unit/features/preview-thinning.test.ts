import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PathBuilder } from '../../../server/src/features/preview/path';
import { TraceBuilder } from '../../../server/src/features/preview/trace';

const SEGMENT = {};
const CLOCK = { name: 'UTC', dated: true };

/** Each point's time and line are its index. */
function traceOf(
  values,
  { zoom = undefined, turn = undefined, time = (at) => at, owner = (_at) => SEGMENT } = {},
) {
  const builder = new TraceBuilder('', 0, zoom, turn);
  values.forEach((value, at) => builder.add(owner(at), at, time(at), value));
  return builder.finish((offset) => offset);
}

const wave = (count) => Array.from({ length: count }, (_, at) => Math.sin(at / 900));

/** The lines of the points that start a run. */
const starts = ({ runs, lines }) => lines.filter((_, at) => runs[at] !== runs[at - 1]);

describe('a trace', () => {
  test('keeps every point of a short series', () => {
    const values = wave(2000);
    expect(traceOf(values)).toMatchObject({ values, thinned: false });
  });

  test('keeps a spike and a dip wherever they are, and both ends', () => {
    const place = fc.integer({ min: 0, max: 29_999 });
    const property = fc.property(fc.uniqueArray(place, { minLength: 2, maxLength: 2 }), ([up, down]) => {
      const values = wave(30_000);
      values[up] += 0.1;
      values[down] -= 0.1;
      const trace = traceOf(values);
      expect(trace.thinned).toBe(true);
      expect(trace.lines.length).toBeLessThanOrEqual(4000);
      expect(trace.lines).toEqual(expect.arrayContaining([0, up, down, 29_999]));
      expect(trace.values).toEqual(trace.lines.map((line) => values[line]));
    });
    fc.assert(property, { numRuns: 15 });
  });

  test('keeps every point within a zoom, and one on either side', () => {
    const { lines } = traceOf(wave(100_000), { zoom: [50_000.5, 50_300.5] });
    const near = lines.filter((line) => line >= 50_000 && line <= 50_301);
    expect(near).toHaveLength(302);
    expect(lines).toEqual(lines.toSorted((a, b) => a - b));
    expect([lines[0], lines.at(-1)]).toEqual([0, 99_999]);
  });

  test('stays small and joins no two segments, however many there are', () => {
    const segments = Array.from({ length: 10_000 }, () => ({}));
    const { runs, lines } = traceOf(wave(50_000), { owner: (at) => segments[Math.floor(at / 5)] });
    expect(lines.length).toBeLessThanOrEqual(4000);
    expect(runs).toEqual(lines.map((line) => Math.floor(line / 5) + 1));
  });

  test('breaks at a gap and where time goes back, but not at a change of step', () => {
    const times = [0, 60, 120, 122, 124, 184, 5000, 5060, 30, 90];
    expect(starts(traceOf(times, { time: (at) => times[at] }))).toEqual([0, 6, 8]);
  });

  test('breaks where an angle wraps, and at a value that is not a number', () => {
    expect(starts(traceOf([350, 358, 3, 9, NaN, 20], { turn: 360 }))).toEqual([0, 2, 5]);
  });
});

describe('a path', () => {
  function circling(count, step, bump = (_at) => 0) {
    const builder = new PathBuilder('', 0, CLOCK);
    for (let at = 0; at < count; at++)
      builder.add(SEGMENT, at, at, [7000 * Math.cos(at * step), 7000 * Math.sin(at * step), bump(at)]);
    return builder.finish((offset) => offset);
  }

  test('keeps a point that is out of line', () => {
    const path = circling(100_000, 0.001, (at) => (at === 61_237 ? 0.5 : 0));
    expect(path.lines.length).toBeLessThanOrEqual(12_001);
    expect(path.positions[3 * path.lines.indexOf(61_237) + 2]).toBe(0.5);
    expect(starts(path)).toEqual([0]);
    expect(path.lines.at(-1)).toBe(99_999);
  });

  test('does not cut through the body between points that are far apart', () => {
    expect(starts(circling(5, 2))).toEqual([0, 1, 2, 3, 4]);
  });
});
