import { readTask } from '../document/read';
import { Summariser, summaryJson, summaryText, type MessageSummary } from '../features/summary';
import { counted } from '../rules/wording';
import { isNumber } from '../values/number';
import { Exit, oneOf, UsageError, type Command } from './command';
import { visitOnlyInput, type Input } from './inputs';
import { notice, print, withProgress } from './terminal';

const FORMATS = ['text', 'json'] as const;

/** Messages are printed as they end, so that a catalogue is never held whole. */
interface Layout {
  open: string;
  message(summary: MessageSummary): string;
  between: string;
  close: string;
}

const LAYOUTS: Record<(typeof FORMATS)[number], Layout> = {
  text: { open: '', message: summaryText, between: '\n', close: '' },
  json: {
    open: '{\n  "messages": [',
    message: (summary) => `\n${summaryJson(summary)}`.replaceAll('\n', '\n    '),
    between: ',',
    close: '\n  ]\n}\n',
  },
};

function radiusOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const radius = Number(text);
  if (isNumber(text) && radius > 0 && radius < Infinity) return radius;
  throw new UsageError(`--hbr must be a number of metres above zero, not "${text}".`);
}

async function summarise(
  { path, source, rules }: Input,
  layout: Layout,
  hardBodyRadius?: number,
): Promise<Exit> {
  let count = 0;
  const onMessage = (summary: MessageSummary): void =>
    print((count++ > 0 ? layout.between : layout.open) + layout.message(summary));
  const listener = new Summariser({ hardBodyRadius, onMessage });
  const { findings } = await withProgress(path, source.size, readTask(source, { rules, listener }));
  print((count > 0 ? '' : layout.open) + layout.close);
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (count === 0) {
    notice(`${path}: ${errors.at(0)?.message ?? 'There is no message to summarise.'}`);
    return Exit.Faults;
  }
  const total = errors.reduce((sum, finding) => sum + finding.count, 0);
  if (total > 0) notice(`${path} has ${counted(total, 'error')}; see ccsds-nav check.`);
  return Exit.Clean;
}

export const inspect: Command<{ format?: string; hbr?: string }> = {
  usage: `FILE [--format ${FORMATS.join('|')}] [--hbr METRES]`,
  summary: 'Say what a message holds: objects, spans, gaps, orbits, collision probability.',
  options: [
    ['--format <FORMAT>', 'How to print the summary. The default is text.'],
    [
      '--hbr <METRES>',
      "The combined hard-body radius of a CDM's two objects, instead of that in its comments.",
    ],
  ],
  run(positionals, values) {
    const layout = LAYOUTS[oneOf('--format', values.format ?? 'text', FORMATS)];
    const radius = radiusOf(values.hbr);
    return visitOnlyInput('inspect', positionals, (input) => summarise(input, layout, radius));
  },
};
