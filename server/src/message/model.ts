/** The message, free of its encoding. Every position is an offset into the document's bytes. */
import type { Encoding, Group, Keyword, RecordLayout, Records, Scope, Table } from '../standards/table';
import type { Instant } from '../values/instant';

export interface Span {
  start: number;
  end: number;
}

/** `KEY = value [unit]` or `<KEY units="unit">value</KEY>`; the span is all of that. */
export interface Field extends Span {
  kind: 'field';
  /** The KVN name. For a misspelt keyword, the name that was meant. */
  name: string;
  /** The name as it stands in the file. */
  written: string;
  /** Its row in the table; undefined for a keyword that we cannot place. */
  keyword: Keyword | undefined;
  /** Without the unit and the blanks around it, and with XML's references resolved. */
  text: string;
  /** Without brackets or quotes. */
  unit: string | undefined;
  /** How KVN showed the unit: `[km]`, `(km)` or a bare `km`. Undefined in XML. */
  unitStyle: 'square' | 'round' | 'bare' | undefined;
  nameSpan: Span;
  /** Empty, at the place for a value, when there is none. */
  valueSpan: Span;
  /** `[km]` or `units="km"`. */
  unitSpan: Span | undefined;
  /** The name in an XML end tag. */
  endNameSpan: Span | undefined;
  /** XML attributes other than `units`. */
  attributes: Attribute[] | undefined;
  /** The value stands in a data line or a matrix row, with no keyword of its own. */
  bare: boolean;
  fault: Fault | undefined;
}

export interface Attribute extends Span {
  name: string;
  value: string;
  valueSpan: Span;
}

/** Why something does not fit the table where it stands. */
export type Fault =
  | { kind: 'unknown' }
  | { kind: 'misspelt' }
  /** `after` is what it should follow, unless that was read too long ago to point at. */
  | { kind: 'outOfOrder'; after: Neighbour | undefined }
  | { kind: 'repeated'; first: Field | undefined };

export interface Neighbour extends Span {
  name: string;
}

export interface Comment extends Span {
  kind: 'comment';
  /** All that follows `COMMENT` and one blank, or the element's text. */
  text: string;
  nameSpan: Span;
  /** Where it may not stand; `after` is then what it could follow instead. */
  misplaced: { after: Neighbour | undefined } | undefined;
}

/** A KVN line such as META_START, or an XML tag of a group. */
export interface Marker extends Neighbour {
  kind: 'open' | 'close';
  nameSpan: Span;
}

/** One occurrence of a group. As a `Scope` it sees its own keywords, then those of the blocks around it. */
export interface Block extends Scope, Span {
  readonly group: Group;
  readonly parent: Block | undefined;
  /** In the file's order. Faulty ones are here too, in the block that they belong to. */
  readonly fields: Field[];
  readonly comments: Comment[];
  /** Without `streamed` blocks, or the header of a message that has any, once those are closed. */
  readonly children: Block[];
  open: Marker | undefined;
  close: Marker | undefined;
  /** Stops counting at `MAX_RECORD_COUNT`, so that adding a record does not disturb all that follows. */
  recordCount: number;
  /** Its own keyword of that name. */
  field(name: string): Field | undefined;
  /** The keyword in this block or one inside it; failing that, in the nearest block around it. */
  find(name: string): Field | undefined;
  /** The blocks of that group inside this one, at any depth. */
  blocks(groupId: string): Block[];
  /** Whether a block of that group has stood directly in this one, even if it is forgotten now. */
  hasHad(groupId: string): boolean;
}

export const MAX_RECORD_COUNT = 1024;

export interface Message {
  readonly table: Table;
  readonly encoding: Encoding;
  /** CCSDS_xxx_VERS, or the root element's `version`. */
  readonly version: Field;
  /** False when `table` is only the nearest that we have. */
  readonly versionKnown: boolean;
  readonly root: Block;
}

/** The record being read. One object serves every record, so copy what must outlive the call. */
export interface DataRecord extends Span {
  readonly records: Records;
  readonly layout: RecordLayout;
  /** The place of `layout` among the block's layouts. */
  readonly layoutIndex: number;
  /** How many columns it has, the time included. */
  readonly count: number;
  /** Valid only when `hasTime`. */
  readonly time: Instant;
  readonly hasTime: boolean;
  /** The count is right and every column could be read. */
  readonly complete: boolean;
  /** The nearest float to each column; NaN where it is not a number. */
  readonly values: Float64Array;
  /** The power of ten of each number's last digit: -3 for `1.250`. */
  readonly lastDigits: Int16Array;
  text(column: number): string;
  span(column: number): Span;
  /** The TDM keyword or NHM mnemonic. */
  keySpan(): Span;
}

/** Hears a document as it is read. A block's keywords are all known by the time it opens. */
export interface Listener {
  /** `<ndm>` has a MESSAGE_ID and comments of its own. */
  combined?(item: Field | Comment | Marker): void;
  beginMessage?(message: Message): void;
  openBlock?(block: Block): void;
  record?(record: DataRecord, block: Block): void;
  closeBlock?(block: Block): void;
  endMessage?(message: Message): void;
}
