/** Writes the records of a file as one table. A first pass finds its columns. */
import type { Block, DataRecord, Listener, MessageContext } from '../../reading/events';
import { bareText } from '../../reading/values';
import type { Group } from '../../standards/table';
import { toUtf8 } from '../../values/bytes';
import { MAX_COLUMNS } from '../limits';
import type { Remarks } from '../notes';
import type { Output } from '../output';
import { cell, noteGuard, row } from './cells';
import { ByShape, contentsOf, TOO_WIDE } from './columns';
import { Setting, SharedColumns, type Labelled } from './setting';

export interface Columns {
  /** What the records hold. */
  own: string[];
  /** What their blocks say of them. */
  shared: string[];
}

export function hasRecords({ children }: Group): boolean {
  return children.some((child) => child.kind === 'records' || (child.kind === 'group' && hasRecords(child)));
}

/** Whether the column may hold what a number or a time cannot: a comma, say. */
function isText({ layout }: DataRecord, column: number): boolean {
  return (layout.columns[column]?.type ?? layout.rest) === 'text';
}

function textOf(record: DataRecord, column: number): string {
  const [bare, unit] = [bareText(record, column), record.otherUnit(column)];
  return unit?.trim() ? `${bare} [${unit}]` : bare;
}

export class RecordSurvey implements Listener {
  private readonly labels = new Set<string>();
  private readonly setting = new Setting();
  private readonly shared = new SharedColumns();
  private readonly textColumns = new ByShape((record) => this.addLayout(record));
  private block: Block | undefined;

  constructor(private readonly remarks: Remarks) {}

  get columns(): Columns {
    return { own: [...this.labels], shared: [...this.shared.labels] };
  }

  /** What the table does not hold. */
  get notice(): string {
    const { constants } = this.shared;
    const frames = constants.length > 0 ? ` Throughout, ${constants.join(', ')}.` : '';
    return `The CSV holds the records. Comments are left out, and so are keywords that have no column.${frames}`;
  }

  beginMessage(message: MessageContext): void {
    const { table, version } = message;
    this.setting.beginMessage(message);
    if (!hasRecords(table.root))
      this.remarks.losses.add('type', version, `This ${table.type} has no records for a table.`);
  }

  openBlock(block: Block): void {
    this.setting.openBlock(block);
    if (block.group.id === 'covarianceMatrix')
      this.remarks.notices.addOnce('matrix', block.first, 'This covariance matrix is left out.');
  }

  record(record: DataRecord, block: Block): void {
    if (block !== this.block) this.beginRun(record, block);
    const columns = this.textColumns.of(record);
    for (let at = 0; at < columns.length; at++)
      noteGuard(textOf(record, columns[at]), record.span(columns[at]), this.remarks);
  }

  private beginRun(record: DataRecord, block: Block): void {
    this.block = block;
    this.textColumns.clear();
    this.shared.add(this.setting.next(block), this.setting.type);
    const zero = record.hasTime && record.time.relative ? block.find('EPOCH_TZERO') : undefined;
    if (!zero) return;
    this.shared.labels.add(zero.name);
    this.remarks.notices.addOnce(
      'zero',
      record,
      `Relative times stay seconds from EPOCH_TZERO, ${zero.text}.`,
    );
  }

  private addLayout(record: DataRecord): number[] {
    const contents = contentsOf(record);
    for (const label of contents.keys()) {
      if (this.labels.size < MAX_COLUMNS) this.labels.add(label);
      else if (!this.labels.has(label)) this.remarks.losses.addOnce('width', record, TOO_WIDE);
    }
    return [...contents.values()].filter(
      (each): each is number => typeof each === 'number' && isText(record, each),
    );
  }
}

/** The record's columns in the table's order, with what stands before each and after the last. */
interface RowPlan {
  order: number[];
  isText: boolean[];
  gaps: Uint8Array[];
}

export class RecordWriter implements Listener {
  private readonly setting = new Setting();
  private readonly plans = new ByShape((record) => this.planRow(record));
  private block: Block | undefined;
  private shared: Labelled = new Map();

  constructor(
    private readonly columns: Columns,
    private readonly output: Output,
  ) {
    output.text(row([...columns.own, ...columns.shared]));
  }

  beginMessage(message: MessageContext): void {
    this.setting.beginMessage(message);
  }

  openBlock(block: Block): void {
    this.setting.openBlock(block);
  }

  record(record: DataRecord, block: Block): void {
    if (block !== this.block) {
      this.block = block;
      this.plans.clear();
      this.shared = new Map([...this.setting.next(block).values()].flatMap((part) => [...part]));
    }
    const { output } = this;
    const { bytes, starts, ends } = record;
    const { order, isText, gaps } = this.plans.of(record);
    for (let at = 0; at < order.length; at++) {
      const column = order[at];
      output.copy(gaps[at], 0, gaps[at].length);
      if (bytes && !isText[at]) output.value(bytes, starts[column], ends[column]);
      else output.text(cell(textOf(record, column)));
    }
    output.copy(gaps[order.length], 0, gaps[order.length].length);
  }

  private planRow(record: DataRecord): RowPlan {
    const contents = contentsOf(record);
    const cells = [
      ...this.columns.own.map((label) => contents.get(label) ?? ''),
      ...this.columns.shared.map((label) => this.shared.get(label) ?? ''),
    ];
    const order: number[] = [];
    const gaps = [''];
    cells.forEach((content, at) => {
      const separator = at < cells.length - 1 ? ',' : '\n';
      if (typeof content === 'string') gaps[order.length] += cell(content) + separator;
      else gaps[order.push(content)] = separator;
    });
    return {
      order,
      isText: order.map((column) => isText(record, column)),
      gaps: gaps.map((gap) => toUtf8(gap)),
    };
  }
}
