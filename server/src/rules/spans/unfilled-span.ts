import { countsSeconds } from '../../model/views/setting';
import type { Block, DataBatch, Field, Span } from '../../reading/events';
import { numberOf, timeOf } from '../../reading/values';
import type { RecordLayout } from '../../standards/table';
import { duration } from '../../values/figures';
import { isElapsedSystem } from '../../values/time';
import { recordCheck, type BatchContext, type Reporter, type Rule, type RuleContext } from '../rule';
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
import { statedSpan, type Bound } from './stated-span';
import { holdsMainRecords, recordSeconds, secondsAt, secondsOf, timelineOf, type Timeline } from './timeline';

/** Where data start or end, and how far from a bound that may be. NaN in either means that we cannot tell. */
interface Edge {
  seconds: number;
  allowance: number;
}

interface Run {
  timeline: Timeline;
  /** To be met by this run's first record. Emptied once that is judged. */
  starts: (Bound | undefined)[];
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

/** Reports the first of `bounds` that the data start too long after. */
function judgeStart(first: Edge, bounds: readonly (Bound | undefined)[], at: Span, context: Reporter): void {
  const bound = bounds.find((each) => each && first.seconds - each.seconds > first.allowance);
  if (!bound) return;
  const gap = duration(first.seconds - bound.seconds);
  context.report(
    at,
    `The data start ${gap} after ${bound.name}, which is ${shown(bound.text)}; either records are missing, or ${bound.name} should be later.`,
  );
}

/** True if it reports. */
function judgeEnd(last: Edge, bound: Bound | undefined, at: Span, context: Reporter): boolean {
  if (!bound || !(bound.seconds - last.seconds > last.allowance)) return false;
  const gap = duration(bound.seconds - last.seconds);
  context.report(
    at,
    `The data end ${gap} before ${bound.name}, which is ${shown(bound.text)}; either the file is cut short, or ${bound.name} should be earlier.`,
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

function closeRecords(block: Block, usableStop: Bound | undefined, context: RuleContext): void {
  const last = takeEdge('lastRecord', context);
  // The same shortfall is not to be reported against STOP_TIME too.
  if (last && judgeEnd(last, usableStop, labelOf(block.last), context))
    widen('last', { seconds: Infinity, allowance: 0 }, context);
}

function closeTrajectory(block: Block, context: RuleContext): void {
  closeRecords(block, statedSpan(block, timelineOf(block)).usableStop, context);
}

function closeData(data: Block, context: RuleContext): void {
  // A segment without records has its own finding, and an OCM or ACM without them has no span to fill.
  if (!context.recall('hasRecords')) {
    takeEdge('last', context);
    return;
  }
  context.remember('hasRecords', '');
  const { start, usableStop, stop } = statedSpan(data, timelineOf(data));
  closeRecords(data, usableStop, context);
  const [first, last] = [takeEdge('first', context), takeEdge('last', context)];
  // Data that lie wholly outside the span have their own finding too.
  if (!first || !last || (start && last.seconds < start.seconds) || (stop && first.seconds > stop.seconds))
    return;
  const placeOf = (name: string): Span => data.find(name)?.valueSpan ?? data.last;
  judgeStart(first, [start], placeOf('START_TIME'), context);
  // What ends an OCM or ACM is often not its latest data.
  const hasManyBlocks = context.table.type === 'OCM' || context.table.type === 'ACM';
  judgeEnd(last, stop, hasManyBlocks ? placeOf('STOP_TIME') : labelOf(data.last), context);
}

function startRun(block: Block, layouts: readonly RecordLayout[], context: RuleContext): Run | undefined {
  const { type } = context.table;
  // A TDM's span is in UTC, which says nothing of times counted from an event.
  if (!countsSeconds(block) || (type === 'TDM' && isElapsedSystem(block.value('TIME_SYSTEM'))))
    return undefined;
  const timeline = timelineOf(block);
  const { start, usableStart, usableStop, stop } = statedSpan(block, timeline);
  if (!start && !usableStart && !usableStop && !stop) return undefined;
  const isOneRun = type === 'OEM' || type === 'AEM';
  const length = start && stop ? stop.seconds - start.seconds : 0;
  const interval = numberOf(block.find('INTEGRATION_INTERVAL')) ?? 0;
  const sideAllowance = holdsMainRecords(block) ? undefined : USUAL_STEP;
  return {
    timeline,
    starts: isOneRun ? [usableStart, start] : block.group.id === 'traj' ? [usableStart] : [],
    sharedStart: start && !isOneRun ? start.seconds : NaN,
    earliest: Infinity,
    times: layouts.map(() => undefined),
    allowance: type === 'TDM' ? passAllowance(length, interval) : sideAllowance,
    durationColumn: layouts[0]?.columns.findIndex(({ name }) => name === 'MAN_DURA') ?? -1,
    duration: 0,
  };
}

function take(batch: DataBatch, at: number, run: Run, context: BatchContext): void {
  const seconds = recordSeconds(batch, at, run.timeline);
  const layoutIndex = batch.layoutIndexes[at];
  const times = (run.times[layoutIndex] = withTime(run.times[layoutIndex], seconds));
  run.earliest = seconds > run.sharedStart + ROUNDING ? Math.min(run.earliest, seconds) : -Infinity;
  if (run.durationColumn > 0) {
    const cell = batch.firstCells[at] + run.durationColumn;
    run.duration = cell < batch.firstCells[at + 1] ? batch.values[cell] : run.duration;
  }
  if (run.starts.length === 0 || times.before === undefined) return;
  const first = { seconds: times.before, allowance: stepAllowance(stepOf(times)) };
  const on = context.on(at);
  judgeStart(first, run.starts, on.previousRecord(), on);
  run.starts = [];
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
      '`STOP_TIME`, and in an OCM or ACM so do manoeuvres.',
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
    check(batch, run, context) {
      let at = 0;
      while (at < batch.count && (run.starts.length > 0 || run.earliest > -Infinity))
        take(batch, at++, run, context);
      // Once the start is settled, only the last three times of each key matter.
      for (const last of batch.lastOfEachKey(3)) if (last >= at) take(batch, last, run, context);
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
  closedBlocks: { traj: closeTrajectory, data: closeData },
};
