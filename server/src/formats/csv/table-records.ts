/** Which cells of a row make which records, in one segment of a table. */
import { quoted } from '../../rules/wording';
import type { Keyword, RecordLayout } from '../../standards/table';
import type { Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import type { TableHead } from './table-head';
import { ANGLES } from './table-names';
import { askedUnit, NumberColumn } from './table-numbers';

export interface RowRecord {
  layout: RecordLayout;
  numbers: readonly NumberColumn[];
}

/** The records of a split row. */
export type RowReader = (line: LineCursor) => readonly RowRecord[];

/** An Euler sequence may have an axis twice, and the second has its number: X_ANGLE_2. */
export function labelsOf({ columns }: RecordLayout): string[] {
  const names = columns.slice(1).map(({ name }) => name);
  return names.map((name, at) => (names.indexOf(name) < at ? `${name}_2` : name));
}

export class RowReaders {
  /** The columns that have served some record. */
  readonly used = new Set<number>();

  constructor(
    private readonly importer: Importer,
    private readonly head: TableHead,
  ) {}

  indexOf(label: string): number {
    return this.head.columns.findIndex(({ keyword }) => (ANGLES.get(keyword)?.keyword ?? keyword) === label);
  }

  /** How many of the layout's values the table has columns for, of the counts that a record may have. */
  widthOf(layout: RecordLayout): number {
    const missing = labelsOf(layout).findIndex((label) => this.indexOf(label) < 0);
    return missing < 0 ? layout.columns.length - 1 : missing;
  }

  for(layouts: readonly RecordLayout[]): RowReader {
    if (layouts[0].key === undefined) return this.oneRecord(layouts[0]);
    return this.indexOf('KEYWORD') >= 0 && this.indexOf('VALUE') >= 0
      ? this.long(layouts)
      : this.wide(layouts);
  }

  private column(index: number, keyword: Keyword, stated = this.head.columns[index].unit): NumberColumn {
    const { importer, head } = this;
    const at = head.columns[index];
    this.used.add(index);
    // A quaternion's rate, per second, has no other unit to be taken for.
    const needsUnit = keyword.unit !== undefined && keyword.unit !== '1/s';
    const unit = stated ?? (needsUnit ? askedUnit(importer, keyword, at) : undefined);
    return new NumberColumn(importer, index, head.decimalMark).convert(unit, keyword, at);
  }

  /** A state or an attitude. A state may lack its accelerations, and a table its velocities. */
  private oneRecord(layout: RecordLayout): RowReader {
    const labels = labelsOf(layout);
    const width = this.widthOf(layout);
    const isState = labels[0] === 'X';
    if (
      width < labels.length &&
      !(isState && labels.slice(width).every((label) => this.indexOf(label) < 0) && width % 3 === 0)
    )
      this.importer.giveUp(this.head.place, `The table has no column for ${labels[width]}.`);
    const numbers = labels
      .slice(0, width)
      .map((label, at) => this.column(this.indexOf(label), layout.columns[at + 1]));
    const [whole, short] = [numbers, numbers.slice(0, 6)].map((each) => [{ layout, numbers: each }]);
    const accelerations = isState ? numbers.slice(6) : [];
    return (line) =>
      accelerations.length > 0 && accelerations.every((each) => each.isEmptyIn(line)) ? short : whole;
  }

  /** A column for each kind of observation. */
  private wide(layouts: readonly RecordLayout[]): RowReader {
    const records = layouts
      .flatMap((layout) => {
        const { key, columns } = layout;
        const index = this.indexOf(key!);
        if (index < 0) return [];
        // The RANGE of segments that differ in RANGE_UNITS has no one unit.
        const stated =
          key === 'RANGE' && this.indexOf('RANGE_UNITS') >= 0
            ? (this.head.columns[index].unit ?? '')
            : undefined;
        return { layout, numbers: [this.column(index, columns[1], stated)] };
      })
      .sort((a, b) => a.numbers[0].index - b.numbers[0].index);
    return (line) => records.filter(({ numbers }) => !numbers[0].isEmptyIn(line));
  }

  /** A row for each observation. */
  private long(layouts: readonly RecordLayout[]): RowReader {
    const [keyAt, valueAt, unitAt] = ['KEYWORD', 'VALUE', 'UNIT'].map((label) => this.indexOf(label));
    this.used.add(keyAt).add(unitAt);
    const byCells = new Map<string, RowRecord[]>();
    return (line) => {
      const [key, unit] = [line.cell(keyAt).toUpperCase(), unitAt < 0 ? '' : line.cell(unitAt)];
      let records = byCells.get(`${key} ${unit}`);
      if (records) return records;
      const layout = layouts.find((each) => each.key === key);
      if (!layout)
        this.importer.fault('key', line.cellPlace(keyAt), `${quoted(key)} is no data keyword of a TDM.`);
      records = layout
        ? [{ layout, numbers: [this.column(valueAt, layout.columns[1], unit || undefined)] }]
        : [];
      if (!this.importer.isDamaged) byCells.set(`${key} ${unit}`, records);
      return records;
    };
  }
}
