/** Where a command that changes its input writes: over the file, or from standard input to standard output. */
import type { Write } from '../api/sources';
import { FileReplacement } from '../disk/replacement';
import { STANDARD_INPUT, type Input } from './inputs';
import { writeBytes } from './terminal';

interface Rewrite {
  write: Write;
  /** The content is to be written even if nothing in it changes. */
  always: boolean;
  /** The input cannot be read after it. */
  commit(): void;
}

/** A file to which nothing is written is not touched, and need not be writable. */
export async function rewriting<Result>(
  input: Input,
  use: (rewrite: Rewrite) => Promise<Result>,
): Promise<Result> {
  let file: FileReplacement | undefined;
  const always = input.path === STANDARD_INPUT;
  const write: Write = always
    ? writeBytes
    : (bytes): void => (file ??= new FileReplacement(input.path, { input, name: 'it' })).write(bytes);
  try {
    return await use({ write, always, commit: () => file?.commit() });
  } finally {
    await file?.close();
  }
}
