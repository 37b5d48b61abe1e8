import type { Keyword, RecordLayout, Records } from '../standards/table';
import type { Fix } from './edits';
import type { Block, Field, Listener, MessageContext, Span } from './events';
import type { Item, Misfits } from './items';
import type { ScannerRuleId } from './scanner-rules';

export type Report = (ruleId: ScannerRuleId, at: Span, text: string, ...fixes: Fix[]) => void;

/** What the rules know of a run of records. */
export interface RunContext {
  readonly block: Block;
  readonly records: Records;
  readonly sources: readonly RecordLayout[];
  /** The last record before the current batch. It changes as the run is read. */
  readonly previous: Span;
}

/** All that the scanners and the reader tell the layers above them. */
export interface Observer extends Required<Omit<Listener, 'record'>> {
  report(ruleId: ScannerRuleId, at: Span, text: string, ...fixes: Fix[]): void;
  /** An item as it is scanned, before it has a place. Records that are read in place do not pass here. */
  item(item: Item, message: MessageContext): void;
  misfit<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind], block: Block): void;
  /** A column of a record that is read in full. */
  cell(cell: Field, block: Block): void;
  beginRun(run: RunContext): void;
  endRun(): void;
  /** The styles that are findings in this column, as bits. */
  stylesOf(column: Keyword, block: Block): number;
  /** Whether enough findings of these styles have been shown that further ones need only be counted. */
  onlyCounts(styles: number): boolean;
  /** Adds to the totals of styles that are only counted. `counts` is by combination of bits. */
  countStyles(counts: readonly number[]): void;
}
