/** Places the lenses without reading the records; a message is summarised only when its lens is in view. */
import type { OpenDocument } from '../document/open-document';
import type { Span } from '../reading/events';
import { counted } from '../rules/wording';
import type { Task } from '../values/task';
import { messageIndex, readMessage } from './message-index';
import { messageLine, segmentLine, Summariser } from './summary';

/** An editor lays out every lens after each edit, in view or not. */
export const MAX_LENSES = 500;

export type LensPlace =
  /** `part` is its place among the message's `lensTexts`. */
  { offset: number; message: Span; part: number } | { offset: number; text: string };

export function* lensPlaces(document: OpenDocument): Task<LensPlace[]> {
  const lenses: LensPlace[] = [];
  const places = yield* messageIndex(document);
  for (const { start, end, segments } of places) {
    const offsets = segments.length > 1 ? [start, ...segments] : [start];
    for (const [part, offset] of offsets.entries()) {
      if (lenses.length < MAX_LENSES) {
        lenses.push({ offset, message: { start, end }, part });
        continue;
      }
      const total = part > 0 ? counted(segments.length, 'segment') : counted(places.length, 'message');
      return [...lenses, { offset, text: `Too many to summarise from here on: ${total} in all` }];
    }
  }
  return lenses;
}

/** The message's line, then each segment's. */
export function* lensTexts(document: OpenDocument, message: Span, hardBodyRadius?: number): Task<string[]> {
  const summariser = new Summariser({ hardBodyRadius });
  yield* readMessage(document, message, summariser);
  return summariser.messages.flatMap((summary) => [
    messageLine(summary) || summary.title,
    ...summary.segments.slice(0, MAX_LENSES).map((each, at) => segmentLine(each) || `Segment ${at + 1}`),
  ]);
}
