/** The library `ccsds-nav`. All that this file exports is a promise to its users; docs/library.md describes it. */
import { ByteList, fromUtf8 } from '../values/bytes';
import { complete } from '../values/task';
import { deliveryTask } from './library/delivering';
import type {
  ConjunctionOptions,
  Delivered,
  Difference,
  EarthOptions,
  Events,
  Form,
  StateOf,
  StateOptions,
  Summary,
  Transformed,
  TransformOptions,
} from './library/operation-types';
import { mergeTask, segmentsApart, transformTask } from './library/operations';
import { diagnosticsTask, messagesTask, sourceOf } from './library/reading';
import { differenceTask, eventsTask, statesTask, summariesTask } from './library/reports';
import type { FormatName, Message, MessageOf, MessageType } from './library/table-types';
import type { CheckOptions, Diagnostic, ForceOptions, ReadOptions, WriteOptions } from './library/types';
import { writeTask } from './library/writing';

export { MessageError } from './library/error';
export type * from './library/operation-types';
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

/**
 * New messages, as `ccsds-nav convert` makes them with the flags of the same names.
 * @throws MessageError if that cannot be done, or the result has errors and `force` is not given.
 */
export function transform<As extends Form | undefined = undefined>(
  messages: Message | Iterable<Message>,
  options: TransformOptions<As>,
): Transformed<As>[] {
  return complete(transformTask(messages, options)) as Transformed<As>[];
}

/**
 * The file that `ccsds-nav convert --for PROFILE` makes. The profile is a built-in one, or one of the configuration
 * by which the messages were read.
 * @throws MessageError if it cannot be made to pass, or needs values that `set` does not give.
 */
export function deliver(
  messages: Message | Iterable<Message>,
  profile: string,
  options: TransformOptions = {},
): Delivered {
  return complete(deliveryTask(messages, profile, options));
}

/**
 * One OEM or AEM from several of one object. Where they overlap, the newest has its way.
 * @throws MessageError if they cannot be joined. To put any messages into one file, give them all to `write`.
 */
export function merge<Each extends Message>(messages: Iterable<Each>, options: ForceOptions = {}): Each {
  return complete(mergeTask(messages, options)) as Each;
}

/** A message for each segment. One that cannot have just any number of segments, such as a CDM, stays whole. */
export function split<Each extends Message>(messages: Each | Iterable<Each>): Each[] {
  return segmentsApart(messages) as Each[];
}

/**
 * The state or the attitude at each time, in the message's time system: interpolated, or for an OMM, by SGP4.
 * @throws MessageError if any of them cannot be given. Nothing is extrapolated.
 */
export function statesAt<Each extends Message>(
  message: Each,
  times: readonly string[],
  options: StateOptions = {},
): StateOf<Each>[] {
  if (!Array.isArray(times)) throw new TypeError('The times must be an array of strings.');
  return complete(statesTask(message, times, options)) as StateOf<Each>[];
}

/** What differs in meaning between two messages, or two lists of them, and how far apart their orbits are. */
export function diff(
  a: Message | Iterable<Message>,
  b: Message | Iterable<Message>,
  options: ConjunctionOptions & EarthOptions = {},
): Difference {
  return complete(differenceTask(a, b, options));
}

/** A summary of each message: objects, spans and orbits, and for a CDM the collision probability. */
export function inspect(messages: Message | Iterable<Message>, options: ConjunctionOptions = {}): Summary[] {
  return complete(summariesTask(messages, options));
}

/** The CDMs among the messages, grouped by event, with the riskiest event first. */
export function events(messages: Message | Iterable<Message>, options: ConjunctionOptions = {}): Events {
  return complete(eventsTask(messages, options));
}
