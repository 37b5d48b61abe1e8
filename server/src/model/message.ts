/**
 * A message as a value. It never changes: an operation makes a new one, which shares all that it leaves alone.
 * What a file may hold without limit is a sequence, which is read from the source again whenever it is iterated.
 */
import type { RecordBatch } from '../reading/batch';
import type { Comment, Field, Marker, Span } from '../reading/events';
import type { Part } from '../reading/plan';
import type { Encoding, Table } from '../standards/table';

/** One occurrence of a group. It does not know the blocks around it; `ScopedBlock` does. */
export interface BlockNode extends Readonly<Span> {
  readonly kind: 'block';
  readonly part: Part;
  /** In the order of the source. */
  readonly contents: readonly Content[];
}

/** Neighbouring blocks of one `streamed` group. Such a block stands nowhere but in a sequence. */
export interface BlockSequence {
  readonly kind: 'blocks';
  readonly part: Part;
  readonly blocks: Iterable<BlockNode>;
}

/** All the records of a block. A batch may be empty. */
export interface RecordSequence {
  readonly kind: 'records';
  readonly batches: Iterable<RecordBatch>;
}

export type Content = Readonly<Field> | Readonly<Comment> | BlockNode | BlockSequence | RecordSequence;

export interface Message {
  readonly table: Table;
  /** The encoding whose form of the table its blocks follow. KVN for a message from any other format. */
  readonly encoding: Encoding;
  readonly version: Readonly<Field>;
  /** False when `table` is only the nearest that we have. */
  readonly versionKnown: boolean;
  readonly root: BlockNode;
  /** The width to which KVN pads keywords. The default is that of the longest outside the sequences. */
  readonly keywordWidth?: number;
}

/** All that a source holds. */
export interface MessageFile {
  readonly messages: Iterable<Message>;
  /** The tags of `<ndm>`, with its MESSAGE_ID and comments. Empty without one. */
  readonly combined: readonly (Field | Comment | Marker)[];
  /** XML comments and processing instructions, as they are written. */
  readonly asides: readonly (Span & { text: string })[];
}

export function fileOf(messages: Iterable<Message>): MessageFile {
  return { messages, combined: [], asides: [] };
}

/** A sequence that starts `generate` anew each time. */
export function sequence<Each>(generate: () => Iterator<Each>): Iterable<Each> {
  return { [Symbol.iterator]: generate };
}
