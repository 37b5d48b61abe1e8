/** The library's messages, and the way back from them to the model. */
import type { Note } from '../../formats/notes';
import type { Source } from '../../formats/source';
import type { Message as ModelMessage, MessageFile } from '../../model/message';
import { rootOf } from '../../model/scoped-block';
import type { RuleSet } from '../../rules/rule-set';
import { LibraryBlock } from './block';
import type { Places } from './places';
import { shapeOf } from './shape';
import type { Message } from './table-types';

/** An input that has been read. What is made from its messages keeps places in it. */
export interface Origin {
  /** Undefined for a message that was joined from several inputs. */
  readonly source: Source | undefined;
  /** That to which progress runs. */
  readonly size: number;
  readonly path: string;
  /** It is KVN or XML. */
  readonly isEncoded: boolean;
  readonly places: Places;
  /** Those by which it was read. */
  readonly rules: RuleSet;
  /** What `force` let through. */
  readonly errors: readonly Note[];
  /** What it has that is in none of its messages. */
  readonly losses: readonly Note[];
}

class LibraryMessage extends LibraryBlock {
  readonly #member: Member;

  constructor(member: Member) {
    const { model, list } = member;
    const { type } = model.table;
    super(rootOf(model), shapeOf(model.table), list.origin.places, { type, version: model.version.text });
    this.#member = member;
    Object.freeze(this);
  }

  static memberOf(message: unknown): Member {
    if (typeof message === 'object' && message !== null && #member in message) return message.#member;
    throw new TypeError('A message must be one that this library gave, and not a copy of one.');
  }
}

/** The messages of one input, or those that an operation made of them. */
export class MessageList implements Iterable<Message> {
  constructor(
    readonly origin: Origin,
    readonly file: MessageFile,
  ) {}

  *[Symbol.iterator](): Generator<Message> {
    for (const model of this.file.messages)
      yield new LibraryMessage({ model, list: this }) as unknown as Message;
  }
}

interface Member {
  model: ModelMessage;
  list: MessageList;
}

export type Messages = Message | Iterable<Message>;

/** The messages in their order, with those that follow each other from one list together. An `<ndm>`'s comments go with each. */
export function listsOf(messages: Messages): MessageList[] {
  if (messages instanceof MessageList) return [messages];
  const isIterable = typeof messages === 'object' && messages !== null && Symbol.iterator in messages;
  const runs: { list: MessageList; models: ModelMessage[] }[] = [];
  for (const message of isIterable ? messages : [messages]) {
    const { model, list } = LibraryMessage.memberOf(message);
    if (runs.at(-1)?.list !== list) runs.push({ list, models: [] });
    runs[runs.length - 1].models.push(model);
  }
  return runs.map(({ list, models }) => new MessageList(list.origin, { ...list.file, messages: models }));
}

/** As `listsOf`, for a call that needs a message. */
export function someListsOf(messages: Messages): MessageList[] {
  const lists = listsOf(messages);
  if (lists.length === 0) throw new RangeError('There must be at least one message.');
  return lists;
}
