/** The part of an OEM, AEM or OCM within a span. Each line that remains keeps its text. */
import type { Remarks } from '../../formats/notes';
import { withValues } from '../../model/edit';
import type { BlockNode, Message } from '../../model/message';
import { recordRangesOf } from '../../model/ranges';
import type { ScopedBlock } from '../../model/scoped-block';
import { TrajectorySegment } from '../../model/views/ephemeris';
import { History, isWithin, overlapOf, type TimeSpan } from '../../model/views/history';
import type { RecordBatch } from '../../reading/batch';
import { compositionOf } from '../../standards/ocm/maneuver-lines';
import { compareInstants, copyInstant, emptyInstant } from '../../values/instant';
import type { Task } from '../../values/task';
import { addSeconds } from '../../values/time-arithmetic';
import { changeEach, keptRecords, withHead, withRecords } from './changes';
import type { Limits } from './limits';
import {
  noteMatricesLeftOut,
  revolutionAt,
  timeValues,
  withFeasibleMethod,
  withMatricesWithin,
} from './mending';

/** The records within the limits. */
interface Kept extends TimeSpan {
  from: number;
  until: number;
  /** The limits that cut something off, each moved to the nearest record that is kept. */
  cuts: Limits;
  first: { batch: RecordBatch; record: number };
}

function* keptOf(history: History, { start, stop }: Limits): Task<Kept | undefined> {
  let kept: Kept | undefined;
  let index = 0;
  const scratch = emptyInstant();
  for (const batch of history.batches) {
    for (let record = 0; record < batch.count; record++, index++) {
      const time = history.dateAt(batch, record, scratch);
      if (start && compareInstants(time, start) < 0) continue;
      if (stop && compareInstants(time, stop) > 0)
        return kept && { ...kept, cuts: { ...kept.cuts, stop: kept.stop } };
      if (!kept) {
        const first = copyInstant(time);
        const cuts = { start: index > 0 ? first : undefined };
        kept = {
          start: first,
          stop: emptyInstant(),
          from: index,
          until: index,
          cuts,
          first: { batch, record },
        };
      }
      kept.until = index + 1;
      copyInstant(time, kept.stop);
    }
    yield batch.end;
  }
  return kept;
}

/** Of an OEM or an AEM, or a `traj` or `cov` block. */
export function* trimBlock(block: ScopedBlock, limits: Limits, remarks: Remarks): Task<BlockNode[]> {
  const history = new History(block);
  const kept = yield* keptOf(history, limits);
  const usable = kept && overlapOf(kept, history.usable);
  if (!kept || !usable) return [];
  const { from, until, first } = kept;
  const isSegment = block.group.id === 'segment';
  // A segment's span, and its covariances, may reach beyond its records.
  const stated = isSegment
    ? { start: history.dateNamed('START_TIME'), stop: history.dateNamed('STOP_TIME') }
    : history.usable;
  const start = kept.cuts.start ?? (stated.start && !isWithin(stated.start, limits) ? kept.start : undefined);
  const stop = kept.cuts.stop ?? (stated.stop && !isWithin(stated.stop, limits) ? kept.stop : undefined);
  if (!start && !stop) return [block.node];
  const values = {
    ...timeValues(history, {
      ...(isSegment && { START_TIME: start, STOP_TIME: stop }),
      USEABLE_START_TIME: start && usable.start,
      USEABLE_STOP_TIME: stop && usable.stop,
    }),
    ...(yield* revolutionAt(block, kept.start, first.batch.number(first.record, 3))),
  };
  yield* noteMatricesLeftOut(block, limits, { start, stop }, remarks);
  let trimmed = withRecords(block, recordRangesOf(history.batches)(from, until));
  trimmed = withHead(trimmed, (node) => withValues(node, values));
  trimmed = withMatricesWithin(trimmed, (time) => isWithin(time, { start, stop }));
  return [withFeasibleMethod(trimmed, until - from, hasVelocities(block, first.batch), remarks).node];
}

function hasVelocities(block: ScopedBlock, batch: RecordBatch): boolean {
  return batch.layout(0).columns[4]?.name === 'X_DOT' && !new TrajectorySegment(block).whyNotCartesian;
}

/** A burn that reaches into the span is kept, and a duty cycle is kept whole. */
function* trimManeuvers(block: ScopedBlock, limits: Limits): Task<BlockNode[]> {
  const history = new History(block);
  const durationColumn = compositionOf(block).indexOf('MAN_DURA');
  const isKept = (batch: RecordBatch, record: number): boolean => {
    const start = history.dateAt(batch, record);
    const duration = durationColumn > 0 ? batch.number(record, durationColumn) || 0 : 0;
    return overlapOf({ start, stop: addSeconds(start, duration, history.timeSystem) }, limits) !== undefined;
  };
  const batches = keptRecords(block.batches, isKept);
  for (const batch of batches) {
    if (batch.count > 0)
      return [block.value('DC_TYPE') === 'CONTINUOUS' ? withRecords(block, batches).node : block.node];
    yield batch.end;
  }
  return [];
}

/** An OCM with its covariances and manoeuvres cut to the limits. */
export function* trimOtherBlocks(message: Message, limits: Limits, remarks: Remarks): Task<Message> {
  const trimmed = yield* changeEach(message, 'cov', remarks, (block, said) => trimBlock(block, limits, said));
  return yield* changeEach(trimmed, 'man', remarks, (block) => trimManeuvers(block, limits));
}
