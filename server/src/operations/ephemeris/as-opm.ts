/** The state of an OEM, an OCM or an SGP4 OMM at one time, as an OPM. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import type { Remarks } from '../../formats/notes';
import { partOf, type Values } from '../../model/build';
import type { BlockNode, Message } from '../../model/message';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { givenTime, timeText } from '../../model/views/given-time';
import { interpolationText, stepCaveat } from '../../model/views/methods';
import { openSampler } from '../../model/views/sampler';
import { outsideSpans, sharedTimeNote } from '../../model/views/timeline';
import { STATE_KEYWORDS } from '../../model/views/trajectory';
import type { Span } from '../../reading/events';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { stateTexts } from './frame-states';
import { NewMessage } from './new-message';
import { sgp4Method } from './propagate';

/** Those of the record at that very time, as they are written. */
function* ownTexts(segment: TrajectorySegment, time: Instant): Task<Values | undefined> {
  for (const batch of segment.batches) {
    for (let record = 0; record < batch.count; record++) {
      const order = compareInstants(segment.dateAt(batch, record), time);
      if (order < 0) continue;
      if (order > 0 || batch.width(record) <= STATE_KEYWORDS.length) return undefined;
      return Object.fromEntries(STATE_KEYWORDS.map((name, at) => [name, batch.text(record, at + 1)]));
    }
    yield batch.end;
  }
  return undefined;
}

/** Only one at that very time is taken. */
function* covarianceAt(
  segment: TrajectorySegment,
  time: Instant,
  opm: NewMessage,
  { notices }: Remarks,
): Task<BlockNode[]> {
  const rows = partOf(opm.plan, 'covarianceMatrix').group.children;
  const names = rows.flatMap((row) => (row.kind === 'keyword' && row.type === 'number' ? row.name : []));
  let other: Span | undefined;
  for (const covariance of segment.covariances) {
    const { frame, frameEpoch, width, place } = covariance;
    const hasOwnEpoch =
      JSON.stringify(frameEpoch) !== JSON.stringify(frame === segment.frame ? segment.frameEpoch : undefined);
    if (compareInstants(covariance.time, time) === 0 && width >= 6 && !hasOwnEpoch) {
      const texts = covariance.texts();
      const entries = Object.fromEntries(names.map((name, at) => [name, texts[at]]));
      return [opm.block('covarianceMatrix', { COV_REF_FRAME: frame, ...entries })];
    }
    other ??= place;
    yield place.end;
  }
  if (other)
    notices.add(
      'covariance',
      other,
      'No covariance of position and velocity is given at that very time, so the OPM has none.',
    );
  return [];
}

export function* asOpm(
  message: Message,
  at: string | undefined,
  earth: EarthOrientation,
  remarks: Remarks,
): Task<Message> {
  if (at === undefined) throw new AstroError('An OPM holds the state at one time; give that as the start.');
  const sampler = yield* openSampler(message, { earth });
  const { timeSystem, timeline } = sampler;
  const time = givenTime(at, timeSystem);
  yield* sampler.advanceTo(time);
  const sampled = sampler.stateAt(time);
  if (!sampled) throw new AstroError(outsideSpans(timeline!, time));
  const { segment, interpolation, values } = sampled;
  if (segment.timeSystem !== timeSystem) throw new AstroError('The segments are not all in one time system.');
  const shared = timeline && sharedTimeNote(timeline, time);
  if (shared) remarks.notices.add('shared', segment.block.first, shared);

  const caveat = stepCaveat(sampled.step, values);
  if (caveat) remarks.obstacles.addOnce('step', segment.block.first, caveat);

  const opm = new NewMessage('OPM', message);
  const own = yield* ownTexts(segment, time);
  const method = !interpolation
    ? sgp4Method(segment, [time], remarks)
    : `Taken from an ${message.table.type} by ccsds-nav${own ? '' : `, by ${interpolationText(interpolation)}`}.`;
  const vector = opm.block('stateVector', {
    EPOCH: timeText(time, timeSystem, 3),
    ...(own ?? stateTexts(values)),
  });
  const covariance = timeline ? yield* covarianceAt(segment, time, opm, remarks) : [];
  return opm.message(
    segment,
    timeline ? {} : { REF_FRAME_EPOCH: undefined },
    [method],
    [vector, ...covariance],
  );
}
