/** Where a document's messages and segments start, and a way to read one message alone. */
import type { OpenDocument } from '../document/open-document';
import type { Listener, Span } from '../reading/events';
import { gated, together } from '../rules/listeners';
import type { Task } from '../values/task';
import { treeTask, type Placed } from './outline/tree';

/** It ends where the next message starts. */
export interface MessagePlace extends Span {
  /** Where each segment starts. */
  segments: number[];
}

function segmentStarts({ part, offset }: Placed, base = 0, starts: number[] = []): number[] {
  if (part.label.isSegment) starts.push(base + offset + part.start);
  else for (const child of part.children) segmentStarts(child, base + offset, starts);
  return starts;
}

export function* messageIndex(document: OpenDocument): Task<MessagePlace[]> {
  const { whole, text } = document;
  if (whole) {
    yield* document.workTask();
    return whole.starts.map((each, at, all) => ({ ...each, end: all.at(at + 1)?.start ?? text.size }));
  }
  const messages = (yield* treeTask(document)).children;
  const starts = messages.map(({ part, offset }) => part.start + offset);
  return messages.map((message, at) => ({
    start: starts[at],
    end: starts.at(at + 1) ?? text.size,
    segments: segmentStarts(message),
  }));
}

/** The listeners hear that message, and nothing of its neighbours. */
export function readMessage(document: OpenDocument, place: Span, ...listeners: Listener[]): Task<void> {
  let isOwn = false;
  const watcher: Listener = { beginMessage: ({ root }) => void (isOwn = root.start === place.start) };
  const own = gated(together(...listeners), () => isOwn);
  return document.replayTask(place.start, place.end, together(watcher, own));
}
