import { rename } from '../../reading/edits';
import type { Block, Field } from '../../reading/events';
import { intervalKeywords, INTERVALS } from '../../standards/rdm/ground-impact';
import type { Rule, RuleContext } from '../rule';

function fieldsOf(block: Block, interval: number): Field[] {
  return intervalKeywords(interval).flatMap((name) => block.field(name) ?? []);
}

function check(block: Block, context: RuleContext): void {
  const used = INTERVALS.filter((interval) => fieldsOf(block, interval).length > 0);
  const gap = used.findIndex((interval, at) => interval !== at + 1);
  if (gap < 0) return;
  const fields = fieldsOf(block, used[gap]);
  // Part of an interval is already reported, and taking it away may be all that is needed.
  if (fields.length < intervalKeywords(used[gap]).length) return;
  const edits = used.flatMap((interval, at) =>
    interval === at + 1
      ? []
      : fieldsOf(block, interval).flatMap((field) => rename(field, field.name.replace(/\d/, String(at + 1)))),
  );
  context.report(
    fields[0].nameSpan,
    `Impact intervals must be numbered from 1 without a gap, but IMPACT_${used[gap]}_* is given without IMPACT_${gap + 1}_*.`,
    // Not safe: the gap may be an interval that was lost.
    { title: 'Renumber the intervals', safe: false, edits },
  );
}

function intervalText(interval: number, values: readonly string[]): string {
  return intervalKeywords(interval)
    .map((name, at) => `${name} = ${values[at]}`)
    .join('\n');
}

const EXAMPLE = ['95.0 [%]', '-100.84 [deg]', '-51.19 [deg]', '-95.72 [deg]', '-50.54 [deg]', '25.0 [km]'];

export const impactIntervalGap: Rule = {
  id: 'impact-interval-gap',
  severity: 'error',
  types: ['RDM'],
  docs: {
    summary: 'An RDM gives a second or third impact interval without the one before it.',
    detail:
      'One interval must be IMPACT_1, and two must be IMPACT_1 and IMPACT_2. A receiver may stop at the first that it does not find.',
    reference: 'CCSDS 508.1-B-1, 3.5.14 and 3.5.15',
    example: { file: 'reentry.rdm', good: intervalText(2, EXAMPLE), bad: intervalText(3, EXAMPLE) },
  },
  blocks: { groundImpactParameters: check },
};
