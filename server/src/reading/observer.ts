import type { Keyword } from '../standards/table';
import type { Fix } from './edits';
import type { Block, Field, Listener, MessageContext, Span } from './events';
import type { Item, Misfits } from './items';
import type { Run } from './run';
import type { Stretch } from './stretch';

export type Report = (ruleId: string, at: Span, text: string, ...fixes: Fix[]) => void;

/** All that the scanners and the reader tell the layers above them. */
export interface Observer extends Required<Listener> {
  report(ruleId: string, at: Span, text: string, ...fixes: Fix[]): void;
  /** An item as it is scanned, before it has a place. Records that are read in place do not pass here. */
  item(item: Item, message: MessageContext): void;
  misfit<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind], block: Block): void;
  /** A column of a record that is not plainly right. */
  cell(cell: Field, block: Block): void;
  beginRun(run: Run): void;
  endRun(): void;
  /** The styles that are findings in this column, as bits. */
  stylesOf(column: Keyword, block: Block): number;
  /** Adds a record's styles to the totals, unless one of them has yet to be shown. `counts` is by bit. */
  countStyles(counts: Int32Array): boolean;
  /** Whether every rule can judge this run's records by the stretch, and no listener needs each of them. */
  takesStretches(run: Run): boolean;
  /** Whether no rule has anything to say of the stretch, beyond its first records. */
  isQuiet(stretch: Stretch): boolean;
  /** So many records of a quiet stretch are passed over. In time and in place they lie between two that are not. */
  skipped(count: number): void;
  /** Nothing that is reported meanwhile is kept. */
  silently<Result>(read: () => Result): Result;
}
