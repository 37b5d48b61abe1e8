import { describe, expect, it } from 'vitest';
import { messageLine, summaryJson, summaryText } from '../../../server/src/features/summary';
import { converted, example } from '../../support/check';
import { ephemeris, every, flight, trajectory } from '../../support/ephemeris';
import { summaries, withValues } from '../../support/physics';

const segmentOf = (text) => summaries(text)[0].segments[0];
const seriesAt = (times) => segmentOf(ephemeris(flight({ times }))).series[0];

describe('orbit', () => {
  it('comes from the state vector of an OPM', () => {
    const [message] = summaries(example('orbit.opm'));
    expect(message).toMatchObject({
      type: 'OPM',
      version: '3.0',
      encoding: 'kvn',
      originator: 'EXAMPLE-FDS',
    });
    expect(message.segments[0]).toMatchObject({ maneuvers: 1, covariances: 1 });
    expect(messageLine(message)).toBe(
      'EXAMPLESAT 1 · 2026-03-14T12:00:00.000 · 691.5 × 708.5 km · period 98.77 min · inclination 98.20°',
    );
  });

  it('comes from the mean elements of each OMM of a catalogue', () => {
    const one = example('elements.omm');
    const messages = summaries(one + withValues(one, { MEAN_MOTION: '16.0' }));
    expect(messages.map(({ offset }) => offset)).toEqual([0, one.length]);
    expect(messages[1].segments[0].orbit).toMatchObject({ elements: 'mean', period: expect.closeTo(5400) });
  });

  it.each([{}, { frame: 'ITRF2014' }, { centre: 'MARS', frame: 'MCI' }])('honours %o', (setting) => {
    const orbit = { semiMajorAxis: 8000, eccentricity: 0.1 };
    const found = segmentOf(ephemeris(flight({ times: [0, 60], orbit, ...setting }), setting)).orbit;
    expect(found.perigee).toBeCloseTo(7200 - (setting.centre ? 3396.19 : 6378.137), 3);
    expect(found.apogee - found.perigee).toBeCloseTo(1600, 3);
    expect(found.inclination).toBeCloseTo(51.6, 5);
  });

  it('may be open', () => {
    const text = ephemeris(flight({ times: [0, 60], orbit: { semiMajorAxis: -14000, eccentricity: 1.5 } }));
    expect(messageLine(summaries(text)[0])).toContain('open orbit, closest 621.9 km');
  });

  it.each([{ CENTER_NAME: 'ARROKOTH' }, { REF_FRAME: 'OUR_OWN' }, { X: 'NaN' }])(
    'is left out with %o',
    (values) => {
      expect(segmentOf(withValues(example('orbit.opm'), values))).toMatchObject({
        object: 'EXAMPLESAT 1',
        orbit: undefined,
      });
    },
  );
});

describe('records', () => {
  it('are counted, with their span and step', () => {
    expect(seriesAt(every(10, 2000))).toMatchObject({
      records: 2000,
      span: { startTime: '2026-03-14T12:00:00', stopTime: '2026-03-14T17:33:10', seconds: 19990 },
      step: { usual: 10, least: 10, most: 10 },
      gaps: { count: 0 },
    });
  });

  it('have a gap wherever some are missing', () => {
    const times = every(60, 30).filter((_, at) => ![1, 10, 11, 12, 28].includes(at));
    expect(seriesAt(times).gaps).toEqual({
      count: 3,
      longest: { seconds: 240, after: '2026-03-14T12:09:00' },
    });
  });

  it('have no gap where the rate changes', () => {
    const times = [...every(240, 4), ...every(2, 50).map((time) => 960 + time), 1298, 1538];
    expect(seriesAt(times)).toMatchObject({ step: { usual: 2, most: 240 }, gaps: { count: 0 } });
  });

  it("are dated from an OCM's epoch", () => {
    expect(segmentOf(trajectory(flight({ times: every(30, 5) })))).toMatchObject({
      frame: 'GCRF',
      span: { startTime: '2026-03-14T12:00:00', stopTime: '2026-03-14T12:02:00' },
      orbit: { inclination: expect.closeTo(51.6) },
    });
  });

  it('have a step for each keyword of a TDM', () => {
    const { series } = segmentOf(example('tracking.tdm'));
    expect(series.find(({ name }) => name === 'ANGLE_2').step.usual).toBe(60);
  });

  it('have no step on a spacecraft clock', () => {
    const { span, series } = segmentOf(ephemeris(flight({ times: every(60, 3) }), { timeSystem: 'SCLK' }));
    expect([span.seconds, series[0].step]).toEqual([undefined, undefined]);
  });

  it('are summarised past errors', () => {
    const text = ephemeris(flight({ times: every(60, 5) }))
      .replace('ORIGINATOR', 'ORIGIN')
      .replace(/(?<=12:00:00.000 )\S+/, 'oops');
    expect(segmentOf(text)).toMatchObject({ records: 5, orbit: { elements: 'osculating' } });
  });

  it('have the place of each segment, and the gap between segments', () => {
    const rows = flight({ times: every(60, 10) });
    const text = ephemeris(rows.slice(0, 4)) + ephemeris(rows.slice(6)).replace(/^[^]*?(?=META_START)/, '');
    const [message] = summaries(text);
    expect(message.segments.map(({ gapBefore }) => gapBefore)).toEqual([undefined, 180]);
    expect([message, ...message.segments].map(({ offset }) => offset)).toEqual([
      0,
      text.indexOf('META_START'),
      text.lastIndexOf('META_START'),
    ]);
    expect(messageLine(message)).toBe('OEM 2.0 · 2 segments · 8 records');
  });
});

describe('conjunction', () => {
  const cdm = example('conjunction.cdm');
  const of = (text, options = {}) => summaries(text, options)[0].conjunction;
  const commented = (...comments) =>
    cdm.replace(/^COMMENT HBR.*\n/m, '').replace(/^(?=X +=)/gm, () =>
      comments
        .shift()
        .map((text) => `COMMENT ${text}\n`)
        .join(''),
    );

  it('is recomputed from the states, beside what is stated', () => {
    const found = of(withValues(cdm, { MISS_DISTANCE: '999' }));
    expect(found).toMatchObject({
      missDistance: expect.closeTo(215.2, 1),
      stated: { missDistance: 999 },
      tooSlow: false,
    });
    expect(found.probability.disc).toBeCloseTo(2.113e-3, 5);
    expect(messageLine(summaries(cdm)[0])).toMatch(
      /^Pc 2.113e-3 \(3D\) · 2D agrees · stated 2.113e-3 · miss 215.2 m · 12470 m\/s · radius 15 m from the HBR comment$/,
    );
  });

  it.each([
    [[['HBR = 7.5'], []], 7.5],
    [[['HBR = 20 meters'], []], 20],
    [[['HBR=20m'], []], 20],
    [[['HBR = 0.0148 [km]'], []], 14.8],
    [[['Exclusion Volume Radius = 5.0 [m]'], ['EXCLUSION_VOLUME_RADIUS=1 [m]']], 6],
    [[['Operator Hard Body Radius = 10.0 [m]'], ['Exclusion Volume Radius = 1.0 [m]']], 11],
    [[['Operator Hard Body Radius = 10.0 [m]', 'Exclusion Volume Radius = 5.0 [m]'], []], 5],
    [[['HBR = 20 [ft]'], ['HBR = NaN']], null],
  ])('takes its radius from %j', (comments, radius) => {
    expect(of(commented(...comments)).hardBodyRadius).toBe(radius);
  });

  it("prefers the user's radius", () => {
    expect(of(cdm, { hardBodyRadius: 3 })).toMatchObject({
      hardBodyRadius: 3,
      hardBodyRadiusSource: 'the user',
    });
  });

  it('says when the encounter is too slow', () => {
    const slow = withValues(cdm, {
      'X_DOT#2': '5.505496963',
      'Y_DOT#2': '-3.831747534',
      'Z_DOT#2': '3.378376208',
    });
    expect(messageLine(summaries(slow)[0])).toContain('too slow for the 2D method');
  });

  it.each([
    [{ CT_T: 'NaN' }, 'position covariance is missing'],
    [{ CR_R: '-1e9' }, 'not positive semi-definite'],
    [{ REF_FRAME: 'ITRF' }, 'one known frame'],
  ])('says why there is no probability with %o', (values, reason) => {
    expect(of(withValues(cdm, values))).toMatchObject({
      probability: { disc: null },
      notes: [expect.stringContaining(reason)],
    });
  });
});

describe('output', () => {
  it.each([
    'orbit.opm',
    'ephemeris.oem',
    'conjunction.cdm',
    'tracking.tdm',
    'attitude.acm',
    'attitude.aem',
    'reentry.rdm',
    'hardware.nhm',
  ])('is the same for %s in XML', (file) => {
    const json = (text) => ({ ...JSON.parse(summaryJson(summaries(text)[0])), encoding: undefined });
    expect(json(converted(example(file), 'xml'))).toEqual(json(example(file)));
  });

  it("keeps the file's text from steering a terminal or drawing icons", () => {
    const [message] = summaries(withValues(example('orbit.opm'), { OBJECT_NAME: 'A\x1b[2J$(bug)' }));
    expect(summaryText(message)).toContain('A\ufffd[2J$(bug)');
    expect(messageLine(message)).toContain('A\ufffd[2J$ (bug)');
  });
});
