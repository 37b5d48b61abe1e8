/** The times that a segment's data cover. */
import type { ScopedBlock } from '../../model/scoped-block';
import { earlierOf, History, laterOf, type TimeSpan } from '../../model/views/history';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';

const OCM_HISTORIES = ['traj', 'cov', 'man'];

export function widened(span: TimeSpan | undefined, time: Instant): TimeSpan {
  return { start: earlierOf(time, span?.start), stop: laterOf(time, span?.stop) };
}

/** Of a block's records, in whatever order they stand. */
export function* recordExtent(history: History, known?: TimeSpan): Task<TimeSpan | undefined> {
  const isOrdered = history.block.group.id === 'traj' || history.block.group.id === 'cov';
  for (const batch of history.batches) {
    const stride = isOrdered ? Math.max(1, batch.count - 1) : 1;
    for (let record = 0; record < batch.count; record += stride)
      known = widened(known, history.dateAt(batch, record));
    yield batch.end;
  }
  return known;
}

/** Of a `segment`, or of one of an OCM's blocks. Only for an OCM does it take a pass over the records. */
export function* extentOf(block: ScopedBlock): Task<TimeSpan | undefined> {
  const history = new History(block);
  if (block.group.id !== 'segment') return yield* recordExtent(history);
  let span: TimeSpan | undefined;
  if (block.part.keywords.has('EPOCH_TZERO')) {
    for (const group of OCM_HISTORIES)
      for (const each of block.each(group)) span = yield* recordExtent(new History(each), span);
    return span;
  }
  const times = ['START_TIME', 'STOP_TIME', 'EPOCH'].map((name) => history.dateNamed(name));
  for (const maneuver of block.each('maneuverParameters'))
    times.push(new History(maneuver).dateNamed('MAN_EPOCH_IGNITION'));
  return times.filter((time) => time !== undefined).reduce<TimeSpan | undefined>(widened, undefined);
}
