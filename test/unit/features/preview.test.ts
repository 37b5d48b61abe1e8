import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { OpenDocument } from '../../../server/src/document/open-document';
import { previewTask } from '../../../server/src/features/preview';
import { complete } from '../../../server/src/values/task';
import { converted, example } from '../../support/check';
import { comprehensive, ephemeris, every, FIRST_LINE, flight } from '../../support/ephemeris';

const preview = (text, options = {}, tuning = {}) =>
  complete(previewTask(new OpenDocument(text, undefined, tuning), options));
const titles = (text) =>
  preview(text).figures.map(({ title, unit }) => (unit ? `${title} [${unit}]` : title));
const figure = (text, title) => preview(text).figures.find((each) => each.title === title);
const lineOf = (text, start) => text.split('\n').findIndex((line) => line.startsWith(start));
const seconds = (time) => Date.parse(`${time}Z`) / 1000;
const row = ({ tables }, label) =>
  tables.flatMap(({ rows }) => rows).find((each) => each.label === label).cells;

const ORBIT = ['Orbit about the Earth [km]', 'Height [km]', 'Speed [km/s]'];
const TRACK = 'Ground track';

test.each([
  ['orbit.opm', [...ORBIT, TRACK]],
  ['elements.omm', [...ORBIT, TRACK]],
  ['ephemeris.oem', [...ORBIT, 'Position, one sigma [m]', 'Velocity, one sigma [m/s]', TRACK]],
  ['comprehensive.ocm', [...ORBIT, 'Position, one sigma [m]', TRACK]],
  ['conjunction.cdm', ['Encounter plane [m]', 'Probability by scale', 'Collision rate [1/s]']],
  ['attitude.aem', ['Quaternion', 'Angular velocity [deg/s]']],
  ['attitude.acm', ['Quaternion', 'Angular velocity [deg/s]', 'Angles, one sigma [deg]']],
  ['tracking.tdm', expect.arrayContaining(['RANGE [km]', 'ANGLE_2 [deg]', 'PRESSURE [hPa]'])],
  ['hardware.nhm', expect.arrayContaining(['ACS.OBC1.QUAT.V5.F4C', 'THM.IRU1.TEMP.V2'])],
  ['attitude.apm', []],
  ['reentry.rdm', []],
])('%s has its figures, with the same numbers in XML', (name, expected) => {
  const numbers = (text) =>
    JSON.stringify(preview(text).figures, (key, value) => (/^lines?$/.test(key) ? undefined : value));
  expect(titles(example(name))).toEqual(expected);
  expect(preview(example(name)).notes).toEqual([]);
  expect(numbers(converted(example(name), 'xml'))).toBe(numbers(example(name)));
});

test('a quantity that is given once comes after those that make a line', () => {
  const all = titles(example('tracking.tdm'));
  expect(all[0]).toBe('RANGE [km]');
  expect(all.indexOf('TRANSMIT_FREQ_1 [Hz]')).toBeGreaterThan(all.indexOf('ANGLE_2 [deg]'));
});

test('a draft is named as one', () => {
  expect(preview(example('conjunction-2011-draft.cdm')).subtitle).toContain('CDM 1.0 (2011 draft) · KVN');
  expect(preview(example('conjunction.cdm')).subtitle).toContain('CDM 1.0 · KVN');
});

test('a message that breaks off anywhere has a preview of finite numbers', () => {
  for (const name of readdirSync('examples').filter((each) => /\.[a-z]{2}m$/.test(each))) {
    const text = example(name);
    for (let end = 40; end < text.length; end += 401)
      expect(JSON.stringify(preview(text.slice(0, end))), `${name} to ${end}`).not.toMatch(/[:,[]null|^null/);
  }
  expect(preview('Dear colleague,')).toBeNull();
});

describe('an ephemeris', () => {
  const text = example('ephemeris.oem');

  test('gives each point its time and line, and does not join its segments', () => {
    const [{ times, lines, runs }] = figure(text, 'Height').traces;
    expect(lines.map((line) => seconds(text.split('\n')[line].split(' ')[0]))).toEqual(times);
    expect(runs).toEqual([...Array(13).fill(1), ...Array(13).fill(2)]);
    expect(new Set(figure(text, 'Orbit about the Earth').paths[0].runs).size).toBe(2);
  });

  test('names sigmas by the axes of their frame', () => {
    const { traces } = figure(text, 'Position, one sigma');
    expect(traces.map(({ name, values }) => [name, values[0]])).toEqual([
      ['R', expect.closeTo(12)],
      ['T', expect.closeTo(45)],
      ['N', expect.closeTo(18)],
    ]);
    expect(traces[1].lines[0]).toBe(lineOf(text, '-1.620e-05'));
  });

  test('honours the centre', () => {
    const mars = ephemeris(flight({ times: every(60, 5), centre: 'MARS' }), { centre: 'MARS' });
    expect(figure(mars, 'Orbit about Mars').radius).toBe(3396.19);
    expect(Math.abs(figure(mars, 'Height').traces[0].values[0] - 420)).toBeLessThan(4);
    const comet = mars.replace('= MARS', '= HALLEY');
    expect(titles(comet)).toEqual(['Orbit about HALLEY [km]', 'Distance [km]', 'Speed [km/s]']);
    expect(figure(comet, 'Orbit about HALLEY').radius).toBeUndefined();
  });

  test('keeps frames and time systems apart', () => {
    const { figures } = preview(text.replace('EME2000', 'ITRF2000').replace('= UTC', '= TAI'));
    expect(figures.filter(({ kind }) => kind === 'scene').map(({ caption }) => caption)).toEqual([
      'ITRF2000',
      'EME2000',
    ]);
    expect(figures.filter(({ title }) => title === 'Height').map(({ clock }) => clock.name)).toEqual([
      'TAI',
      'UTC',
    ]);
  });

  test('says what it cannot read', () => {
    expect(preview(text.replace('-415.602453', 'oops')).notes).toEqual([
      'Left out: 1 record that cannot be read.',
    ]);
  });

  test('shows one wrong digit among 20,000 lines', () => {
    const rows = flight({ times: every(1, 20_000) });
    rows[12_345][1] += 10;
    const { figures, notes } = preview(ephemeris(rows));
    expect(notes).toEqual([expect.stringContaining('Thinned')]);
    expect(figures[0].paths[0].lines).toContain(FIRST_LINE - 1 + 12_345);
    expect(figures[1].traces[0].lines).toContain(FIRST_LINE - 1 + 12_345);
  });

  test('counts elapsed time from zero', () => {
    const elapsed = ephemeris(flight({ times: [0, 60] }), { timeSystem: 'MET' }).replaceAll(
      '2026-03-14T12',
      '0000-002T01',
    );
    expect(figure(elapsed, 'Height')).toMatchObject({
      clock: { dated: false },
      traces: [{ times: [176_400, 176_460] }],
    });
  });
});

describe('an OCM', () => {
  test('has an orbit from Keplerian elements, at times from EPOCH_TZERO', () => {
    const lines = ['CENTER_NAME = EARTH', 'TRAJ_REF_FRAME = GCRF', 'TRAJ_TYPE = KEPLERIANMEAN'];
    const text = comprehensive('TRAJ', [
      ...lines,
      '0.0 8000.0 0.1 30.0 0.0 0.0 0.0',
      '60.0 8000.0 0.1 30.0 0.0 0.0 180.0',
    ]);
    expect(figure(text, 'Height').traces[0]).toMatchObject({
      times: [seconds('2026-03-14T12:00:00'), seconds('2026-03-14T12:01:00')],
      values: [expect.closeTo(7200 - 6378.137), expect.closeTo(8800 - 6378.137)],
    });
  });

  test.each([
    ['LTM', '1.0 0.1 4.0 0.2 0.3 9.0'],
    ['UTM', '1.0 0.1 0.2 4.0 0.3 9.0'],
    ['FULL', '1.0 0.1 0.2 0.1 4.0 0.3 0.2 0.3 9.0'],
  ])('finds the diagonal of %s', (ordering, matrix) => {
    const text = comprehensive('COV', ['COV_TYPE = CARTP', `COV_ORDERING = ${ordering}`, `0.0 ${matrix}`]);
    expect(figure(text, 'Position, one sigma').traces.map(({ values }) => values[0])).toEqual([
      1000, 2000, 3000,
    ]);
  });
});

describe('a single state', () => {
  const text = example('orbit.opm');

  test('is followed for one revolution, from perigee to apogee', () => {
    const [{ times, values, lines }] = figure(text, 'Height').traces;
    expect(Math.min(...values)).toBeCloseTo(7078.137 * (1 - 0.0012) - 6378.137, 1);
    expect(Math.max(...values)).toBeCloseTo(7078.137 * (1 + 0.0012) - 6378.137, 1);
    expect(times.at(-1) - times[0]).toBeCloseTo(2 * Math.PI * Math.sqrt(7078.137 ** 3 / 398600.4418), 1);
    expect(new Set(lines)).toEqual(new Set([lineOf(text, 'EPOCH')]));
    expect(row(preview(text), 'T')).toEqual([{ text: '45 m', line: lineOf(text, 'CY_Y') }]);
  });

  test('on an open orbit is marked at its epoch', () => {
    const [{ positions, marked }] = figure(
      text.replace('-5.937539279', '-12.0'),
      'Orbit about the Earth',
    ).paths;
    expect(positions.slice(3 * marked.index, 3 * marked.index + 3)).toEqual(
      [-159.3158, -3959.509334, 5856.257632].map((each) => expect.closeTo(each, 5)),
    );
  });

  test('has no orbit in a frame that is not known', () => {
    expect(preview(text.replace('EME2000', 'OURS'))).toMatchObject({
      figures: [],
      notes: [expect.stringContaining('frame')],
    });
  });

  test('goes through SGP4 only if that is its theory', () => {
    const [sgp4, plain] = ['SGP4', 'DSST'].map((theory) =>
      figure(example('elements.omm').replace('= SGP4', `= ${theory}`), 'Orbit about the Earth'),
    );
    const apart = Math.hypot(
      ...[0, 1, 2].map((at) => sgp4.paths[0].positions[at] - plain.paths[0].positions[at]),
    );
    expect([sgp4.caption, plain.caption]).toEqual([
      expect.stringContaining('SGP4'),
      expect.stringContaining('ellipse'),
    ]);
    // The short-period terms of J2 come to some kilometres.
    expect(apart).toBeGreaterThan(1);
    expect(apart).toBeLessThan(20);
  });
});

describe('a conjunction', () => {
  const text = example('conjunction.cdm');

  test('is drawn so that the picture gives the stated probability', () => {
    const { ellipses, target, disc } = figure(text, 'Encounter plane');
    const [{ x: major, y: minor }, step] = [ellipses[0], disc.radius / 200];
    let sum = 0;
    for (let x = step / 2 - disc.radius; x < disc.radius; x += step) {
      for (let y = step / 2 - disc.radius; y < disc.radius; y += step) {
        if (Math.hypot(x, y) < disc.radius)
          sum += Math.exp(-(((target.x + x) / major) ** 2 + ((target.y + y) / minor) ** 2) / 2);
      }
    }
    expect((sum * step * step) / (2 * Math.PI * major * minor)).toBeCloseTo(2.113e-3, 5);
  });

  test("takes the user's radius, and sets the objects side by side", () => {
    const shown = preview(text, { hardBodyRadius: 4 });
    expect(shown.figures[0].disc.radius).toBe(4);
    expect(row(shown, 'Transverse sigma').map((cell) => cell.text)).toEqual(['121 m', '487 m']);
  });
});

test('tracking data have a trace for each link', () => {
  const text = example('tracking.tdm');
  const pass = text.slice(text.indexOf('META_START'), text.indexOf('DATA_STOP')).replace('GS1', 'GS2');
  const { caption, traces } = figure(`${text}${pass}DATA_STOP\n`, 'ANGLE_2');
  expect(caption).toBe('elevation');
  expect(traces.map(({ name }) => name)).toEqual(
    [1, 2].map((at) => `EXAMPLE-GS${at} → EXAMPLESAT 1 → EXAMPLE-GS${at}`),
  );
});

test.each(['kvn', 'xml'])('a catalogue in %s shows the message at the line', (encoding) => {
  const kvn = every(1, 9)
    .map((at) => example('elements.omm').replace('EXAMPLESAT 1', `SAT ${at}`))
    .join('');
  const text = encoding === 'xml' ? converted(kvn, 'xml') : kvn;
  for (const at of [0, 4, 8]) {
    const line = text.split('\n').findIndex((each) => each.includes(`SAT ${at}`));
    const { title, among, lines } = preview(text, { line }, { chunkLength: 2000 });
    expect([title, among.text]).toEqual([`SAT ${at}`, `${at + 1} of 9 messages`]);
    expect(among.next).toBe(at < 8 ? lines[1] + 1 : undefined);
    if (at > 0) expect(preview(text, { line: among.previous }).title).toBe(`SAT ${at - 1}`);
  }
});
