import { describe, expect, it } from 'vitest';
import { orientationAccuracy } from '../../../server/src/astro/earth/accuracy';
import { parseFinals } from '../../../server/src/astro/earth/finals';
import { EarthOrientation } from '../../../server/src/astro/earth/orientation';
import { pack, unpack } from '../../../server/src/astro/earth/packing';
import {
  convertTime,
  leapSecondCaveat,
  TIME_SCALES,
  timeScaleNamed,
} from '../../../server/src/astro/time/scales';
import { formatTime, parseTime } from '../../../server/src/values/time';
import { addSeconds, secondsBetween } from '../../../server/src/values/time-arithmetic';

const builtIn = new EarthOrientation();
const midnight = (day) => ({ ...parseTime('2000-01-01T00:00:00'), day });

/** Made-up lines from that Modified Julian Day on, the first five of them observed. */
function finals(firstDay, { days = 10, ut1 = (_) => 0.25, offset = 0.3 } = {}) {
  return Array.from({ length: days }, (_, at) => {
    const flag = at < 5 ? 'I' : 'P';
    const value = ut1(at).toFixed(7).padStart(10);
    const offsets = `${offset.toFixed(3).padStart(9)}    0.100    -0.200    0.100`;
    return `00 1 1 ${firstDay + at}.00 ${flag}  0.100000 0.000090 -0.300000 0.000090  ${flag}${value} 0.0000100  0.0000 0.0100  ${flag} ${offsets}\n`;
  }).join('');
}

describe('time scales', () => {
  it.each([
    ['2016-12-31T23:59:60.5', 'TAI', '2017-01-01T00:00:36.5'],
    ['2016-12-31T23:59:30', 'TT', '2017-01-01T00:00:38.184'],
    ['2017-01-01T00:00:00', 'GPS', '2017-01-01T00:00:18'],
    ['1980-01-06T00:00:00', 'GPS', '1980-01-06T00:00:00'],
    ['2026-03-14T12:00:00.123456789012345', 'TT', '2026-03-14T12:01:09.307456789012345'],
  ] as const)('%s UTC in %s is exactly %s', (utc, scale, expected) => {
    expect(formatTime(convertTime(parseTime(utc), 'UTC', scale, builtIn))).toBe(expected);
    expect(formatTime(convertTime(parseTime(expected), scale, 'UTC', builtIn))).toBe(utc);
  });

  it("TDB is within 10 µs of ERFA's", () => {
    const tt = parseTime('2024-04-01T00:00:00');
    expect(
      Math.abs(secondsBetween(tt, convertTime(tt, 'TT', 'TDB', builtIn), 'TT') - 0.00163768),
    ).toBeLessThan(1e-5);
  });

  it("UT1 has the IERS's values on both sides of a leap second, and runs smoothly through it", () => {
    const ut1 = (utc) => convertTime(parseTime(utc), 'UTC', 'UT1', builtIn);
    const ahead = (utc) => secondsBetween(parseTime(utc), ut1(utc), 'UT1');
    expect(ahead('2016-12-31T00:00:00')).toBeCloseTo(-0.40776, 5);
    expect(ahead('2017-01-01T00:00:00')).toBeCloseTo(0.59128, 5);
    expect(secondsBetween(ut1('2016-12-31T23:59:59'), ut1('2017-01-01T00:00:00'), 'UT1')).toBeCloseTo(2, 6);
  });

  it.each(TIME_SCALES)('from %s to any other and back is within a nanosecond', (from) => {
    for (const to of TIME_SCALES) {
      for (let seconds = 0; seconds < 200; seconds += 7.3) {
        const time = addSeconds(parseTime('2016-12-31T23:58:30'), seconds, from);
        const back = convertTime(convertTime(time, from, to, builtIn), to, from, builtIn);
        expect(Math.abs(secondsBetween(time, back, from))).toBeLessThan(1e-9);
      }
    }
  });

  it.each([
    ['SCLK', 'SCLK is a spacecraft clock'],
    ['MET', 'MET counts from an event'],
    ['TCB', 'The time system TCB cannot be converted'],
    [undefined, 'No time system'],
  ])('%s is refused', (name, message) => {
    expect(() => timeScaleNamed(name)).toThrow(message);
  });

  it('UTC is refused before 1972, and has a caveat beyond the known leap seconds', () => {
    expect(() => convertTime(parseTime('1969-07-20T20:17:00'), 'UTC', 'TT', builtIn)).toThrow('before 1972');
    expect(leapSecondCaveat(parseTime('2027-06-28T12:00:00'))).toBeUndefined();
    expect(leapSecondCaveat(parseTime('2027-07-01T00:00:00'))).toContain('known until 2027-06-28');
  });
});

describe('a finals file', () => {
  it('is read by its columns, up to the days that have no values', () => {
    const table = parseFinals(`${finals(60_000)}00 1 1 60010.00     \n`.replaceAll('\n', '\r\n'));
    expect(table).toEqual({
      firstDay: 60_000,
      lastObservedDay: 60_004,
      poleX: Array(10).fill(0.1),
      poleY: Array(10).fill(-0.3),
      ut1MinusTai: Array(10).fill(-36.75),
      offsetX: Array(10).fill(0.0003),
      offsetY: Array(10).fill(-0.0002),
    });
  });

  it('of the 1980 theory gives no pole offsets', () => {
    expect(parseFinals(finals(60_000, { offset: -110 })).offsetX).toEqual(Array(10).fill(0));
  });

  it('replaces the built-in values from its first day on', () => {
    const earth = new EarthOrientation(parseFinals(finals(60_000)));
    expect(earth.span).toEqual({ firstDay: builtIn.span.firstDay, lastObservedDay: 60_004, lastDay: 60_009 });
    expect(earth.valueAt('poleX', 59_000)).toBe(builtIn.valueAt('poleX', 59_000));
    expect(formatTime(convertTime(midnight(60_005), 'UTC', 'UT1', earth))).toMatch(/T00:00:00\.25$/);
  });

  it('stands alone when it starts after the built-in observations', () => {
    expect(new EarthOrientation(parseFinals(finals(70_000))).span.firstDay).toBe(70_000);
  });

  it.each([
    ['', 'fewer than 4 days'],
    ['<html>Not found</html>', 'Line 1 of the Earth-orientation file is not a line of an IERS finals file'],
    [finals(60_000).slice(0, -75), 'Line 10 of the Earth-orientation file is not a line'],
    [finals(60_000) + finals(60_011), 'Line 11 of the Earth-orientation file is not for the day after'],
    [
      finals(70_000, { ut1: (at) => (at < 3 ? -0.5 : 0.5) }),
      'Line 4 of the Earth-orientation file has a jump',
    ],
  ])('is refused with the cause: %#', (text, message) => {
    expect(() => parseFinals(text)).toThrow(message);
  });
});

describe('accuracy', () => {
  const earth = new EarthOrientation(parseFinals(finals(70_000, { days: 110 })));
  const between = (first, last) => orientationAccuracy(midnight(first), midnight(last), 'UTC', earth);

  it.each([
    [70_000, 70_004, 'observed', 'values observed up to 2050-07-17.'],
    [70_000, 70_109, 'predicted', 'about 0.0099 s in UT1, or 5.1 m in ITRF'],
    [
      70_000,
      70_119,
      'beyond',
      "end on 2050-10-30, and that day's values are used, with an error of up to 0.055 s",
    ],
    [70_000, 80_000, 'beyond', 'up to 1.1 s in UT1, or 590 m in ITRF'],
    [69_900, 70_109, 'beyond', 'start on 2050-07-13'],
  ])('from day %d to %d is %s', (first, last, basis, words) => {
    expect(between(first, last)).toMatchObject({ basis, statement: expect.stringContaining(words) });
  });

  it('rests on the last values, beyond the end', () => {
    const { lastDay } = builtIn.span;
    expect(builtIn.valueAt('ut1MinusTai', lastDay + 500)).toBe(builtIn.valueAt('ut1MinusTai', lastDay));
  });
});

it('packs whole numbers without loss', () => {
  const values = [0, 15, 16, -16, -17, 3_700_000, -3_700_000, 1];
  expect(unpack(pack(values))).toEqual(values);
});
