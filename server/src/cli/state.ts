import { isGivenTime } from '../api/ephemeris';
import { stateTask, stateText } from '../api/state';
import { counted } from '../api/text';
import { parseSettings } from '../api/wanted';
import { Exit, oneOf, UsageError, type Command } from './command';
import { earthOption, EOP_OPTION, FRAME_OPTION, timeOption } from './ephemeris-options';
import { visitOnlyInput } from './inputs';
import { notice, print, withProgress } from './terminal';

const FORMATS = ['text', 'json'] as const;

export const state: Command<{
  at?: string[];
  frame?: string;
  eop?: string;
  set?: string[];
  format?: string;
}> = {
  usage: `FILE --at TIME... [--frame F] [--eop FILE] [--format ${FORMATS.join('|')}]`,
  summary: 'Give the position and velocity, or the attitude, at a time.',
  options: [
    ['--at <TIME>...', "A time in the message's time system. More may follow it."],
    FRAME_OPTION,
    EOP_OPTION,
    ['--set <KEYWORD=VALUE>...', 'Give a value that the format lacks, such as the satellite of an SP3 file.'],
    ['--format <FORMAT>', 'How to print the states. The default is text.'],
  ],
  run(operands, { at = [], frame, eop, set: settings = [], format = 'text' }) {
    const set = parseSettings(settings);
    if (typeof set === 'string') throw new UsageError(set);
    const isJson = oneOf('--format', format, FORMATS) === 'json';
    if (at.length === 0) throw new UsageError('--at is needed, with a time.');
    const further = operands.length > 1 ? operands.filter(isGivenTime) : [];
    const times = [...at.map((text) => timeOption('--at', text)), ...further];
    const paths = operands.filter((operand) => !further.includes(operand));
    const earth = earthOption(eop);
    return visitOnlyInput('state', paths, async ({ path, source, rules }) => {
      const task = stateTask(source, times, { frame, earth, rules, set });
      const { states, refusals, errors } = await withProgress(path, source.size, task);
      if (isJson) print(`${JSON.stringify({ states, refusals }, null, 2)}\n`);
      else print(states.map(stateText).join('\n'));
      for (const refusal of refusals) notice(`${path}: ${refusal}`);
      if (errors > 0) notice(`${path} has ${counted(errors, 'error')}; see ccsds-nav check.`);
      return refusals.length > 0 ? Exit.Faults : Exit.Clean;
    });
  },
};
