import type { Comment } from '../../reading/events';
import type { Change } from './model';

/** Of each message. */
const MAX_HELD = 10_000;

function wordsOf({ text }: Comment): string {
  return text.trim().replace(/\s+/g, ' ');
}

function unmatched(comments: Comment[], others: Comment[]): Comment[] {
  const known = new Set(others.map(wordsOf));
  return comments.filter((comment) => !known.has(wordsOf(comment)));
}

/** The comments that only one of two messages has, wherever they stand. A change of encoding may move one. */
export class CommentTally {
  private readonly held = { a: [] as Comment[], b: [] as Comment[] };

  add(side: 'a' | 'b', comments: readonly Comment[]): void {
    const held = this.held[side];
    for (const comment of comments) if (held.length < MAX_HELD && comment.text.trim()) held.push(comment);
  }

  changes(): Change[] {
    const { a, b } = this.held;
    return [
      ...unmatched(a, b).map(({ text, start }) => ({ a: text.trim(), b: null, offsets: { a: start } })),
      ...unmatched(b, a).map(({ text, start }) => ({ a: null, b: text.trim(), offsets: { b: start } })),
    ];
  }
}
