/** Writes a record on one line: as an object, or as a text where the XML has one. */
import type { DataRecord } from '../../../reading/events';
import { columnsOf } from '../../../reading/layout';
import { bareText } from '../../../reading/values';
import type { Keyword, RecordLayout } from '../../../standards/table';
import { Stamp, type Output } from '../../output';
import { elementOf } from '../../xml/dialect';
import { isJsonNumber, isNumeric } from '../number';
import { leafText } from './literals';

const QUOTE = new Stamp('"');

/** Each column, with what stands before its value; and what stands after the last. */
interface Frame {
  columns: Keyword[];
  gaps: Stamp[];
}

function objectGaps(columns: readonly Keyword[]): string[] {
  const wrappers: string[] = [];
  const gaps = columns.map((column, at) => {
    const path = column.xml?.path ?? [];
    let gap = '';
    for (; wrappers.some((name, depth) => name !== path[depth]); wrappers.pop()) gap += ' }';
    gap += at === 0 ? '{ ' : ', ';
    for (const name of path.slice(wrappers.length)) gap += `"${name}": { `;
    wrappers.splice(0, Infinity, ...path);
    return `${gap}"${elementOf(column)}": `;
  });
  return [...gaps, ' }'.repeat(wrappers.length + 1)];
}

function mnemonicGaps(columns: readonly Keyword[], keyElement: string, key: string | undefined): string[] {
  const gaps = columns.map((column, at) => {
    if (at === 0) return `{ "${keyElement}": ${JSON.stringify(key)}, "${elementOf(column)}": `;
    return at === 1 ? `, "${elementOf(column)}": [` : ', ';
  });
  return [...gaps, columns.length > 1 ? '] }' : ' }'];
}

function frameOf({ records: { keyElement }, layout, count }: DataRecord): Frame {
  const known = columnsOf(layout);
  const columns = Array.from({ length: count }, (_, at) => known[Math.min(at, known.length - 1)]);
  const gaps = keyElement ? mnemonicGaps(columns, keyElement, layout.key) : objectGaps(columns);
  return { columns, gaps: gaps.map((gap) => new Stamp(gap)) };
}

function lineOf(record: DataRecord): string {
  const cells = Array.from({ length: record.count }, (_, column) => {
    const unit = record.otherUnit(column);
    return unit?.trim() ? `${record.text(column)} [${unit}]` : record.text(column);
  });
  return JSON.stringify(cells.join(' '));
}

export class RecordWriter {
  /** By the number of columns. */
  private readonly frames = new WeakMap<RecordLayout, Frame[]>();

  constructor(private readonly output: Output) {}

  write(record: DataRecord): void {
    const { output } = this;
    if (record.records.form === 'line') return output.text(lineOf(record));
    const { layout, count } = record;
    let frames = this.frames.get(layout);
    if (!frames) this.frames.set(layout, (frames = []));
    const { columns, gaps } = (frames[count] ??= frameOf(record));
    for (let at = 0; at < count; at++) {
      output.stamp(gaps[at]);
      this.cell(record, at, columns[at]);
    }
    output.stamp(gaps[count]);
  }

  private cell(record: DataRecord, at: number, column: Keyword): void {
    const { output } = this;
    const { bytes, starts, ends } = record;
    const isBare = bytes !== undefined && !column.xml?.nameAttribute;
    if (isBare && isNumeric(column) && isJsonNumber(bytes, starts[at], ends[at]))
      output.value(bytes, starts[at], ends[at]);
    else if (isBare && column.type === 'time') {
      output.stamp(QUOTE);
      output.value(bytes, starts[at], ends[at]);
      output.stamp(QUOTE);
    } else
      output.text(
        leafText(column.name, column, bareText(record, at), record.otherUnit(at)?.trim() || undefined),
      );
  }
}
