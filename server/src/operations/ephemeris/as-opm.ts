/** The state of an OEM, an OCM or an SGP4 OMM at one time, as an OPM. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { COVARIANCE_METHOD } from '../../astro/interpolation/covariances';
import type { Remarks } from '../../formats/notes';
import { partOf, type Values } from '../../model/build';
import { scientificText } from '../../model/computed-cells';
import type { BlockNode, Message } from '../../model/message';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { givenTime, timeText } from '../../model/views/given-time';
import type { Coverage } from '../../model/views/history';
import { interpolationText, stepCaveat } from '../../model/views/methods';
import { openSampler } from '../../model/views/sampler';
import { outsideSpans, sharedTimeNote } from '../../model/views/timeline';
import { STATE_KEYWORDS } from '../../model/views/trajectory';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { covarianceBetween, neighboursOf } from './covariance-at';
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

interface FoundCovariance {
  frame: string | undefined;
  texts: string[];
  /** For a COMMENT. */
  methods: string[];
}

/** If the message has covariances but none serves, a notice says why. */
function* covarianceAt(
  segment: TrajectorySegment,
  coverage: Coverage,
  time: Instant,
  earth: EarthOrientation,
  { notices }: Remarks,
): Task<FoundCovariance | undefined> {
  const { before, after } = yield* neighboursOf(segment, time);
  const nearest = before ?? after;
  if (!nearest) return undefined;
  try {
    const { frame, frameEpoch } = nearest;
    if (
      JSON.stringify(frameEpoch) !== JSON.stringify(frame === segment.frame ? segment.frameEpoch : undefined)
    )
      throw new AstroError('It has no place for the epoch of its frame.');
    if (compareInstants(nearest.time, time) === 0) return { frame, texts: nearest.texts(), methods: [] };
    if (!before || !after) throw new AstroError('None is extrapolated.');
    const entries = yield* covarianceBetween(segment, coverage, { before, after }, time, earth);
    const methods = [`The covariance is interpolated: ${COVARIANCE_METHOD}.`];
    return { frame, texts: Array.from(entries, scientificText), methods };
  } catch (error) {
    if (!(error instanceof AstroError)) throw error;
    notices.add('covariance', nearest.place, `The OPM has no covariance. ${error.message}`);
    return undefined;
  }
}

function matrixOf(opm: NewMessage, { frame, texts }: FoundCovariance): BlockNode {
  const rows = partOf(opm.plan, 'covarianceMatrix').group.children;
  const names = rows.flatMap((row) => (row.kind === 'keyword' && row.type === 'number' ? row.name : []));
  const entries = Object.fromEntries(names.map((name, at) => [name, texts[at]]));
  return opm.block('covarianceMatrix', { COV_REF_FRAME: frame, ...entries });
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
  const coverage = timeline?.spanAt(time)?.coverage;
  const covariance = coverage && (yield* covarianceAt(segment, coverage, time, earth, remarks));
  return opm.message(
    segment,
    timeline ? {} : { REF_FRAME_EPOCH: undefined },
    [method, ...(covariance?.methods ?? [])],
    covariance ? [vector, matrixOf(opm, covariance)] : [vector],
  );
}
