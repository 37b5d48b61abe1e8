import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { converted, ruleIds } from '../../support/check';
import { ephemeris, every, FIRST_LINE, flight, trajectory } from '../../support/ephemeris';
import { physicsFindings } from '../../support/physics';

const found = (rows, options = {}) =>
  physicsFindings(ephemeris(rows, options)).map(({ rule, line }) => `${rule} ${line - FIRST_LINE}`);
const shifted = (rows, at, column, by) => rows.with(at, rows[at].with(column, rows[at][column] + by));
const minutes = flight({ times: every(60, 12) });

describe('a wrong position', () => {
  it.each([
    [10, 0.02],
    [60, 0.1],
    [240, 1],
    [600, 30],
  ])('is marked at steps of %d s when %d km off', (step, error) => {
    const rows = flight({ times: every(step, 10) });
    expect(found(rows)).toEqual([]);
    for (let at = 1; at < rows.length; at++) {
      expect(found(shifted(rows, at, 1 + (at % 3), error))).toEqual([`ephemeris-outlier ${at}`]);
    }
  });

  it('gets a message with both numbers', () => {
    const [{ message }] = physicsFindings(ephemeris(shifted(minutes, 5, 2, 10)));
    const [given, meant] = [10, 0].map((error) => (minutes[5][2] + error).toFixed(2));
    expect(message).toBe(`Y is ${given} km, but the states before it lead to about ${meant} km.`);
  });

  it('on the first line is told on the second', () => {
    expect(physicsFindings(ephemeris(shifted(minutes, 0, 1, 5)))).toMatchObject([
      { line: FIRST_LINE + 1, message: expect.stringContaining('The position before this one is 5 km') },
    ]);
  });

  it('is marked each time, with one good line between', () => {
    expect(found(shifted(shifted(minutes, 4, 1, 2), 6, 3, -7))).toEqual([
      'ephemeris-outlier 4',
      'ephemeris-outlier 6',
    ]);
  });

  it.each([{ frame: 'ITRF2014' }, { centre: 'MARS', frame: 'MCI' }, { centre: 'MOON', frame: 'MOON_ME' }])(
    'is marked with %o',
    (setting) => {
      const rows = flight({ times: every(60, 8), ...setting });
      expect(found(shifted(rows, 4, 1, 0.2), setting)).toEqual(['ephemeris-outlier 4']);
    },
  );

  it('is marked in XML and in an OCM', () => {
    const rows = shifted(minutes, 5, 1, 1);
    expect(ruleIds(converted(ephemeris(rows), 'xml'))).toEqual(['ephemeris-outlier']);
    expect(physicsFindings(trajectory(rows))).toMatchObject([{ rule: 'ephemeris-outlier', line: 17 }]);
  });

  it.each([{ centre: 'ARROKOTH' }, { frame: 'OUR_OWN' }, { timeSystem: 'SCLK' }])(
    'cannot be known with %o',
    (setting) => {
      expect(found(shifted(minutes, 5, 1, 10), setting)).toEqual([]);
    },
  );

  it('cannot be known when the step is too long', () => {
    expect(found(shifted(flight({ times: every(1800, 8) }), 4, 1, 100))).toEqual([]);
  });
});

it('marks a wrong velocity', () => {
  expect(physicsFindings(ephemeris(shifted(minutes, 5, 6, 0.01)))).toMatchObject([
    { line: FIRST_LINE + 5, message: expect.stringMatching(/^Z_DOT is/) },
  ]);
});

it('reports once that the velocities belong to another frame than the positions', () => {
  const fixed = flight({ times: every(60, 12), frame: 'ITRF2014' });
  const mixed = minutes.map((row, at) => [...fixed[at].slice(0, 4), ...row.slice(4)]);
  expect(found(mixed, { frame: 'ITRF2014' })).toEqual(['ephemeris-outlier 5']);
});

describe('not a fault', () => {
  it('is any burn, short or long, wherever it falls', () => {
    const burns = fc.record({
      step: fc.constantFrom(10, 60, 240),
      start: fc.integer({ min: 0, max: 500 }),
      length: fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 400 })),
      size: fc.constantFrom(-0.05, 0.001, 0.02, 0.3, 3),
    });
    fc.assert(
      fc.property(burns, ({ step, start, length, size }) => {
        const push = (time) => (time > start && time <= start + length ? size / length : 0);
        expect(found(flight({ times: every(step, Math.ceil(1200 / step)), push }))).toEqual([]);
      }),
    );
  });

  it('is any run of uneven steps on any ellipse', () => {
    const steps = fc.array(fc.constantFrom(1, 2, 30, 60, 240, 500, 3000), { minLength: 5, maxLength: 30 });
    fc.assert(
      fc.property(steps, fc.constantFrom(0, 0.2, 0.73, 0.97), (lengths, eccentricity) => {
        let now = 0;
        const orbit = { semiMajorAxis: 6700 / (1 - eccentricity), eccentricity };
        expect(found(flight({ times: lengths.map((length) => (now += length)), orbit }))).toEqual([]);
      }),
    );
  });

  it('is rounding', () => {
    for (const decimals of [0, 1, 3])
      expect(found(flight({ times: every(10, 200) }), { decimals })).toEqual([]);
  });

  it('is a leap second', () => {
    const rows = flight({ times: every(60, 10).map((time) => (time >= 300 ? time + 1 : time)) });
    const tagged = rows.map((row, at) => row.with(0, at * 60));
    expect(found(tagged, { start: '2016-12-31T23:55:00' })).toEqual([]);
    expect(found(tagged, { start: '2016-12-31T23:55:00', timeSystem: 'TAI' })).toEqual([
      'ephemeris-outlier 5',
    ]);
  });

  it('is a jump between segments, which has its own rule', () => {
    const later = flight({ times: every(60, 24), orbit: { node: 1.01 } }).slice(12);
    expect(
      physicsFindings(ephemeris(minutes) + ephemeris(later).replace(/^[^]*?(?=META_START)/, '')),
    ).toMatchObject([{ rule: 'position-jump' }]);
  });

  it('is a time that another rule finds out of order', () => {
    for (const by of [-60, 60, -90, 90]) expect(found(shifted(minutes, 5, 0, by))).toEqual([]);
  });

  it('is a ground station', () => {
    const rows = every(60, 5).map((time) => [time, 1000.5, 500.5, 6258.5, 0, 0, 0]);
    expect(found(rows, { frame: 'ITRF2014' })).toEqual([]);
  });
});

describe('impossible records', () => {
  const scaled = (row, factor) => row.map((value, column) => (column > 0 ? value * factor : value));

  it('in metres are reported once', () => {
    expect(found(minutes.map((row) => scaled(row, 1000)))).toEqual(['state-in-metres 0']);
    for (const at of [0, 1, 5]) {
      expect(found(minutes.with(at, scaled(minutes[at], 1000)))).toEqual([`state-in-metres ${at}`]);
    }
  });

  it('underground are reported once', () => {
    expect(found(minutes.map((row) => scaled(row, 0.5)))).toEqual(['state-inside-body 0']);
    expect(found(minutes.with(5, scaled(minutes[5], 0.9)))).toEqual(['state-inside-body 5']);
  });
});
