/** The records and matrix entries in the part of a document that an editor shows. */
import type { OpenDocument } from '../../document/open-document';
import type { Block, DataRecord, Field, Span } from '../../reading/events';
import { allowsCount } from '../../reading/layout';
import type { RecordLayout } from '../../standards/table';
import { groupsOf, type ColumnGroup } from './groups';

/** In bytes: many screens, whatever range a client asks for. */
const MAX_VISIBLE = 1 << 17;

export interface Visitor {
  record(record: DataRecord, groups: readonly ColumnGroup[], block: Block): void;
  /** A bare value of a matrix in KVN. `column` counts from 0. */
  entry(field: Field, column: number): void;
}

export function visit(document: OpenDocument, range: Span, visitor: Visitor): void {
  const end = Math.min(range.end, range.start + MAX_VISIBLE);
  const isShown = (span: Span): boolean => span.end >= range.start && span.start <= end;
  const known = new Map<RecordLayout, ColumnGroup[]>();
  let row: number | undefined;
  let column = 0;
  document.replay(range.start, end, {
    record(record, block): void {
      if (!isShown(record)) return;
      const { layout, count } = record;
      // With a value too many or too few, no column is sure to be what its place says.
      if (!allowsCount(layout, count)) return;
      if (!known.has(layout)) known.set(layout, groupsOf(layout.columns));
      visitor.record(record, known.get(layout)!, block);
    },
    field(field): void {
      column = field.keyword?.row === row ? column + 1 : 0;
      row = field.keyword?.row;
      if (field.bare && isShown(field)) visitor.entry(field, column);
    },
  });
}
