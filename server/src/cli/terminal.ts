/** Standard output and standard error. They are written directly, which keeps start-up short and memory flat. */
import { fstatSync } from 'node:fs';
import type { Task, Write } from '../api/sources';
import { printable } from '../api/text';
import { errorCode, writeAll } from '../disk/descriptors';

const OUTPUT = 1;
const ERROR = 2;
const PROGRESS_DELAY_MS = 400;
const CLEAR_LINE = '\r\x1b[K';

let terminalDecoder: InstanceType<typeof TextDecoder> | false | undefined;
let isOutputClosed = false;

/** A file's content. It goes to a pipe or a file as it is, and to a terminal without its control characters. */
export const writeBytes: Write = (bytes) => {
  terminalDecoder ??= isTerminal(OUTPUT) && new TextDecoder();
  if (!terminalDecoder) writeAll(OUTPUT, bytes);
  else
    print(terminalDecoder.decode(bytes, { stream: true }).replace(/[^\t\r\n]+/g, (text) => printable(text)));
};

/** When its reader has gone, as `head` does, a command goes on in silence, so that its exit status stays true. */
function say(descriptor: typeof OUTPUT | typeof ERROR, bytes: Uint8Array): void {
  try {
    if (!isOutputClosed) writeAll(descriptor, bytes);
  } catch (error) {
    if (errorCode(error) !== 'EPIPE') throw error;
    isOutputClosed = descriptor === OUTPUT;
  }
}

export function print(text: string): void {
  say(OUTPUT, Buffer.from(text));
}

/** A part of a report, in UTF-8. */
export const printBytes: Write = (bytes) => say(OUTPUT, bytes);

export function printError(text: string): void {
  say(ERROR, Buffer.from(text));
}

export function notice(text: string): void {
  printError(`${printable(text)}\n`);
}

function isTerminal(descriptor: typeof OUTPUT | typeof ERROR): boolean {
  return (
    fstatSync(descriptor).isCharacterDevice() &&
    (descriptor === OUTPUT ? process.stdout : process.stderr).isTTY
  );
}

export function wantsColour(): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(OUTPUT);
}

/** Runs a task, with its progress on a terminal. Between its steps, signals are heard. */
export async function withProgress<Result>(label: string, size: number, task: Task<Result>): Promise<Result> {
  let step = task.next();
  if (step.done) return step.value;
  const due = isTerminal(ERROR) ? Date.now() + PROGRESS_DELAY_MS : Infinity;
  let isShown = false;
  try {
    for (; !step.done; step = task.next()) {
      isShown ||= Date.now() > due;
      if (isShown)
        printError(
          `${CLEAR_LINE}${printable(label)}: ${Math.min(99, Math.floor((100 * step.value) / size))}%`,
        );
      await new Promise(setImmediate);
    }
    return step.value;
  } finally {
    if (isShown) printError(CLEAR_LINE);
  }
}
