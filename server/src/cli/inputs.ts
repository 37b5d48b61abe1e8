/** The files that a command line names. */
import { causeOf, errorCode } from '../disk/descriptors';
import { openFile, openStream, type OpenFile } from '../disk/file-source';
import { filesAt } from '../disk/walk';
import { isMeantForMessage } from '../document/detect';
import type { Decoded } from '../document/utf16';
import type { RuleSet } from '../rules/rule-set';
import { UsageError } from './command';
import { Configurations } from './configurations';
import { notice } from './terminal';

export const STANDARD_INPUT = '-';

export interface Input {
  path: string;
  source: Decoded;
  /** As the nearest `ccsds-nav.json` has them. */
  rules: RuleSet;
}

export interface VisitOptions {
  /** To apply besides those that the configuration names. */
  profiles?: readonly string[];
  /** Take a file even if the configuration ignores it. */
  evenIgnored?: boolean;
}

export interface Visit {
  /** Files in folders that are not messages. */
  passedOver: number;
  /** Files that the configuration ignores. */
  ignored: number;
  /** Some path could not be read or written, or held no message, or its configuration has a mistake. */
  hadTrouble: boolean;
  /** What was said of that. */
  problems: string[];
}

export function openInput(path: string): OpenFile {
  return path === STANDARD_INPUT ? openStream(0) : openFile(path);
}

/** Gives each file to `use`. One that cannot be read is reported, and does not stop the others. */
export async function visitInputs(
  paths: readonly string[],
  use: (input: Input) => Promise<void>,
  { profiles = [], evenIgnored = false }: VisitOptions = {},
): Promise<Visit> {
  if (paths.length === 0) throw new UsageError('Name at least one file or folder, or - for standard input.');
  const problems: string[] = [];
  const visit = { passedOver: 0, ignored: 0, hadTrouble: false, problems };
  const onProblem = (problem: string): void => {
    problems.push(problem);
    notice(problem);
  };
  const configurations = new Configurations(profiles, onProblem);
  for (const named of paths) {
    const problemsBefore = problems.length;
    let used = 0;
    for (const { path, isNamed } of named === STANDARD_INPUT
      ? [{ path: named, isNamed: true }]
      : filesAt(named, onProblem)) {
      let file: OpenFile | undefined;
      try {
        const governed = await configurations.of(path);
        if (governed.isIgnored && !evenIgnored && path !== STANDARD_INPUT) {
          used++;
          visit.ignored++;
          continue;
        }
        file = openInput(path);
        if (!isNamed && !isMeantForMessage(file.source)) visit.passedOver++;
        else {
          used++;
          const rules = governed.rules();
          if (rules) await use({ path, source: file.source, rules });
        }
      } catch (error) {
        if (errorCode(error) === 'EPIPE' || error instanceof UsageError) throw error;
        onProblem(`Cannot ${file ? 'finish with' : 'read'} ${path}: ${causeOf(error)}.`);
      } finally {
        file?.close();
      }
    }
    if (used === 0 && problems.length === problemsBefore)
      onProblem(`There is no navigation message in ${named}.`);
  }
  visit.hadTrouble = problems.length > 0;
  return visit;
}
