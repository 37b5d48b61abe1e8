import { checkTask, documentedRules, type FixOptions, type Severity } from '../api/check';
import { locate, otherFormatOf, storing, type Source } from '../api/sources';
import { closest } from '../api/text';
import { copyTask, fixFileTask } from '../disk/fix-file';
import { Exit, oneOf, UsageError, type Command } from './command';
import { skipped, STANDARD_INPUT, visitInputs, type Input } from './inputs';
import { githubReporter } from './reports/github';
import { jsonReporter } from './reports/json';
import type { FileReport, Print, Reporter } from './reports/report';
import { sarifReporter } from './reports/sarif';
import { statisticsReporter, statisticsTable } from './reports/statistics';
import { textReporter } from './reports/text';
import { Totals } from './reports/totals';
import { rewriting } from './rewrite';
import { notice, print, printError, wantsColour, withProgress, writeBytes } from './terminal';

const REPORTERS = {
  text: (to: Print): Reporter => textReporter(to, () => to === print && wantsColour()),
  json: jsonReporter,
  github: githubReporter,
  sarif: (to: Print): Reporter => sarifReporter(to, notice),
};

const FORMATS = Object.keys(REPORTERS) as (keyof typeof REPORTERS)[];

type Format = (typeof FORMATS)[number];

interface Values {
  format?: string;
  fix?: boolean;
  only?: string[];
  strict?: boolean;
  quiet?: boolean;
  statistics?: boolean;
  config?: string;
  profile?: string[];
}

function rulesToFix({ only, fix }: Values): string[] | undefined {
  if (!only) return undefined;
  if (!fix) throw new UsageError('--only needs --fix.');
  const known = documentedRules().map(({ id }) => id);
  const ids = only.flatMap((list) => list.split(',')).map((id) => id.trim());
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return ids;
  const meant = closest(unknown, known);
  throw new UsageError(`"${unknown}" is not a rule${meant ? `; did you mean ${meant}?` : '.'}`);
}

function reporterFor(format: Format, { statistics }: Values, to: Print): Reporter {
  return statistics && format === 'text' ? statisticsReporter(to) : REPORTERS[format](to);
}

type Show = (source: Source, result: FileReport['result']) => void;

/** Gives how many fixes were made. */
function fixInput(input: Input, options: Omit<FixOptions, 'store'>, show: Show): Promise<number> {
  const { path, source } = input;
  return rewriting(input, ({ write, always, commit }) => {
    const task = fixFileTask(source, { ...options, write, always }, (result) => {
      commit();
      show(result.source, { ...result, format: result.encoding });
      if (result.areWithheld)
        notice(`${path} is not fixed, since its fixes would lead to more errors; mend its structure first.`);
      return result.fixed;
    });
    return withProgress(path, source.size, task);
  });
}

/** A fix is an edit of KVN or XML. Standard input goes to standard output all the same. */
async function leaveUnfixed({ path, source, isNamed }: Input, format: string): Promise<void> {
  if (isNamed) notice(`${path} is left as it is: only KVN and XML can be fixed, not ${format}.`);
  if (path === STANDARD_INPUT)
    await withProgress(path, source.size, copyTask(source, storing(source, writeBytes)));
}

export const check: Command<Values> = {
  usage: '[OPTIONS] PATH...',
  summary: 'Report every mistake in files, folders or standard input (-).',
  options: [
    ['--format <FORMAT>', `How to print the findings: ${FORMATS.join(', ')}. The default is text.`],
    ['--fix', 'Apply the safe fixes, and report what is left.'],
    ['--only <RULE,...>...', 'With --fix, fix only what these rules find.'],
    ['--strict', 'Exit with 1 on warnings too.'],
    ['--quiet', 'Show only errors; with --strict, warnings too.'],
    ['--statistics', 'Show how often each rule was broken. In text, this takes the place of the findings.'],
    ['--config <FILE>', 'Apply this configuration to every file, instead of the nearest ccsds-nav.json.'],
    [
      '--profile <NAME>...',
      'Hold the files to a profile of ccsds-nav.json, or to space-track or tracss. It can be repeated.',
    ],
  ],
  async run(paths, values) {
    const format = oneOf('--format', values.format ?? 'text', FORMATS);
    const only = rulesToFix(values);
    const reporter = reporterFor(
      format,
      values,
      values.fix && paths.includes(STANDARD_INPUT) ? printError : print,
    );
    const failing: Severity[] = values.strict ? ['error', 'warning'] : ['error'];
    const isShown = ({ severity }: { severity: Severity }): boolean =>
      !values.quiet || failing.includes(severity);
    const scratch = { buffer: new Uint8Array(0) };
    const totals = new Totals();
    const checkInput = async (input: Input): Promise<void> => {
      const { path, source, rules } = input;
      const options = { rules, scratch };
      const show: Show = (read, result) => {
        totals.add(result);
        const findings = result.findings.filter(isShown);
        reporter.file({
          path,
          source: read,
          result: { ...result, findings },
          ranges: locate(read, findings),
        });
      };
      const unfixable = values.fix ? otherFormatOf(source) : undefined;
      if (unfixable) await leaveUnfixed(input, unfixable.title);
      if (values.fix && !unfixable) totals.fixed += await fixInput(input, { ...options, only }, show);
      else show(source, await withProgress(path, source.size, checkTask(source, options)));
    };
    const visit = await visitInputs(paths, checkInput, { profiles: values.profile, config: values.config });
    const statistics = values.statistics ? totals.statistics().filter(isShown) : undefined;
    reporter.end({ problems: visit.problems, accepted: totals.accepted, statistics });
    // These two formats have no place for it.
    if (statistics && (format === 'github' || format === 'sarif')) printError(statisticsTable(statistics));
    const isForPeople = format === 'text' || format === 'github';
    if (visit.ignored > 0 || (totals.files > 0 && (isForPeople || visit.passedOver > 0)))
      notice([...totals.summary(), ...skipped(visit)].join(' '));
    if (visit.problems.length > 0) return Exit.Trouble;
    return failing.some((severity) => totals.count(severity) > 0) ? Exit.Faults : Exit.Clean;
  },
};
