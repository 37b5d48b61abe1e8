import { QUATERNION_KEYWORDS, quaternionColumn } from '../../model/views/attitude';
import { columnPlace, lastPlace, readAll } from '../../model/views/printed';
import type { Block } from '../../reading/events';
import { figure } from '../../values/figures';
import { isNumber } from '../../values/number';
import { recordCheck, type RecordContext, type Rule, type RuleContext } from '../rule';

/** For single precision, and for interpolation without normalising. */
const LEAST_TOLERANCE = 1e-4;

/** However few digits are printed: `1 1 0 0` is not a rounded unit quaternion. */
const MOST_TOLERANCE = 0.02;

/** Stands in an OCM's quaternion for a tumbling object (CCSDS 502.0-B-3, table 6-5). */
export const TUMBLING = -999;

function complaint(components: { value: number; place: number }[]): string | undefined {
  const length = Math.hypot(...components.map(({ value }) => value));
  const rounding = components.reduce((sum, { value, place }) => sum + Math.abs(value) * place, 0);
  if (Math.abs(length - 1) <= Math.min(LEAST_TOLERANCE + rounding, MOST_TOLERANCE)) return undefined;
  return `This quaternion has a length of ${figure(length, 6)}, but a rotation needs a length of 1.`;
}

function checkKeywords(block: Block, prefix: string, context: RuleContext): void {
  const readings = readAll(
    block,
    QUATERNION_KEYWORDS.map((name) => prefix + name),
  );
  if (!readings || (prefix && readings.some(({ value }) => value === TUMBLING))) return;
  // A component beyond its range is another rule's finding.
  if (readings.some(({ field, value }) => field.keyword?.range && Math.abs(value) > 1)) return;
  const text = complaint(readings);
  const first = readings.reduce((a, b) => (a.field.start < b.field.start ? a : b));
  if (text) context.report(first.field.valueSpan, text);
}

function checkTarget(block: Block, context: RuleContext): void {
  const field = block.field('TARGET_ATTITUDE');
  const texts = field?.text.split(/\s+/) ?? [];
  if (!field || texts.length !== 4 || !texts.every(isNumber)) return;
  const text = complaint(texts.map((each) => ({ value: Number(each), place: lastPlace(each) })));
  if (text) context.report(field.valueSpan, text);
}

function checkRecord(first: number, ranged: boolean, context: RecordContext): void {
  const { record } = context;
  const components = QUATERNION_KEYWORDS.map((_, at) => ({
    value: record.values[first + at],
    place: columnPlace(record, first + at),
  }));
  if (ranged && components.some(({ value }) => Math.abs(value) > 1)) return;
  const text = complaint(components);
  if (text) context.report(record, text);
}

export const quaternionNotUnit: Rule = {
  id: 'quaternion-not-unit',
  severity: 'warning',
  types: ['APM', 'AEM', 'ACM', 'OCM'],
  docs: {
    summary: 'A quaternion is not of unit length.',
    detail:
      'Only a unit quaternion is a rotation; a receiver that normalises a mistyped one gets the wrong attitude without notice. The length may differ from 1 by 0.0001, plus what one unit in the last digit of each component can do, up to 0.02.',
    example: { file: 'attitude.apm', good: 'Q2 = 0.18930786', bad: 'Q2 = 0.81930786' },
  },
  blocks: {
    quaternion: (block, context) => checkKeywords(block, '', context),
    phys: (block, context) => checkKeywords(block, 'OEB_', context),
    man: checkTarget,
  },
  records: recordCheck<{ first: number; ranged: boolean }>({
    start(_block, [layout]) {
      const first = quaternionColumn(layout);
      return first < 0 ? undefined : { first, ranged: layout.columns[first].range !== undefined };
    },
    check({ count, complete, values, firstCells }, { first, ranged }, context) {
      for (let at = 0; complete && at < count; at++) {
        const from = firstCells[at] + first;
        let squared = 0;
        for (let cell = from; cell < from + 4; cell++) squared += values[cell] * values[cell];
        if (!(Math.abs(squared - 1) <= LEAST_TOLERANCE)) checkRecord(first, ranged, context.on(at));
      }
    },
  }),
};
