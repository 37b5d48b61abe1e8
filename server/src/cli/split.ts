import { parse } from 'node:path';
import { SPLIT_UNITS, splitTask, type PartName, type SplitOptions } from '../api/split';
import { counted, printable } from '../api/text';
import { OutputNames, safeStem } from '../disk/output-names';
import { FileReplacement } from '../disk/replacement';
import { Exit, oneOf, UsageError, type Command } from './command';
import { makeFolder } from './convert-folder';
import { tell } from './convert-input';
import { STANDARD_INPUT, visitOnlyInput, type Input } from './inputs';
import { notice, print, withProgress } from './terminal';

const ENCODINGS = ['kvn', 'xml'] as const;

/** The numbers have one width, so that the files sort in the order of the source. */
function stemOf(path: string, { number, count, object }: PartName): string {
  const source = path === STANDARD_INPUT ? 'part' : parse(path).name;
  const parts = [source.slice(0, 40), `${number}`.padStart(`${count}`.length, '0'), object?.slice(0, 30)];
  return safeStem(parts.filter(Boolean).join('-'));
}

async function splitInput(input: Input, folder: string, options: SplitOptions): Promise<Exit> {
  const names = new OutputNames(folder);
  let file: FileReplacement | undefined;
  let written = 0;
  const task = splitTask(input.source, { ...options, rules: input.rules }, (name) => {
    void file?.close();
    if (name.number === 1) makeFolder(folder);
    const path = names.take(stemOf(input.path, name), name.extension);
    const part = (file = new FileReplacement(path, { isNew: true }));
    const end = (): void => {
      part.commit();
      written++;
      print(`${printable(path)}\n`);
    };
    return { write: part.write, end };
  });
  try {
    const { notices, refusal } = await withProgress(input.path, input.source.size, task);
    tell(input, refusal?.reasons ?? notices);
    const advice = refusal?.canForce ? ' Mend these, or use --force to split anyway.' : '';
    notice(`Wrote ${counted(written, 'file')}.${advice}`);
    return refusal ? Exit.Faults : Exit.Clean;
  } finally {
    await file?.close();
  }
}

export const split: Command<{ outDir?: string; by?: string; to?: string; force?: boolean }> = {
  usage: `FILE --out-dir DIR [--by ${SPLIT_UNITS.join('|')}] [--to ${ENCODINGS.join('|')}] [--force]`,
  summary: 'Write each message of a file, or each segment, to a file of its own.',
  options: [
    ['--out-dir <DIR>', 'The folder to write into. No file in it is replaced.'],
    ['--by <UNIT>', 'The default is message if the file has several, and otherwise segment.'],
    ['--to <ENCODING>', "The default is the file's own, and kvn for any other format."],
    ['--force', 'Carry errors over as they are.'],
  ],
  run(positionals, { outDir, by, to, force }) {
    if (!outDir) throw new UsageError('--out-dir is needed: the folder to write into.');
    const options = {
      force,
      by: by === undefined ? undefined : oneOf('--by', by, SPLIT_UNITS),
      to: to === undefined ? undefined : oneOf('--to', to, ENCODINGS),
    };
    return visitOnlyInput('split', positionals, (input) => splitInput(input, outDir, options));
  },
};
