import { formatTask, writeFormattedTask, type Formatted } from '../api/format';
import {
  detect,
  isMeantForEncoding,
  locate,
  otherFormatOf,
  storing,
  type Source,
  type Task,
} from '../api/sources';
import { counted, grouped, printable } from '../api/text';
import { Exit, type Command } from './command';
import { skipped, STANDARD_INPUT, visitInputs, type Input } from './inputs';
import { rewriting } from './rewrite';
import { notice, print, withProgress } from './terminal';

async function runFormatting({ path, source }: Input, task: Task<Formatted>): Promise<Formatted> {
  const result = await withProgress(path, source.size, task);
  const { brokenAt } = result;
  if (brokenAt !== undefined) {
    const [{ start }] = locate(source, [{ start: brokenAt, end: brokenAt }]);
    notice(`${path} is not well-formed XML, so nothing after line ${start.line + 1} is formatted.`);
  }
  return result;
}

function formatInput(input: Input): Promise<Formatted> {
  const { source } = input;
  return rewriting(input, async ({ write, always, commit }) => {
    const result = await runFormatting(input, writeFormattedTask(source, storing(source, write), always));
    commit();
    return result;
  });
}

function whyNotFormatted(source: Source): string | undefined {
  const other = otherFormatOf(source);
  if (other) return `It is left as it is: only KVN and XML are laid out, not ${other.title}.`;
  const detection = detect(source);
  return detection.encoding === undefined ? detection.seems : undefined;
}

export const format: Command<{ check?: boolean }> = {
  usage: '[--check] PATH...',
  summary: 'Align KVN and indent XML, in place; standard input (-) goes to standard output.',
  options: [
    ['--check', 'Change nothing: list the files that would change, and exit with 1 if there are any.'],
  ],
  async run(positionals, values) {
    const totals = { files: 0, changed: 0, unread: 0 };
    const formatOne = async (input: Input): Promise<void> => {
      const { path, source } = input;
      const why = whyNotFormatted(source);
      if (why !== undefined) {
        totals.unread++;
        return notice(`Cannot format ${path}. ${why}`);
      }
      const { changes } = await (values.check
        ? runFormatting(input, formatTask(source))
        : formatInput(input));
      totals.files++;
      if (changes > 0) totals.changed++;
      if (changes > 0 && values.check) print(`${printable(path)}\n`);
    };
    const visit = await visitInputs(positionals, formatOne, {
      isWanted: (source) => isMeantForEncoding(source) && !otherFormatOf(source),
    });
    const { files, changed, unread } = totals;
    const outcome = `${grouped(changed)} of ${counted(files, 'file')}`;
    const summary = values.check ? `Would change ${outcome}.` : `Changed ${outcome}.`;
    if (files + visit.ignored > 0 && (values.check || positionals.some((path) => path !== STANDARD_INPUT)))
      notice([summary, ...skipped(visit)].join(' '));
    if (visit.problems.length > 0 || unread > 0) return Exit.Trouble;
    return values.check && changed > 0 ? Exit.Faults : Exit.Clean;
  },
};
