/** Documents for the tests of the outline, the columns and the references. */
import { vi } from 'vitest';
import { OpenDocument } from '../../server/src/document/open-document';
import { FRAGMENTS } from '../../server/src/features/outline/tree';
import { converted, example } from './check';

export const EXAMPLES = [
  'orbit.opm',
  'elements.omm',
  'ephemeris.oem',
  'comprehensive.ocm',
  'tracking.tdm',
  'attitude.apm',
  'attitude.aem',
  'attitude.acm',
  'conjunction.cdm',
  'reentry.rdm',
  'hardware.nhm',
];

/** Cuts a document wherever it can be cut. */
export const TINY_CHUNKS = { chunkLength: 64, long: { items: 4, records: 2 } };

export function inEncoding(name: string, encoding: string) {
  return encoding === 'xml' ? converted(example(name), 'xml') : example(name);
}

/** `$0` in `place` marks the cursor; the rest of it must be in the text. */
export function opened(text: string, place = '$0', tuning = undefined) {
  const found = text.indexOf(place.replace('$0', ''));
  if (found < 0) throw new Error(`No "${place}" in the text.`);
  const document = new OpenDocument(text, undefined, { eager: FRAGMENTS, ...tuning });
  document.work();
  return { document, offset: found + place.indexOf('$0') };
}

export function tag(seconds: number) {
  return new Date(Date.UTC(2026, 2, 14) + seconds * 1000).toISOString().slice(0, -5);
}

/** One record a minute, the first on line 12 (from 0). */
export function longEphemeris(count: number) {
  const head = `CCSDS_OEM_VERS = 3.0
CREATION_DATE = ${tag(0)}
ORIGINATOR = EXAMPLE
META_START
OBJECT_NAME = TESTSAT
OBJECT_ID = 2024-123A
CENTER_NAME = EARTH
REF_FRAME = EME2000
TIME_SYSTEM = UTC
START_TIME = ${tag(0)}
STOP_TIME = ${tag(60 * count)}
META_STOP
`;
  return (
    head + Array.from({ length: count }, (_, at) => `${tag(60 * at)} 7000.0 0.0 0.0 0.0 7.5 0.0\n`).join('')
  );
}

export function catalogue(count: number) {
  const message = example('elements.omm');
  return Array.from({ length: count }, (_, at) => message.replace('EXAMPLESAT 1', `SAT ${at + 1}`)).join('');
}

/** How many chunks `work` has the document read, after a blank is typed at the end of its middle line. */
export function readsAfterEdit(document: OpenDocument, work: () => unknown) {
  work();
  const end = { line: document.text.lineCount >> 1, character: 1000 };
  document.edit(' ', { start: end, end });
  const reads = vi.spyOn(document.text, 'read');
  work();
  const count = reads.mock.calls.filter(([into]) => into.length > 1000).length;
  reads.mockRestore();
  return count;
}
