/** What stands at a place in a document. */
import type { OpenDocument } from '../../document/open-document';
import { elementOf } from '../../formats/xml/dialect';
import { isRootName } from '../../formats/xml/vocabulary';
import type { Block, Comment, DataRecord, Field, Marker, MessageContext, Span } from '../../reading/events';
import type { Item, RecordItem } from '../../reading/items';
import { allowsCount, columnsOf } from '../../reading/layout';
import type { FullListener } from '../../rules/checker';
import type { Keyword, RecordLayout, Records } from '../../standards/table';
import { tagAround, type WrittenTag } from './tags';

interface Place {
  message: MessageContext;
  block: Block;
}

interface InRecord extends Place {
  layout: RecordLayout;
  records: Records;
}

export interface ColumnSubject extends InRecord {
  kind: 'column';
  keyword: Keyword;
  /** Counted from 0, the time included. */
  column: number;
  /** How many columns the record has. */
  count: number;
  /** Undefined on the tags around the value. */
  text: string | undefined;
}

export type Subject = { span: Span } & (
  | (Place & { kind: 'keyword' | 'value'; field: Field })
  | (Place & { kind: 'comment' })
  /** A marker or tag of the block. */
  | (Place & { kind: 'block' })
  /** A marker or record that has no place where it stands. */
  | { kind: 'stray'; message: MessageContext; item: Marker | RecordItem }
  /** `<ndm>`, or an element of its own. */
  | { kind: 'combined'; name: string }
  | ColumnSubject
  /** The TDM keyword or NHM mnemonic of a record. */
  | (InRecord & { kind: 'key' })
  | (InRecord & { kind: 'record' })
  /** An XML element that gathers some of a record's columns. */
  | (InRecord & { kind: 'wrapper'; name: string })
);

class Finder implements FullListener {
  found: Subject | undefined;
  private message!: MessageContext;

  constructor(
    private readonly offset: number,
    /** In XML, the tag at the offset, or else the one before it. */
    private readonly tag: WrittenTag | undefined,
  ) {}

  resume(message: MessageContext): void {
    this.message = message;
    this.root(message);
  }

  beginMessage(message: MessageContext): void {
    this.message = message;
    if (message.encoding === 'kvn') this.field(message.version, message.root);
    else if (message.root.start <= this.offset) this.root(message);
  }

  combined(item: Field | Comment | Marker): void {
    if (this.covers(item) && this.isOnTag)
      this.found = { kind: 'combined', name: this.tag!.name, span: this.tag!.nameSpan };
  }

  item(item: Item, message: MessageContext): void {
    if (this.found || item.kind === 'field' || item.kind === 'comment') return;
    const span = item.kind === 'record' ? item.key : item.nameSpan;
    if (span && this.covers(span)) this.found = { kind: 'stray', message, item, span };
  }

  openBlock(block: Block): void {
    this.marker(block.open, block);
  }

  closeBlock(block: Block): void {
    this.marker(block.close, block);
  }

  field(field: Field, block: Block): void {
    if (!this.covers(field)) return;
    const place = { message: this.message, block, field };
    const name = this.isOnTag ? this.tag!.nameSpan : field.nameSpan;
    if (field.bare || (!this.isOnTag && field.text !== '' && this.covers(field.valueSpan)))
      this.found = { kind: 'value', ...place, span: field.valueSpan };
    else if (this.covers(field.unitSpan)) this.found = { kind: 'keyword', ...place, span: field.unitSpan! };
    else if (this.isOnTag || this.covers(name)) this.found = { kind: 'keyword', ...place, span: name };
  }

  comment(comment: Comment, block: Block): void {
    if (this.covers(this.isOnTag ? comment : comment.nameSpan)) {
      const span = this.isOnTag ? this.tag!.nameSpan : comment.nameSpan;
      this.found = { kind: 'comment', message: this.message, block, span };
    }
  }

  record(record: DataRecord, block: Block): void {
    if (!this.covers(record)) return;
    const { layout, records, count } = record;
    const place = { message: this.message, block, layout, records };
    if (this.isOnTag) return this.recordTag(record, place, this.tag!);
    if (layout.key !== undefined && this.covers(record.keySpan())) {
      this.found = { kind: 'key', ...place, span: record.keySpan() };
      return;
    }
    const at = indexes(count).find((column) => this.covers(record.span(column)));
    if (at === undefined) return;
    const span = record.span(at);
    const column = this.tag && records.form !== 'line' ? columnNamed(record, this.tag.name, at) : at;
    const keyword = keywordAt(layout, column);
    this.found = keyword
      ? { kind: 'column', ...place, span, keyword, column, count, text: record.text(at) }
      : { kind: 'record', ...place, span };
  }

  private recordTag(record: DataRecord, place: InRecord, tag: WrittenTag): void {
    const { name, nameSpan: span } = tag;
    const { layout, records, count } = record;
    const distance = (at: number): number =>
      Math.abs(tag.isEnd ? tag.start - record.span(at).end : record.span(at).start - tag.end);
    const [nearest] = indexes(count).sort((a, b) => distance(a) - distance(b));
    const column = columnNamed(record, name, nearest ?? 0);
    const keyword = keywordAt(layout, column);
    if (name === records.element) this.found = { kind: 'record', ...place, span };
    else if (name === records.keyElement) this.found = { kind: 'key', ...place, span };
    else if (keyword)
      this.found = { kind: 'column', ...place, span, keyword, column, count, text: undefined };
    else if (layout.columns.some(({ xml }) => xml?.path?.includes(name)))
      this.found = { kind: 'wrapper', ...place, span, name };
  }

  /** The last message to begin before the offset owns a root tag there. */
  private root(message: MessageContext): void {
    const { tag } = this;
    if (!tag || !this.isOnTag || !isRootName(tag.name)) return;
    const { version, root: block } = message;
    this.found = this.covers(version)
      ? { kind: 'keyword', message, block, field: version, span: version }
      : { kind: 'block', message, block, span: tag.nameSpan };
  }

  private marker(marker: Marker | undefined, block: Block): void {
    if (marker && this.covers(marker))
      this.found = { kind: 'block', message: this.message, block, span: marker.nameSpan };
  }

  private get isOnTag(): boolean {
    return this.tag !== undefined && this.offset < this.tag.end;
  }

  /** An offset at the end of a word still counts, but not at the end of a tag, where the next may begin. */
  private covers(span: Span | undefined): boolean {
    return !!span && span.start <= this.offset && this.offset <= span.end - Number(this.isOnTag);
  }
}

function indexes(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at);
}

function keywordAt(layout: RecordLayout, column: number): Keyword | undefined {
  const columns = columnsOf(layout);
  return columns[layout.rest ? Math.min(column, columns.length - 1) : column];
}

/** In a record with an element too many or too few, names say more than places do. -1 if no column has the name. */
function columnNamed({ layout, count }: DataRecord, element: string, place: number): number {
  const columns = columnsOf(layout);
  const there = keywordAt(layout, place);
  const isThere = there && elementOf(there) === element && (allowsCount(layout, count) || !there.xml?.path);
  return isThere ? place : columns.findIndex((column) => elementOf(column) === element);
}

export function subjectAt(document: OpenDocument, offset: number): Subject | undefined {
  const finder = new Finder(
    offset,
    document.encoding === 'xml' ? tagAround(document.text, offset) : undefined,
  );
  document.replay(offset, offset, finder);
  return finder.found;
}
