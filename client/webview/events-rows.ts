/** Which events are shown, and in which order. */
import type { EventCell, EventsTable } from '../../server/src/lsp/events-protocol';

export type Row = EventsTable['rows'][number];

export interface Sorting {
  column: number;
  isDescending: boolean;
}

const BY_TEXT = new Intl.Collator('en', { numeric: true });

/** `>1e-5` keeps the events above that probability, and those with none, whose risk is not known. */
function matches({ cells, probability }: Row, word: string): boolean {
  const least = word.startsWith('>') ? Number(word.slice(1)) : NaN;
  if (!Number.isNaN(least)) return probability === undefined || probability > least;
  return cells.some(({ text }) => text.toLowerCase().includes(word));
}

function compare(one: EventCell, other: EventCell, direction: number): number {
  const [a, b] = [one, other].map(({ text, order = text }) => order);
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return (
    direction * (typeof a === 'number' && typeof b === 'number' ? a - b : BY_TEXT.compare(`${a}`, `${b}`))
  );
}

/** A row must match every word of the filter. Rows that tie stay the riskiest first. */
export function visibleRows(rows: readonly Row[], filter: string, sorting?: Sorting): Row[] {
  const words = filter.toLowerCase().replaceAll('> ', '>').split(/\s+/).filter(Boolean);
  const kept = rows.filter((row) => words.every((word) => matches(row, word)));
  if (!sorting) return kept;
  const { column, isDescending } = sorting;
  return kept.sort((a, b) => compare(a.cells[column], b.cells[column], isDescending ? -1 : 1));
}
