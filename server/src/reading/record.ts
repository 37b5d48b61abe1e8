/** One record of a batch, for code that takes records singly. One object shows each in turn. */
import type { RecordLayout, Records } from '../standards/table';
import { decode } from '../values/bytes';
import { emptyInstant } from '../values/instant';
import type { DataRecord, Field, Span } from './events';

export class RecordView implements DataRecord {
  start = 0;
  end = 0;
  keyStart = 0;
  keyEnd = 0;
  records!: Records;
  layout!: RecordLayout;
  layoutIndex = 0;
  count = 0;
  time = emptyInstant();
  hasTime = false;
  complete = false;
  bytes: Uint8Array | undefined = undefined;
  /** The offset in the document of `bytes[0]`. Undefined for a copy, whose columns have only their record's place. */
  base: number | undefined = 0;
  /** The columns of a record that has no `bytes`. */
  fields: readonly Field[] = [];
  readonly values: Float64Array;
  readonly lastDigits: Int16Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;

  constructor(maxColumns: number) {
    this.values = new Float64Array(maxColumns);
    this.lastDigits = new Int16Array(maxColumns);
    this.starts = new Int32Array(maxColumns);
    this.ends = new Int32Array(maxColumns);
  }

  text(column: number): string {
    return this.bytes ? decode(this.bytes, this.starts[column], this.ends[column]) : this.fields[column].text;
  }

  span(column: number): Span {
    if (!this.bytes) return this.fields[column].valueSpan;
    if (this.base === undefined) return { start: this.start, end: this.end };
    return { start: this.base + this.starts[column], end: this.base + this.ends[column] };
  }

  otherUnit(column: number): string | undefined {
    const field = this.bytes ? undefined : this.fields[column];
    return field?.unit === field?.keyword?.unit ? undefined : field?.unit;
  }

  keySpan(): Span {
    return { start: this.keyStart, end: this.keyEnd };
  }
}
