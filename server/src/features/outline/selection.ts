/** What "Expand Selection" goes through: a value, its line or element, and each block around it. */
import type { OpenDocument } from '../../document/open-document';
import type { Span } from '../../reading/events';
import type { Task } from '../../values/task';
import { treeTask, type Part } from './tree';

function blocksAround(root: Part, at: number): Span[] {
  const spans: Span[] = [];
  for (let parent = root, base = 0; ;) {
    const child = parent.children.find(
      ({ part, offset }) => part.start + offset <= at - base && at - base <= part.end + offset,
    );
    if (!child) return spans;
    [parent, base] = [child.part, base + child.offset];
    spans.push({ start: parent.start + base, end: parent.end + base });
  }
}

function itemsAround(document: OpenDocument, at: number): Span[] {
  let found: Span[] = [];
  const covers = ({ start, end }: Span): boolean => start <= at && at <= end;
  const take = (whole: Span, pieces: (Span | undefined)[]): void => {
    const piece = pieces.find((each) => each && covers(each));
    if (covers(whole)) found = (piece ? [whole, piece] : [whole]).map(({ start, end }) => ({ start, end }));
  };
  document.replay(at, at, {
    beginMessage: ({ version }) => take(version, [version.valueSpan, version.nameSpan]),
    field: (field) => take(field, [field.valueSpan, field.unitSpan, field.nameSpan]),
    comment: (comment) => take(comment, [comment.valueSpan]),
    record(record): void {
      if (!covers(record)) return;
      const columns = Array.from({ length: record.count }, (_, column) => record.span(column));
      take(record, [...columns, record.layout.key === undefined ? undefined : record.keySpan()]);
    },
  });
  return found;
}

/** For each offset, spans that each lie inside the one before. */
export function* selectionsTask(document: OpenDocument, offsets: readonly number[]): Task<Span[][]> {
  const root = yield* treeTask(document);
  const all: Span[][] = [];
  for (const at of offsets) {
    const spans = [{ start: 0, end: document.text.size }];
    for (const { start, end } of [...blocksAround(root, at), ...itemsAround(document, at)]) {
      const outer = spans[spans.length - 1];
      if (start >= outer.start && end <= outer.end && end - start < outer.end - outer.start)
        spans.push({ start, end });
    }
    all.push(spans);
    yield at;
  }
  return all;
}
