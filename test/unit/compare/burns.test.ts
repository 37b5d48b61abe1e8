import { describe, expect, it } from 'vitest';
import { inspectTask } from '../../../server/src/api/inspect';
import { OpenDocument } from '../../../server/src/document/open-document';
import { previewTask } from '../../../server/src/features/preview';
import { summaryText } from '../../../server/src/features/summary';
import { complete } from '../../../server/src/values/task';
import { withBurn } from '../../support/burns';
import { converted, example, sourceOf } from '../../support/check';
import { merged } from '../../support/compare';
import { comprehensive, ephemeris, every, FIRST_LINE, flight } from '../../support/ephemeris';

const summary = (text) => complete(inspectTask(sourceOf(text))).summaries[0];
const preview = (text, options = {}) => complete(previewTask(new OpenDocument(text), options));
const figure = (text, title, options = {}) =>
  preview(text, options).figures.find((each) => each.title === title);

const quiet = flight({ times: every(240, 90) });
const reboost = withBurn(quiet, { start: 10_000, duration: 900, deltaV: [0, 1, 0] });

describe('found burns', () => {
  it('a reboost of 1 m/s over 15 minutes is one burn, with its time and direction', () => {
    const { burns } = summary(ephemeris(reboost));
    const [size, zero] = [expect.closeTo(1, 1), expect.closeTo(0, 1)];
    expect(burns).toMatchObject([
      { source: 'found', deltaV: size, frame: 'RTN', components: [zero, size, zero] },
    ]);
    // Its middle is 10450 s after noon.
    expect(Math.abs(Date.parse(`${burns[0].epoch}Z`) - Date.parse('2026-03-14T14:54:10Z'))).toBeLessThan(
      20_000,
    );
    expect(burns[0].found).toMatchObject({
      start: '2026-03-14T14:44:00.000',
      stop: '2026-03-14T15:04:00.000',
    });
  });

  it('a quiet arc has none, and says what it would have seen', () => {
    const found = summary(ephemeris(quiet));
    expect(found.burns).toEqual([]);
    expect(found.burnSearch.smallestVisible.deltaV).toBeLessThan(0.3);
    expect(summaryText(found)).toMatch(/Burns +none found\n {2}Smallest visible burn +0\.\d+ m\/s, at/);
  });

  it('an impulse between two segments is found, in XML too', () => {
    for (const text of [example('ephemeris.oem'), converted(example('ephemeris.oem'), 'xml')])
      expect(summary(text).burns).toMatchObject([
        { epoch: '2026-03-14T12:24:00.000', deltaV: expect.closeTo(0.5, 4) },
      ]);
  });

  it.each([0, 20])('the seam between two solutions is no burn, %d s off the grid', (shift) => {
    const orbit = { trueAnomaly: 5.5001 };
    const other = flight({ times: every(240, 90).map((time) => time + shift), orbit }).slice(40);
    expect(summary(merged([ephemeris(quiet), ephemeris(other)]).text).burns).toEqual([]);
  });

  it('rounding is no burn, though a small part of the first velocity has finer digits', () => {
    const rows = flight({ times: every(1, 400), orbit: { node: 0, pericentre: 0, trueAnomaly: 1e-6 } });
    const text = ephemeris(rows).replace(/(?<= )-?\d\.\d{9}\b/g, (value) => Number(value).toExponential(4));
    expect(summary(text)).toMatchObject({
      burns: [],
      burnSearch: { smallestVisible: { deltaV: expect.closeTo(0.4, 0) } },
    });
  });

  it('says so where it cannot search', () => {
    expect(summary(ephemeris(reboost, { frame: 'OURS' }))).toMatchObject({
      burns: [],
      burnSearch: {
        smallestVisible: null,
        notes: ['Not searched: states in OURS, whose motion is not known.'],
      },
    });
  });
});

describe('stated burns', () => {
  const maneuvers = (composition, ...lines) =>
    comprehensive('MAN', [
      'MAN_ID = 1',
      'MAN_DEVICE_ID = A',
      'MAN_REF_FRAME = RTN',
      `MAN_COMPOSITION = TIME_RELATIVE, MAN_DURA, ${composition}`,
      ...lines,
    ]);

  it("an OPM's are in m/s", () => {
    const opm = example('orbit.opm').replace(
      /^(MAN_DV_(\d) *=).*/gm,
      (_, key, axis) => `${key} ${['0.003', '-0.004', '0.0'][axis - 1]}`,
    );
    expect(summary(opm).burns[0]).toMatchObject({ source: 'stated', deltaV: 5, components: [3, -4, 0] });
  });

  it('lines of acceleration that follow each other are one burn', () => {
    const text = maneuvers(
      'ACC_X, ACC_Y, ACC_Z',
      '60.0 100.0 0.0 1.0e-6 0.0',
      '160.0 50.0 0.0 2.0e-6 0.0',
      '900.0 10.0 0.0 0.0 1.0e-6',
    );
    expect(summary(text).burns).toMatchObject([
      { epoch: '2026-03-14T12:01:00.000', duration: 150, deltaV: expect.closeTo(0.2, 9) },
      { epoch: '2026-03-14T12:15:00.000', duration: 10, deltaV: expect.closeTo(0.01, 9) },
    ]);
  });

  it('thrust alone gives no size', () => {
    expect(summary(maneuvers('THR_X, THR_Y, THR_Z', '60.0 100.0 0.0 1.0 0.0')).burns).toMatchObject([
      { deltaV: null },
    ]);
  });

  it('one that the states show too is listed once', () => {
    const states = reboost.map(([time, ...state]) =>
      [time, ...state.map((value) => value.toFixed(9))].join(' '),
    );
    const text = maneuvers('DV_X, DV_Y, DV_Z', '10000.0 900.0 0.0 0.001 0.0').replace(
      'MAN_START',
      ['TRAJ_START', 'TRAJ_REF_FRAME = GCRF', ...states, 'TRAJ_STOP', 'MAN_START'].join('\n'),
    );
    expect(summary(text).burns).toMatchObject([
      { source: 'both', deltaV: 1, found: { deltaV: expect.closeTo(1, 1) } },
    ]);
  });
});

describe('in the preview', () => {
  it('a burn is marked on the height and the map, and leads to its line', () => {
    const text = ephemeris(reboost);
    const line = FIRST_LINE - 1 + 42;
    expect(figure(text, 'Height').traces[1]).toMatchObject({ name: 'Burns', isMark: true, lines: [line] });
    expect(figure(text, 'Ground track').marks).toEqual([
      { index: 44, label: expect.stringMatching(/^Burn, [01]/) },
    ]);
    expect(preview(text).tables[0].rows).toMatchObject([{ cells: [{ line }] }]);
  });

  it('the equinox is over 79.54° E at J2000.0, as sidereal time has it', () => {
    const text = ephemeris([[0, 7000, 0, 0, 0, 7.5, 0]], { start: '2000-01-01T12:00:00', timeSystem: 'UT1' });
    const { longitudes, latitudes } = figure(text, 'Ground track');
    expect([longitudes[0], latitudes[0]]).toEqual([expect.closeTo(360 - 280.46062, 3), expect.closeTo(0, 2)]);
  });

  it('latitudes are geodetic', () => {
    // 400 km above 45° N, 90° W, on WGS 84.
    const text = ephemeris([[0, 0, -4800.4336, 4770.1911, 7.3, 0, 0]], { frame: 'ITRF2014' });
    const { longitudes, latitudes } = figure(text, 'Ground track');
    expect([longitudes[0], latitudes[0]]).toEqual([-90, expect.closeTo(45, 4)]);
  });

  it('a long track is cut, and begins where the charts are zoomed to', () => {
    const text = ephemeris(flight({ times: every(240, 500) }));
    const whole = figure(text, 'Ground track');
    expect(whole.caption).toMatch(/^the first 2\d\.?\d* h/);
    const from = whole.times[0] + 110_400;
    expect(figure(text, 'Ground track', { zoom: { UTC: [from, from + 480] } }).times).toEqual([
      from,
      from + 240,
      from + 480,
    ]);
  });

  it.each([{ centre: 'MARS' }, { frame: 'OURS' }])('there is no map for %o', (setting) =>
    expect(figure(ephemeris(quiet, setting), 'Ground track')).toBeUndefined(),
  );
});
