/** What a scanner hands to the reader, and what the reader finds amiss with it. */
import type { Group, RecordLayout, Records } from '../standards/table';
import { looksDated } from '../values/time';
import type { Comment, Field, Marker, Neighbour, Span } from './events';

/** A data line or record element, before its columns are known. In KVN it may be a row of a matrix. */
export interface RecordItem extends Span {
  kind: 'record';
  /** The XML element. */
  name: string | undefined;
  /** The TDM keyword or NHM mnemonic. */
  key: (Span & { text: string }) | undefined;
  cells: Field[];
  /** In XML, each cell's element with those around it: `quaternion/Q1`. */
  paths: string[] | undefined;
  /** Its first value looks like a date. */
  dated: boolean;
  /** The next KVN line clearly begins anew, so it is not the rest of this one. */
  isWhole?: boolean;
  /** The file stops inside it. */
  cutOff: boolean;
  /** The scanner has already reported what is wrong with its shape. */
  excused: boolean;
}

export function newRecordItem(
  { start, end }: Span,
  { name, key, cells = [], paths }: Partial<Pick<RecordItem, 'name' | 'key' | 'cells' | 'paths'>>,
): RecordItem {
  const dated = cells.length > 0 && looksDated(cells[0].text);
  return { kind: 'record', start, end, name, key, cells, paths, dated, cutOff: false, excused: false };
}

export type Item = Field | Comment | Marker | RecordItem;

/** An item that takes a place in the table. */
export type Content = Exclude<Item, Comment>;

/** What a misspelt name may have been meant for. */
export interface Guess {
  /** Each would fit where it stands. It is read as the first. */
  names: string[];
  isSure: boolean;
}

export interface Misfits {
  /** `isInForeignBlock` if it follows the marker that opens a block of another version, which is the one mistake. */
  unknown: { item: Field | Marker; isInForeignBlock?: boolean };
  /** `spans` are the places where the name is written. `former` if it is an older name, not a slip. */
  misspelt: Guess & { item: Field | Marker; written: string; spans: Span[]; former: boolean };
  /**
   * `moved` covers `item` and all after it that is out of place with it. It is not `placed` when its block
   * was finished long before.
   */
  outOfOrder: {
    item: Field | Marker;
    moved: Span;
    count: number;
    after: Neighbour | undefined;
    /** The item opens a block of records, which belongs before a block of this group. */
    before?: Group;
    placed: boolean;
    /** An XML tag is among them without its partner, so that elements overlap. */
    isCrossing?: boolean;
    /** It stands between two blocks, and either could take it. */
    isDoubtful?: boolean;
    /** Where several keywords of one block are out of order: the moves that put them all right, in their order. */
    allMoves?: { moved: Span; after: Neighbour }[];
  };
  repeated: { item: Field; first: Field };
  surplusMarker: { item: Marker };
  surplusBlock: { group: Group; item: Content; placed: boolean };
  /** Two markers with nothing between them, of a group that repeats. No block is made of them. */
  emptyBlock: { group: Group; item: Marker; close: Span };
  /** `early` are all the comments, from `item` on, that stand just above the marker which they should follow. */
  misplacedComment: {
    item: Comment;
    after: Neighbour | undefined;
    betweenRecords: boolean;
    early?: readonly Comment[];
  };
  misplacedRecord: { item: RecordItem; isInForeignBlock?: boolean };
  undefinedRecord: { item: RecordItem; records: Records; layouts: readonly RecordLayout[] };
  columnCount: { item: RecordItem; title: string; layout: RecordLayout };
  /** An XML record whose elements are not the layout's, in its order. */
  recordElements: { item: RecordItem; layout: RecordLayout; expected: string[] };
  wrappedRecord: { first: RecordItem; second: RecordItem };
}

export function nameSpanOf(item: Item): Span {
  return item.kind === 'record' ? item : item.nameSpan;
}
