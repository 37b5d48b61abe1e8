/** A record layout in the form that scanning wants: a kind and two bounds for each column. */
import { number, text } from '../standards/build';
import type { Keyword, RecordLayout } from '../standards/table';
import { MAX_VALUES } from './limits';

export const enum Column {
  Number,
  Time,
  TimeOrOffset,
  Integer,
  Text,
  /** Only the rules can tell whether its value is right. */
  Other,
}

function kindOf({ type, values, registries, pattern }: Keyword): Column {
  if (values || registries || pattern) return Column.Other;
  switch (type) {
    case 'number':
      return Column.Number;
    case 'time':
      return Column.Time;
    case 'timeOrOffset':
      return Column.TimeOrOffset;
    case 'integer':
      return Column.Integer;
    default:
      return type === 'text' ? Column.Text : Column.Other;
  }
}

/** A value this close to an excluded bound is left to the rules. */
function margin(bound: number): number {
  return Math.abs(bound) * 1e-12 + Number.MIN_VALUE;
}

export function lowest({ range }: Keyword): number {
  return range?.above === undefined ? (range?.min ?? -1e300) : range.above + margin(range.above);
}

export function highest({ range }: Keyword): number {
  return range?.below === undefined ? (range?.max ?? 1e300) : range.below - margin(range.below);
}

export function allowsCount({ columns, counts, rest }: RecordLayout, count: number): boolean {
  if (rest) return count >= columns.length;
  return counts ? counts.includes(count) : count === columns.length;
}

/** The layout's columns, and after them one that stands for all further values. */
export function columnsOf({ columns, rest }: RecordLayout): readonly Keyword[] {
  if (!rest) return columns;
  const description = 'What this column holds is agreed between the partners.';
  return [
    ...columns,
    (rest === 'number' ? number : text)('The value', description, { xml: columns[1]?.xml }),
  ];
}

/** All that decides whether a record of this layout is well formed. Plain data. */
export function demandsOf(layout: RecordLayout): unknown {
  const columns = columnsOf(layout).map((column) => [kindOf(column), lowest(column), highest(column)]);
  return [layout.key, layout.counts, layout.rest, columns];
}

export class Layout {
  readonly keywords: readonly Keyword[];
  readonly kinds: Uint8Array;
  /** For each column, the first from it on that is not a number. */
  readonly numbersEnd: Int32Array;
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  readonly hasRanges: boolean;
  private readonly styles: Uint8Array;
  /** Its first column is a time. */
  readonly isTimed: boolean;
  private readonly usualCount: number;

  constructor(
    readonly source: RecordLayout,
    readonly index: number,
    stylesOf: (column: Keyword) => number,
  ) {
    const keywords = (this.keywords = columnsOf(source));
    this.kinds = Uint8Array.from(keywords, kindOf);
    this.numbersEnd = new Int32Array(keywords.length);
    for (let column = keywords.length - 1, end = MAX_VALUES; column >= 0; column--) {
      if (this.kinds[column] !== Column.Number) end = column;
      this.numbersEnd[column] = end;
    }
    this.lowest = Float64Array.from(keywords, lowest);
    this.highest = Float64Array.from(keywords, highest);
    this.hasRanges = keywords.some(({ range }) => range !== undefined);
    this.styles = Uint8Array.from(keywords, stylesOf);
    this.usualCount = source.counts?.[0] ?? source.columns.length;
    this.isTimed = keywords[0]?.type === 'time' || keywords[0]?.type === 'timeOrOffset';
  }

  admits(column: number, value: number): boolean {
    const row = Math.min(column, this.kinds.length - 1);
    return value >= this.lowest[row] && value <= this.highest[row];
  }

  /** The styles that are findings in this column, as bits. */
  stylesAt(column: number): number {
    return this.styles[Math.min(column, this.styles.length - 1)];
  }

  allows(count: number): boolean {
    return count === this.usualCount || allowsCount(this.source, count);
  }

  keywordAt(column: number): Keyword | undefined {
    return this.keywords[this.source.rest ? Math.min(column, this.keywords.length - 1) : column];
  }
}
