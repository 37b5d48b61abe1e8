/** The columns of a table of records: those of every layout in the file, each once. */
import type { DataRecord } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import { MAX_COLUMNS } from '../limits';

export const TOO_WIDE = `The table would have more than ${MAX_COLUMNS} columns.`;

/** A record's column, by its index, or a text that is the same for each record of a layout. */
export type Content = number | string;

function label({ name, unit }: Pick<Keyword, 'name' | 'unit'>, occurrence: number): string {
  const word = name.toUpperCase().replace(/\W+/g, '_').replace(/_$/, '');
  return `${word}${occurrence > 1 ? `_${occurrence}` : ''}${unit ? ` [${unit}]` : ''}`;
}

/** By the label of the column that each goes to. */
export function contentsOf({ records, layout, count }: DataRecord): Map<string, Content> {
  const { columns, key = '' } = layout;
  if (records.form === 'observation') {
    return new Map<string, Content>([
      ['EPOCH', 0],
      ['KEYWORD', key],
      ['VALUE', 1],
      ['UNIT', columns[1].unit ?? ''],
    ]);
  }
  const contents = new Map<string, Content>();
  const occurrences = new Map<string, number>();
  for (let column = 0; column < count; column++) {
    const keyword = columns[column] ?? { name: `VALUE_${column}` };
    const occurrence = (occurrences.get(keyword.name) ?? 0) + 1;
    occurrences.set(keyword.name, occurrence);
    contents.set(label(keyword, occurrence), column);
    if (column === 0 && records.form === 'mnemonic') contents.set('MNEMONIC', key);
  }
  return contents;
}

/** What is worked out once for all the records of a block that have one layout and one length. */
export class ByShape<Value> {
  private values: (Value | undefined)[][] = [];

  constructor(private readonly make: (record: DataRecord) => Value) {}

  of(record: DataRecord): Value {
    return ((this.values[record.layoutIndex] ??= [])[record.count] ??= this.make(record));
  }

  clear(): void {
    this.values = [];
  }
}
