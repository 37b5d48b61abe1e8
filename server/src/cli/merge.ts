import { mergeTask, type MergeNote, type MergeOptions } from '../api/merge';
import { FileReplacement } from '../disk/replacement';
import { expandWildcards } from '../disk/wildcards';
import { Exit, oneOf, UsageError, type Command } from './command';
import { isSameFile, tell } from './convert-input';
import { STANDARD_INPUT, type Input } from './inputs';
import { withInputs } from './open-inputs';
import { notice, withProgress, writeBytes } from './terminal';

const ENCODINGS = ['kvn', 'xml'] as const;

function tellAll(inputs: readonly Input[], notes: readonly MergeNote[]): void {
  inputs.forEach((input, at) =>
    tell(
      input,
      notes.filter(({ source }) => source === at),
    ),
  );
  for (const { source, message } of notes) if (source === undefined) notice(message);
}

async function mergeInputs(
  inputs: Input[],
  options: MergeOptions,
  output: string | undefined,
): Promise<Exit> {
  if (output !== undefined && inputs.some(({ path }) => isSameFile(path, output)))
    throw new UsageError(`${output} is an input, which merge never overwrites.`);
  const file = output === undefined ? undefined : new FileReplacement(output);
  try {
    const sources = inputs.map(({ path, source, rules }) => ({ name: path, source, rules }));
    const size = sources.reduce((sum, { source }) => sum + source.size, 0);
    const task = mergeTask(sources, { ...options, rules: inputs[0].rules }, file?.write ?? writeBytes);
    const { notices, refusal } = await withProgress('Merging', size, task);
    tellAll(inputs, refusal?.reasons ?? notices);
    if (refusal) {
      notice(`Nothing was merged.${refusal.canForce ? ' Mend these, or use --force to merge anyway.' : ''}`);
      return Exit.Faults;
    }
    for (const input of inputs) input.throwIfChanged();
    file?.commit();
    return Exit.Clean;
  } finally {
    await file?.close();
  }
}

export const merge: Command<{ output?: string; to?: string; ndm?: boolean; force?: boolean }> = {
  usage: `FILE... [-o OUT] [--to ${ENCODINGS.join('|')}] [--ndm] [--force]`,
  summary: 'Join the ephemerides of one object, the newer winning, or put any messages into one <ndm>.',
  options: [
    ['-o, --output <OUT>', 'The file to write. The default is standard output.'],
    ['--to <ENCODING>', "The default is the first file's for a joined ephemeris, and xml otherwise."],
    ['--ndm', 'Keep the messages apart, even ephemerides of one object.'],
    ['--force', 'Carry errors over as they are.'],
  ],
  run(positionals, { output, to, ndm, force }) {
    const paths = positionals.flatMap(expandWildcards);
    if (paths.length === 0) throw new UsageError('Name the files to merge.');
    const options = { ndm, force, to: to === undefined ? undefined : oneOf('--to', to, ENCODINGS) };
    return withInputs('merge', paths, (inputs) =>
      mergeInputs(inputs, options, output === STANDARD_INPUT ? undefined : output),
    );
  },
};
