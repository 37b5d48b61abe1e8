/** `convert --out-dir`: many files, each to a file of its own. */
import { mkdirSync, realpathSync } from 'node:fs';
import { isAbsolute, parse, relative, resolve, sep } from 'node:path';
import { counted } from '../api/text';
import { causeOf, statsOf } from '../disk/descriptors';
import { OutputNames } from '../disk/output-names';
import { FileReplacement } from '../disk/replacement';
import { expandWildcards } from '../disk/wildcards';
import { Exit } from './command';
import { convertInput, type Conversion } from './convert-input';
import { skipped, STANDARD_INPUT, visitInputs } from './inputs';
import { notice } from './terminal';

function real(path: string): string {
  return statsOf(path) ? realpathSync(path) : resolve(path);
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(real(folder), real(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new Error(`${folder} cannot be made: ${causeOf(error)}`, { cause: error });
  }
}

/** A result replaces that of an earlier run, unless the folder holds inputs too: then it takes a free name. */
export async function convertIntoFolder(paths: string[], folder: string, options: Conversion): Promise<Exit> {
  const holdsInputs = paths
    .flatMap(expandWildcards)
    .some((path) => path !== STANDARD_INPUT && isWithin(folder, path));
  const names = new OutputNames(resolve(folder), !holdsInputs);
  let [converted, refused] = [0, 0];
  const visit = await visitInputs(paths, async (input) => {
    const { path } = input;
    const isResult = holdsInputs
      ? names.has(resolve(path))
      : path !== STANDARD_INPUT && isWithin(folder, path);
    if (isResult) return;
    let output = '';
    const { refusal } = await convertInput(input, options, ({ stem, extension }) => {
      makeFolder(folder);
      output = names.take(stem ?? (path === STANDARD_INPUT ? 'message' : parse(path).name), extension);
      return new FileReplacement(output, { input, isNew: !names.mayReplace });
    });
    if (refusal) refused++;
    else converted++;
    notice(
      refusal
        ? `${path} was not converted.${refusal.canForce ? ' Mend these, or use --force to convert anyway.' : ''}`
        : `Wrote ${relative('.', output)}.`,
    );
  });
  const total = `Converted ${converted} of ${counted(converted + refused, 'file')}.`;
  if (converted + refused > 1) notice([total, ...skipped(visit)].join(' '));
  return visit.problems.length > 0 ? Exit.Trouble : refused > 0 ? Exit.Faults : Exit.Clean;
}
