import type { Block, Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { endsInLeapSecond } from '../../values/leap-seconds';
import { diagnoseNumber, isNumber } from '../../values/number';
import { isElapsedSystem, parseOffset, parseTime } from '../../values/time';
import { diagnoseTime } from '../../values/time-repair';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { alternatives, quoted, shown, timeName } from '../wording';
import { allowsJulianDates } from './book-differences';
import { removePlaceholder } from './emptiness';
import { isTime, timeSystemOf } from './time-system';

const JULIAN_DATE = /^\d{7}(?:\.\d+)?$/;

function reportUnrecognised(
  field: Field,
  keyword: Keyword,
  block: Block,
  elapsed: boolean,
  context: RuleContext,
): void {
  const { text, valueSpan } = field;
  const name = timeName(field, context.encoding);
  const takesOffset = keyword.type === 'timeOrOffset';
  const repair = takesOffset ? diagnoseNumber(text) : undefined;
  if (repair) {
    const fixes = repair.readings.map((reading) => changeValue(field, reading, repair.certain));
    context.report(
      valueSpan,
      `${name} has ${repair.cause}; write ${alternatives(repair.readings)}.`,
      ...fixes,
    );
    return;
  }
  const forms = elapsed
    ? 'an elapsed time of the form YYYY-DDDThh:mm:ss'
    : 'a time of the form YYYY-MM-DDThh:mm:ss or YYYY-DDDThh:mm:ss';
  const found = isNumber(text) && !takesOffset ? `the number ${shown(text)}` : quoted(text);
  const offset = takesOffset ? ', or seconds from EPOCH_TZERO' : '';
  context.report(
    valueSpan,
    `${name} must be ${forms}${offset}, not ${found}.`,
    ...removePlaceholder(field, keyword, block),
  );
}

/** A rewritten time must not turn out to be a leap second that never was. */
function isFalseLeapSecond(time: string, system: string | undefined): boolean {
  const instant = time.includes(':60') ? parseTime(time, isElapsedSystem(system)) : undefined;
  return instant !== undefined && !(system === 'UTC' && endsInLeapSecond(instant.day));
}

function report(
  field: Field,
  keyword: Keyword,
  block: Block,
  system: string | undefined,
  context: RuleContext,
): void {
  const { text, valueSpan } = field;
  const name = timeName(field, context.encoding);
  const elapsed = isElapsedSystem(system);
  const diagnosis = diagnoseTime(text, elapsed);
  switch (diagnosis.kind) {
    case 'impossible': {
      const fixes = diagnosis.rollover ? [changeValue(field, diagnosis.rollover, false)] : [];
      return context.report(valueSpan, `${name} is not a real time: ${diagnosis.cause}.`, ...fixes);
    }
    case 'ambiguous': {
      const fixes = diagnosis.readings.map((reading) => ({
        ...changeValue(field, reading.text, false),
        title: `Change to ${reading.text} (${reading.date})`,
      }));
      const dates = alternatives(diagnosis.readings.map((reading) => reading.date));
      const advice = 'write it as YYYY-MM-DDThh:mm:ss';
      return context.report(valueSpan, `${name} is ambiguous, as it may be ${dates}; ${advice}.`, ...fixes);
    }
    case 'misformatted': {
      const { cause, reading, certain, fromUtc } = diagnosis;
      const atOdds = fromUtc && system !== 'UTC';
      const advice =
        atOdds && system
          ? `, but TIME_SYSTEM is ${shown(system)}; write the time in that system`
          : `; write ${reading}`;
      const fix = changeValue(field, reading, certain && !atOdds && !isFalseLeapSecond(reading, system));
      return context.report(valueSpan, `${name} has ${cause}${advice}.`, fix);
    }
    case 'unrecognised':
      return reportUnrecognised(field, keyword, block, elapsed, context);
  }
}

export const invalidTime: Rule = {
  id: 'invalid-time',
  severity: 'error',
  docs: {
    summary: 'A time is in neither standard format, or is not on the calendar.',
    detail:
      'The formats are `YYYY-MM-DDThh:mm:ss` and `YYYY-DDDThh:mm:ss`, with any decimals and an optional `Z`. ' +
      'The fix rewrites a blank for `T`, missing zeros, slashes, month names, a colon before the fraction, ' +
      'missing seconds and an offset from UTC. `03/04/2024` has two readings; both are offered and neither is ' +
      'applied by itself. Under MET and MRT the date counts what has elapsed, so it may hold zeros. ODM 1.0 also ' +
      'allows Julian dates.',
    reference: 'CCSDS 502.0-B-3, 7.5.10 and 3.2.3.2',
    example: {
      file: 'orbit.opm',
      good: 'EPOCH = 2026-03-14T12:00:00.000',
      bad: 'EPOCH = 2026-03-14 12:00:00.000',
    },
  },
  field: {
    applies: isTime,
    check(field, keyword, block, context): void {
      const { text } = field;
      if (parseTime(text) || (keyword.type === 'timeOrOffset' && parseOffset(text))) return;
      if (allowsJulianDates(context.table) && JULIAN_DATE.test(text)) return;
      const system = timeSystemOf(keyword, block, context.table);
      if (!isElapsedSystem(system) || !parseTime(text, true)) report(field, keyword, block, system, context);
    },
  },
};
