/** A table with keywords above its columns, and an element set in each row. */
import type { Window } from '../../values/bytes';
import { lastRemembered } from '../../values/memo';
import { addValue, faultySet, newSet, type ElementSet, type SetReader } from '../element-sets/element-set';
import { asKeyword, ommKeywords } from '../element-sets/keywords';
import type { Remarks } from '../notes';
import type { Column } from './dialect';
import { TableReader } from './table';

/** A line above the table may name a keyword too, but hardly two. */
export function isOmmHeader(names: readonly string[]): boolean {
  const keywords = names.map(asKeyword).filter((name) => ommKeywords().has(name));
  return keywords.length > 1 && (keywords.includes('MEAN_MOTION') || keywords.includes('ECCENTRICITY'));
}

/** A name keeps what is in its brackets unless it is a keyword, and one that no other column has plainly. */
function keysOf(columns: readonly Column[]): string[] {
  const plain = new Set(columns.map(({ text }) => asKeyword(text)));
  return columns.map(({ text, name, unit }, at) => {
    const keyword = asKeyword(name);
    if (ommKeywords().has(keyword) && (text === name || !plain.has(keyword))) return name;
    if (text === '') return `COLUMN_${at + 1}`;
    return unit === undefined || text !== name ? text : `${name} ${unit}`;
  });
}

export class CsvReader implements SetReader {
  private readonly table: TableReader;

  constructor(remarks: Remarks, onSet: (set: ElementSet) => void) {
    const rememberedKeys = lastRemembered(keysOf);
    this.table = new TableReader(remarks, {
      isHeader: isOmmHeader,
      badRow: (row, reason) => onSet(faultySet(row, reason)),
      row(row, columns, decimalMark) {
        const set = { ...newSet(row), decimalMark };
        const keys = rememberedKeys(columns);
        row.cells.forEach(({ start, end, text }, at) => {
          const key = columns[at];
          if (text.trim() !== '') addValue(set, keys[at], { start, end, text, key, unit: key.unit });
        });
        onSet(set);
      },
    });
  }

  step(window: Window, at: number): number {
    return this.table.step(window, at);
  }
}
