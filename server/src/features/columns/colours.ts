/** A colour for each value of a data line, so that the eye can follow a column. */
import type { OpenDocument } from '../../document/open-document';
import type { DataRecord, Span } from '../../reading/events';
import type { ColumnGroup } from './groups';
import { visit } from './visible';

/** Standard token types, chosen only because themes give them colours that are easy to tell apart. */
export const TOKEN_TYPES = ['number', 'string', 'type', 'variable', 'function', 'keyword'] as const;
const TIME = TOKEN_TYPES.indexOf('keyword');
const COLOURS = TIME;

export interface Token extends Span {
  /** An index into `TOKEN_TYPES`. */
  type: number;
}

/** The axes of every vector have the same colours. Observations have one column, so they go by their keyword. */
function coloursOf({ count, records, layoutIndex }: DataRecord, groups: readonly ColumnGroup[]): number[] {
  if (records.form === 'observation') return [TIME, layoutIndex % COLOURS];
  const colours = [TIME];
  const starts = new Set(groups.filter(({ columns }) => columns.length > 1).map(({ first }) => first));
  for (let column = 1; column < count; column++)
    colours.push(column === 1 || starts.has(column) ? 0 : (colours[column - 1] + 1) % COLOURS);
  return colours;
}

export function tokensIn(document: OpenDocument, range: Span): Token[] {
  const tokens: Token[] = [];
  visit(document, range, {
    record(record, groups): void {
      coloursOf(record, groups).forEach((type, column) => tokens.push({ ...record.span(column), type }));
    },
    entry: ({ start, end }, column) => void tokens.push({ start, end, type: column % COLOURS }),
  });
  return tokens.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start);
}
