/** Holding the measurements of a TDM to limits that depend on their keyword. */
import type { Block, DataRecord } from '../../reading/events';
import { recordCheck, type RecordCheck } from '../rule';

export interface Limits {
  min: number;
  max: number;
}

/**
 * `limitsIn` is asked once a segment, and gives the limits of each keyword that has some. Each keyword is reported
 * once a segment, on its first value beyond them, since a wrong unit or offset spoils the whole pass.
 */
export function measurementCheck<Known extends Limits>(
  limitsIn: (block: Block) => ReadonlyMap<string, Known>,
  describe: (record: DataRecord, limits: Known) => string,
): RecordCheck {
  return recordCheck<(Known | undefined)[]>({
    start(block, layouts) {
      const limits = limitsIn(block);
      return layouts.map(({ key }) => limits.get(key ?? ''));
    },
    isQuiet({ count, width, values, layoutIndexes }, byLayout) {
      for (let at = 0; at < count; at++)
        if (isBeyond(values[at * width + 1], byLayout[layoutIndexes[at]])) return false;
      return true;
    },
    check(record, byLayout, context) {
      const limits = byLayout[record.layoutIndex];
      if (!limits || !record.complete || !isBeyond(record.values[1], limits)) return;
      // Another unit, or a value outside the book's own range, has its own finding.
      if (record.otherUnit(1) !== undefined || (record.layout.columns[1].range && record.values[1] <= 0))
        return;
      context.report(record.span(1), describe(record, limits));
      byLayout[record.layoutIndex] = undefined;
    },
  });
}

function isBeyond(value: number, limits: Limits | undefined): boolean {
  return limits !== undefined && (value < limits.min || value > limits.max);
}
