import { FORMS, WRITTEN_FORMATS, type ConvertOptions } from '../api/convert';
import { parseSettings } from '../api/wanted';
import { FileReplacement } from '../disk/replacement';
import { Exit, oneOf, UsageError, type Command } from './command';
import { convertIntoFolder } from './convert-folder';
import { convertInput, isSameFile, type Conversion } from './convert-input';
import { EPHEMERIS_OPTIONS, ephemerisOptionsOf, type EphemerisValues } from './ephemeris-options';
import { STANDARD_INPUT, visitOnlyInput } from './inputs';
import { notice } from './terminal';

const TARGETS = WRITTEN_FORMATS.map(({ id }) => id);

interface Values extends EphemerisValues {
  to?: string;
  as?: string;
  toVersion?: string;
  set?: string[];
  for?: string;
  output?: string;
  outDir?: string;
  force?: boolean;
  qualified?: boolean;
}

function optionsOf({ to, as, toVersion, set: settings = [], force, qualified }: Values): ConvertOptions {
  const set = parseSettings(settings);
  if (typeof set === 'string') throw new UsageError(set);
  if (qualified && to !== 'xml') throw new UsageError('--qualified needs --to xml.');
  return {
    to: to === undefined ? undefined : oneOf('--to', to, TARGETS),
    as: as === undefined ? undefined : oneOf('--as', as, FORMS),
    toVersion,
    set,
    force,
    qualified,
  };
}

function convertOne(paths: string[], output: string | undefined, options: Conversion): Promise<Exit> {
  return visitOnlyInput('convert without --out-dir', paths, async (input) => {
    if (output !== undefined && isSameFile(input.path, output))
      throw new UsageError(`${output} is the input, which convert never overwrites.`);
    const file = output === undefined ? undefined : new FileReplacement(output, { input });
    const { refusal } = await convertInput(input, options, file);
    if (!refusal) return Exit.Clean;
    notice(
      `Nothing was converted.${refusal.canForce ? ' Mend these, or use --force to convert anyway.' : ''}`,
    );
    return Exit.Faults;
  });
}

export const convert: Command<Values> = {
  usage: `PATH... [-o OUT | --out-dir DIR] [--to ${TARGETS.join('|')}] [OPTION...]`,
  summary: 'Write messages in another format, type, version, frame or span.',
  options: [
    ['-o, --output <OUT>', 'The file to write. The default is standard output.'],
    ['--out-dir <DIR>', 'Write a file for each input into this folder.'],
    ['--to <FORMAT>', 'The format to write. Without it XML stays XML, and all else becomes KVN.'],
    [
      '--as <FORM>',
      'ocm makes an OEM an OCM; oem makes an OCM an OEM, or propagates a TLE or OMM; opm takes out the state at --start; published updates a 2011 CDM or a 2021 OCM to the published format.',
    ],
    ['--to-version <V>', 'The version to write, higher or lower. --force leaves out what it cannot hold.'],
    ...EPHEMERIS_OPTIONS,
    [
      '--for <PROFILE>',
      'Take the steps that a receiver needs: space-track, tracss, or a profile of your own.',
    ],
    ['--set <KEYWORD=VALUE>...', 'Give or replace a value; without one, remove the keyword.'],
    [
      '--force',
      'Carry errors over as they are; leave out the entries of a catalogue that cannot be converted.',
    ],
    ['--qualified', 'Give XML elements the ndm: prefix.'],
  ],
  run(paths, values) {
    const { output, outDir } = values;
    const options = { ...optionsOf(values), ...ephemerisOptionsOf(values), for: values.for };
    if (outDir === undefined)
      return convertOne(paths, output === STANDARD_INPUT ? undefined : output, options);
    if (output !== undefined) throw new UsageError('Give -o or --out-dir, not both.');
    return convertIntoFolder(paths, outDir, options);
  },
};
