import type { Block } from '../../reading/events';
import { hasMarked } from '../../reading/stretch';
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
    isQuiet: (stretch, pending) => !hasMarked(stretch, pending),
    check(record, pending, context) {
      const complaint = pending[record.layoutIndex];
      if (complaint === undefined) return;
      context.report(record.keySpan(), `${record.layout.key} ${complaint}.`);
      for (let at = 0; at < pending.length; at++) if (pending[at] === complaint) pending[at] = undefined;
    },
  });
}
