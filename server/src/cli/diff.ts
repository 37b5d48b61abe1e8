import { diffTask, differenceJson, differenceText, differs, keywordsCsv } from '../api/diff';
import { SAMPLE_HEADINGS, sampleCsv, type Difference, type DiffOptions } from '../api/diff';
import { isNumber } from '../api/text';
import { Exit, oneOf, UsageError, type Command } from './command';
import { earthOption, EOP_OPTION } from './ephemeris-options';
import { HBR_OPTION, radiusOf } from './hard-body';
import type { Input } from './inputs';
import { withInputs } from './open-inputs';
import { notice, print, withProgress } from './terminal';

const FORMATS = ['text', 'json', 'csv'] as const;
/** In characters of CSV, gathered before they are printed. */
const PAGE = 1 << 16;

interface Printer extends Pick<DiffOptions, 'onSample'> {
  end(difference: Difference): void;
}

/** A row for each time that is compared; without an orbit, one for each keyword. */
function csvPrinter(): Printer {
  let pending: string | undefined;
  return {
    onSample(sample, pair): void {
      pending = (pending ?? SAMPLE_HEADINGS) + sampleCsv(sample, pair);
      if (pending.length < PAGE) return;
      print(pending);
      pending = '';
    },
    end(difference): void {
      print(pending ?? keywordsCsv(difference));
      difference.notes.forEach(notice);
    },
  };
}

const PRINTERS: Record<(typeof FORMATS)[number], () => Printer> = {
  text: () => ({ end: (difference) => print(differenceText(difference)) }),
  json: () => ({ end: (difference) => print(differenceJson(difference)) }),
  csv: csvPrinter,
};

function toleranceOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (isNumber(text) && Number(text) >= 0 && Number(text) < Infinity) return Number(text);
  throw new UsageError(`--tolerance must be a number of metres, not "${text}".`);
}

function verdict(difference: Difference, tolerance: number | undefined): Exit {
  const { orbit, problem } = difference;
  if (problem) notice(problem);
  if (tolerance === undefined) return differs(difference) ? Exit.Faults : Exit.Clean;
  if (!orbit) {
    if (!problem) notice('--tolerance needs one orbit in each file: an OEM, OCM, OPM or OMM.');
    return Exit.Faults;
  }
  const isWithin = orbit.largest.distance <= tolerance;
  notice(`The orbits ${isWithin ? 'agree within' : 'differ by more than'} ${tolerance} m.`);
  return isWithin ? Exit.Clean : Exit.Faults;
}

async function compare(
  inputs: Input[],
  printer: Printer,
  options: DiffOptions,
  tolerance?: number,
): Promise<Exit> {
  const [a, b] = inputs;
  const task = diffTask(a, b, { ...options, onSample: printer.onSample });
  const result = await withProgress('Comparing', a.source.size + b.source.size, task);
  if ('unread' in result) {
    notice(`${inputs[result.side].path}: ${result.unread}`);
    return Exit.Trouble;
  }
  printer.end(result.difference);
  return verdict(result.difference, tolerance);
}

export const diff: Command<{ format?: string; tolerance?: string; hbr?: string; eop?: string }> = {
  usage: `A B [--tolerance METRES] [--format ${FORMATS.join('|')}] [--hbr METRES] [--eop FILE]`,
  summary: 'Say what differs in meaning between two messages, and how far apart their orbits are.',
  options: [
    [
      '--tolerance <METRES>',
      'Exit with 0 if the orbits are never further apart than this, whatever else differs.',
    ],
    [
      '--format <FORMAT>',
      'The default is text. csv has a row for each time, or without orbits for each keyword.',
    ],
    HBR_OPTION,
    EOP_OPTION,
  ],
  run(paths, values) {
    if (paths.length !== 2) throw new UsageError('Name two files. One may be - for standard input.');
    const printer = PRINTERS[oneOf('--format', values.format ?? 'text', FORMATS)]();
    const tolerance = toleranceOf(values.tolerance);
    const options = { hardBodyRadius: radiusOf(values.hbr), earth: earthOption(values.eop) };
    return withInputs('diff', paths, (inputs) => compare(inputs, printer, options, tolerance));
  },
};
