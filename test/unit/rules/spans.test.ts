import { describe, expect, it } from 'vitest';
import { spanRules } from '../../../server/src/rules/spans';
import { converted, findings } from '../../support/check';

// These messages have only a token record or two, so `unfilled-span` has its tests elsewhere.
const tested = spanRules.filter(({ id }) => id !== 'unfilled-span');
const spanFindings = (text) => findings(text).filter(({ rule }) => tested.some(({ id }) => id === rule));
const rules = (text) => spanFindings(text).map(({ rule }) => rule);

const at = (minute) => `2026-03-14T12:${String(minute).padStart(2, '0')}:00`;
const lines = (rows) =>
  Object.entries(rows)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} = ${value}\n`))
    .join('');
const header = (type, version) =>
  lines({ [`CCSDS_${type}_VERS`]: version, CREATION_DATE: at(0), ORIGINATOR: 'TEST' });

function segment(
  type,
  { from = 0, to = 10, usable, system = 'UTC', name = 'SAT', id = '2024-123A', method, degree, count = 2 },
) {
  const orbit = type === 'OEM';
  const metadata = lines({
    OBJECT_NAME: name,
    OBJECT_ID: id,
    CENTER_NAME: 'EARTH',
    ...(orbit ? { REF_FRAME: 'EME2000' } : { REF_FRAME_A: 'EME2000', REF_FRAME_B: 'SC_BODY_1' }),
    TIME_SYSTEM: system,
    START_TIME: at(from),
    USEABLE_START_TIME: usable && at(usable[0]),
    USEABLE_STOP_TIME: usable && at(usable[1]),
    STOP_TIME: at(to),
    ATTITUDE_TYPE: orbit ? undefined : 'QUATERNION',
    [orbit ? 'INTERPOLATION' : 'INTERPOLATION_METHOD']: method,
    INTERPOLATION_DEGREE: degree,
  });
  const records = Array.from(
    { length: count },
    (_, step) => `${at(from + step)} ${orbit ? '7000 0 0 0 7.5 0' : '0 0 0 1'}\n`,
  ).join('');
  return `META_START\n${metadata}META_STOP\n${orbit ? records : `DATA_START\n${records}DATA_STOP\n`}`;
}

const message =
  (type) =>
  (version, ...segments) =>
    header(type, version) + segments.map((each) => segment(type, each)).join('');
const oem = message('OEM');
const aem = message('AEM');

function ocm(metadata, trajectory = {}) {
  const keywords = lines({ TIME_SYSTEM: 'UTC', EPOCH_TZERO: at(0), ...metadata });
  const records = '0 7000 0 0 0 7.5 0\n1 7000 7.5 0 0 7.5 0\n';
  return `${header('OCM', '3.0')}META_START\n${keywords}META_STOP\nTRAJ_START\n${lines(trajectory)}${records}TRAJ_STOP\n`;
}

describe('reversed-span', () => {
  it('flags the stop time alone, and offers a swap', () => {
    expect(spanFindings(oem('3.0', { from: 10, to: 0, usable: [2, 8] }))).toMatchObject([
      { rule: 'reversed-span', text: at(0), fixes: [{ safe: false }] },
    ]);
    expect(rules(oem('3.0', { usable: [8, 2] }))).toEqual(['reversed-span']);
  });

  it('allows a span of no length', () => {
    expect(rules(oem('3.0', { to: 0, count: 1 }))).toEqual([]);
  });

  it('is silent when a time cannot be read', () => {
    expect(rules(oem('3.0', { from: 61, to: 0 }))).toEqual([]);
  });

  it('compares offsets with each other and with dates', () => {
    expect(rules(ocm({ START_TIME: '100', STOP_TIME: '20' }))).toEqual(['reversed-span']);
    expect(rules(ocm({ START_TIME: '120', STOP_TIME: at(1) }))).toEqual(['reversed-span']);
    expect(rules(ocm({ START_TIME: '0', STOP_TIME: at(1) }))).toEqual([]);
  });
});

describe('usable-outside-span', () => {
  it('flags each end that is outside', () => {
    expect(spanFindings(oem('3.0', { from: 5, usable: [4, 11] }))).toMatchObject([
      { rule: 'usable-outside-span', text: at(4) },
      { rule: 'usable-outside-span', text: at(11) },
    ]);
    expect(rules(aem('2.0', { usable: [0, 11] }))).toEqual(['usable-outside-span']);
    expect(rules(oem('3.0', { usable: [0, 10] }))).toEqual([]);
  });

  it('only warns in an OCM, whose span is a summary of the whole message', () => {
    expect(findings(ocm({ STOP_TIME: '1' }, { USEABLE_STOP_TIME: at(5) }))).toMatchObject([
      { rule: 'outside-message-span', severity: 'warning', text: at(5) },
    ]);
  });
});

describe('overlapping-segments', () => {
  const first = { usable: [0, 9] };
  const startingAt = (minute) => ({ from: 5, to: 20, usable: [minute, 20] });

  it.each([
    [oem, '2.0'],
    [oem, '3.0'],
    [aem, '2.0'],
  ])('compares usable spans after version 1.0 (%#)', (make, version) => {
    expect(rules(make(version, first, startingAt(8)))).toEqual(['overlapping-segments']);
    expect(rules(make(version, first, startingAt(9)))).toEqual([]);
    expect(rules(make(version, {}, { from: 5, to: 20 }))).toEqual([]);
  });

  it.each([oem, aem])('compares total spans in version 1.0 (%#)', (make) => {
    expect(rules(make('1.0', first, startingAt(9)))).toEqual(['overlapping-segments']);
    expect(rules(make('1.0', {}, { from: 10, to: 20 }))).toEqual([]);
  });

  it('lets only an OEM 3.0 put a later segment first', () => {
    expect(rules(oem('3.0', startingAt(9), first))).toEqual([]);
    expect(rules(oem('2.0', startingAt(9), first))).toEqual(['overlapping-segments']);
  });

  it('does not report one wrong time twice', () => {
    expect(rules(oem('3.0', { usable: [0, 15] }, startingAt(10)))).toEqual(['usable-outside-span']);
  });
});

describe('too-few-records', () => {
  it.each([
    ['LAGRANGE', 5, 6],
    ['Hermite', 5, 3],
    ['HERMITE', 6, 4],
    ['LINEAR', 1, 2],
  ])('%s of degree %i needs %i', (method, degree, count) => {
    for (const make of [oem, aem]) {
      expect(rules(make('2.0', { method, degree, count }))).toEqual([]);
      expect(rules(make('2.0', { method, degree, count: count - 1 }))).toEqual(['too-few-records']);
    }
  });

  it('counts in XML and in an OCM', () => {
    expect(rules(converted(oem('3.0', { method: 'LAGRANGE', degree: 5 }), 'xml'))).toEqual([
      'too-few-records',
    ]);
    expect(rules(ocm({}, { INTERPOLATION: 'LAGRANGE', INTERPOLATION_DEGREE: 5 }))).toEqual([
      'too-few-records',
    ]);
  });

  it('is silent for a method that it does not know', () => {
    expect(rules(oem('3.0', { method: 'CHEBYSHEV', degree: 9 }))).toEqual([]);
  });
});

describe('values that stay fixed', () => {
  const later = (changes, index = 1) => ({ from: 10 * index, to: 10 * index + 10, ...changes });

  it('reports one wrong segment once, wherever it stands', () => {
    expect(rules(oem('3.0', { system: 'TAI' }, later({}), later({}, 2)))).toEqual(['mixed-time-systems']);
    expect(rules(oem('3.0', {}, later({ system: 'TAI' }), later({}, 2)))).toEqual(['mixed-time-systems']);
  });

  it('lets only an AEM 2.0 change its time system', () => {
    expect(rules(aem('1.0', {}, later({ system: 'TAI' })))).toEqual(['mixed-time-systems']);
    expect(rules(aem('2.0', {}, later({ system: 'TAI' })))).toEqual([]);
  });

  it('knows an object by its designator, or else by its name', () => {
    const unknown = (name) => ({ id: 'UNKNOWN', name });
    expect(rules(oem('3.0', {}, later({ id: '2024-123B' })))).toEqual(['mixed-objects']);
    expect(rules(oem('3.0', {}, later({ name: 'RENAMED' })))).toEqual([]);
    expect(rules(oem('3.0', unknown('SAT 1'), later(unknown('SAT 2'))))).toEqual(['mixed-objects']);
    expect(rules(oem('3.0', unknown('SAT 1'), later(unknown('sat_1'))))).toEqual([]);
  });

  it('forgets them at the end of a message', () => {
    expect(rules(oem('3.0', {}) + oem('3.0', { id: '2024-123B', system: 'TAI' }))).toEqual([]);
  });
});
