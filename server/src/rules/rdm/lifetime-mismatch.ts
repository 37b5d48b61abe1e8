import type { Block, Field } from '../../message/model';
import { numberOf, timeOf } from '../../message/values';
import { SECONDS_PER_DAY, secondsBetween } from '../../values/instant';
import type { Rule, RuleContext } from '../rule';

/** Each lifetime, and the epoch that says the same. */
const PAIRS = [
  ['ORBIT_LIFETIME', 'NOMINAL_REENTRY_EPOCH'],
  ['ORBIT_LIFETIME_WINDOW_START', 'REENTRY_WINDOW_START'],
  ['ORBIT_LIFETIME_WINDOW_END', 'REENTRY_WINDOW_END'],
];

/** Epochs are often rounded to the minute. This covers a leap second too. */
const EPOCH_TOLERANCE = 60 / SECONDS_PER_DAY;

/** The power of ten of a number's last digit. */
function lastDigit({ text }: Field): number {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  return Number(exponent) - (mantissa.split('.').at(1)?.length ?? 0);
}

function check(block: Block, context: RuleContext): void {
  const zero = timeOf(block.find('EPOCH_TZERO'), block);
  // The ticks of a spacecraft clock need not be seconds.
  if (!zero || block.value('TIME_SYSTEM') === 'SCLK') return;
  for (const [lifetimeName, epochName] of PAIRS) {
    const field = block.field(lifetimeName);
    const stated = numberOf(field);
    const epoch = timeOf(block.field(epochName), block);
    if (!field || stated === undefined || !epoch || epoch.relative !== zero.relative) continue;
    const days = secondsBetween(zero, epoch) / SECONDS_PER_DAY;
    const digit = lastDigit(field);
    if (Math.abs(days - stated) <= 10 ** digit + EPOCH_TOLERANCE) continue;
    const shown = days.toFixed(Math.min(Math.max(1 - digit, 1), 6));
    context.report(
      field.valueSpan,
      `${lifetimeName} is ${field.text} days, but ${epochName} is ${shown} days after EPOCH_TZERO; the two should agree.`,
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
