/** What a conversion has to say, with its place. */
import type { Span } from '../reading/events';
import { grouped } from '../values/number';

const SHOWN_OF_A_KIND = 5;

export interface Note extends Span {
  message: string;
}

export interface Outcome {
  /** What was supplied, moved or left out. */
  notices: Note[];
  /** Present when nothing was written. */
  refusal?: { reasons: Note[]; canForce: boolean };
}

export function byPlace(...lists: readonly (readonly Note[])[]): Note[] {
  return lists.flat().sort((a, b) => a.start - b.start);
}

/** What a conversion gathers before it writes. */
export class Remarks {
  readonly notices = new Notes();
  /** What has no place in the output, so that not even force will do. */
  readonly losses = new Notes();
  /** What force may carry over. */
  readonly obstacles = new Notes();
}

/** Keeps the first few of each kind, and counts the rest. */
export class Notes {
  private readonly kinds = new Map<string, { notes: Note[]; count: number }>();

  add(kind: string, { start, end }: Span, message: string, shown = SHOWN_OF_A_KIND): void {
    const entry = this.kinds.get(kind) ?? { notes: [], count: 0 };
    this.kinds.set(kind, entry);
    if (++entry.count <= shown)
      entry.notes.push({ start: Math.max(0, start), end: Math.max(0, end), message });
  }

  /** For what would read the same each time. */
  addOnce(kind: string, at: Span, message: string): void {
    this.add(kind, at, message, 1);
  }

  /** Adds to the count of a kind that has been shown. */
  count(kind: string, more: number): void {
    const entry = this.kinds.get(kind);
    if (entry) entry.count += more;
  }

  list(): Note[] {
    const notes = [...this.kinds.values()].flatMap(({ notes, count }) => {
      const last = notes[notes.length - 1];
      const more = grouped(count - notes.length);
      return count > notes.length
        ? notes.with(-1, { ...last, message: `${last.message} (${more} more like this.)` })
        : notes;
    });
    return byPlace(notes);
  }
}
