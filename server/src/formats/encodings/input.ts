/** A KVN or XML source as an input. */
import { MessageListener, Neighbours } from '../../model/builder';
import type { Message, MessageFile } from '../../model/message';
import type { Comment, Field, Marker, Span } from '../../reading/events';
import { together } from '../../rules/listeners';
import type { Encoding } from '../../standards/table';
import { decode } from '../../values/bytes';
import type { Task } from '../../values/task';
import { NO_NOTES, type Input } from '../input';
import { readBytes, type Source } from '../source';
import { readTask, type ReadOptions, type ReadResult } from './read';
import { Rereader } from './rereader';

function* load(
  source: Source,
  encoding: Encoding,
  options: ReadOptions,
): Task<ReadResult & { file: MessageFile }> {
  const rereader = new Rereader(source, encoding);
  const messages = new Neighbours<Message>();
  const combined: (Field | Comment | Marker)[] = [];
  const asides: (Span & { text: string })[] = [];
  const listener = together(
    options.listener ?? {},
    new MessageListener(
      rereader,
      (message) => messages.held.push(message),
      (start) => messages.passOver(start),
    ),
    {
      combined: (item) => void combined.push(item),
      aside: ({ start, end }) =>
        void asides.push({ start, end, text: decode(readBytes(source, start, end)) }),
    },
  );
  const result = yield* readTask(source, { ...options, listener, checkpoints: rereader.checkpoints });
  return {
    ...result,
    file: { messages: messages.all((extent) => rereader.messages(extent)), combined, asides },
  };
}

export function scannedInput(source: Source, encoding: Encoding): Input {
  return {
    size: source.size,
    notes: NO_NOTES,
    stream: (options) => readTask(source, options),
    load: (options = {}) => load(source, encoding, options),
  };
}
