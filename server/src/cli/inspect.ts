import { countOf, whyNoMessage } from '../api/diagnostics';
import { gatheringText, inspectTask, summaryJson, type SummaryOptions } from '../api/inspect';
import { counted, printable } from '../api/text';
import { elementText, JsonList } from '../disk/json-list';
import { Exit, oneOf, type Command } from './command';
import { HBR_OPTION, radiusOf } from './hard-body';
import { namesOneFile, skipped, visitInputs, type Input } from './inputs';
import { notice, print, printBytes, withProgress } from './terminal';

const FORMATS = ['text', 'json'] as const;

/** Messages are printed as they end, and their parts are passed on as those end, so that nothing is held whole. */
interface Printer extends SummaryOptions {
  /** Called only where there may be several files. */
  beginFile(path: string): void;
  end?(): void;
}

function textPrinter(): Printer {
  let count = 0;
  let heading = '';
  return {
    ...gatheringText((text) => {
      print((count++ > 0 ? '\n' : '') + heading + text);
      heading = '';
    }),
    beginFile: (path) => void (heading = `==> ${printable(path)} <==\n`),
  };
}

function jsonPrinter(): Printer {
  const opening = '{\n  "messages": [';
  const [segments, series] = [new JsonList('segments', 4), new JsonList('series', 6)];
  let count = 0;
  let path: string | undefined;
  return {
    beginFile: (next) => void (path = next),
    onSeries: (each) => series.add(summaryJson(each)),
    onSegment: (segment) => segments.add(summaryJson(segment), series),
    onMessage(message): void {
      const isFirst = count++ === 0;
      const withPath = { path, ...message };
      segments.writeWithin(
        (isFirst ? opening : '') + elementText(summaryJson(withPath), 2, isFirst),
        printBytes,
      );
    },
    end: () => print(`${count > 0 ? '' : opening}\n  ]\n}\n`),
  };
}

const PRINTERS = { text: textPrinter, json: jsonPrinter };

async function summarise(
  { path, source, rules }: Input,
  printer: Printer,
  hardBodyRadius?: number,
): Promise<Exit> {
  const task = inspectTask(source, { ...printer, rules, hardBodyRadius });
  const { findings, messages } = await withProgress(path, source.size, task);
  if (messages === 0) {
    notice(`${path}: ${whyNoMessage(findings, 'There is no message to summarise.')}`);
    return Exit.Faults;
  }
  const total = countOf(findings, 'error');
  if (total > 0) notice(`${path} has ${counted(total, 'error')}; see ccsds-nav check.`);
  return Exit.Clean;
}

export const inspect: Command<{ format?: string; hbr?: string }> = {
  usage: `PATH... [--format ${FORMATS.join('|')}] [--hbr METRES]`,
  summary: 'Say what messages hold: objects, spans, gaps, orbits, collision probability.',
  options: [['--format <FORMAT>', 'How to print the summary. The default is text.'], HBR_OPTION],
  async run(positionals, values) {
    const printer = PRINTERS[oneOf('--format', values.format ?? 'text', FORMATS)]();
    const radius = radiusOf(values.hbr);
    const isSingle = namesOneFile(positionals);
    const exits: Exit[] = [];
    const inspectInput = async (input: Input): Promise<void> => {
      if (!isSingle) printer.beginFile(input.path);
      exits.push(await summarise(input, printer, radius));
    };
    const visit = await visitInputs(positionals, inspectInput, { evenIgnored: true });
    if (exits.length > 0 || !isSingle) printer.end?.();
    if (skipped(visit).length > 0) notice(skipped(visit).join(' '));
    if (visit.problems.length > 0) return Exit.Trouble;
    return exits.includes(Exit.Faults) ? Exit.Faults : Exit.Clean;
  },
};
