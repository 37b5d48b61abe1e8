/** A message over another span, or at another step; or the ephemeris, or the one state, that it gives. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import type { Remarks } from '../../formats/notes';
import type { Message } from '../../model/message';
import { rootOf } from '../../model/scoped-block';
import { segmentGroupOf, segmentsOf } from '../../model/views/ephemeris';
import { spanText } from '../../model/views/given-time';
import { History, isWithin, overlapOf, type TimeSpan } from '../../model/views/history';
import { Timeline } from '../../model/views/timeline';
import type { Table } from '../../standards/table';
import type { Task } from '../../values/task';
import type { Operation } from '../operation';
import { asOpm } from './as-opm';
import { changeEach, eachMessage } from './changes';
import { extentOf, recordExtent } from './extent';
import { limitsOf, nothingWithin, type GivenSpan } from './limits';
import { withMendedSummary } from './mending';
import { propagate } from './propagate';
import { resampleBlock } from './resample';
import { requireFewEnough, TimeGrid } from './time-grid';
import { trimBlock, trimOtherBlocks } from './trim';
import { trimTracking } from './trim-tracking';

export interface SpanOptions extends GivenSpan {
  /** In seconds, from the start. */
  step?: number;
  /** `opm` takes out the state at the start. `oem` and `ocm` let an OMM be propagated. */
  as?: string;
  earth?: EarthOrientation;
}

function isEmpty(message: Message): boolean {
  const groups = message.table.type === 'OCM' ? ['traj', 'cov', 'man'] : ['segment'];
  return groups.every((group) => rootOf(message).each(group).next().done);
}

function* trim(message: Message, given: GivenSpan, earth: EarthOrientation, remarks: Remarks): Task<Message> {
  const { table } = message;
  const [first] = rootOf(message).each('segment');
  if (!first) return message;
  const timeSystem = first.value('TIME_SYSTEM');
  const limits = limitsOf(given, timeSystem);
  let trimmed = yield* changeEach(message, segmentGroupOf(table), remarks, (block, said) => {
    if (block.value('TIME_SYSTEM') !== timeSystem)
      throw new AstroError(
        `The span is given in ${timeSystem}, but this segment is in ${block.value('TIME_SYSTEM')}.`,
      );
    return table.type === 'TDM' ? trimTracking(block, limits, earth, said) : trimBlock(block, limits, said);
  });
  if (table.type === 'OCM')
    trimmed = yield* withMendedSummary(yield* trimOtherBlocks(trimmed, limits, remarks));
  if (!isEmpty(trimmed)) return trimmed;
  let covered: TimeSpan | undefined;
  for (const segment of rootOf(message).each('segment'))
    covered = yield* table.type === 'OCM' ? extentOf(segment) : recordExtent(new History(segment), covered);
  throw nothingWithin(limits, covered, timeSystem);
}

function* resample(
  message: Message,
  given: GivenSpan,
  step: number,
  earth: EarthOrientation,
  remarks: Remarks,
): Task<Message> {
  const { table } = message;
  const { spans, span: covered, timeSystem } = yield* Timeline.of(segmentsOf(message), earth);
  const limits = limitsOf(given, timeSystem);
  const wanted = covered && overlapOf(covered, limits);
  if (!wanted) throw nothingWithin(limits, covered, timeSystem);
  const grid = new TimeGrid(limits.start ?? wanted.start, step, timeSystem);
  const parts = spans.flatMap((each) => overlapOf(each, wanted) ?? []);
  const count = parts.reduce((sum, part) => sum + grid.countIn(part), 0);
  requireFewEnough(count, step);
  if (count === 0) throw nothingWithin(limits, covered, timeSystem);
  if ([limits.start, limits.stop].some((time) => time && !isWithin(time, covered))) {
    const text = `Nothing is extrapolated, so the result keeps within ${spanText(covered, timeSystem)}.`;
    remarks.notices.add('covered', message.version, text);
  }
  const [start, stop] = grid.indexesIn(wanted).map((index) => grid.timeAt(index));
  const resampling = { grid, span: { start, stop }, limits, table, earth };
  const resampled = yield* changeEach(message, segmentGroupOf(table), remarks, (block, said) => {
    if (block.value('TIME_SYSTEM') !== timeSystem)
      throw new AstroError('The segments are not all in one time system.');
    return resampleBlock(block, resampling, said);
  });
  if (table.type !== 'OCM') return resampled;
  return yield* withMendedSummary(yield* trimOtherBlocks(resampled, limits, remarks));
}

function whyNot({ type }: Table, { start, stop, step, as }: SpanOptions): string | undefined {
  if (as === 'opm') {
    if (stop !== undefined || step !== undefined)
      return 'An OPM holds one state, so it takes a start, but no stop or step.';
    return ['OEM', 'OCM', 'OMM', 'OPM'].includes(type)
      ? undefined
      : `Only an OEM, OCM or OMM can become an OPM, not this ${type}.`;
  }
  if (as === 'oem' && type !== 'OEM' && type !== 'OMM') return `This ${type} cannot become an OEM.`;
  if (start === undefined && stop === undefined && step === undefined) return undefined;
  if (type === 'OMM')
    return as === 'oem' || as === 'ocm'
      ? undefined
      : 'An OMM has no span; make it an OEM, to propagate it over one.';
  if (step !== undefined)
    return type === 'OEM' || type === 'OCM'
      ? undefined
      : `Only an OEM or OCM can be resampled, not this ${type}.`;
  return ['OEM', 'OCM', 'AEM', 'TDM'].includes(type)
    ? undefined
    : `Only an OEM, OCM, AEM or TDM can be trimmed, not this ${type}.`;
}

export function overSpan(options: SpanOptions): Operation {
  const { start, stop, step, as, earth = new EarthOrientation() } = options;
  return eachMessage(
    as === 'opm' ? 'As an OPM' : 'Over that span',
    (table) => whyNot(table, options),
    function* (message, remarks, index) {
      const { type } = message.table;
      if (as === 'opm') {
        if (type !== 'OPM') return yield* asOpm(message, start, earth, remarks);
        if (start === undefined) return message;
        throw new AstroError('An OPM holds the state at its own epoch, and is not propagated to another.');
      }
      if (type === 'OMM' && (as === 'oem' || (start ?? stop ?? step) !== undefined))
        return propagate(message, options, remarks, index);
      if (step !== undefined) return yield* resample(message, options, step, earth, remarks);
      return (start ?? stop) === undefined ? message : yield* trim(message, options, earth, remarks);
    },
  );
}
