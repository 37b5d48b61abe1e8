/** The array of a block's records, read a batch at a time. */
import type { RecordBatch } from '../../../reading/batch';
import { BatchBuilder } from '../../../reading/batch-builder';
import { layoutsForEncoding } from '../../../reading/for-encoding';
import type { Keyword, RecordLayout, Records, Scope } from '../../../standards/table';
import { isElapsedSystem, parseOffset, parseTime } from '../../../values/time';
import { elementOf } from '../../xml/dialect';
import { quoted, type TreeReading } from './leaves';
import type { JsonValue, Member } from './values';

const MAX_UNREAD = 512;

interface Cell {
  text: string;
  unit: string | undefined;
}

type Row = readonly [layout: RecordLayout, cells: Cell[]];

class RecordReader {
  private readonly layouts: readonly RecordLayout[];
  private readonly byKey: ReadonlyMap<string | undefined, RecordLayout>;
  private readonly isElapsed: boolean;
  private readonly where: string;

  constructor(
    private readonly reading: TreeReading,
    private readonly records: Records,
    scope: Scope,
  ) {
    this.layouts = layoutsForEncoding(records, records.layouts(scope), 'xml');
    this.byKey = new Map(this.layouts.map((layout) => [layout.key, layout]));
    this.isElapsed = isElapsedSystem(scope.value('TIME_SYSTEM'));
    this.where = `this ${records.title}`;
  }

  addTo(builder: BatchBuilder, value: JsonValue): void {
    const row = this.records.form === 'line' ? this.line(value) : this.object(value);
    if (!row) return;
    const [layout, cells] = row;
    if (cells.length === 0) return this.reading.lose('empty', value, `This ${this.records.title} is empty.`);
    const [{ text }] = cells;
    const offset = layout.columns[0].type === 'timeOrOffset' ? parseOffset(text) : undefined;
    builder.begin(layout, value, parseTime(text, this.isElapsed) ?? offset);
    for (const cell of cells)
      builder.addText(cell.text, cell.unit === undefined ? undefined : NaN, cell.unit);
  }

  private line(value: JsonValue): Row | undefined {
    const words = this.reading.scalar(value, this.records.element)?.text.match(/\S+/g);
    if (value.kind !== 'scalar') return undefined;
    return [this.layouts[0], (words ?? []).map((text) => ({ text, unit: undefined }))];
  }

  private object(value: JsonValue): Row | undefined {
    const members = this.reading.members(value, this.records.element);
    if (!members) return undefined;
    if (this.records.form === 'mnemonic') return this.mnemonic(value, members);
    const layout =
      this.records.form === 'columns'
        ? this.layouts[0]
        : this.byKey.get(members.find(({ key }) => this.byKey.has(key))?.key);
    if (layout && !layout.rest) return this.columns(value, members, layout);
    const why = layout
      ? 'The metadata does not say what the values are of'
      : 'No data keyword of this message is in';
    return this.reading.lose('layout', value, `${why} ${this.where}.`);
  }

  /** The last columns may be left out. The rules judge whether they may. */
  private columns(record: JsonValue, members: Member[], layout: RecordLayout): Row | undefined {
    const { reading, where } = this;
    const left = this.flattened(members, layout.columns);
    const cells: Cell[] = [];
    for (const column of layout.columns) {
      const key = keyOf(column);
      const at = left.findIndex((member) => member.key === key);
      if (at < 0) {
        const later = layout.columns.slice(cells.length).map(keyOf);
        if (!left.some((member) => later.includes(member.key))) break;
        return reading.lose('column', record, `This ${this.records.title} must have ${quoted(key)}.`);
      }
      const cell = this.cell(left[at].value, column);
      if (!cell) return undefined;
      cells.push(cell);
      left.splice(at, 1);
    }
    for (const member of left) reading.loseMember(member, where);
    return [layout, cells];
  }

  /** Objects that the columns stand in are opened, and their members are named by their paths. */
  private flattened(members: Member[], columns: readonly Keyword[], path = ''): Member[] {
    if (!columns[0].xml?.path) return members;
    return members.flatMap((member) => {
      const key = path + member.key;
      const isWrapper =
        member.value.kind === 'object' && columns.some((each) => keyOf(each).startsWith(`${key}/`));
      return isWrapper
        ? this.flattened(this.reading.json.members(member.value), columns, `${key}/`)
        : { ...member, key };
    });
  }

  private mnemonic(record: JsonValue, members: Member[]): Row | undefined {
    const { reading, records, where } = this;
    const key = members.find((member) => member.key === records.keyElement)?.value;
    const layout = key && this.byKey.get(key.text.trim());
    if (!layout)
      return reading.lose(
        'layout',
        key ?? record,
        `The "${records.keyElement}" of ${where} must be a mnemonic that the metadata defines.`,
      );
    const { columns } = layout;
    const [, time, values] = reading.only(
      members,
      [records.keyElement, keyOf(columns[0]), keyOf(columns[1])],
      where,
    );
    if (!time)
      return reading.lose('column', record, `This ${records.title} must have ${quoted(keyOf(columns[0]))}.`);
    const cells: Cell[] = [];
    for (const value of [time, ...(values ? reading.json.elements(values) : [])]) {
      const cell = this.cell(value, columns[Math.min(cells.length, columns.length - 1)]);
      if (!cell) return undefined;
      cells.push(cell);
    }
    return [layout, cells];
  }

  private cell(value: JsonValue, column: Keyword): Cell | undefined {
    const attribute = column.xml?.nameAttribute;
    const leaf = this.reading.leaf(value, elementOf(column), attribute);
    if (!leaf) return undefined;
    if (attribute && leaf.attribute?.text !== column.name)
      return this.reading.lose(
        'attribute',
        value,
        `By the metadata, the "${attribute}" here must be ${column.name}.`,
      );
    const unit = leaf.units?.text;
    return { text: leaf.value.text.trim(), unit: unit === column.unit ? undefined : unit };
  }
}

function keyOf(column: Keyword): string {
  const path = column.xml?.path;
  return path ? `${path.join('/')}/${elementOf(column)}` : elementOf(column);
}

export function* batchesIn(
  reading: TreeReading,
  array: JsonValue,
  records: Records,
  scope: Scope,
): Generator<RecordBatch> {
  const reader = new RecordReader(reading, records, scope);
  const builder = new BatchBuilder();
  let count = 0;
  for (const value of reading.json.elements(array)) {
    reader.addTo(builder, value);
    // Records that cannot be read give an empty batch now and then, so that the caller can pause.
    if (builder.isFull || (++count % MAX_UNREAD === 0 && builder.count === 0)) yield builder.take(value);
  }
  yield builder.take({ start: array.end, end: array.end });
}
