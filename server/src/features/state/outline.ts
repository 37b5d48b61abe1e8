/** What a front end shows before it asks for a time, a frame or a span. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { sequence, type Message } from '../../model/message';
import { rootOf } from '../../model/scoped-block';
import { segmentGroupOf } from '../../model/views/ephemeris';
import { timeText } from '../../model/views/given-time';
import { History } from '../../model/views/history';
import { frameOf } from '../../model/views/setting';
import { Timeline } from '../../model/views/timeline';
import type { Task } from '../../values/task';

export interface EphemerisOutline {
  type: string;
  /** Those of its first segment. */
  frame?: string;
  timeSystem?: string;
  /** The usable span; for an OPM or an OMM, its epoch. A TDM's is not given. */
  start?: string;
  stop?: string;
  hasCovariance: boolean;
}

export function* outlineOf(message: Message): Task<EphemerisOutline> {
  const { type } = message.table;
  const root = rootOf(message);
  const histories = sequence(function* () {
    for (const block of root.each(segmentGroupOf(message.table))) yield new History(block);
  });
  const [first] = histories as Iterable<History | undefined>;
  const { timeSystem } = first ?? {};
  const epoch = type === 'OPM' || type === 'OMM' ? first?.dateNamed('EPOCH') : undefined;
  const hasRecords = ['OEM', 'OCM', 'AEM', 'ACM'].includes(type);
  const span = hasRecords ? (yield* Timeline.of(histories, new EarthOrientation())).span : undefined;
  const [start, stop] = [span?.start ?? epoch, span?.stop ?? epoch].map(
    (time) => time && timeText(time, timeSystem),
  );
  const hasCovariance = !root.each(type === 'OCM' ? 'cov' : 'covarianceMatrix').next().done;
  return { type, frame: first && frameOf(first.block), timeSystem, start, stop, hasCovariance };
}
