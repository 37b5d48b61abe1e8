/** Writing messages, which may come from several inputs. */
import { WRITTEN_FORMATS } from '../../formats';
import type { Format } from '../../formats/format';
import { inputOf } from '../../formats/input';
import type { Outcome } from '../../formats/notes';
import type { Write } from '../../formats/output';
import { refusalOf } from '../../formats/refusal';
import { commentOf } from '../../model/build';
import type { MessageFile } from '../../model/message';
import type { Task } from '../../values/task';
import { someListsOf, type MessageList, type Messages } from './message';
import { errorOf, settle } from './notices';
import type { WriteOptions } from './types';

/** Throws if an input had something that its messages lack, or errors that `force` does not excuse. */
export function soundLists(messages: Messages, force: boolean | undefined): MessageList[] {
  const lists = someListsOf(messages);
  for (const { source, errors, losses } of new Set(lists.map(({ origin }) => origin))) {
    const refusal = refusalOf([...errors], [...losses], [], force);
    if (refusal) throw errorOf(source, refusal);
  }
  return lists;
}

function writerNamed(name: string): NonNullable<Format['write']> {
  const format = WRITTEN_FORMATS.find(({ id }) => id === name);
  if (!format)
    throw new RangeError(
      `The format must be one of ${WRITTEN_FORMATS.map(({ id }) => id).join(', ')}, not "${name}".`,
    );
  return format.write!.bind(format);
}

export function joined(lists: readonly MessageList[]): MessageFile {
  if (lists.length === 1) return lists[0].file;
  const files = lists.map(({ file }) => file);
  const combined = [...new Set(files.flatMap((file) => file.combined))];
  const isOneFile = lists.every(({ origin }) => origin === lists[0].origin);
  return {
    messages: files.flatMap(({ messages }) => [...messages]),
    // An input's MESSAGE_ID does not identify a file that holds other inputs too.
    combined: combined.map((item) =>
      item.kind === 'field' && !isOneFile ? commentOf(`${item.name} = ${item.text}`, item) : item,
    ),
    asides: [...new Set(files.flatMap(({ asides }) => asides))],
  };
}

export function* writeTask(
  messages: Messages,
  format: string,
  options: WriteOptions,
  write: Write,
): Task<void> {
  const writer = writerNamed(format);
  const { force, qualified } = options;
  const lists = soundLists(messages, force);
  const writing = (some: readonly MessageList[], to: Write): Task<Outcome> => {
    const { size, rules } = some[0].origin;
    return writer(inputOf(joined(some), size), { rules: rules.forConversion, force, qualified }, to);
  };
  const outcome = yield* writing(lists, write);
  const origins = [...new Set(lists.map(({ origin }) => origin))];
  if (origins.length === 1) return settle(origins[0].source, outcome, options);
  // A reason does not say which input its place is in, so each is tried alone.
  for (const origin of outcome.refusal ? origins : []) {
    const own = lists.filter((list) => list.origin === origin);
    const { refusal } = yield* writing(own, () => {});
    if (refusal) throw errorOf(origin.source, refusal);
  }
  settle(undefined, outcome, options);
}
