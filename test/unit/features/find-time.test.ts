import { describe, expect, test } from 'vitest';
import { findTimeTask } from '../../../server/src/features/find-time';
import { complete } from '../../../server/src/values/task';
import { example } from '../../support/check';
import {
  inEncoding,
  longEphemeris,
  opened,
  readsAfterEdit,
  tag,
  TINY_CHUNKS,
} from '../../support/navigation';

function find(document, time) {
  const found = complete(findTimeTask(document, time));
  return 'problem' in found ? found.problem : document.text.slice(found.start, found.end);
}

describe.each(['kvn', 'xml'])('%s', (encoding) => {
  test.each([
    ['ephemeris.oem', '2026-03-14T12:09:01', '-1334.077081'],
    ['ephemeris.oem', '2026-073T12:08:59Z', '-1128.154811'],
    ['ephemeris.oem', '2026-03-14 12:24', '0.072112383'],
    ['ephemeris.oem', '2030-01-01', '-35.579795'],
    ['tracking.tdm', '2026-03-14T08:03', '908.92477'],
    ['hardware.nhm', '2026-03-14T08:00:03', 'ACS.IRU1.RATES'],
    ['comprehensive.ocm', '2026-03-14T12:03:10', '-3844.589850'],
    ['comprehensive.ocm', '700', '-0.0742'],
    ['attitude.acm', '2026-03-14T08:02', '0.06699218'],
    ['attitude.aem', '2026-03-14T08:06:41', '0.16635491'],
    ['orbit.opm', '2026-03-14T18', 'MAN_EPOCH_IGNITION'],
    ['conjunction.cdm', '2026-03-14', 'TCA'],
    ['ephemeris.oem', 'noon', 'That is not a time'],
    ['ephemeris.oem', '2026-02-30', 'That is not a time'],
    ['ephemeris.oem', '60', 'seconds from EPOCH_TZERO'],
  ])('in %s, %s finds %s', (name, time, expected) => {
    for (const tuning of [undefined, TINY_CHUNKS])
      expect(find(opened(inEncoding(name, encoding), '$0', tuning).document, time)).toContain(expected);
  });
});

test('relative times follow an edit of EPOCH_TZERO', () => {
  const { document, offset } = opened(example('comprehensive.ocm'), 'T12:0$00:00\nOCM_DATA', TINY_CHUNKS);
  expect(find(document, '2026-03-14T12:05')).toMatch(/^300.0/);
  document.edit('3', { start: document.text.positionAt(offset), end: document.text.positionAt(offset + 1) });
  expect(find(document, '2026-03-14T12:05')).toMatch(/^120.0/);
});

test('in mission elapsed time, what is asked for is a duration too', () => {
  const text = longEphemeris(30).replace('= UTC', '= MET').replaceAll('2026-03-14T', '0000-002T');
  expect(find(opened(text).document, '0000-002T00:10')).toMatch(/^0000-002T00:10:00/);
});

test('after an edit, the reading does not grow with the file', () => {
  const [small, large] = [4000, 32_000].map((count) => {
    const { document } = opened(longEphemeris(count));
    return readsAfterEdit(document, () => expect(find(document, tag(180_010))).toContain(tag(180_000)));
  });
  expect(large).toBeLessThanOrEqual(small + 2);
});
