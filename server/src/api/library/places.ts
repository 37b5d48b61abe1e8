import { locate, type Position } from '../../formats/locate';
import type { Source } from '../../formats/source';
import type { Span } from '../../reading/events';
import { placeOf } from '../diagnostics';
import type { Place } from './types';

/** In bytes. A position is remembered if it is this far beyond the one that it was counted from. */
const SPACING = 1 << 12;

function from(source: Source, offset: number): Source {
  return {
    size: source.size - offset,
    storedAs: source.storedAs,
    read: (into, position) => source.read(into, offset + position),
  };
}

function added(base: Position, { line, character }: Position): Position {
  return { line: base.line + line, character: line === 0 ? base.character + character : character };
}

/** Finds places one at a time. Asking for every value in turn still takes time in proportion to the source. */
export class Places {
  private readonly known = [{ offset: 0, position: { line: 0, character: 0 } }];

  constructor(private readonly source: Source | undefined) {}

  of({ start, end }: Span): Place | undefined {
    if (!this.source) return undefined;
    const index = this.known.findLastIndex(({ offset }) => offset <= Math.max(0, start));
    const { offset, position } = this.known[index];
    const span = { start: Math.max(0, start - offset), end: Math.max(0, end - offset) };
    const [found] = locate(from(this.source, offset), [span]);
    const range = { start: added(position, found.start), end: added(position, found.end) };
    if (span.start >= SPACING) this.known.splice(index + 1, 0, { offset: start, position: range.start });
    return placeOf(range);
  }
}
