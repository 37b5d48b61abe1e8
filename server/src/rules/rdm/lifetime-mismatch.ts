import { figureLike, read } from '../../model/views/printed';
import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { SECONDS_PER_DAY } from '../../values/instant';
import { secondsBetween } from '../../values/time-arithmetic';
import type { Rule, RuleContext } from '../rule';

/** Each lifetime, and the epoch that says the same. */
export const REENTRY_EPOCHS = new Map([
  ['ORBIT_LIFETIME', 'NOMINAL_REENTRY_EPOCH'],
  ['ORBIT_LIFETIME_WINDOW_START', 'REENTRY_WINDOW_START'],
  ['ORBIT_LIFETIME_WINDOW_END', 'REENTRY_WINDOW_END'],
]);

/** Epochs are often rounded to the minute. This covers a leap second too. */
const EPOCH_TOLERANCE = 60 / SECONDS_PER_DAY;

function check(block: Block, context: RuleContext): void {
  const zero = timeOf(block.find('EPOCH_TZERO'), block);
  // The ticks of a spacecraft clock need not be seconds.
  if (!zero || block.value('TIME_SYSTEM') === 'SCLK') return;
  for (const [lifetimeName, epochName] of REENTRY_EPOCHS) {
    const stated = read(block.field(lifetimeName));
    const epoch = timeOf(block.field(epochName), block);
    if (!stated || !epoch || epoch.relative !== zero.relative) continue;
    const days = secondsBetween(zero, epoch, block.value('TIME_SYSTEM')) / SECONDS_PER_DAY;
    if (Math.abs(days - stated.value) <= stated.place + EPOCH_TOLERANCE) continue;
    context.report(
      stated.field.valueSpan,
      `${lifetimeName} is ${stated.field.text} days, but ${epochName} is ${figureLike(days, stated)} days after EPOCH_TZERO; the two should agree.`,
    );
    // A wrong EPOCH_TZERO upsets every pair, and is one mistake.
    return;
  }
}

export const lifetimeMismatch: Rule = {
  id: 'lifetime-mismatch',
  severity: 'warning',
  types: ['RDM'],
  docs: {
    summary: 'A lifetime in an RDM disagrees with the re-entry epoch that it stands for.',
    detail:
      'ORBIT_LIFETIME counts from EPOCH_TZERO and should lead to NOMINAL_REENTRY_EPOCH; the same holds for each end of the window. The tolerance is one unit of the last digit of the lifetime, plus a minute. Where they differ, receivers are told to trust the epoch.',
    reference: 'CCSDS 508.1-B-1, 3.5.8 and 3.5.9',
    example: {
      file: 'reentry.rdm',
      good: 'ORBIT_LIFETIME = 0.02050 [d]',
      bad: 'ORBIT_LIFETIME = 0.25660 [d]',
    },
  },
  blocks: { atmosphericReentryParameters: check },
};
