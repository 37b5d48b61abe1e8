import { lastPlace } from '../../model/views/printed';
import type { Block, Field } from '../../reading/events';
import { numberOf, timeOf } from '../../reading/values';
import { SECONDS_PER_DAY } from '../../values/instant';
import { secondsBetween } from '../../values/time-arithmetic';
import type { Rule, RuleContext } from '../rule';
import { shown } from '../wording';

function withUnit({ text, unit, keyword }: Field): string {
  return `${shown(text)} ${shown(unit ?? keyword?.unit ?? '')}`.trimEnd();
}

/** Each chain runs from the smallest value to the largest. */
function checkAscending(block: Block, context: RuleContext, ...chains: string[][]): void {
  for (const chain of chains) {
    const fields = chain
      .flatMap((name) => block.field(name) ?? [])
      .filter((field) => (numberOf(field) ?? -1) >= 0);
    const at = fields.findIndex(
      (field, place) => place > 0 && Number(field.text) < Number(fields[place - 1].text),
    );
    if (at < 0) continue;
    const [small, large] = [fields[at - 1], fields[at]];
    context.report(
      small.valueSpan,
      `${small.name} is ${withUnit(small)}, but cannot be more than ${large.name}, which is ${withUnit(large)}.`,
    );
  }
}

function checkDays(
  field: Field | undefined,
  days: number,
  slack: number,
  source: string,
  context: RuleContext,
): void {
  const stated = numberOf(field);
  if (!field || stated === undefined || stated < 0 || days < 0) return;
  if (Math.abs(stated - days) <= lastPlace(field.text) + slack) return;
  context.report(
    field.valueSpan,
    `${field.name} should be ${source}, which is ${Number(days.toPrecision(9))} days.`,
  );
}

function checkTimeSpan(block: Block, context: RuleContext): void {
  const [start, stop] = ['START_TIME', 'STOP_TIME'].map((name) => timeOf(block.field(name), block));
  if (!start || !stop || start.relative !== stop.relative) return;
  const days = secondsBetween(start, stop, block.value('TIME_SYSTEM')) / SECONDS_PER_DAY;
  // A leap second may or may not have been counted.
  checkDays(block.field('TIME_SPAN'), days, 1 / SECONDS_PER_DAY, 'STOP_TIME less START_TIME', context);
}

function checkOdSpan(block: Block, context: RuleContext): void {
  const [first, last] = [block.field('DAYS_SINCE_FIRST_OBS'), block.field('DAYS_SINCE_LAST_OBS')];
  const [from, to] = [numberOf(first), numberOf(last)];
  if (!first || !last || from === undefined || to === undefined) return;
  const slack = (lastPlace(first.text) + lastPlace(last.text)) / 2 + 1e-9;
  checkDays(block.field('ACTUAL_OD_SPAN'), from - to, slack, `${first.name} less ${last.name}`, context);
}

export const contradictingValues: Rule = {
  id: 'contradicting-values',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: 'Two values of one OCM block cannot both be true.',
    detail:
      'A smallest, middle and largest value must be in that order: box sides, collision areas, radar cross sections, ' +
      'error axes, covariance scales and duty cycles. The dry mass cannot exceed the wet. ' +
      '`TIME_SPAN` and `ACTUAL_OD_SPAN` must equal the differences that define them, ' +
      'to the digits written.',
    reference: 'CCSDS 502.0-B-3, tables 6-3, 6-5 to 6-7 and 6-11',
    example: { file: 'comprehensive.ocm', good: 'DRY_MASS = 440.0 [kg]', bad: 'DRY_MASS = 540.0 [kg]' },
  },
  blocks: {
    metadata: checkTimeSpan,
    phys(block, context) {
      checkAscending(
        block,
        context,
        ['DRY_MASS', 'WET_MASS'],
        ['OEB_MIN', 'OEB_INT', 'OEB_MAX'],
        ['AREA_MIN_FOR_PC', 'AREA_TYP_FOR_PC', 'AREA_MAX_FOR_PC'],
        ['RCS_MIN', 'RCS', 'RCS_MAX'],
      );
    },
    cov: (block, context) => checkAscending(block, context, ['COV_SCALE_MIN', 'COV_SCALE_MAX']),
    man: (block, context) => checkAscending(block, context, ['DC_MIN_CYCLES', 'DC_MAX_CYCLES']),
    od(block, context) {
      checkAscending(block, context, [
        'OD_EPOCH_EIGMIN',
        'OD_EPOCH_EIGINT',
        'OD_EPOCH_EIGMED',
        'OD_EPOCH_EIGMAJ',
      ]);
      checkOdSpan(block, context);
    },
  },
};
