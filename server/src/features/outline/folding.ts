import type { OpenDocument } from '../../document/open-document';
import type { Task } from '../../values/task';
import { treeTask, type Placed } from './tree';

export const MAX_FOLDS = 5000;

export interface Fold {
  startLine: number;
  endLine: number;
}

/** Outer blocks come before inner ones when there are too many for all. */
export function* foldsTask(document: OpenDocument, limit = MAX_FOLDS): Task<Fold[]> {
  const { text } = document;
  const folds = new Map<number, Fold>();
  let level: Placed[] = (yield* treeTask(document)).children;
  for (let left = Math.min(limit, MAX_FOLDS); level.length > 0;) {
    const next: Placed[] = [];
    for (const { part, offset } of level.slice(0, left)) {
      const isUnseen = part.label.role === 'wrapper' && document.encoding === 'kvn';
      let startLine = text.positionAt(part.start + offset).line;
      // A closing marker stays in view.
      const endLine = text.positionAt(part.end + offset).line - (part.isClosed ? 1 : 0);
      // A line can start only one fold, and in KVN a segment starts with its metadata.
      if (folds.has(startLine)) startLine++;
      if (!isUnseen && endLine > startLine && !folds.has(startLine))
        folds.set(startLine, { startLine, endLine });
      for (const child of part.children.slice(0, Math.max(0, left - next.length)))
        next.push({ part: child.part, offset: offset + child.offset });
    }
    left = Math.min(limit, MAX_FOLDS) - folds.size;
    level = next;
  }
  return [...folds.values()].sort((a, b) => a.startLine - b.startLine);
}
