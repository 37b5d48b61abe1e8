import { describe, expect, it } from 'vitest';
import { comparisonTask } from '../../../server/src/api/comparison';
import { differenceText, keywordsCsv } from '../../../server/src/api/diff';
import { fromAxes, rtnAxes } from '../../../server/src/astro/frames';
import { addScaled, stateAt } from '../../../server/src/astro/vector';
import { complete } from '../../../server/src/values/task';
import { converted, example, sourceOf } from '../../support/check';
import { differenceOf } from '../../support/compare';
import { ephemeris, every, FIRST_LINE, flight, trajectory } from '../../support/ephemeris';

const changed = (a, b) => differenceOf(a, b).keywords.map(({ keyword, a, b }) => [keyword, a, b]);
const edited = (text, name, value) => text.replace(new RegExp(`^(${name} *=).*`, 'm'), `$1 ${value}`);

describe('keywords', () => {
  const opm = edited(
    edited(example('orbit.opm'), 'MASS', '1200.0 [kg]'),
    'CREATION_DATE',
    '2026-03-14T09:30:00',
  );

  it.each([
    'orbit.opm',
    'elements.omm',
    'ephemeris.oem',
    'comprehensive.ocm',
    'attitude.acm',
    'attitude.aem',
    'attitude.apm',
    'conjunction.cdm',
    'hardware.nhm',
    'reentry.rdm',
    'tracking.tdm',
  ])('%s does not differ from its XML', (name) => {
    const difference = differenceOf(example(name), converted(example(name), 'xml'));
    expect(difference).toMatchObject({ keywords: [], records: [], comments: [] });
    expect(difference.orbit?.largest.distance ?? 0).toBe(0);
  });

  it.each([
    ['MASS', '1.2E3'],
    ['MASS', '+01200.000000000000000 [kg]'],
    ['MASS', '1200000 [g]'],
    ['CREATION_DATE', '2026-073T09:30:00.000Z'],
    ['CENTER_NAME', 'earth'],
    ['OBJECT_NAME', 'EXAMPLESAT_1'],
  ])('%s = %s is only another spelling', (name, value) =>
    expect(changed(opm, edited(opm, name, value))).toEqual([]),
  );

  it.each([
    ['MASS', '1200.0', '1200.00000000000000001'],
    ['CREATION_DATE', '2026-03-14T09:30:00', '2026-03-14T09:30:00.000000000001'],
    ['OBJECT_NAME', 'EXAMPLESAT 1', 'Examplesat 1'],
  ])('%s differs between %s and %s', (name, a, b) =>
    expect(changed(opm, edited(opm, name, b))).toEqual([[name, a, b]]),
  );

  it('gives null for what one lacks, and shows a unit that differs', () => {
    expect(changed(opm, opm.replace(/^MASS.*\n/m, ''))).toEqual([['MASS', '1200.0', null]]);
    expect(changed(opm, edited(opm, 'MASS', '1200.0 [g]'))).toEqual([['MASS', '1200.0 [kg]', '1200.0 [g]']]);
  });

  it('takes a default for said', () => {
    const ocm = trajectory(flight({ times: every(60, 3) }));
    expect(changed(ocm, ocm.replace('CENTER_NAME = EARTH\n', ''))).toEqual([]);
  });

  it('matches covariances by their epochs', () => {
    const oem = example('ephemeris.oem');
    const { keywords } = differenceOf(oem, oem.replace(/EPOCH +=.*24:00.000\n[^]*?\n\n/, ''));
    expect(new Set(keywords.map(({ where, b }) => `${where}: ${b}`))).toEqual(
      new Set(['segment 2, covariance at 2026-03-14T12:24:00.000: null']),
    );
  });

  it('finds one observation that is gone, and no other', () => {
    const tdm = example('tracking.tdm');
    const [line] = tdm.match(/^RANGE +=.*\n/m);
    const { keywords, records } = differenceOf(tdm, tdm.replace(line, ''));
    expect([keywords, records]).toMatchObject([[], [{ a: line.trim().replace(/ +/g, ' '), b: null }]]);
  });

  it('lists a comment apart', () => {
    const difference = differenceOf(opm, opm.replace('CREATION_DATE', 'COMMENT Checked\nCREATION_DATE'));
    expect(difference).toMatchObject({ keywords: [], comments: [{ a: null, b: 'Checked' }] });
    expect(differenceText(difference)).toMatch(/^No difference in meaning/);
  });

  it('does not hold against a TLE what it has no room for', () => {
    const tle = converted(example('elements.omm'), 'tle');
    const names = changed(tle, converted(tle, 'xml').replace(/(<ORIGINATOR>)[^<]*/, '$1SOMEONE'));
    expect(names).toEqual([]);
  });

  it('keeps a formula out of a spreadsheet', () => {
    expect(keywordsCsv(differenceOf(opm, edited(opm, 'OBJECT_NAME', '=1+1')))).toContain(
      "OBJECT_NAME,EXAMPLESAT 1,'=1+1",
    );
  });
});

describe('orbits', () => {
  const fine = flight({ times: every(10, 361) });
  const coarse = fine.filter(([time]) => time % 60 === 0);
  /** By metres, on each state's own axes. */
  const moved = (rows, by) =>
    rows.map(([time, ...values]) => {
      const state = stateAt(values);
      return [
        time,
        ...addScaled(state.position, fromAxes(rtnAxes(state), by(time)), 1e-3),
        ...state.velocity,
      ];
    });
  const near = (values, digits = 1) =>
    Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, expect.closeTo(value as number, digits)]),
    );
  const shifted = moved(fine, (time) => [3, (-12 * time) / 3600, 4]);
  const expected = near({ distance: 13, radial: 3, alongTrack: -12, crossTrack: 4 });

  it('gives B minus A on the axes of A, over the common span, whatever the steps', () => {
    const { orbit } = differenceOf(ephemeris(coarse), ephemeris(shifted.slice(63)));
    expect(orbit).toMatchObject({
      start: '2026-03-14T12:10:30.000',
      stop: '2026-03-14T13:00:00.000',
      count: 298,
    });
    expect(orbit).toMatchObject({ largest: expected, largestAt: '2026-03-14T13:00:00.000' });
  });

  it("sees one wrong state that lies between the other's", () => {
    const spiked = moved(fine, (time) => [time === 1810 ? 50 : 0, 0, 0]);
    const { orbit } = differenceOf(ephemeris(coarse), ephemeris(spiked));
    expect(orbit).toMatchObject({ largest: near({ radial: 50 }), largestAt: '2026-03-14T12:30:10.000' });
  });

  it('follows another time system, and an OCM with relative times', () => {
    const tai = ephemeris(shifted, { timeSystem: 'TAI', start: '2026-03-14T12:00:37', frame: 'GCRF' });
    expect(differenceOf(trajectory(coarse), tai).orbit).toMatchObject({
      timeSystem: 'UTC',
      largest: expected,
    });
  });

  it('gives the same parts when either file turns with the Earth', () => {
    const [a, b] = [coarse, shifted].map((rows) => ephemeris(rows));
    const fixed = (text) => converted(text, 'kvn', { frame: 'ITRF' });
    for (const { orbit, notes } of [differenceOf(fixed(a), b), differenceOf(a, fixed(b))]) {
      expect(orbit.largest).toEqual(expected);
      expect(notes.join(' ')).toContain('Earth orientation');
    }
  });

  it('leads from each point and keyword of the page to its line', () => {
    const [a, b] = [coarse, shifted.slice(6)].map((rows) => ({ source: sourceOf(ephemeris(rows)) }));
    const { lead, charts, tables } = complete(comparisonTask(a, b))['comparison'];
    expect(lead.headline).toBe('The orbits are up to 13 m apart');
    expect(
      charts.map(({ title, traces: [{ lines, values }] }) => [title, lines.at(-1), values.at(-1)]),
    ).toEqual([
      ['Radial', FIRST_LINE + 353, expected.radial],
      ['In-track', FIRST_LINE + 353, expected.alongTrack],
      ['Cross-track', FIRST_LINE + 353, expected.crossTrack],
    ]);
    expect(tables[1].rows).toMatchObject([
      {
        label: 'START_TIME',
        cells: [{ place: { side: 'a', line: 9 } }, { text: '2026-03-14T12:01:00.000' }],
      },
    ]);
  });

  it('finds the bias between EME2000 and GCRF, which is under a metre', () => {
    const { orbit, notes } = differenceOf(ephemeris(coarse), ephemeris(coarse, { frame: 'GCRF' }));
    // 23.1 milliarcseconds (IERS Conventions 2010, 5.5.4), at no more than 6800 km from its axis.
    expect(orbit.largest.distance).toBeGreaterThan(0.5);
    expect(orbit.largest.distance).toBeLessThan(0.77);
    expect(notes).toContain('B is taken from GCRF to EME2000.');
  });

  it('keeps to the usable spans, and counts in sigmas at each covariance', () => {
    const oem = example('ephemeris.oem');
    const lines = oem.replace(/^(2026\S+) (.*)$/gm, (_, time, numbers) => {
      const [[, ...values]] = moved([[0, ...numbers.trim().split(/ +/).map(Number)]], () => [24, 0, 0]);
      return `${time} ${values.map((value) => value.toFixed(9)).join(' ')}`;
    });
    const { orbit } = differenceOf(oem, lines);
    expect([orbit.start, orbit.stop]).toEqual(['2026-03-14T12:02:00.000', '2026-03-14T12:46:00.000']);
    // The radial sigma is 12 m. The correlations are -0.03, 0.04 and -0.05, so the first entry of the inverse is
    // (1 - 0.05²) / (1 - 0.03² - 0.04² - 0.05² + 2 × 0.03 × 0.04 × 0.05).
    const distance = 2 * Math.sqrt(0.9975 / 0.99512);
    expect(orbit.sigmas).toEqual({
      of: 'a',
      count: 1,
      largest: near({ distance, radial: 2, alongTrack: 0, crossTrack: 0 }, 4),
    });
  });

  it('propagates two element sets for a day', () => {
    const omm = example('elements.omm');
    const anomaly = Number(/^MEAN_ANOMALY *= *(\S+)/m.exec(omm)[1]);
    const { orbit } = differenceOf(omm, edited(omm, 'MEAN_ANOMALY', (anomaly + 0.01).toFixed(4)));
    expect(orbit.count).toBe(1441);
    // A hundredth of a degree, at a radius of 7070 km.
    expect(orbit.largest.alongTrack / 1234).toBeCloseTo(1, 1);
  });

  it('leaves out the parts that need a frame which it does not know', () => {
    const [a, b] = [coarse, shifted].map((rows) => ephemeris(rows, { frame: 'OURS' }));
    expect(differenceOf(a, b).orbit.largest).toEqual({ ...expected, alongTrack: null, crossTrack: null });
  });

  it.each([
    [
      ephemeris(coarse, { start: '2026-03-15T12:00:00' }),
      'There is no common span: A covers 2026-03-14T12:00:00 to 2026-03-14T13:00:00 UTC, and B 2026-03-15T12:00:00 to 2026-03-15T13:00:00 UTC.',
    ],
    [ephemeris(coarse, { centre: 'MARS' }), 'The centres differ: A is about EARTH, and B about MARS.'],
    [ephemeris(coarse, { frame: 'OURS' }), 'The frame OURS cannot be transformed'],
    [ephemeris(coarse, { timeSystem: 'SCLK' }), 'SCLK is a spacecraft clock'],
  ])('says why it cannot compare (%#)', (other, reason) => {
    const { orbit, problem, keywords } = differenceOf(ephemeris(coarse), other);
    expect([orbit, problem]).toEqual([null, expect.stringContaining(reason)]);
    expect(keywords).not.toEqual([]);
  });
});

it('says what happened to a conjunction', () => {
  const cdm = example('conjunction.cdm');
  const tca = /^TCA *= *(\S+)/m.exec(cdm)[1];
  const later = edited(cdm, 'TCA', new Date(Date.parse(`${tca}Z`) + 1500).toISOString().slice(0, -1));
  const difference = differenceOf(
    cdm,
    later.replace(/(HBR *= *)([\d.]+)/, (_, key, metres) => key + metres / 2),
  );
  const { tcaShift, missDistance, probability } = difference.conjunction;
  expect([tcaShift, missDistance.b]).toEqual([1.5, missDistance.a]);
  // A small disc's probability goes with its area.
  expect(probability.disc.a / probability.disc.b).toBeCloseTo(4, 0);
  expect(differenceText(difference)).toMatch(/Probability to use .* times lower\n {2}TCA .*\+1.5 s/);
});
