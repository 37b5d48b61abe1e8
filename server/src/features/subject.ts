/** What stands at a place in a document. */
import type { OpenDocument } from '../document/open-document';
import { columnsOf } from '../message/layout';
import type { Block, DataRecord, Field, Marker, Message, Span } from '../message/model';
import type { FullListener } from '../rules/checker';
import type { Keyword, RecordLayout, Records } from '../standards/table';

export type Subject = { message: Message; block: Block; span: Span } & (
  | { kind: 'keyword' | 'value'; field: Field }
  | { kind: 'marker'; marker: Marker }
  | { kind: 'comment' }
  | { kind: 'column'; keyword: Keyword; text: string; column: number; layout: RecordLayout; records: Records }
  /** The TDM keyword or NHM mnemonic of a record. */
  | { kind: 'key'; layout: RecordLayout; records: Records }
  | { kind: 'record'; layout: RecordLayout; records: Records }
);

class Finder implements FullListener {
  found: Subject | undefined;
  private message!: Message;

  constructor(private readonly offset: number) {}

  resume(message: Message): void {
    this.message = message;
  }

  beginMessage(message: Message): void {
    this.message = message;
    this.field(message.version, message.root);
  }

  openBlock(block: Block): void {
    this.marker(block.open, block);
  }

  closeBlock(block: Block): void {
    this.marker(block.close, block);
  }

  field(field: Field, block: Block): void {
    const { message } = this;
    const name = field.bare
      ? undefined
      : [field.nameSpan, field.endNameSpan].find((span) => this.covers(span));
    if (name) this.found = { kind: 'keyword', message, block, span: name, field };
    else if (this.covers(field)) this.found = { kind: 'value', message, block, span: field.valueSpan, field };
  }

  comment({ nameSpan }: { nameSpan: Span }, block: Block): void {
    if (this.covers(nameSpan)) this.found = { kind: 'comment', message: this.message, block, span: nameSpan };
  }

  record(record: DataRecord, block: Block): void {
    if (!this.covers(record)) return;
    const { layout, records, start, end } = record;
    const place = { message: this.message, block, layout, records };
    const columns = columnsOf(layout);
    this.found = { kind: 'record', ...place, span: { start, end } };
    for (let column = 0; column < record.count; column++) {
      const keyword = layout.rest ? columns[Math.min(column, columns.length - 1)] : columns.at(column);
      const span = record.span(column);
      if (keyword && this.covers(span))
        this.found = { kind: 'column', ...place, span, keyword, column, text: record.text(column) };
    }
    if (layout.key !== undefined && this.covers(record.keySpan()))
      this.found = { kind: 'key', ...place, span: record.keySpan() };
  }

  private marker(marker: Marker | undefined, block: Block): void {
    if (marker && this.covers(marker))
      this.found = { kind: 'marker', message: this.message, block, span: marker.nameSpan, marker };
  }

  private covers(span: Span | undefined): boolean {
    return span !== undefined && span.start <= this.offset && this.offset <= span.end;
  }
}

export function subjectAt(document: OpenDocument, offset: number): Subject | undefined {
  const finder = new Finder(offset);
  document.replay(offset, offset, finder);
  return finder.found;
}
