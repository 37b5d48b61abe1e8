/** The message, free of its encoding. Every position is an offset into the document's bytes. */
import type {
  Encoding,
  Group,
  Keyword,
  RecordLayout,
  Records,
  Scope,
  Table,
  TableNode,
} from '../standards/table';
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
  /** The name as it stands in the file, less any XML prefix. */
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
  /** On a KVN line that is not all ASCII: how far each character of the value is from the start of `valueSpan`. */
  valueOffsets?: number[];
  /** `[km]` or `units="km"`. */
  unitSpan: Span | undefined;
  /** The name in an XML end tag; `nameSpan` again for an element that has none. Undefined in KVN. */
  endNameSpan: Span | undefined;
  /** XML attributes other than `units`. */
  attributes: Attribute[] | undefined;
  /** The value stands in a data line or a matrix row, with no keyword of its own. */
  bare: boolean;
  /** For a value in a record: all the record's values, this one among them. */
  cells: readonly Field[] | undefined;
  /** The result of `standardNumberOf`; Infinity until that is first called. */
  standardNumber: number;
  /** Reported already. */
  fault: 'misspelt' | 'outOfOrder' | 'repeated' | undefined;
}

export interface Attribute extends Span {
  name: string;
  value: string;
  valueSpan: Span;
}

export interface Neighbour extends Span {
  name: string;
}

export interface Comment extends Span {
  kind: 'comment';
  /** All that follows `COMMENT` and one blank, or the element's text. */
  text: string;
  nameSpan: Span;
  valueSpan: Span;
}

/** A KVN line such as META_START, or an XML tag of a group. */
export interface Marker extends Neighbour {
  kind: 'open' | 'close';
  /** In XML, with any prefix. */
  written: string;
  nameSpan: Span;
  /** For an XML start tag that is not in the table: the name in its end tag, if that has been read. */
  partner: Span | undefined;
}

/** One occurrence of a group. As a `Scope` it sees its own keywords, then those of the blocks around it. */
export interface Block extends Scope, Span {
  readonly group: Group;
  readonly parent: Block | undefined;
  /** Those that are out of order or misspelt are here too; those that are unknown or repeated are not. */
  readonly fields: Field[];
  /** Those known when the block opens. */
  readonly comments: Comment[];
  /** Without `streamed` blocks once those are closed, or the header of a long message. */
  readonly children: Block[];
  open: Marker | undefined;
  close: Marker | undefined;
  /** The first thing in it, comments included, and the last that stands where it should. */
  readonly first: Span;
  readonly last: Neighbour;
  /** An unknown or repeated keyword stands in it, which may be one that seems to be absent. */
  hasStrays: boolean;
  /** Nothing is reported missing from it: the file broke off inside it, or it should not be there at all. */
  isExcused: boolean;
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
  /** What a keyword or group of this block should follow. */
  placeFor(node: TableNode): Neighbour;
}

/** Where something is said to be once it was read too long ago to point at. */
export const NOWHERE = -(2 ** 29);

export function isNowhere(span: Span): boolean {
  return span.start < 0;
}

export const MAX_RECORD_COUNT = 1024;

/** A batch is small enough to stay in the processor's cache while each rule passes over it. */
export const MAX_BATCH_RECORDS = 512;

export interface MessageContext {
  readonly table: Table;
  readonly encoding: Encoding;
  /** CCSDS_xxx_VERS, or the root element's `version`. */
  readonly version: Field;
  /** False when `table` is only the nearest that we have. */
  readonly versionKnown: boolean;
  readonly root: Block;
  /** The last thing read that stood in its place. */
  readonly here: Span;
  /** The width to which KVN pads keywords, where that is not `keywordWidthOf(root)`. */
  readonly keywordWidth?: number;
}

/** One record of a batch. One object serves every record, so copy what must outlive the call. */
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
  /** Each column as a float; NaN where it is not a number. */
  readonly values: Float64Array;
  /** The power of ten of each number's last digit: -3 for `1.250`. */
  readonly lastDigits: Int16Array;
  /** The bytes that `starts` and `ends` point into, when each column's text stands in them as it is. */
  readonly bytes: Uint8Array | undefined;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  text(column: number): string;
  span(column: number): Span;
  /** The unit that the file shows on a column, if that is not the column's own. */
  otherUnit(column: number): string | undefined;
  /** The TDM keyword or NHM mnemonic. */
  keySpan(): Span;
}

/**
 * Records that follow one another in a run: up to several hundred well-formed ones, scanned in place, or one that was
 * read in full. Where a batch ends means nothing. One object serves every batch, so copy what must outlive the call.
 */
export interface DataBatch extends Span {
  readonly records: Records;
  /** The block's layouts: one for each key, or one in all. */
  readonly layouts: readonly RecordLayout[];
  /** Equal for two runs that take the same records to be well formed. */
  readonly signature: string;
  /** At least 1. */
  readonly count: number;
  /** Every record has a time that could be read. */
  readonly hasTimes: boolean;
  /** Every record has the right count, and every column could be read. */
  readonly complete: boolean;

  /** By record. */
  readonly times: readonly Instant[];
  readonly layoutIndexes: Int32Array;
  /** The record before it in this batch that has the same layout, or -1. */
  readonly previousOfKey: Int32Array;
  /** The cell of its first column. The entry after the last record's is the number of cells. */
  readonly firstCells: Int32Array;
  /** Its start and its end, in turn. */
  readonly places: Float64Array;

  /** By cell, as a `DataRecord` has them by column. */
  readonly values: Float64Array;
  readonly lastDigits: Int16Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The harmless ways of writing that a number shows, as bits. */
  readonly styles: Uint8Array;
  /** Undefined for a record that was read in full. */
  readonly bytes: Uint8Array | undefined;

  place(at: number): Span;
  /** The last `most` records of each layout, in the file's order. */
  lastOfEachKey(most: number): number[];
  /** Valid until the next call. */
  record(at: number): DataRecord;
}

/** Hears a document as it is read. A block's keywords are all known by the time it opens. */
export interface Listener {
  /** `<ndm>` has a MESSAGE_ID and comments of its own. */
  combined?(item: Field | Comment | Marker): void;
  /** An XML comment or processing instruction, which is no part of the message. */
  aside?(span: Span): void;
  beginMessage?(message: MessageContext): void;
  openBlock?(block: Block): void;
  /** Every keyword, in the file's order, whether or not it has a place in `block.fields`. */
  field?(field: Field, block: Block): void;
  comment?(comment: Comment, block: Block): void;
  /** Records come both ways. A listener takes whichever suits it, and `batch` is the quicker. */
  batch?(batch: DataBatch, block: Block): void;
  record?(record: DataRecord, block: Block): void;
  closeBlock?(block: Block): void;
  endMessage?(message: MessageContext): void;
}

/** The places where its name is written. */
export function nameSpansOf({ nameSpan, endNameSpan }: Field): Span[] {
  return endNameSpan ? [nameSpan, endNameSpan] : [nameSpan];
}

export function newField(name: string, text: string, whole: Span, nameSpan: Span, valueSpan: Span): Field {
  return {
    kind: 'field',
    start: whole.start,
    end: whole.end,
    name,
    written: name,
    keyword: undefined,
    text,
    unit: undefined,
    unitStyle: undefined,
    nameSpan,
    valueSpan,
    unitSpan: undefined,
    endNameSpan: undefined,
    attributes: undefined,
    bare: false,
    cells: undefined,
    standardNumber: Infinity,
    fault: undefined,
  };
}
