import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  deliver,
  diff,
  events,
  inspect,
  merge,
  read,
  split,
  statesAt,
  transform,
  write,
} from '../../../server/src/api';
import { deliverTask, receiverNamed } from '../../../server/src/api/delivery';
import { eventsReportTask, gatherTask } from '../../../server/src/api/events';
import { complete } from '../../../server/src/values/task';
import { converted, example, sourceOf } from '../../support/check';
import { thrownBy } from '../../support/library';

const oem = example('ephemeris.oem');
const timesOf = ({ segments }) => segments.map(({ data }) => Array.from(data.records, ({ time }) => time));

describe('transform', () => {
  test.each([
    ['ephemeris.oem', { as: 'ocm' }],
    ['ephemeris.oem', { frame: 'ITRF2020', timeSystem: 'TAI' }],
    ['ephemeris.oem', { start: '2026-03-14T12:06:00', stop: '2026-03-14T12:10:00', step: 30 }],
    ['ephemeris.oem', { as: 'opm', start: '2026-03-14T12:07:00' }],
    ['orbit.opm', { toVersion: '2.0', set: { ORIGINATOR: 'OPS' }, force: true }],
    ['conjunction-2011-draft.cdm', { as: 'published' }],
  ])('makes of %s what convert does with %o', (name, options) => {
    const result = transform(read(example(name)), options);
    const undated = (text) => text.replace(/CREATION_DATE.*/, '');
    expect(undated(write(result, 'kvn'))).toBe(undated(converted(example(name), 'kvn', options)));
  });

  test('leaves its input as it was, and can be chained', () => {
    const [before] = read(oem);
    const notices = [];
    const onNotice = (notice) => notices.push(notice);
    const [after] = transform(transform(before, { set: { originator: 'OPS' }, onNotice }), { as: 'ocm' });
    expect([before.header.ORIGINATOR, after.header.ORIGINATOR, after.type]).toEqual([
      'EXAMPLE-FDS',
      'OPS',
      'OCM',
    ]);
    expect(notices).toMatchObject([{ line: 4, message: 'ORIGINATOR = EXAMPLE-FDS becomes OPS.' }]);
  });

  test('can mend an error, after which nothing needs force', () => {
    const broken = read(oem.replace('2026-03-14T09:30:00', 'yesterday'), { force: true });
    expect(thrownBy(() => transform(broken, { as: 'ocm' })).reasons).toMatchObject([{ line: 3 }]);
    const mended = transform(broken, { set: { CREATION_DATE: '2026-03-14T09:30:00' } });
    expect(write(mended, 'kvn')).toBe(converted(oem, 'kvn'));
  });

  test.each([
    [{ set: { CREATION_DATE: 'yesterday' } }, /CREATION_DATE/],
    [{ frame: 'NOWHERE' }, /NOWHERE/],
    [{ as: 'opm', start: '2027-01-01T00:00:00' }, /2027-01-01/],
  ])('refuses %o at once', (options, cause) => {
    expect(thrownBy(() => transform(read(oem), options))).toMatchObject({
      name: 'MessageError',
      message: expect.stringMatching(cause),
    });
  });

  test.each([
    [{ fram: 'GCRF' }, 'There is no option "fram".'],
    [{ as: 'tdm' }, /as must be one of/],
    [{ start: 'noon' }, /start must be .*not "noon"/],
    [{ step: 0 }, /step .*not 0/],
    [{ frame: 'ITRF', eop: 'weather' }, /eop cannot be used/],
  ])('names the mistake in %o', (options, cause) => {
    expect(() => transform(read(oem), options)).toThrow(cause);
    expect(() => transform(read(oem), options)).toThrow(RangeError);
  });
});

test('a file that names no object is given one when it is read', () => {
  const stk = write(split(read(oem))[0], 'stk', { force: true }).replace(/^#.*\n/gm, '');
  expect(thrownBy(() => write(read(stk), 'kvn')).message).toContain('OBJECT_NAME');
  const set = {
    OBJECT_NAME: 'SAT',
    OBJECT_ID: '2024-123A',
    ORIGINATOR: 'OPS',
    CREATION_DATE: '2026-03-14T09:30:00',
  };
  const [{ segments }] = read(write(read(stk, { set }), 'kvn'));
  expect(segments[0].metadata).toMatchObject({ OBJECT_NAME: 'SAT', REF_FRAME: 'EME2000' });
});

describe('deliver', () => {
  test('gives the file that convert makes, with its name', () => {
    const options = { set: { NORAD_CAT_ID: '25544' } };
    let text = '';
    const collect = (bytes) => void (text += Buffer.from(bytes));
    complete(deliverTask(sourceOf(oem), receiverNamed('space-track', undefined), options, collect));
    expect(deliver(read(oem), 'space-track', options)).toEqual({
      name: expect.stringMatching(/^MEME_25544_EXAMPLESAT 1_0731200_.*\.txt$/),
      text,
      steps: expect.arrayContaining([expect.stringContaining('MESSAGE_ID')]),
    });
  });

  test('asks for what it lacks', () => {
    expect(thrownBy(() => deliver(read(oem), 'space-track')).message).toContain('NORAD_CAT_ID is needed');
    expect(() => deliver(read(oem), 'nobody')).toThrow(/no profile "nobody"/);
    expect(() => deliver([...read(oem), ...read(oem)], 'tracss')).toThrow(/merge them first/);
  });

  test("keeps to the encoding and the size of a team's profile", () => {
    const under = (icd) => read(oem, { configuration: { version: 1, profiles: { icd } } });
    expect(deliver(under({ encoding: 'xml' }), 'icd').text).toBe(converted(oem, 'xml'));
    expect(() => deliver(under({ maxFileBytes: 1000 }), 'icd')).toThrow(/at most 1,000 bytes/);
  });
});

test('what is split is joined again, from separate inputs too', () => {
  const [whole] = read(oem);
  const parts = split(whole);
  expect(parts.map(timesOf)).toEqual(timesOf(whole).map((times) => [times]));
  const joined = merge(parts.flatMap((part) => read(write(part, 'xml'))));
  expect(timesOf(joined)).toEqual(timesOf(whole));
  expect(joined.segments[1].metadata.value('OBJECT_ID')).toMatchObject({
    text: '2024-123A',
    place: undefined,
  });
  expect(diff(whole, read(write(joined, 'kvn')))).toMatchObject({
    records: [],
    orbit: { largest: { distance: 0 } },
  });
  expect(() => merge([whole, ...read(example('orbit.opm'))])).toThrow(/cannot be joined: .*type OPM/);
});

test('statesAt interpolates a record that was taken out, and never extrapolates', () => {
  const [thinned] = read(oem.replace(/2026-03-14T12:10:00.000 -1334.*\n/, ''));
  const [{ position, frame }] = statesAt(thinned, ['2026-03-14T12:10:00']);
  expect(frame).toBe('EME2000');
  expect(position).toEqual([-1334.077081, -6511.551059, 2428.845256].map((km) => expect.closeTo(km, 4)));
  expect(thrownBy(() => statesAt(thinned, ['2026-03-14T12:10:00', '2026-03-15T12:00:00']))).toMatchObject({
    reasons: [{ message: expect.stringContaining('2026-03-15T12:00:00') }],
  });
  expect(() => statesAt(thinned, ['noon'])).toThrow(RangeError);
});

test('diff gives keywords, and distances in metres', () => {
  const moved = oem.replace('EXAMPLE-FDS', 'OPS').replace('-903.975374', '-903.976374');
  expect(diff(read(oem), read(converted(oem, 'xml'))).differs).toBe(false);
  const { differs, keywords, orbit } = diff(read(oem), read(moved));
  expect([differs, keywords]).toEqual([
    true,
    [expect.objectContaining({ keyword: 'ORIGINATOR', a: 'EXAMPLE-FDS', b: 'OPS' })],
  ]);
  expect(orbit.largest.distance).toBeCloseTo(1, 3);
});

test('inspect gives the probability that the example states, and takes another radius', () => {
  const [cdm, ephemeris] = [example('conjunction.cdm'), oem].flatMap((text) => read(text));
  const [{ conjunction }, summary] = inspect([cdm, ephemeris]);
  expect(summary).toMatchObject({
    type: 'OEM',
    records: 26,
    segments: [{ frame: 'EME2000' }, { records: 13 }],
  });
  const stated = cdm.relativeMetadataData.value('COLLISION_PROBABILITY').number;
  expect(conjunction.probability.disc / stated).toBeCloseTo(1, 2);
  expect(inspect(cdm, { hardBodyRadius: 1 })[0].conjunction.hardBodyRadius).toBe(1);
  expect(() => inspect(cdm, { hardBodyRadius: -1 })).toThrow(RangeError);
});

test('events are those of the command line', () => {
  const paths = readdirSync('examples/events').filter((name) => /90733.*cdm/.test(name));
  const texts = paths.map((path) => example(`events/${path}`));
  const report = events(texts.flatMap((text, at) => read(text, { path: paths[at] })).concat(read(oem)));
  const gathered = texts.map((text, at) => complete(gatherTask(sourceOf(text), paths[at])));
  expect(report.events.map(({ messages }) => messages.length).sort()).toEqual([1, 2]);
  expect(report).toEqual(complete(eventsReportTask(gathered)));
});
