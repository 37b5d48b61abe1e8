/** Where a document's messages and segments start, and a way to read one message alone. */
import type { Digest, OpenDocument } from '../document/open-document';
import type { Task } from '../document/read';
import type { Listener, Span } from '../message/model';

/** It ends where the next message starts. */
export interface MessagePlace extends Span {
  /** Where each segment starts. */
  segments: number[];
}

const STARTS: Digest<{ at: number; isMessage: boolean }[]> = {
  listen(offset) {
    const starts: { at: number; isMessage: boolean }[] = [];
    const listener: Listener = {
      beginMessage: ({ root }) => void starts.push({ at: root.start - offset, isMessage: true }),
      openBlock({ group, start }): void {
        if (group.id === 'segment') starts.push({ at: start - offset, isMessage: false });
      },
    };
    return { listener, value: () => starts };
  },
};

/** After an edit, only the chunks that it changed are read. */
export function* messageIndex(document: OpenDocument): Task<MessagePlace[]> {
  const places: MessagePlace[] = [];
  for (const { offset, value } of yield* document.digest(STARTS)) {
    for (const { at, isMessage } of value) {
      const last = places.at(-1);
      if (!isMessage) last?.segments.push(offset + at);
      else {
        if (last) last.end = offset + at;
        places.push({ start: offset + at, end: document.text.size, segments: [] });
      }
    }
  }
  return places;
}

/** The listeners hear the blocks and records of that message, and nothing of its neighbours. */
export function readMessage(document: OpenDocument, place: Span, ...listeners: Listener[]): Task<void> {
  let hearing: Listener[] = [];
  return document.replayTask(place.start, place.end, {
    beginMessage(message): void {
      hearing = message.root.start === place.start ? listeners : [];
      for (const listener of hearing) listener.beginMessage?.(message);
    },
    openBlock(block): void {
      for (const listener of hearing) listener.openBlock?.(block);
    },
    record(record, block): void {
      for (const listener of hearing) listener.record?.(record, block);
    },
    closeBlock(block): void {
      for (const listener of hearing) listener.closeBlock?.(block);
    },
    endMessage(message): void {
      for (const listener of hearing) listener.endMessage?.(message);
    },
  });
}
