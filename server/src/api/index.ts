/** The library `ccsds-nav`. All that this file exports is a promise to its users; docs/library.md describes it. */
import { ByteList, fromUtf8 } from '../values/bytes';
import { complete } from '../values/task';
import { diagnosticsTask, messagesTask, sourceOf } from './library/reading';
import type { FormatName, Message, MessageOf, MessageType } from './library/table-types';
import type { CheckOptions, Diagnostic, ReadOptions, WriteOptions } from './library/types';
import { writeTask } from './library/writing';

export { MessageError } from './library/error';
export type * from './library/table-types';
export type * from './library/types';

/** Every finding in an input of any format. It never throws for what the input holds. */
export function check(input: string | Uint8Array, options: CheckOptions = {}): Diagnostic[] {
  return complete(diagnosticsTask(sourceOf(input, false), options));
}

/**
 * The messages in an input of any format; there is at least one.
 * @throws MessageError if the input has errors and `force` is not given, or holds no message.
 */
export function read<Type extends MessageType = MessageType>(
  input: string | Uint8Array,
  options: ReadOptions<Type> = {},
): MessageOf<Type>[] {
  return [...complete(messagesTask(sourceOf(input, true), options)).messages] as MessageOf<Type>[];
}

/**
 * The messages in that format, with every value's text and every comment.
 * @throws MessageError if they have errors and `force` is not given, or the format cannot hold them.
 */
export function write(
  messages: Message | Iterable<Message>,
  format: FormatName,
  options: WriteOptions = {},
): string {
  const output = new ByteList();
  complete(writeTask(messages, format, options, (bytes) => output.add(bytes)));
  return fromUtf8(output.joined());
}
