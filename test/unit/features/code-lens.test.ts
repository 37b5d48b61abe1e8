import { expect, test, vi } from 'vitest';
import { OpenDocument } from '../../../server/src/document/open-document';
import { lensPlaces, lensTexts, MAX_LENSES } from '../../../server/src/features/code-lens';
import { messageLine, segmentLine, Summariser } from '../../../server/src/features/summary';
import { readSource } from '../../../server/src/formats/encodings/read';
import { complete } from '../../../server/src/values/task';
import { converted, example, sourceOf } from '../../support/check';
import { ephemeris, every, flight } from '../../support/ephemeris';

function shown(document) {
  return complete(lensPlaces(document)).map(({ offset, text, message, part }) => [
    document.text.slice(offset, offset + 40).match(/^<?\w+/)?.[0],
    text ?? complete(lensTexts(document, message))[part],
  ]);
}

function longEphemeris() {
  const text = ephemeris(flight({ times: every(10, 300) }));
  return text + text.slice(text.indexOf('META_START')).replaceAll('2026-03-14T', '2026-03-15T').repeat(2);
}

test.each([
  ['kvn', ['CCSDS_OPM_VERS', 'CCSDS_OEM_VERS', 'META_START', 'META_START', 'META_START', 'CCSDS_CDM_VERS']],
  ['xml', ['<opm', '<oem', '<segment', '<segment', '<segment', '<cdm']],
])('in %s, the lenses are those of one reading, however the text is cut', (encoding, starts) => {
  const kvn = example('orbit.opm') + longEphemeris() + example('conjunction.cdm');
  const text = encoding === 'xml' ? converted(kvn, 'xml', { force: true }) : kvn;
  const listener = new Summariser();
  readSource(sourceOf(text), { listener });
  const lines = listener.messages.flatMap((message) => [
    messageLine(message),
    ...(message.segments.length > 1 ? message.segments.map(segmentLine) : []),
  ]);
  for (const chunkLength of [300, 1777, 1 << 20]) {
    const found = shown(new OpenDocument(text, undefined, { chunkLength }));
    expect(found.map(([, line]) => line)).toEqual(lines);
    expect(found.map(([start]) => start).slice(0, 6)).toEqual(starts);
  }
});

test('after an edit, the lenses are those of a fresh document', () => {
  const document = new OpenDocument(longEphemeris(), undefined, { chunkLength: 1000 });
  expect(shown(document)[1][1]).toContain('300 records');
  document.edit('', { start: { line: 100, character: 0 }, end: { line: 150, character: 0 } });
  expect(shown(document)[1][1]).toMatch(/250 records .* 1 gap/);
  expect(shown(document)).toEqual(shown(new OpenDocument(document.text.slice(0, Infinity))));
});

test('a catalogue has a bounded number of lenses, and an edit re-reads little of it', () => {
  const document = new OpenDocument(example('elements.omm').repeat(1200));
  const places = complete(lensPlaces(document));
  expect(places).toHaveLength(MAX_LENSES + 1);
  expect(places.at(-1).text).toContain('1,200 messages');
  document.edit('COMMENT\n', { start: { line: 1, character: 0 }, end: { line: 1, character: 0 } });
  const read = vi.spyOn(document.text, 'read');
  expect(complete(lensPlaces(document))[1].offset).toBe(places[1].offset + 8);
  expect(read.mock.calls.length).toBeLessThan(10);
});
