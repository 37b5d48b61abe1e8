import type { Block } from '../../reading/events';
import type { Demand } from '../demand';
import { type RecordCheck, type RuleContext, recordCheck } from '../rule';

/** Metadata that some kinds of record call for. */
export interface RecordDemand extends Demand {
  /** Their data keywords. */
  records: RegExp;
}

/** What is wrong with a data keyword in this segment, in words that follow the keyword: "needs ...". */
type Complaint = (keyword: string) => string | undefined;

/**
 * Checks data keywords against their segment's metadata. Complaints are worked out once a segment, so a
 * record costs one look-up, and each is reported on the first record that earns it.
 */
export function onFirstRecords(
  complaintsOf: (block: Block, context: RuleContext) => Complaint | undefined,
): RecordCheck {
  return recordCheck<(string | undefined)[]>({
    start(block, layouts, _records, context) {
      const complaint = complaintsOf(block, context);
      const pending = complaint && layouts.map(({ key }) => complaint(key ?? ''));
      return pending?.some(Boolean) ? pending : undefined;
    },
    check({ count, layoutIndexes }, pending, context) {
      for (let at = 0; at < count; at++) {
        const complaint = pending[layoutIndexes[at]];
        if (complaint === undefined) continue;
        const on = context.on(at);
        on.report(on.record.keySpan(), `${on.record.layout.key} ${complaint}.`);
        for (let index = 0; index < pending.length; index++)
          if (pending[index] === complaint) pending[index] = undefined;
      }
    },
  });
}
