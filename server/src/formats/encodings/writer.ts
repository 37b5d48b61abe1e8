import type { DataRecord } from '../../reading/events';
import type { Group, Keyword, Table } from '../../standards/table';

export interface Entry {
  /** The KVN name. */
  name: string;
  /** Undefined for a keyword that is carried over as it was written. */
  keyword: Keyword | undefined;
  text: string;
  unit: string | undefined;
}

/** Writes what it is given, in the order given. One for each encoding. */
export interface Writer {
  /** Several messages are to follow, or one under `<ndm>`. */
  beginCombined(messageId: string | undefined, comments: readonly string[]): void;
  endCombined(): void;
  /** `width` is that of the longest keyword known so far. */
  beginMessage(table: Table, version: string, width: number): void;
  endMessage(): void;
  open(group: Group): void;
  close(group: Group): void;
  comment(text: string): void;
  entry(entry: Entry): void;
  record(record: DataRecord): void;
}
