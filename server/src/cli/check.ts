import { fixFileTask } from '../disk/fix-file';
import { locate } from '../document/locate';
import { readTask, type ReadOptions, type ReadResult } from '../document/read';
import type { Source } from '../document/source';
import { counted } from '../rules/wording';
import { grouped } from '../values/number';
import { Exit, oneOf, type Command } from './command';
import { skipped, STANDARD_INPUT, visitInputs, type Input, type Visit } from './inputs';
import { githubReporter } from './reports/github';
import { jsonReporter } from './reports/json';
import type { Print, Reporter } from './reports/report';
import { sarifReporter } from './reports/sarif';
import { textReporter } from './reports/text';
import { rewriting } from './rewrite';
import { notice, print, printError, wantsColour, withProgress } from './terminal';

const REPORTERS = {
  text: (to: Print): Reporter => textReporter(to, () => to === print && wantsColour()),
  json: jsonReporter,
  github: githubReporter,
  sarif: sarifReporter,
};

const FORMATS = Object.keys(REPORTERS) as (keyof typeof REPORTERS)[];

class Totals {
  files = 0;
  error = 0;
  warning = 0;
  info = 0;
  fixable = 0;
  fixed = 0;

  add({ findings }: ReadResult): void {
    this.files++;
    for (const { severity, count, fixes } of findings) {
      this[severity] += count;
      if (fixes.some((fix) => fix.safe)) this.fixable += count;
    }
  }

  summary(visit: Visit): string {
    const found = [
      ...(this.error + this.warning === 0
        ? ['no errors']
        : [counted(this.error, 'error'), counted(this.warning, 'warning')]),
      ...(this.info > 0 ? [counted(this.info, 'note')] : []),
    ];
    return [
      `Checked ${counted(this.files, 'file')}: ${found.join(', ')}.`,
      ...(this.fixed > 0 ? [`Fixed ${grouped(this.fixed)}.`] : []),
      ...(this.fixable > 0 ? [`--fix would mend ${grouped(this.fixable)}.`] : []),
      ...skipped(visit),
    ].join(' ');
  }
}

type Show = (source: Source, result: ReadResult) => void;

/** Gives how many fixes were made. */
function fixInput(input: Input, options: ReadOptions, show: Show): Promise<number> {
  const { path, source } = input;
  return rewriting(input, ({ write, always, commit }) => {
    const task = fixFileTask(source, { ...options, write, always }, (result) => {
      commit();
      show(result.source, result);
      if (result.areWithheld)
        notice(`${path} is not fixed, since its fixes would lead to more errors; mend its structure first.`);
      return result.fixed;
    });
    return withProgress(path, source.size, task);
  });
}

export const check: Command<{
  format?: string;
  fix?: boolean;
  strict?: boolean;
  profile?: string[];
  config?: string;
}> = {
  usage: `[--format ${FORMATS.join('|')}] [--fix] [--strict] [--profile NAME] PATH...`,
  summary: 'Report every mistake in files, folders or standard input (-).',
  options: [
    ['--format <FORMAT>', 'How to print the findings. The default is text.'],
    ['--fix', 'Apply the safe fixes, and report what is left.'],
    ['--config <FILE>', 'Apply this configuration to every file, instead of the nearest ccsds-nav.json.'],
    ['--strict', 'Exit with 1 on warnings too.'],
    [
      '--profile <NAME>...',
      'Hold the files to a profile of ccsds-nav.json, or to tracss. It can be repeated.',
    ],
  ],
  async run(positionals, values) {
    const format = oneOf('--format', values.format ?? 'text', FORMATS);
    const reporter = REPORTERS[format](
      values.fix && positionals.includes(STANDARD_INPUT) ? printError : print,
    );
    const scratch = { buffer: new Uint8Array(0) };
    const totals = new Totals();
    const checkInput = async (input: Input): Promise<void> => {
      const { path, source, rules } = input;
      const options = { rules, scratch };
      const show: Show = (read, result) => {
        totals.add(result);
        reporter.file({ path, source: read, result, ranges: locate(read, result.findings) });
      };
      if (values.fix) totals.fixed += await fixInput(input, options, show);
      else show(source, await withProgress(path, source.size, readTask(source, options)));
    };
    const visit = await visitInputs(positionals, checkInput, {
      profiles: values.profile,
      config: values.config,
    });
    reporter.end(visit.problems);
    const isForPeople = format === 'text' || format === 'github';
    if (visit.ignored > 0 || (totals.files > 0 && (isForPeople || visit.passedOver > 0)))
      notice(totals.summary(visit));
    if (visit.problems.length > 0) return Exit.Trouble;
    return totals.error > 0 || (values.strict && totals.warning > 0) ? Exit.Faults : Exit.Clean;
  },
};
