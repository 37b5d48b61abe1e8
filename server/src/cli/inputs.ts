/** The files that a command line names. */
import type { RuleSet } from '../api/check';
import { isMeantForMessage, type Source } from '../api/sources';
import { counted } from '../api/text';
import { causeOf, errorCode, statsOf } from '../disk/descriptors';
import { openFile, openStream, type OpenFile } from '../disk/file-source';
import { filesAt } from '../disk/walk';
import { expandWildcards } from '../disk/wildcards';
import { Exit, UsageError } from './command';
import { Configurations } from './configurations';
import { notice } from './terminal';

export const STANDARD_INPUT = '-';

export interface Input extends OpenFile {
  path: string;
  /** It was not merely found in a folder. */
  isNamed: boolean;
  /** As the nearest `ccsds-nav.json` has them. */
  rules: RuleSet;
}

interface VisitOptions {
  /** To apply besides those that the configuration names. */
  profiles?: readonly string[];
  /** The path of a configuration to apply instead of the nearest. */
  config?: string;
  /** Take a file that is named even if the configuration ignores it. */
  evenIgnored?: boolean;
  /** Which files of a folder to take. The default is those of any format. */
  isWanted?: (source: Source) => boolean;
}

export interface Visit {
  /** Files in folders that are not messages. */
  passedOver: number;
  /** Files that the configuration ignores. */
  ignored: number;
  /** Of paths that could not be read or written, or held no message, and of mistakes in a configuration. */
  problems: string[];
}

/** Gives each file to `use`. One that cannot be read is reported, and does not stop the others. */
export async function visitInputs(
  paths: readonly string[],
  use: (input: Input) => Promise<void>,
  { profiles = [], config, evenIgnored = false, isWanted = isMeantForMessage }: VisitOptions = {},
): Promise<Visit> {
  if (paths.length === 0) throw new UsageError('Name at least one file or folder, or - for standard input.');
  const problems: string[] = [];
  const visit = { passedOver: 0, ignored: 0, problems };
  const onProblem = (problem: string): void => {
    problems.push(problem);
    notice(problem);
  };
  const configurations = new Configurations(profiles, onProblem, config);
  for (const named of paths.flatMap(expandWildcards)) {
    const problemsBefore = problems.length;
    let used = 0;
    for (const { path, isNamed } of named === STANDARD_INPUT
      ? [{ path: named, isNamed: true }]
      : filesAt(named, onProblem)) {
      let file: OpenFile | undefined;
      try {
        const governed = await configurations.of(path);
        if (governed.isIgnored && !(evenIgnored && isNamed) && path !== STANDARD_INPUT) {
          used++;
          visit.ignored++;
          continue;
        }
        file = path === STANDARD_INPUT && isNamed ? openStream(0) : openFile(path);
        if (!isNamed && !isWanted(file.source)) visit.passedOver++;
        else {
          used++;
          const rules = governed.rules();
          if (rules) await use({ path, isNamed, rules, ...file });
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
  return visit;
}

/** The sentences of a summary that count the files that were not read. */
export function skipped({ passedOver, ignored }: Visit): string[] {
  return [
    ...(passedOver > 0 ? [`Passed over ${counted(passedOver, 'other file')}.`] : []),
    ...(ignored > 0 ? [`Ignored ${counted(ignored, 'file')}.`] : []),
  ];
}

export function namesOneFile(patterns: readonly string[]): boolean {
  const paths = patterns.flatMap(expandWildcards);
  return paths.length === 1 && (paths[0] === STANDARD_INPUT || !statsOf(paths[0])?.isDirectory());
}

/** For a command that takes one file, which it does even if the configuration ignores it. */
export async function visitOnlyInput(
  command: string,
  patterns: readonly string[],
  use: (input: Input) => Promise<Exit>,
): Promise<Exit> {
  const paths = patterns.flatMap(expandWildcards);
  if (paths.length !== 1) throw new UsageError('Name one file, or - for standard input.');
  if (paths[0] !== STANDARD_INPUT && statsOf(paths[0])?.isDirectory())
    throw new UsageError(`${paths[0]} is a folder; ${command} takes one file.`);
  let exit = Exit.Clean;
  const { problems } = await visitInputs(paths, async (input) => void (exit = await use(input)), {
    evenIgnored: true,
  });
  return problems.length > 0 ? Exit.Trouble : exit;
}
