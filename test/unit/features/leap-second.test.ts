import { describe, expect, test } from 'vitest';
import { findTimeTask } from '../../../server/src/features/find-time';
import { complete } from '../../../server/src/values/task';
import { example } from '../../support/check';
import { hoverAt, mark } from '../../support/cursor';
import { opened } from '../../support/navigation';
import { summaries } from '../../support/physics';

describe.each([
  ['UTC', '2017-01-01T00:00:59'],
  ['TAI', '2017-01-01T00:01:00'],
])('an OCM record 120 s after 2016-12-31T23:59:00 %s', (system, date) => {
  const whole = example('comprehensive.ocm').replace('UTC', system);
  const text = whole.replace('2026-03-14T12:00:00', '2016-12-31T23:59:00');

  test('has one date in the hover and in the summary', () => {
    const endingThere = text.replace(/^180\.0 [^]*?(?=^TRAJ_STOP)/m, '');
    expect(hoverAt(mark(endingThere, '12$00.0')).text).toContain(`From EPOCH_TZERO: ${date}`);
    expect(summaries(endingThere)[0].segments[0].series[0].span).toEqual({
      startTime: '2016-12-31T23:59:00',
      stopTime: date,
      seconds: 120,
    });
  });

  test('is where Go to Time takes it to be', () => {
    // This is 150.5 s after the epoch in UTC, and 149.5 s in TAI.
    const { document } = opened(text, '$0');
    const { start, end } = complete(findTimeTask(document, '2017-01-01T00:01:29.5'));
    expect(document.text.slice(start, end)).toMatch(system === 'UTC' ? /^180\.0 / : /^120\.0 /);
  });
});
