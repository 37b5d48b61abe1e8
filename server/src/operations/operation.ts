/** An operation makes new messages from old ones. It knows nothing of files or front ends. */
import { Remarks, type Note } from '../formats/notes';
import { sequence, type Message, type MessageFile } from '../model/message';
import type { Table } from '../standards/table';
import { complete, type Task } from '../values/task';

/** Beyond so many, the results for a file's messages are made again whenever they are needed. */
const HELD_MESSAGES = 256;

export interface Operation {
  /** Opens a sentence about an error in the result: "In the published format". */
  readonly resultName: string;
  /** Why it cannot take a message of that table. A file that begins with one is refused before it is checked. */
  whyNot?(table: Table): string | undefined;
  /** Whether it may remove an error of the source, which then stops nothing unless the result has it too. */
  mayMend?(error: Note): boolean;
  /**
   * All that it supplies, changes or cannot do goes to `remarks` before it returns, since the result's sequences
   * may be iterated any number of times, or never. With a loss among them, the result is not used.
   */
  apply(file: MessageFile, remarks: Remarks): Task<MessageFile>;
}

export type MessageChange = (message: Message, remarks: Remarks, index: number) => Task<Message>;

/** The file with each message changed on its own. */
export function* changeMessages(
  file: MessageFile,
  remarks: Remarks,
  change: MessageChange,
): Task<MessageFile> {
  const held: Message[] = [];
  let count = 0;
  for (const message of file.messages) {
    const changed = yield* change(message, remarks, count);
    if (++count <= HELD_MESSAGES) held.push(changed);
    else if (count % HELD_MESSAGES === 0) yield message.root.end;
  }
  if (count === held.length) return { ...file, messages: held };
  const messages = sequence(function* () {
    let index = 0;
    for (const message of file.messages) yield complete(change(message, new Remarks(), index++));
  });
  return { ...file, messages };
}
