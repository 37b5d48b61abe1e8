import type { Block, Field, Span } from '../../message/model';
import { numberOf, timeOf } from '../../message/values';
import type { RecordLayout } from '../../standards/table';
import { isElapsedSystem } from '../../values/time';
import { duration } from '../physics/printed';
import { countsSeconds } from '../physics/setting';
import { recordCheck, type Reporter, type Rule, type RuleContext } from '../rule';
import { labelOf, shown } from '../wording';
import {
  passAllowance,
  ROUNDING,
  stepAllowance,
  stepOf,
  USUAL_STEP,
  withTime,
  type LastTimes,
} from './coverage';
import { holdsMainRecords, recordSeconds, secondsAt, secondsOf, timelineOf, type Timeline } from './timeline';
import { isAfter } from './times';

/** A keyword that states where the data start or stop. */
interface Bound {
  name: string;
  text: string;
  seconds: number;
}

/** Where data start or end, and how far from a bound that may be. NaN in either means that we cannot tell. */
interface Edge {
  seconds: number;
  allowance: number;
}

interface Run {
  timeline: Timeline;
  /** To be met by this run's first record. Emptied once that is judged. */
  starts: Bound[];
  /** START_TIME where any record may be the earliest, and otherwise NaN. */
  sharedStart: number;
  /** The earliest time so far; -Infinity once `sharedStart` is met, so that most edits leave it as it is. */
  earliest: number;
  /** By layout. */
  times: (LastTimes | undefined)[];
  /** Where it does not follow from the step. */
  allowance: number | undefined;
  /** The column of MAN_DURA, or -1, and its value on the last line. */
  durationColumn: number;
  duration: number;
}

/** Keywords that date data of an OCM or ACM outside its lines, or an OEM's covariance. */
const DATED = /^(?:EPOCH|OD_EPOCH|DC_(?:WIN_OPEN|WIN_CLOSE|EXEC_START|EXEC_STOP)|MAN_(?:BEGIN|END)_TIME)$/;

/** Those that can be read, in the order given. A span that is wrong in itself has its own finding. */
function boundsNamed(names: readonly string[], block: Block): Bound[] {
  const isReversed = (start: string, stop: string): boolean =>
    isAfter(block.find(start), block.find(stop), block);
  return names.flatMap((name) => {
    const [field, seconds] = [block.find(name), secondsAt(name, block)];
    if (!field || Number.isNaN(seconds)) return [];
    const [start, stop] = [name.replace('STOP', 'START'), name.replace('START', 'STOP')];
    const strays =
      name.startsWith('USEABLE') && (isReversed('START_TIME', name) || isReversed(name, 'STOP_TIME'));
    return strays || isReversed(start, stop) ? [] : [{ name, text: field.text, seconds }];
  });
}

/** Reports the first of `bounds` that the data start too long after. */
function judgeStart(first: Edge, bounds: readonly Bound[], at: Span, context: Reporter): void {
  const bound = bounds.find(({ seconds }) => first.seconds - seconds > first.allowance);
  if (!bound) return;
  const gap = duration(first.seconds - bound.seconds);
  context.report(
    at,
    `The data start ${gap} after ${bound.name}, ${shown(bound.text)}; records may be missing, or ${bound.name} is wrong.`,
  );
}

/** The same for an end. True if it reports. */
function judgeEnd(last: Edge, bounds: readonly Bound[], at: Span, context: Reporter): boolean {
  const bound = bounds.find(({ seconds }) => seconds - last.seconds > last.allowance);
  if (!bound) return false;
  const gap = duration(bound.seconds - last.seconds);
  context.report(
    at,
    `The data end ${gap} before ${bound.name}, ${shown(bound.text)}; the file may be cut short, or ${bound.name} is wrong.`,
  );
  return true;
}

/** `first` and `last` are of all the data under one START_TIME and STOP_TIME; `lastRecord` is of the latest run. */
type EdgeName = 'first' | 'last' | 'lastRecord';

function recallEdge(name: EdgeName, context: RuleContext): Edge | undefined {
  const numbers = context.recall(name)?.split(' ').map(Number);
  return numbers?.length === 2 ? { seconds: numbers[0], allowance: numbers[1] } : undefined;
}

function takeEdge(name: EdgeName, context: RuleContext): Edge | undefined {
  const edge = recallEdge(name, context);
  if (edge) context.remember(name, '');
  return edge;
}

/** Keeps whichever edge, with its allowance, reaches further out. */
function widen(name: EdgeName, edge: Edge, context: RuleContext): void {
  const reach = ({ seconds, allowance }: Edge): number => (name === 'first' ? -seconds : seconds) + allowance;
  const known = recallEdge(name, context);
  if (!known || Number.isNaN(reach(edge)) || reach(edge) > reach(known))
    context.remember(name, `${edge.seconds} ${edge.allowance}`);
}

function noteDated(field: Field, block: Block, context: RuleContext): void {
  const time = timeOf(field, block);
  const seconds = time
    ? secondsOf(time, timelineOf(block))
    : secondsAt('EPOCH_TZERO', block) + (numberOf(field) ?? NaN);
  const length = field.name === 'MAN_BEGIN_TIME' ? (numberOf(block.field('MAN_DURATION')) ?? 0) : 0;
  if (context.table.type !== 'OEM') widen('first', { seconds, allowance: USUAL_STEP }, context);
  widen('last', { seconds: seconds + length, allowance: USUAL_STEP }, context);
}

function closeRecords(block: Block, context: RuleContext): void {
  const last = takeEdge('lastRecord', context);
  const isReported =
    last && judgeEnd(last, boundsNamed(['USEABLE_STOP_TIME'], block), labelOf(block.last), context);
  if (isReported) widen('last', { seconds: Infinity, allowance: 0 }, context);
}

function closeData(data: Block, context: RuleContext): void {
  const hasRecords = context.recall('hasRecords') === 'yes';
  if (hasRecords) context.remember('hasRecords', '');
  if (context.table.type !== 'OCM') closeRecords(data, context);
  const [first, last] = [takeEdge('first', context), takeEdge('last', context)];
  // A segment without records has its own finding, and an OCM or ACM without them has no span to fill.
  if (!hasRecords) return;
  // So have data that lie wholly outside the span.
  if (last && last.seconds < secondsAt('START_TIME', data)) return;
  if (first && first.seconds > secondsAt('STOP_TIME', data)) return;
  const start = data.find('START_TIME');
  if (first && start) judgeStart(first, boundsNamed([start.name], data), start.valueSpan, context);
  // What ends an OCM or ACM is often not its latest data.
  const stop = /^[OA]CM$/.test(context.table.type) ? data.find('STOP_TIME') : undefined;
  if (last) judgeEnd(last, boundsNamed(['STOP_TIME'], data), stop?.valueSpan ?? labelOf(data.last), context);
}

function startRun(block: Block, layouts: readonly RecordLayout[], context: RuleContext): Run | undefined {
  const { type } = context.table;
  const isEphemeris = type === 'OEM' || type === 'AEM';
  const [start, stop] = [secondsAt('START_TIME', block), secondsAt('STOP_TIME', block)];
  const isStated =
    !Number.isNaN(start) ||
    !Number.isNaN(stop) ||
    block.has('USEABLE_STOP_TIME') ||
    block.has('USEABLE_START_TIME');
  // A TDM's span is in UTC, which says nothing of times counted from an event.
  const isElapsed = type === 'TDM' && isElapsedSystem(block.value('TIME_SYSTEM'));
  if (!isStated || !countsSeconds(block) || isElapsed) return undefined;
  const interval = numberOf(block.find('INTEGRATION_INTERVAL')) ?? 0;
  const sideAllowance = holdsMainRecords(block) ? undefined : USUAL_STEP;
  return {
    timeline: timelineOf(block),
    starts: boundsNamed(
      isEphemeris
        ? ['USEABLE_START_TIME', 'START_TIME']
        : block.group.id === 'traj'
          ? ['USEABLE_START_TIME']
          : [],
      block,
    ),
    sharedStart: isEphemeris ? NaN : start,
    earliest: Infinity,
    times: layouts.map(() => undefined),
    allowance: type === 'TDM' ? passAllowance(stop - start, interval) : sideAllowance,
    durationColumn: layouts[0]?.columns.findIndex(({ name }) => name === 'MAN_DURA') ?? -1,
    duration: 0,
  };
}

export const unfilledSpan: Rule = {
  id: 'unfilled-span',
  severity: 'warning',
  types: ['OEM', 'AEM', 'OCM', 'ACM', 'TDM'],
  docs: {
    summary: 'The data end long before their stated span does, or start long after it.',
    detail:
      'A file that is cut short at the end of a line is still well formed, and a receiver finds out only when it needs ' +
      'the missing time. The records may fall short of `START_TIME`, `STOP_TIME` or the usable span by two steps and a ' +
      "second; those of a TDM by a quarter of its span, and at least two minutes. An OEM's covariances count towards " +
      '`STOP_TIME`, and in an OCM or ACM so do maneuvers.',
    reference:
      'CCSDS 502.0-B-3, tables 5-3 and 6-3; CCSDS 504.0-B-2, tables 4-3 and 5-3; CCSDS 503.0-B-2, table 3-3',
    example: {
      file: 'ephemeris.oem',
      good: 'STOP_TIME = 2026-03-14T12:48:00.000',
      bad: 'STOP_TIME = 2026-03-15T12:48:00.000',
    },
  },
  field: {
    applies: ({ name }) => DATED.test(name),
    check(field, keyword, block, context) {
      if (block.group.children.includes(keyword)) noteDated(field, block, context);
    },
  },
  records: recordCheck<Run>({
    start: (block, layouts, _records, context) => startRun(block, layouts, context),
    isQuiet: () => true,
    check(record, run, context) {
      const seconds = recordSeconds(record, run.timeline);
      const times = (run.times[record.layoutIndex] = withTime(run.times[record.layoutIndex], seconds));
      run.earliest = seconds > run.sharedStart + ROUNDING ? Math.min(run.earliest, seconds) : -Infinity;
      if (run.durationColumn > 0) run.duration = record.values[run.durationColumn];
      if (run.starts.length === 0 || times.before === undefined) return;
      const first = { seconds: times.before, allowance: stepAllowance(stepOf(times)) };
      judgeStart(first, run.starts, context.previousRecord(), context);
      run.starts = [];
    },
    end(run, context) {
      for (const times of run.times) {
        if (!times) continue;
        const allowance = run.allowance ?? stepAllowance(stepOf(times));
        judgeStart({ seconds: times.last, allowance }, run.starts, context.previousRecord(), context);
        widen('first', { seconds: run.earliest, allowance }, context);
        const last = { seconds: times.last + run.duration, allowance };
        widen('last', last, context);
        context.remember('hasRecords', 'yes');
        if (run.allowance === undefined) widen('lastRecord', last, context);
      }
    },
  }),
  closedBlocks: { traj: closeRecords, data: closeData },
};
