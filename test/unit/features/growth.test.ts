/** What a feature reads for one request must not grow with the file. */
import { expect, test, vi } from 'vitest';
import { tokensIn } from '../../../server/src/features/columns/colours';
import { hintsIn } from '../../../server/src/features/columns/hints';
import { completionTask } from '../../../server/src/features/completion';
import { findTimeTask } from '../../../server/src/features/find-time';
import { hover } from '../../../server/src/features/hover';
import { foldsTask } from '../../../server/src/features/outline/folding';
import { selectionsTask } from '../../../server/src/features/outline/selection';
import { symbolsTask } from '../../../server/src/features/outline/symbols';
import { mentionAt } from '../../../server/src/features/references';
import { Reading } from '../../../server/src/formats/encodings/reading';
import { complete } from '../../../server/src/values/task';
import { converted, example } from '../../support/check';
import { catalogue, longEphemeris, opened, tag } from '../../support/navigation';

const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');
const withData = (name, data) => example(name).replace(/(?<=DATA_START\n)[^]*/, `${data}DATA_STOP\n`);

const FILES = {
  'an ephemeris': longEphemeris,
  'an ephemeris in XML': (count) => converted(longEphemeris(count / 2), 'xml', { force: true }),
  'a catalogue': (count) => catalogue(count / 20),
  'tracking data': (count) =>
    withData(
      'tracking.tdm',
      lines(count, (at) => `RANGE = ${tag(at)} 1000.12345678`),
    ),
  'an ephemeris that lacks a column': (count) => longEphemeris(count).replaceAll(' 7.5 0.0', ' 7.5'),
  'an ephemeris with a column too many': (count) => longEphemeris(count).replaceAll(' 7.5', ' 7.5 1'),
  'an ephemeris with a blank in each time': (count) => longEphemeris(count).replace(/(?<=^[\d-]+)T/gm, ' '),
  'telemetry that lacks a value': (count) =>
    withData(
      'hardware.nhm',
      lines(count, (at) => `THM.IRU1.TEMP.V2 = ${tag(at)} 21.4`),
    ),
};

/** For each feature, the bytes that it has read after a line is broken in the middle of the file. */
function bytesRead(text: string) {
  const { document } = opened(text);
  const line = document.text.lineCount >> 1;
  const start = document.text.lineStart(line);
  const screen = { start, end: start + 4000 };
  const features = {
    findings: () => document.work(),
    completion: () => complete(completionTask(document, start, { now: new Date(0) })),
    hover: () => hover(document, start + 12),
    colours: () => tokensIn(document, screen),
    hints: () => hintsIn(document, screen),
    outline: () => [complete(symbolsTask(document)), complete(foldsTask(document))],
    selection: () => complete(selectionsTask(document, [start])),
    time: () => complete(findTimeTask(document, tag(600))),
    mention: () => mentionAt(document, start + 2),
  };
  for (const feature of Object.values(features)) feature();
  document.edit('\n', { start: { line, character: 0 }, end: { line, character: 0 } });

  let read = 0;
  const { readToCheckpoint } = Reading.prototype;
  const spy = vi.spyOn(Reading.prototype, 'readToCheckpoint').mockImplementation(function (...args) {
    const from = this.offset;
    readToCheckpoint.apply(this, args);
    read += this.offset - from;
  });
  const counts = Object.entries(features).map(([name, feature]) => {
    read = 0;
    feature();
    return { name, read };
  });
  spy.mockRestore();
  return counts;
}

test.each(Object.entries(FILES))('in %s, each feature reads a few chunks', (_, make) => {
  const text = make(24_000);
  const limit = 150_000;
  expect(text.length).toBeGreaterThan(4 * limit);
  const counts = bytesRead(text);
  expect(counts.find(({ name }) => name === 'hover').read).toBeGreaterThan(0);
  expect(counts.filter(({ read }) => read > limit)).toEqual([]);
});
