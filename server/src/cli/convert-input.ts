/** Converts one input, and says what came of it. */
import { fstatSync } from 'node:fs';
import { convertTask, type ConvertOptions, type Note, type Outcome, type ResultName } from '../api/convert';
import { deliverTask, receiverNamed } from '../api/delivery';
import { locate } from '../api/sources';
import { flagsFor, valuesWanted } from '../api/wanted';
import { statsOf } from '../disk/descriptors';
import type { FileReplacement } from '../disk/replacement';
import { UsageError } from './command';
import { STANDARD_INPUT, type Input } from './inputs';
import { notice, withProgress, writeBytes } from './terminal';

/** `for` names the profile of a receiver. */
export type Conversion = ConvertOptions & { for?: string };

export function isSameFile(input: string, output: string): boolean {
  const from = input === STANDARD_INPUT ? fstatSync(0) : statsOf(input);
  const to = statsOf(output);
  return to?.isFile() === true && from?.dev === to.dev && from.ino === to.ino;
}

export function tell({ path, source }: Input, notes: readonly Note[]): void {
  locate(source, notes).forEach(({ start }, at) =>
    notice(`${path}:${start.line + 1}:${start.character + 1}: ${notes[at].message}`),
  );
}

/** `target` is a file, or opens one once there is something to write. Without it, the result goes to standard output. */
export async function convertInput(
  input: Input,
  options: Conversion,
  target?: FileReplacement | ((name: ResultName) => FileReplacement),
): Promise<Outcome> {
  const { path, source, rules } = input;
  let file = typeof target === 'function' ? undefined : target;
  let name: ResultName | undefined;
  const opened = (): FileReplacement | undefined =>
    (file ??= typeof target === 'function' ? target(name!) : undefined);
  const onName = typeof target === 'function' ? (given: ResultName) => void (name = given) : undefined;
  try {
    const receiver = options.for === undefined ? undefined : receiverNamed(options.for, rules);
    if (typeof receiver === 'string') throw new UsageError(receiver);
    const write = (bytes: Uint8Array): void => (opened()?.write ?? writeBytes)(bytes);
    const all = { ...options, rules, onName };
    const task = receiver ? deliverTask(source, receiver, all, write) : convertTask(source, all, write);
    const outcome = await withProgress<Outcome & { steps?: string[] }>(path, source.size, task);
    tell(input, outcome.refusal?.reasons ?? outcome.notices);
    for (const step of outcome.steps ?? []) notice(`${path}: ${step}`);
    const wanted = valuesWanted(outcome.refusal?.reasons ?? []);
    if (wanted.length > 0) notice(`Give what is missing with ${flagsFor(wanted)}`);
    if (!outcome.refusal) opened()?.commit();
    return outcome;
  } finally {
    await file?.close();
  }
}
