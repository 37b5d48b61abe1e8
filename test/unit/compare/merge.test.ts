import { describe, expect, it } from 'vitest';
import { converted, example, ruleIds } from '../../support/check';
import { differenceOf, merged, splitParts } from '../../support/compare';
import { ephemeris, every, flight } from '../../support/ephemeris';

const rows = flight({ times: every(60, 61) });

/** Minutes `from` to `to`, moved by `shift` metres so that each line tells its source. */
function arc(from, to, day, shift = 0, source = rows) {
  const part = source.filter(([time]) => time >= from * 60 && time <= to * 60);
  return ephemeris(part.map(([time, x, ...rest]) => [time, x + shift / 1000, ...rest])).replace(
    '2026-03-14T09:30',
    `2026-03-${day}T09:30`,
  );
}

const states = (text) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('2026'))
    .map((line) => line.split(/\s+/).join(' '));
const values = (text, name) =>
  [...text.matchAll(new RegExp(`^${name} *= (.*)`, 'gm'))].map(([, value]) => value);
const clock = (text, name) => values(text, name).map((time) => time.slice(11, 19));

describe('joining ephemerides', () => {
  const [older, newer] = [arc(0, 40, 11), arc(30, 60, 12, 5)];

  it.each([
    ['last', [older, newer]],
    ['first', [newer, older]],
  ])('lets the newer win when it is named %s', (_, texts) => {
    const { text, notices } = merged(texts);
    expect(states(text)).toEqual([...states(older).slice(0, 31), ...states(newer)]);
    expect(clock(text, 'STOP_TIME')).toEqual(['12:30:00', '13:00:00']);
    expect(values(text, 'CREATION_DATE')).toEqual(['2026-03-12T09:30:00']);
    expect(text).toContain(
      'COMMENT Joined from the message with CREATION_DATE 2026-03-11T09:30:00, ORIGINATOR EXAMPLE.',
    );
    expect(notices).toEqual([`Part of ${texts.indexOf(older) + 1} gives way to newer data.`]);
    expect(ruleIds(text)).toEqual([]);
  });

  it('takes the one named later for the newer, when their dates are the same', () => {
    const [first, second] = [arc(0, 20, 11), arc(0, 20, 11, 5)];
    const { text, notices } = merged([first, second]);
    expect(states(text)).toEqual(states(second));
    expect(notices).toEqual(['Nothing of 1 is kept: newer data cover it all.']);
  });

  it('keeps the older on both sides of a shorter newer one', () => {
    const [long, short] = [arc(0, 60, 11), arc(20, 30, 12, 5)];
    const { text } = merged([long, short]);
    expect(states(text)).toEqual([...states(long).slice(0, 21), ...states(short), ...states(long).slice(30)]);
    expect(ruleIds(text)).toEqual([]);
  });

  const between = arc(30, 60, 12, 0, flight({ times: every(60, 61).map((time) => time + 20) }));

  it('leaves no gap where the newer starts between two states', () => {
    const { text } = merged([older, between]);
    expect(clock(text, 'STOP_TIME')[0]).toBe('12:31:00');
    expect(clock(text, 'USEABLE_STOP_TIME')).toEqual(['12:30:20']);
    expect(ruleIds(text)).toEqual([]);
  });

  it('names the gap that version 1.0 must leave there', () => {
    const { text, notices } = merged([older, between].map((each) => each.replace('= 2.0', '= 1.0')));
    expect(clock(text, 'STOP_TIME')[0]).toBe('12:30:00');
    expect(notices).toContain('Nothing covers 2026-03-14T12:30:00.000 to 2026-03-14T12:30:20.000.');
    expect(ruleIds(text)).toEqual([]);
  });

  it('keeps whole segments apart in version 1.0, and not only their usable spans', () => {
    const usable = newer.replace('STOP_TIME', 'USEABLE_START_TIME = 2026-03-14T12:33:00.000\nSTOP_TIME');
    const { text } = merged([older, usable].map((each) => each.replace('= 2.0', '= 1.0')));
    expect([clock(text, 'STOP_TIME')[0], ruleIds(text)]).toEqual(['12:30:00', []]);
  });

  it('keeps as many states as the interpolation needs', () => {
    const lagrange = older.replace(
      'META_STOP',
      'INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 7\nMETA_STOP',
    );
    const { text } = merged([lagrange, arc(2, 60, 12)]);
    expect([clock(text, 'USEABLE_STOP_TIME'), clock(text, 'STOP_TIME')[0]]).toEqual([
      ['12:02:00'],
      '12:07:00',
    ]);
    expect(ruleIds(text)).toEqual([]);
  });

  it("joins two encodings and versions, in the first's encoding and the latest version", () => {
    const { text } = merged([converted(older.replace('= 2.0', '= 3.0'), 'xml'), newer]);
    expect(text).toMatch(/<oem[^>]* version="3.0"/);
    expect(ruleIds(text)).toEqual([]);
    expect(states(converted(text, 'kvn'))).toEqual(states(merged([older, newer]).text));
  });

  it('keeps only the covariances of the part that is kept', () => {
    const { text } = merged([example('ephemeris.oem'), arc(40, 60, 15)]);
    expect(clock(text, 'EPOCH')).toEqual(['12:24:00']);
    expect(clock(text, 'USEABLE_STOP_TIME')).toEqual(['12:24:00', '12:40:00']);
    expect(text).toContain('MESSAGE_ID EX-2026-073-004.\nCOMMENT Half a Sun-synchronous orbit');
    expect(ruleIds(text)).toEqual([]);
  });

  it('refuses two time systems, and says which file has which', () => {
    const { text, refusal } = merged([older, newer.replace('UTC', 'TAI')]);
    expect(text).toBe('');
    expect(refusal.reasons[0].message).toBe(
      'One message can have only one TIME_SYSTEM, but 1 has UTC and 2 has TAI.',
    );
  });

  it('refuses an error at its place in its file', () => {
    const broken = newer.replace('REF_FRAME = EME2000\n', '');
    expect(merged([older, broken]).refusal).toMatchObject({ canForce: true, reasons: [{ source: 1 }] });
  });
});

describe('an <ndm>', () => {
  const names = [
    'orbit.opm',
    'conjunction.cdm',
    'ephemeris.oem',
    'tracking.tdm',
    'attitude.aem',
    'elements.omm',
  ];

  it('takes messages of any type, and splits into the same again', () => {
    const { text } = merged(names.map(example));
    expect(text).toContain('<ndm');
    expect(ruleIds(text)).toEqual([]);
    const { parts } = splitParts(text);
    expect(parts.map(({ extension }) => extension)).toEqual(names.map(() => 'xml'));
    parts.forEach((part, at) =>
      expect(differenceOf(example(names[at]), part.text)).toMatchObject({
        keywords: [],
        records: [],
        comments: [],
      }),
    );
  });

  it('holds ephemerides of different objects, or any when asked', () => {
    const [first, second] = [arc(0, 10, 11), arc(0, 10, 12)];
    const apart = merged([first, second.replace('2024-123A', '2024-123B')]);
    expect(apart.notices).toEqual([
      'The messages are kept apart: they are about different objects, 2024-123A and 2024-123B.',
    ]);
    for (const { text } of [apart, merged([first, second], { ndm: true })])
      expect(text.match(/<oem /g)).toHaveLength(2);
  });
});

describe('splitting', () => {
  it('gives each segment the header, and joins again into the same', () => {
    const whole = example('ephemeris.oem');
    const { parts } = splitParts(whole);
    expect(parts).toMatchObject(
      [1, 2].map((number) => ({ number, count: 2, object: 'EXAMPLESAT 1', extension: 'oem' })),
    );
    expect(parts.map(({ text }) => [states(text).length, ruleIds(text)])).toEqual([
      [13, []],
      [13, []],
    ]);
    const { keywords, records } = differenceOf(whole, merged(parts.map(({ text }) => text)).text);
    expect([keywords.map(({ keyword }) => keyword), records]).toEqual([['MESSAGE_ID'], []]);
  });

  it('leaves a CDM whole, and a message too if asked', () => {
    expect(splitParts(example('conjunction.cdm')).parts).toHaveLength(1);
    expect(splitParts(example('ephemeris.oem'), { by: 'message' }).parts).toHaveLength(1);
  });

  it('writes nothing of a file with an error', () => {
    expect(splitParts(example('mistakes.opm'))).toMatchObject({
      parts: [],
      refusal: { reasons: expect.any(Array) },
    });
  });
});
