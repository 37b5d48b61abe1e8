/** The files that a command line names. */
import { causeOf, errorCode } from '../disk/descriptors';
import { openFile, openStream, type OpenFile } from '../disk/file-source';
import { filesAt } from '../disk/walk';
import { isMeantForMessage } from '../document/detect';
import type { Decoded } from '../document/utf16';
import { UsageError } from './command';
import { notice } from './terminal';

export const STANDARD_INPUT = '-';

export interface Input {
  path: string;
  source: Decoded;
}

export interface Visit {
  /** Files in folders that are not messages. */
  passedOver: number;
  /** Some path could not be read or written, or held no message. */
  hadTrouble: boolean;
}

export function openInput(path: string): OpenFile {
  return path === STANDARD_INPUT ? openStream(0) : openFile(path);
}

/** Gives each file to `use`. One that cannot be read is reported, and does not stop the others. */
export async function visitInputs(
  paths: readonly string[],
  use: (input: Input) => Promise<void>,
): Promise<Visit> {
  if (paths.length === 0) throw new UsageError('Name at least one file or folder, or - for standard input.');
  const visit = { passedOver: 0, hadTrouble: false };
  let problems = 0;
  const onProblem = (problem: string): void => {
    problems++;
    notice(problem);
  };
  for (const named of paths) {
    const problemsBefore = problems;
    let used = 0;
    for (const { path, isNamed } of named === STANDARD_INPUT
      ? [{ path: named, isNamed: true }]
      : filesAt(named, onProblem)) {
      let file: OpenFile | undefined;
      try {
        file = openInput(path);
        if (!isNamed && !isMeantForMessage(file.source)) visit.passedOver++;
        else {
          used++;
          await use({ path, source: file.source });
        }
      } catch (error) {
        if (errorCode(error) === 'EPIPE' || error instanceof UsageError) throw error;
        onProblem(`Cannot ${file ? 'finish with' : 'read'} ${path}: ${causeOf(error)}.`);
      } finally {
        file?.close();
      }
    }
    if (used === 0 && problems === problemsBefore) onProblem(`There is no navigation message in ${named}.`);
  }
  visit.hadTrouble = problems > 0;
  return visit;
}
