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
    check({ count, complete, values, firstCells, layoutIndexes }, byLayout, context) {
      for (let at = 0; complete && at < count; at++) {
        const limits = byLayout[layoutIndexes[at]];
        const value = values[firstCells[at] + 1];
        if (!limits || !(value < limits.min || value > limits.max)) continue;
        const on = context.on(at);
        const { record } = on;
        // Another unit, or a value outside the book's own range, has its own finding.
        if (record.otherUnit(1) !== undefined || (record.layout.columns[1].range && value <= 0)) continue;
        on.report(record.span(1), describe(record, limits));
        byLayout[record.layoutIndex] = undefined;
      }
    },
  });
}
