import { describe, expect, it } from 'vitest';
import { converted, example } from '../../support/check';
import { noticesOf, refusalOf, withValues } from '../../support/conversion';
import { comprehensive, ephemeris, every, flight } from '../../support/ephemeris';
import {
  apart,
  blockLines,
  commentsOf,
  datedLines,
  matrixEntries,
  numbersOf,
  transformed,
  valuesOf,
} from '../../support/transformed';

const [OEM, OPM, OCM] = ['ephemeris.oem', 'orbit.opm', 'comprehensive.ocm'].map(example);
const reasonOf = (text, options) => refusalOf(text, undefined, options).reasons.join(' ');
const numbers = (text, ...keywords) => keywords.map((keyword) => Number(valuesOf(text, keyword)[0]));
const expectClose = (actual, expected, share) =>
  expected.forEach((value, at) =>
    expect(Math.abs(actual[at] - value)).toBeLessThanOrEqual(share * Math.abs(value)),
  );

// Vallado, Fundamentals of Astrodynamics and Applications, example 3-15.
const VALLADO = {
  ITRF: [-1033.479383, 7901.2952754, 6380.3565958, -3.22563652, -2.87245145, 5.531924446],
  GCRF: [5102.508958, 6123.011401, 6378.136928, -4.74322016, 0.7905365, 5.53375528],
};
const vallado = (frame) =>
  ephemeris([[0, ...VALLADO[frame]]], { frame, start: '2004-04-06T07:51:28.386', decimals: 7 });

describe('another frame', () => {
  it("gives Vallado's state, and says how", () => {
    const output = transformed(vallado('ITRF'), { frame: 'gcrf' });
    const state = numbersOf(datedLines(output)[0]);
    // His UT1 is from another series, and his time has three more decimals.
    expect(apart(state, VALLADO.GCRF)).toBeLessThan(5e-4);
    expect(apart(state, VALLADO.GCRF, 3)).toBeLessThan(1e-6);
    expect(valuesOf(output, 'REF_FRAME')).toEqual(['GCRF']);
    expect(commentsOf(output)).toMatch(/from ITRF to GCRF.*IAU 2006\/2000A.*IERS values observed/);
  });

  it.each(['ITRF', 'TEME', 'MOD'])('to %s and back moves a position by under a millimetre', (frame) => {
    const there = transformed(OEM, { frame });
    const [before, after] = [OEM, transformed(there, { frame: 'EME2000' })].map(datedLines);
    expect(apart(numbersOf(datedLines(there)[0]), numbersOf(before[0]))).toBeGreaterThan(1);
    expect(after.map(([time]) => time)).toEqual(before.map(([time]) => time));
    after.forEach((line, at) => expect(apart(numbersOf(line), numbersOf(before[at]))).toBeLessThan(1e-8));
    expect(matrixEntries(there)).toEqual(matrixEntries(OEM));
  });

  it('is the same in XML', () => {
    const xml = transformed(converted(OEM, 'xml'), { frame: 'ITRF', covarianceFrame: 'ITRF' });
    expect(converted(xml, 'kvn')).toBe(transformed(OEM, { frame: 'ITRF', covarianceFrame: 'ITRF' }));
  });

  it('leaves alone a message that is in it, and only renames the same axes', () => {
    expect(transformed(OEM, { frame: 'EME2000' })).toBe(converted(OEM, 'kvn'));
    const renamed = transformed(vallado('GCRF'), { frame: 'ICRF' });
    expect([valuesOf(renamed, 'REF_FRAME'), datedLines(renamed)]).toEqual([
      ['ICRF'],
      datedLines(vallado('GCRF')),
    ]);
  });

  it("gives an acceleration the turning frame's terms", () => {
    const still = ephemeris([[0, 42164, 0, 0, 0, 0, 0, 0, 0, 0]], { frame: 'ITRF' });
    const state = numbersOf(datedLines(transformed(still, { frame: 'GCRF' }))[0]);
    expect(Math.hypot(...state.slice(6))).toBeCloseTo(7.292115e-5 ** 2 * 42164, 10);
  });

  it('thaws a frame that is frozen at an epoch', () => {
    const frozen = withValues(OPM, { REF_FRAME: 'TOD\nREF_FRAME_EPOCH = 2000-01-01T12:00:00' });
    const output = transformed(frozen, { frame: 'EME2000' });
    expect(output).not.toContain('REF_FRAME_EPOCH');
    // The nutation alone parts the two, where 26 years of precession would be 45 km.
    expect(apart(numbers(output, 'X', 'Y', 'Z'), numbers(OPM, 'X', 'Y', 'Z'))).toBeLessThan(0.7);
  });

  it("turns an OPM's Keplerian elements with its state, which elements-mismatch holds together", () => {
    const output = transformed(OPM, { frame: 'TOD' });
    expect(numbers(output, 'RA_OF_ASC_NODE')[0]).toBeCloseTo(75.743, 3);
    expect(valuesOf(output, 'TRUE_ANOMALY')).toEqual(['32.700000']);
  });

  it('refuses Keplerian elements in a frame that turns, unless forced', () => {
    expect(refusalOf(OPM, undefined, { frame: 'ITRF' })).toMatchObject({
      reasons: [expect.stringMatching(/Keplerian/)],
      canForce: true,
    });
    expect(transformed(OPM, { frame: 'ITRF', force: true })).not.toContain('INCLINATION');
  });

  it('turns a manoeuvre as it does the position, but one that lasts only between inertial frames', () => {
    const [x, y, z] = numbers(OPM, 'X', 'Y', 'Z').map((value) => (value / 1e7).toFixed(13));
    const lasting = withValues(OPM, {
      MAN_EPOCH_IGNITION: '2026-03-14T12:00:00',
      MAN_REF_FRAME: 'EME2000',
      MAN_DV_1: x,
      MAN_DV_2: y,
      MAN_DV_3: z,
    });
    for (const [text, frame] of [
      [lasting, 'TOD'],
      [withValues(lasting, { MAN_DURATION: '0' }), 'ITRF'],
    ]) {
      const output = transformed(text, { frame, force: true });
      const deltaV = numbers(output, 'MAN_DV_1', 'MAN_DV_2', 'MAN_DV_3').map((value) => value * 1e7);
      expectClose(deltaV, numbers(output, 'X', 'Y', 'Z'), 1e-9);
      expect(valuesOf(output, 'MAN_REF_FRAME')).toEqual([frame]);
    }
    const options = { frame: 'ITRF', force: true };
    expect(
      ['MAN_REF_FRAME', 'MAN_DV_1'].map((name) => valuesOf(transformed(lasting, options), name)[0]),
    ).toEqual(['EME2000', x]);
    expect(noticesOf(lasting, undefined, options).join()).toMatch(/manoeuvre stays in EME2000/);
  });

  it("turns an OCM's manoeuvre lines, and keeps their other columns", () => {
    const head = ['MAN_ID = A', 'MAN_DEVICE_ID = B', 'MAN_REF_FRAME = GCRF', 'DC_TYPE = CONTINUOUS'];
    const lines = (composition, line) =>
      comprehensive('MAN', [
        ...head,
        `MAN_COMPOSITION = TIME_ABSOLUTE, ${composition}`,
        `2004-04-06T07:51:28.386 ${line}`,
      ]);
    const whole = lines(
      'DV_X, DV_Y, DV_Z, DV_MAG_SIGMA',
      `${VALLADO.GCRF.slice(0, 3)
        .map((value) => (value / 1e6).toFixed(12))
        .join(' ')} 1.50`,
    );
    const [line] = datedLines(transformed(whole, { frame: 'ITRF' }));
    expect(
      apart(
        numbersOf(line).map((value) => value * 1e6),
        VALLADO.ITRF,
      ),
    ).toBeLessThan(5e-4);
    expect(line[4]).toBe('1.50');
    expect(reasonOf(lines('DV_X', '0.001'), { frame: 'TOD' })).toMatch(/without DV_X, DV_Y and DV_Z/);
  });

  it('says what is lost beyond the Earth-orientation table', () => {
    const late = ephemeris(flight({ times: every(60, 2) }), { start: '2029-01-01T00:00:00' });
    expect(noticesOf(late, undefined, { frame: 'ITRF' }).join()).toMatch(
      /data end on .* error of up to .* m in ITRF/,
    );
  });

  it.each([
    [OEM, { frame: 'GALACTIC' }, /frame GALACTIC cannot/],
    [OEM, { frame: 'RTN' }, /frame RTN cannot/],
    [OEM, { covarianceFrame: 'SIDEWAYS' }, /cannot be put in SIDEWAYS/],
    [OEM.replaceAll('EME2000', 'B1950'), { frame: 'ITRF' }, /frame B1950 cannot/],
    [OEM.replaceAll('= EARTH', '= MARS'), { frame: 'ITRF' }, /centre is MARS/],
    [OEM.replaceAll('= UTC', '= SCLK'), { frame: 'ITRF' }, /SCLK is a spacecraft clock/],
    [example('elements.omm'), { frame: 'ITRF' }, /not this OMM/],
    [
      comprehensive('TRAJ', [
        'CENTER_NAME = EARTH',
        'TRAJ_REF_FRAME = GCRF',
        'TRAJ_TYPE = KEPLERIAN',
        '0 7000 0.01 50 10 20 30',
      ]),
      { frame: 'TOD' },
      /KEPLERIAN is not Cartesian/,
    ],
  ])('refuses by name, %#', (text, options, reason) => expect(reasonOf(text, options)).toMatch(reason));
});

describe('another frame for the covariances', () => {
  it.each(['EME2000', 'ITRF', 'TNW'])('to %s and back gives the same matrices', (covarianceFrame) => {
    const there = transformed(OEM, { covarianceFrame });
    expect(valuesOf(there, 'COV_REF_FRAME')[0]).toBe(covarianceFrame);
    expect(matrixEntries(there)[0]).toBeGreaterThan(1.5 * matrixEntries(OEM)[0]);
    expect(datedLines(there)).toEqual(datedLines(OEM));
    expectClose(matrixEntries(transformed(there, { covarianceFrame: 'RTN' })), matrixEntries(OEM), 1e-9);
  });

  it('takes RTN from the inertial state, whatever the frame of the states', () => {
    const direct = transformed(OEM, { covarianceFrame: 'EME2000' });
    const fixed = transformed(transformed(OEM, { frame: 'ITRF' }), { covarianceFrame: 'EME2000' });
    expectClose(matrixEntries(fixed), matrixEntries(direct), 1e-7);
  });

  it('lets those that name no frame follow the states, or names the one that they stay in', () => {
    const unnamed = OEM.replace(/^COV_REF_FRAME.*\n/gm, '');
    const named = OEM.replace(/= RTN/g, '= EME2000');
    expect(matrixEntries(transformed(unnamed, { frame: 'ITRF' }))).toEqual(
      matrixEntries(transformed(named, { covarianceFrame: 'ITRF' })),
    );
    const stayed = transformed(unnamed, { frame: 'ITRF', covarianceFrame: 'EME2000' });
    expect([valuesOf(stayed, 'COV_REF_FRAME')[0], matrixEntries(stayed)]).toEqual([
      'EME2000',
      matrixEntries(OEM),
    ]);
  });

  it("keeps an OCM's ordering, with its correlations", () => {
    const [[, xx, yx, yy, zx, zy, zz]] = blockLines(transformed(OCM, { covarianceFrame: 'EME2000' }), 'COV');
    expect(xx + yy + zz).toBeCloseTo(1.44e-4 + 7.225e-3 + 4e-4, 15);
    const line = '0.0 1.440e-04 -0.2 0.05 -2.040e-04 7.225e-03 -0.02 1.200e-05 -3.400e-05 4.000e-04';
    const full = OCM.replace(/^ +0\.0 +1\.440e-04.*\n.*/m, line).replace(/= LTM\b/, '= LTMWCC');
    const [[, ...entries]] = blockLines(transformed(full, { covarianceFrame: 'EME2000' }), 'COV');
    const correlation = (value, a, b) => value / Math.sqrt(a * b);
    expectClose(
      entries,
      [xx, correlation(yx, xx, yy), correlation(zx, xx, zz), yx, yy, correlation(zy, yy, zz), zx, zy, zz],
      1e-12,
    );
  });

  it('refuses RTN where there is no state', () => {
    const beyond = OCM.replace(/^420\.0( +1\.452e-04)/m, '500.0$1');
    expect(reasonOf(beyond, { covarianceFrame: 'EME2000' })).toMatch(
      /needs the state at 2026-03-14T12:08:20/,
    );
  });
});

describe('another time system', () => {
  it('moves every time but CREATION_DATE, and no number', () => {
    const output = transformed(OEM, { timeSystem: 'TT' });
    expect(
      ['CREATION_DATE', 'USEABLE_START_TIME', 'EPOCH', 'TIME_SYSTEM'].map(
        (name) => valuesOf(output, name)[0],
      ),
    ).toEqual(['2026-03-14T09:30:00', '2026-03-14T12:03:09.184', '2026-03-14T12:25:09.184', 'TT']);
    expect(datedLines(output)[0]).toEqual(datedLines(OEM)[0].with(0, '2026-03-14T12:01:09.184'));
    expect(valuesOf(transformed(OPM, { timeSystem: 'GPS' }), 'MAN_EPOCH_IGNITION')).toEqual([
      '2026-03-14T18:20:18.000',
    ]);
  });

  it('passes through a leap second, and keeps the form of the date', () => {
    const tai = ephemeris(flight({ times: every(1, 3) }), {
      timeSystem: 'TAI',
      start: '2017-01-01T00:00:35',
    });
    const times = datedLines(
      transformed(tai.replaceAll('2017-01-01', '2017-001'), { timeSystem: 'UTC' }),
    ).map(([time]) => time);
    expect(times).toEqual(['2016-366T23:59:59.000', '2016-366T23:59:60.000', '2017-001T00:00:00.000']);
  });

  it('keeps relative times, unless the seconds differ in length', () => {
    const [tai, ut1] = ['TAI', 'UT1'].map((timeSystem) => transformed(OCM, { timeSystem }));
    expect([valuesOf(tai, 'EPOCH_TZERO')[0], valuesOf(tai, 'DC_WIN_OPEN')[0]]).toEqual([
      '2026-03-14T12:00:37',
      '700.0',
    ]);
    expect(blockLines(tai, 'TRAJ')).toEqual(blockLines(OCM, 'TRAJ'));
    const last = (text) => blockLines(text, 'TRAJ').at(-1)[0];
    expect(Math.abs(last(ut1) - 420)).toBeGreaterThan(1e-7);
    expect(last(transformed(ut1, { timeSystem: 'UTC' }))).toBeCloseTo(420, 8);
  });

  it.each([
    [OEM, 'SCLK', /SCLK is a spacecraft clock/],
    [OEM, 'TCB', /TCB cannot be converted/],
    [example('tracking.tdm'), 'TAI', /not this TDM/],
  ])('refuses by name, %#', (text, timeSystem, reason) =>
    expect(reasonOf(text, { timeSystem })).toMatch(reason),
  );
});
