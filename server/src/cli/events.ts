import {
  EventAssessor,
  eventsCsv,
  eventsText,
  eventWithHistory,
  groupByEvent,
  type Gathered,
  type RankedEvent,
  type Skipped,
} from '../api/events';
import type { Task } from '../api/sources';
import { counted, isNumber } from '../api/text';
import { filesUnder, gatherFile } from '../disk/conjunction-files';
import { openStream } from '../disk/file-source';
import { elementText } from '../disk/json-list';
import type { Found } from '../disk/walk';
import { expandWildcards } from '../disk/wildcards';
import { Exit, oneOf, UsageError, type Command } from './command';
import { HBR_OPTION, radiusOf } from './hard-body';
import { STANDARD_INPUT } from './inputs';
import { notice, print, withProgress } from './terminal';

const FORMATS = ['text', 'json', 'csv'] as const;

function thresholdOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (isNumber(text) && Number(text) >= 0 && Number(text) <= 1) return Number(text);
  throw new UsageError(`--fail-above must be a probability from 0 to 1, such as 1e-4, not "${text}".`);
}

/** Yields how many files are done. */
function* gatherAll(files: readonly Found[]): Task<Gathered[]> {
  const gathered: Gathered[] = [];
  for (const file of files) {
    const open = file.path === STANDARD_INPUT ? () => openStream(0) : undefined;
    yield gathered.push(yield* gatherFile(file, gathered.length, open));
  }
  return gathered;
}

async function gather(patterns: readonly string[]): Promise<Gathered> {
  if (patterns.length === 0)
    throw new UsageError('Name at least one file or folder, or - for standard input.');
  const { files, skipped } = filesUnder(
    patterns.filter((each) => each !== STANDARD_INPUT).flatMap(expandWildcards),
  );
  if (patterns.includes(STANDARD_INPUT)) files.push({ path: STANDARD_INPUT, isNamed: true });
  const gathered = await withProgress('Reading', files.length, gatherAll(files));
  return {
    messages: gathered.flatMap(({ messages }) => messages),
    skipped: [...skipped, ...gathered.flatMap((each) => each.skipped)],
  };
}

/** Each event is printed as soon as its history is computed. */
async function printJson(events: RankedEvent[], assessor: EventAssessor, skipped: Skipped[]): Promise<void> {
  const element = (value: object, at: number): string =>
    elementText(JSON.stringify(value, null, 2), 2, at === 0);
  print('{\n  "events": [');
  for (const [at, event] of events.entries())
    print(
      element(await withProgress('History', event.messages.length, eventWithHistory(event, assessor)), at),
    );
  print(`\n  ],\n  "skipped": [${skipped.map(element).join('')}\n  ]\n}\n`);
}

/** Whether any event is above the threshold. */
function gate(events: RankedEvent[], threshold: number): boolean {
  const above = events.filter(({ row }) => row.risk && row.risk.probability > threshold).length;
  const unknown = events.filter(({ row }) => !row.risk).length;
  if (above > 0) notice(`Above ${threshold.toExponential()}: ${counted(above, 'event')}.`);
  if (unknown > 0) notice(`Not judged, for want of any probability: ${counted(unknown, 'event')}.`);
  return above > 0;
}

export const events: Command<{ format?: string; hbr?: string; failAbove?: string }> = {
  usage: `PATH... [--format ${FORMATS.join('|')}] [--hbr METRES] [--fail-above P]`,
  summary: 'Group CDMs by conjunction event, and list the riskiest first.',
  options: [
    ['--format <FORMAT>', "How to print the events. The default is text; json has each event's history too."],
    HBR_OPTION,
    ['--fail-above <P>', "Exit with 1 if an event's newest message has a probability above P."],
  ],
  async run(patterns, values) {
    const format = oneOf('--format', values.format ?? 'text', FORMATS);
    const [assessor, threshold] = [new EventAssessor(radiusOf(values.hbr)), thresholdOf(values.failAbove)];
    const { messages, skipped } = await gather(patterns);
    const groups = groupByEvent(messages);
    const ranked = await withProgress('Computing', groups.length, assessor.rank(groups));
    if (format === 'json') await printJson(ranked, assessor, skipped);
    else print((format === 'csv' ? eventsCsv : eventsText)(ranked.map(({ row }) => row)));

    for (const { path, reason } of skipped) notice(reason.includes(path) ? reason : `${path}: ${reason}`);
    const count = groups.reduce((sum, group) => sum + group.messages.length, 0);
    if (count === 0) notice(`There is no usable CDM in ${patterns.join(', ')}.`);
    else notice(`${counted(groups.length, 'event')}, from ${counted(count, 'message')}.`);
    if (threshold !== undefined && gate(ranked, threshold)) return Exit.Faults;
    return skipped.length > 0 || count === 0 ? Exit.Trouble : Exit.Clean;
  },
};
