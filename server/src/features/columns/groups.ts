/** Columns that belong together, such as X, Y and Z, share one label. */
import type { Keyword } from '../../standards/table';

const MATRIX_ENTRY = /\[(\d+),\d+\]$/;

export interface ColumnGroup {
  /** The number of its first column, the time being 0. */
  first: number;
  columns: Keyword[];
  label: string;
}

/** The one place where two names differ, or -1. */
function differenceOf(a: string, b: string): number {
  const places = [...a].flatMap((character, at) => (character === b[at] ? [] : [at]));
  return a.length === b.length && places.length === 1 ? places[0] : -1;
}

function belongsTo([first, second]: Keyword[], column: Keyword): boolean {
  const row = MATRIX_ENTRY.exec(column.name)?.[1];
  if (row) return MATRIX_ENTRY.exec(first.name)?.[1] === row;
  const place = differenceOf(first.name, column.name);
  return (
    place >= 0 && first.unit === column.unit && (!second || differenceOf(first.name, second.name) === place)
  );
}

/** `X,Y,Z_DOT [km/s]`, `Q1,2,3,C` or `row 2`. */
function labelOf(columns: Keyword[]): string {
  const [{ name, unit }, second] = columns;
  const row = MATRIX_ENTRY.exec(name)?.[1];
  if (row) return `row ${row}`;
  const place = second ? differenceOf(name, second.name) : 0;
  const names = name.slice(0, place) + columns.map((each) => each.name[place]).join() + name.slice(place + 1);
  return unit ? `${names} [${unit}]` : names;
}

/** The time is in no group. */
export function groupsOf(columns: readonly Keyword[]): ColumnGroup[] {
  const groups: ColumnGroup[] = [];
  for (let at = 1; at < columns.length; at++) {
    const last = groups.at(-1);
    if (last && belongsTo(last.columns, columns[at])) last.columns.push(columns[at]);
    else groups.push({ first: at, columns: [columns[at]], label: '' });
  }
  for (const group of groups) group.label = labelOf(group.columns);
  return groups;
}
