import { describe, expect, test } from 'vitest';
import { changeBlocks, withComments, withValues } from '../../server/src/model/edit';
import { fileOf } from '../../server/src/model/message';
import { recordRangesOf } from '../../server/src/model/ranges';
import { rootOf } from '../../server/src/model/scoped-block';
import { converted, example, sourceOf } from '../support/check';
import { joined, oemKvn, oemXml, ommCatalogue, tdmKvn, timeAt } from '../support/generated';
import { findingsOn, loaded, loadedFrom, messagesIn, written } from '../support/model';

const timesIn = (batches) =>
  [...batches].flatMap((batch) => Array.from({ length: batch.count }, (_, record) => batch.text(record, 0)));

/** An OEM with a covariance for each state. */
function withCovariances(states: number) {
  const [matrix] = /^COV_REF_FRAME[^]*?(?=^(?:EPOCH|COVARIANCE_STOP|$))/m.exec(example('ephemeris.oem'));
  const oem = joined(oemKvn(states));
  const matrices = oem.match(/^\d{4}-\S+/gm).map((time) => `EPOCH = ${time}\n${matrix}`);
  return `${oem}COVARIANCE_START\n${matrices.join('')}COVARIANCE_STOP\n`;
}

/** A source that counts the bytes that are read from it. */
function counted(text: string) {
  const { size, storedAs, read } = sourceOf(text);
  const source = {
    size,
    storedAs,
    bytesRead: 0,
    read: (into, at) => ((source.bytesRead += into.length), read(into, at)),
  };
  return source;
}

describe('a message', () => {
  test('keeps the text, the unit and the place of each value', () => {
    const text = example('orbit.opm');
    const { text: x, unit, valueSpan } = rootOf(messagesIn(text)[0]).find('X');
    expect([x, unit]).toEqual([/^X += +(\S+)/m.exec(text)[1], 'km']);
    expect(text.slice(valueSpan.start, valueSpan.end)).toBe(x);
  });

  test('gives the same records each time, as texts and as numbers', () => {
    const text = joined(oemKvn(1000));
    const [data] = rootOf(messagesIn(text)[0]).each('data');
    const lines = text.match(/^\d{4}-.*/gm).map((line) => line.split(/ +/));
    expect(timesIn(data.batches)).toEqual(lines.map(([time]) => time));
    const numbers = [...data.batches].flatMap((batch) =>
      Array.from({ length: batch.count }, (_, record) => batch.number(record, 6)),
    );
    expect(numbers).toEqual(lines.map((cells) => Number(cells[6])));
  });

  test('is not changed by an edit, which gives another', () => {
    const [before] = messagesIn(example('ephemeris.oem'));
    const after = changeBlocks(before, 'metadata', ({ node }) => [
      withComments(withValues(node, { OBJECT_NAME: 'OTHER', REF_FRAME_EPOCH: timeAt(0) }), ['Renamed']),
    ]);
    expect(written(fileOf([before]), 'kvn')).toBe(converted(example('ephemeris.oem'), 'kvn'));
    const text = written(fileOf([after]), 'kvn');
    expect(text.match(/COMMENT Renamed\nOBJECT_NAME += OTHER\n/g)).toHaveLength(2);
    expect(text.match(/^REF_FRAME .*\nREF_FRAME_EPOCH .*\nTIME_SYSTEM/gm)).toHaveLength(2);
  });

  test('is held to the rules, with each finding at the place that its value came from', () => {
    const text = example('ephemeris.oem');
    const changed = changeBlocks(messagesIn(text)[0], 'header', ({ node }) => [
      withValues(node, { CREATION_DATE: 'today' }),
    ]);
    const [{ rule, start }, ...others] = findingsOn(fileOf([changed]));
    expect([rule, start, others]).toEqual(['invalid-time', text.indexOf('CREATION_DATE'), []]);
  });

  test('gives ranges of its records', () => {
    const [data] = rootOf(messagesIn(joined(oemKvn(2000)))[0]).each('data');
    const [all, rangeOf] = [timesIn(data.batches), recordRangesOf(data.batches)];
    for (const [from, until] of [
      [0, 3],
      [3, 1200],
      [1200, 2000],
      [511, 513],
      [7, 7],
    ])
      expect(timesIn(rangeOf(from, until))).toEqual(all.slice(from, until));
  });
});

describe('what is too much to hold is read again', () => {
  const long = {
    'states in KVN': () => joined(oemKvn(25_000)),
    'states in XML': () => joined(oemXml(4000)),
    segments: () => joined(oemKvn(10_000, 4)),
    'segments of a TDM': () => joined(tdmKvn(6000, 2)),
    covariances: () => withCovariances(1000),
    messages: () => joined(ommCatalogue(900, 'xml')),
  };

  test.each(Object.keys(long))('%s', (kind) => {
    const text = long[kind]();
    expect(written(loaded(text).file, 'kvn') === converted(text, 'kvn')).toBe(true);
  });

  test('in a few passes, however many blocks there are', () => {
    const source = counted(joined(oemKvn(12_000, 4)));
    const { file } = loadedFrom(source);
    source.bytesRead = 0;
    written(file, 'kvn');
    expect(source.bytesRead / source.size).toBeLessThan(6);
  });

  test('for an OCM too', () => {
    const lines = converted(withCovariances(1000), 'kvn', { as: 'ocm' }).match(/^\d{4}-.*/gm);
    expect(lines.map((line) => line.split(' ').length)).toEqual([
      ...Array(1000).fill(7),
      ...Array(1000).fill(22),
    ]);
    expect(lines[1999].split(' ')[0]).toBe(lines[999].split(' ')[0]);
  });
});
