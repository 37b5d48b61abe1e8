/** The part of a TDM within a span. Its records are in time order only keyword by keyword. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { TIME_SCALES } from '../../astro/time/scales';
import type { Remarks } from '../../formats/notes';
import type { Values } from '../../model/build';
import { withValues } from '../../model/edit';
import type { BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import { History, isWithin, type TimeSpan } from '../../model/views/history';
import { inTimeSystem } from '../../model/views/timeline';
import type { RecordBatch } from '../../reading/batch';
import type { Span } from '../../reading/events';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { roundTime } from '../../values/time-arithmetic';
import { keptRecords, withHead, withRecords } from './changes';
import { widened } from './extent';
import type { Limits } from './limits';
import { timeValues } from './mending';

const UTC_DECIMALS = 9;

/** START_TIME and STOP_TIME are in UTC (CCSDS 503.0-B-2, table 3-3), and may be left out. */
function spanValues(history: History, cuts: Limits, earth: EarthOrientation, { notices }: Remarks): Values {
  const { block, timeSystem } = history;
  const times = { START_TIME: cuts.start, STOP_TIME: cuts.stop };
  if (TIME_SCALES.some((scale) => scale === timeSystem)) {
    const inUtc = (time: Instant | undefined): Instant | undefined =>
      time && timeSystem !== 'UTC'
        ? roundTime(inTimeSystem(time, timeSystem, 'UTC', earth), UTC_DECIMALS, 'UTC')
        : time;
    return timeValues(history, { START_TIME: inUtc(cuts.start), STOP_TIME: inUtc(cuts.stop) });
  }
  const stale = Object.entries(times).flatMap(([name, time]) => (time && block.find(name)) ?? []);
  for (const field of stale)
    notices.add(
      'span',
      field,
      `${field.name} is left out: it is in UTC, which cannot be had from ${timeSystem}.`,
    );
  return Object.fromEntries(stale.map(({ name }) => [name, undefined]));
}

/** What was transmitted, and a clock's bias, hold until the next such record, so the last before the span stays. */
export function* trimTracking(
  block: ScopedBlock,
  limits: Limits,
  earth: EarthOrientation,
  remarks: Remarks,
): Task<BlockNode[]> {
  const history = new History(block);
  const standing = new Map<string | undefined, { time: Instant; place: Span }>();
  let kept: TimeSpan | undefined;
  let [isStartCut, isStopCut] = [false, false];
  for (const batch of history.batches) {
    for (let record = 0; record < batch.count; record++) {
      const time = history.dateAt(batch, record);
      const { key, columns } = batch.layout(record);
      const sinceStart = limits.start ? compareInstants(time, limits.start) : 1;
      if (sinceStart <= 0 && columns[1]?.precedesSpan)
        standing.set(key, { time, place: batch.place(record) });
      if (isWithin(time, limits)) kept = widened(kept, time);
      else if (sinceStart < 0) isStartCut = true;
      else isStopCut = true;
    }
    yield batch.end;
  }
  const earlier = [...standing].filter(([, { time }]) => !isWithin(time, limits));
  if (!kept) return [];
  if (!isStartCut && !isStopCut) return [block.node];
  for (const [key, { place }] of earlier)
    remarks.notices.add(
      'standing',
      place,
      `This ${key} is before the span, but still holds in it, and so is kept.`,
    );
  const isKept = (batch: RecordBatch, record: number): boolean => {
    const [time, last] = [history.dateAt(batch, record), standing.get(batch.layout(record).key)];
    return isWithin(time, limits) || (last !== undefined && compareInstants(time, last.time) === 0);
  };
  const cuts = { start: isStartCut ? kept.start : undefined, stop: isStopCut ? kept.stop : undefined };
  const values = spanValues(history, cuts, earth, remarks);
  return [
    withHead(withRecords(block, keptRecords(history.batches, isKept)), (node) => withValues(node, values))
      .node,
  ];
}
