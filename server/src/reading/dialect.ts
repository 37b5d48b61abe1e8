import type { Encoding, Keyword } from '../standards/table';
import type { Field } from './events';
import type { RecordItem } from './items';
import type { Layout } from './layout';

/** The little that the reader must ask of an encoding, once it knows what an item is. */
export interface Dialect {
  readonly encoding: Encoding;
  /** Gives the field its KVN name, and parts the value from its unit. */
  resolve(field: Field, keyword: Keyword): void;
  /** Puts the cells in the order of the layout's columns. If they are not those columns, gives the paths wanted. */
  arrange(item: RecordItem, layout: Layout): string[] | undefined;
}
