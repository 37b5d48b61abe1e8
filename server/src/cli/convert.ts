import { fstatSync } from 'node:fs';
import { convertTask, type ConvertOptions, type Note, type Outcome } from '../api/convert';
import { locate } from '../api/sources';
import { statsOf } from '../disk/descriptors';
import { FileReplacement } from '../disk/replacement';
import { Exit, oneOf, UsageError, type Command } from './command';
import { STANDARD_INPUT, visitOnlyInput, type Input } from './inputs';
import { notice, withProgress, writeBytes } from './terminal';

const TARGETS = ['xml', 'kvn', 'json', 'csv', 'tle'] as const;
const FORMS = ['ocm', 'published'] as const;

interface Values {
  to?: string;
  as?: string;
  output?: string;
  force?: boolean;
  qualified?: boolean;
}

function readTarget({ to, as, qualified }: Values): ConvertOptions {
  if (qualified && to !== 'xml') throw new UsageError('--qualified needs --to xml.');
  if (as === undefined) return { to: oneOf('--to', to, TARGETS) };
  const form = oneOf('--as', as, FORMS);
  return {
    as: form,
    to: to === undefined ? undefined : oneOf(`With --as, --to`, to, ['xml', 'kvn'] as const),
  };
}

function isSameFile(input: string, output: string): boolean {
  const from = input === STANDARD_INPUT ? fstatSync(0) : statsOf(input);
  const to = statsOf(output);
  return to?.isFile() === true && from?.dev === to.dev && from.ino === to.ino;
}

function tell({ path, source }: Input, notes: readonly Note[]): void {
  locate(source, notes).forEach(({ start }, at) =>
    notice(`${path}:${start.line + 1}:${start.character + 1}: ${notes[at].message}`),
  );
}

async function convertInput(
  input: Input,
  options: ConvertOptions,
  output: string | undefined,
): Promise<Outcome> {
  const { path, source } = input;
  const file = output === undefined ? undefined : new FileReplacement(output, { input });
  try {
    const outcome = await withProgress(
      path,
      source.size,
      convertTask(source, options, file?.write ?? writeBytes),
    );
    tell(input, outcome.refusal?.reasons ?? outcome.notices);
    if (!outcome.refusal) file?.commit();
    return outcome;
  } finally {
    await file?.close();
  }
}

export const convert: Command<Values> = {
  usage: `FILE --to ${TARGETS.join('|')} [--as ${FORMS.join('|')}] [-o OUT] [--force] [--qualified]`,
  summary: 'Write a message, or a TLE, JSON or CSV of OMMs, in another format.',
  options: [
    ['--to <FORMAT>', 'The format to write. json and tle hold OMMs; csv holds OMMs or records.'],
    [
      '--as <FORM>',
      'ocm makes an OEM an OCM; published updates a 2011 CDM or a 2021 OCM to the published format. Without --to, the encoding stays.',
    ],
    ['-o, --output <OUT>', 'The file to write. The default is standard output.'],
    ['--force', 'Carry errors over as they are; leave out the OMMs of a catalogue that fit no TLE.'],
    ['--qualified', 'Give XML elements the ndm: prefix.'],
  ],
  run(positionals, values) {
    const options = {
      ...readTarget(values),
      force: values.force,
      qualified: values.qualified,
    };
    const output = values.output === STANDARD_INPUT ? undefined : values.output;
    return visitOnlyInput('convert', positionals, async (input) => {
      if (output !== undefined && isSameFile(input.path, output))
        throw new UsageError(`${output} is the input, which convert never overwrites.`);
      const { refusal } = await convertInput(input, { ...options, rules: input.rules }, output);
      if (!refusal) return Exit.Clean;
      notice(
        `Nothing was converted.${refusal.canForce ? ' Mend these, or use --force to convert anyway.' : ''}`,
      );
      return Exit.Faults;
    });
  },
};
