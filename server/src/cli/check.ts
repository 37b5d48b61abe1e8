import { fixFileTask } from '../disk/fix-file';
import { FileReplacement } from '../disk/replacement';
import { locate } from '../document/locate';
import { readTask, type ReadOptions, type ReadResult } from '../document/read';
import type { Source } from '../document/source';
import { RuleSet } from '../rules/rule-set';
import { counted } from '../rules/wording';
import { Exit, oneOf, readArguments, type Command } from './command';
import { STANDARD_INPUT, visitInputs, type Input } from './inputs';
import { jsonReporter } from './reports/json';
import type { Print, Reporter } from './reports/report';
import { textReporter } from './reports/text';
import { notice, print, printError, wantsColour, withProgress, writeBytes } from './terminal';

const REPORTERS = {
  text: (to: Print): Reporter => textReporter(to, to === print && wantsColour()),
  json: jsonReporter,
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

  summary(passedOver: number): string {
    const found = [
      ...(this.error + this.warning === 0
        ? ['no errors']
        : [counted(this.error, 'error'), counted(this.warning, 'warning')]),
      ...(this.info > 0 ? [counted(this.info, 'note')] : []),
    ];
    return [
      `Checked ${counted(this.files, 'file')}: ${found.join(', ')}.`,
      ...(this.fixed > 0 ? [`Fixed ${this.fixed.toLocaleString('en')}.`] : []),
      ...(this.fixable > 0 ? [`--fix would mend ${this.fixable.toLocaleString('en')}.`] : []),
      ...(passedOver > 0 ? [`Passed over ${counted(passedOver, 'other file')}.`] : []),
    ].join(' ');
  }
}

type Show = (source: Source, result: ReadResult) => void;

/** Gives how many fixes were made. Standard input is fixed onto standard output. */
async function fixInput({ path, source }: Input, options: ReadOptions, show: Show): Promise<number> {
  let file: FileReplacement | undefined;
  const always = path === STANDARD_INPUT;
  const write = always
    ? writeBytes
    : (bytes: Uint8Array): void => (file ??= new FileReplacement(path)).write(bytes);
  const task = fixFileTask(source, { ...options, write, always }, (result) => {
    file?.commit();
    show(result.source, result);
    return result.fixed;
  });
  try {
    return await withProgress(path, source.size, task);
  } finally {
    file?.close();
  }
}

export const check: Command = {
  usage: `[--format ${FORMATS.join('|')}] [--fix] [--strict] PATH...`,
  summary: 'Report every mistake in files, folders or standard input (-).',
  options: [
    ['--format FORMAT', 'How to print the findings. The default is text.'],
    ['--fix', 'Apply the safe fixes, and report what is left.'],
    ['--strict', 'Exit with 1 on warnings too.'],
  ],
  async run(args) {
    const { values, positionals } = readArguments(args, {
      format: { type: 'string' },
      fix: { type: 'boolean' },
      strict: { type: 'boolean' },
    });
    const format = oneOf('--format', values.format ?? 'text', FORMATS);
    const reporter = REPORTERS[format](
      values.fix && positionals.includes(STANDARD_INPUT) ? printError : print,
    );
    const options = { rules: new RuleSet(), scratch: { buffer: new Uint8Array(0) } };
    const totals = new Totals();
    const { passedOver, hadTrouble } = await visitInputs(positionals, async (input) => {
      const { path, source } = input;
      const show: Show = (read, result) => {
        totals.add(result);
        reporter.file({ path, source: read, result, ranges: locate(read, result.findings) });
      };
      if (values.fix) totals.fixed += await fixInput(input, options, show);
      else show(source, await withProgress(path, source.size, readTask(source, options)));
    });
    reporter.end();
    if (totals.files > 0 && (format === 'text' || passedOver > 0)) notice(totals.summary(passedOver));
    if (hadTrouble) return Exit.Trouble;
    return totals.error > 0 || (values.strict && totals.warning > 0) ? Exit.Faults : Exit.Clean;
  },
};
