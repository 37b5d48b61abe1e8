/** The library `ccsds-nav/node`: files and streams of any size. All that this file exports is a promise. */
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { diagnosticsTask, messagesTask, visitTask } from '../api/library/reading';
import type { FormatName, Message, MessageOf, MessageType } from '../api/library/table-types';
import type { CheckOptions, DataRecord, Diagnostic, ReadOptions, WriteOptions } from '../api/library/types';
import type { RecordVisitor } from '../api/library/visiting';
import { writeTask } from '../api/library/writing';
import type { Source } from '../formats/source';
import { decoded } from '../formats/utf16';
import type { Task } from '../values/task';
import { openFile as openPath } from './file-source';
import { FileReplacement } from './replacement';
import { Spool } from './spool';

export * from '../api/index';

/** A path, a `file:` URL, or a stream such as `process.stdin`. */
export type FileInput = string | URL | AsyncIterable<Uint8Array | string>;

/** What is needed of a Node stream such as `process.stdout`. */
export interface OutputStream {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
}

export interface Cancellable {
  /** Stops the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface OpenFile<Each extends Message = Message> {
  /** They can be iterated any number of times until `close`. */
  readonly messages: Iterable<Each>;
  /** Its warnings and notes; with `force`, its errors too. */
  readonly diagnostics: readonly Diagnostic[];
  close(): void;
}

interface Opened {
  source: Source;
  close(): void;
}

function isPath(target: unknown): target is string | URL {
  return typeof target === 'string' || target instanceof URL;
}

function pathOf(target: string | URL): string {
  return typeof target === 'string' ? target : fileURLToPath(target);
}

/** A stream can be read only once, and a message is read more often than that. */
async function spooled(stream: AsyncIterable<Uint8Array | string>, signal?: AbortSignal): Promise<Opened> {
  const spool = new Spool();
  let isText = false;
  try {
    for await (const chunk of stream) {
      signal?.throwIfAborted();
      isText = typeof chunk === 'string';
      if (!isText && !ArrayBuffer.isView(chunk))
        throw new TypeError('The input must be a path, a URL or a stream of bytes or strings.');
      spool.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    }
    const stored = spool.finish();
    return {
      source: isText ? { ...stored, storedAs: undefined } : decoded(stored),
      close: () => spool.close(),
    };
  } catch (error) {
    spool.close();
    throw error;
  }
}

/** Once it is closed, its memory or its descriptor may be another file's, so reading then throws. */
async function open(input: FileInput, signal?: AbortSignal): Promise<Opened> {
  const { source, close } = isPath(input) ? openPath(pathOf(input)) : await spooled(input, signal);
  let isOpen = true;
  const read: Source['read'] = (into, position) => {
    if (!isOpen) throw new Error('The file of this message has been closed.');
    return source.read(into, position);
  };
  return {
    source: { size: source.size, storedAs: source.storedAs, read },
    close(): void {
      isOpen = false;
      close();
    },
  };
}

/** Between two steps, the program's other work goes on. */
async function run<Result>(
  task: Task<Result>,
  { signal }: Cancellable,
  between: () => Promise<unknown> = setImmediate,
): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const step = task.next();
    await between();
    if (step.done) return step.value;
  }
}

/** As `check`, for a file or a stream. */
export async function checkFile(
  input: FileInput,
  options: CheckOptions & Cancellable = {},
): Promise<Diagnostic[]> {
  const { source, close } = await open(input, options.signal);
  try {
    return await run(diagnosticsTask(source, options), options);
  } finally {
    close();
  }
}

/** As `read`, for a file or a stream, which is not held in memory. Close it when its messages have been used. */
export async function openFile<Type extends MessageType = MessageType>(
  input: FileInput,
  options: ReadOptions<Type> & Cancellable = {},
): Promise<OpenFile<MessageOf<Type>>> {
  const { source, close } = await open(input, options.signal);
  const name = isPath(input) ? pathOf(input) : '';
  try {
    const { messages, diagnostics } = await run(messagesTask(source, options, name), options);
    return { messages: messages as Iterable<MessageOf<Type>>, diagnostics, close };
  } catch (error) {
    close();
    throw error;
  }
}

/**
 * Gives `visit` each record while the file is checked, in one pass. A record can be used only during that call; the
 * segment has only its metadata and the record's block. Gives the warnings and notes, or rejects as `openFile` does: until
 * then, a record may be one of a file that has errors.
 */
export async function forEachRecord<Type extends MessageType = MessageType>(
  input: FileInput,
  visit: (record: DataRecord, segment: MessageOf<Type>['segments'][number]) => void,
  options: ReadOptions<Type> & Cancellable = {},
): Promise<Diagnostic[]> {
  const { source, close } = await open(input, options.signal);
  try {
    return await run(visitTask(source, options, visit as unknown as RecordVisitor), options);
  } finally {
    close();
  }
}

/** As `write`, to a file or a stream. A file is replaced whole or not at all; a stream is left open. */
export async function writeFile(
  output: string | URL | OutputStream,
  messages: Message | Iterable<Message>,
  format: FormatName,
  options: WriteOptions & Cancellable = {},
): Promise<void> {
  if (isPath(output)) {
    const file = new FileReplacement(pathOf(output), { hearsSignals: false });
    try {
      await run(writeTask(messages, format, options, file.write), options);
      file.commit();
    } finally {
      await file.close();
    }
    return;
  }
  const pending: Uint8Array[] = [];
  const task = writeTask(messages, format, options, (bytes) => pending.push(new Uint8Array(bytes)));
  await run(task, options, async () => {
    for (const bytes of pending.splice(0))
      await new Promise<void>((done, fail) => output.write(bytes, (error) => (error ? fail(error) : done())));
    await setImmediate();
  });
}
