/** Two files' differences as things to draw. Lines count from 0, and any text may be a file's own, unescaped. */
import type { Chart, Lead } from '../preview/model';

export type Side = 'a' | 'b';

export interface SidedCell {
  text: string;
  /** Where a click leads. */
  place?: { side: Side; line: number };
}

export interface ComparisonTable {
  title: string;
  /** One over each column, that of the labels included. */
  headings: string[];
  /** `aside` stands under the label. */
  rows: { label: string; aside?: string; cells: SidedCell[] }[];
}

export interface Comparison {
  lead: Lead;
  charts: Chart[];
  /** The file whose lines the charts' points are. */
  chartSide: Side;
  tables: ComparisonTable[];
  /** What was assumed or left out. Whole sentences. */
  notes: string[];
}
