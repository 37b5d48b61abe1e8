/** Records one by one. Each is a view of its batch, so nothing is made for a value until it is asked for. */
import type { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import type { Scope } from '../../standards/table';
import type { Places } from './places';
import type { DataRecord, Value } from './types';
import { placedValue, unitOf } from './value';

export type Cells = Pick<RecordBatch, 'layout' | 'width' | 'number' | 'text' | 'otherUnit' | 'place'>;

interface Rows {
  batch: Cells;
  block: Scope;
  places: Places;
}

export class BatchRecord implements DataRecord {
  readonly #rows: Rows;
  readonly #index: number;

  constructor(rows: Rows, index: number) {
    this.#rows = rows;
    this.#index = index;
  }

  get key(): string | undefined {
    return this.#rows.batch.layout(this.#index).key;
  }

  get time(): string {
    return this.#rows.batch.text(this.#index, 0);
  }

  get columns(): readonly string[] {
    const { batch } = this.#rows;
    const { columns } = batch.layout(this.#index);
    return Array.from({ length: batch.width(this.#index) }, (_, at) => columns[at]?.name ?? '');
  }

  number(column: string | number): number {
    const at = this.#indexOf(column);
    return at < 0 ? NaN : this.#rows.batch.number(this.#index, at);
  }

  text(column: string | number): string | undefined {
    const at = this.#indexOf(column);
    return at < 0 ? undefined : this.#rows.batch.text(this.#index, at);
  }

  value(column: string | number): Value | undefined {
    const at = this.#indexOf(column);
    if (at < 0) return undefined;
    const { batch, block, places } = this.#rows;
    const keyword = batch.layout(this.#index).columns.at(at);
    const value = {
      keyword: keyword?.name ?? '',
      text: batch.text(this.#index, at),
      number: batch.number(this.#index, at),
      unit: batch.otherUnit(this.#index, at) ?? unitOf(keyword, block),
    };
    return placedValue(value, batch.place(this.#index), places);
  }

  /** -1 for a column that this record does not have. */
  #indexOf(column: string | number): number {
    const { batch } = this.#rows;
    const at =
      typeof column === 'number'
        ? column
        : batch.layout(this.#index).columns.findIndex(({ name }) => name === column);
    return Number.isInteger(at) && at < batch.width(this.#index) ? at : -1;
  }
}

export function* recordsOf(block: ScopedBlock, places: Places): Generator<DataRecord> {
  for (const batch of block.batches) {
    const rows = { batch, block, places };
    for (let index = 0; index < batch.count; index++) yield new BatchRecord(rows, index);
  }
}
