/** A table with Space-Track's keys above its columns, and a CDM in each row. */
import type { Window } from '../../values/bytes';
import { TableReader } from '../csv/table';
import { addValue, faultySet, newSet, type ElementSet, type SetReader } from '../element-sets/element-set';
import type { Remarks } from '../notes';
import { FULL_FORM_KEY, SHORT_FORM_KEY } from './keys';

export function isCdmHeader(names: readonly string[]): boolean {
  const keys = names.map((name) => name.trim().toUpperCase());
  return keys.includes('TCA') && (keys.includes(FULL_FORM_KEY) || keys.includes(SHORT_FORM_KEY));
}

export class CdmTableReader implements SetReader {
  private readonly table: TableReader;

  constructor(remarks: Remarks, onSet: (set: ElementSet) => void) {
    this.table = new TableReader(remarks, {
      isHeader: isCdmHeader,
      badRow: (row, reason) => onSet(faultySet(row, reason)),
      row(row, columns, decimalMark) {
        const set = { ...newSet(row), decimalMark };
        row.cells.forEach(({ start, end, text }, at) => {
          const key = columns[at];
          const name = key.name.trim() || `COLUMN_${at + 1}`;
          if (text.trim() !== '') addValue(set, name, { start, end, text, key, unit: key.unit });
        });
        onSet(set);
      },
    });
  }

  step(window: Window, at: number): number {
    return this.table.step(window, at);
  }
}
