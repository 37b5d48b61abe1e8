/** The covariance of position and velocity at one time: that which is given then, or one between two neighbours. */
import { bodyAt } from '../../astro/bodies';
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { frameSpin } from '../../astro/frames';
import { interpolateCovariance, type CovarianceSample } from '../../astro/interpolation/covariances';
import { transformCovariance } from '../../astro/transforms/covariance';
import { transformState } from '../../astro/transforms/transform';
import { stateAt } from '../../astro/vector';
import type { Covariance } from '../../model/views/covariances';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { isWithin, type Coverage } from '../../model/views/history';
import { InterpolatingSampler } from '../../model/views/sampler';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';
import { arcsOf } from './arcs';
import { FrameChange, type NamedFrame, type StateFinder } from './frame-change';

/** Of a triangle of six rows. */
const ENTRIES = 21;

export interface Neighbours {
  /** The latest at the time or before it, and the earliest after it. */
  before?: Covariance;
  after?: Covariance;
}

export function* neighboursOf(segment: TrajectorySegment, time: Instant): Task<Neighbours> {
  const found: Neighbours = {};
  for (const each of segment.covariances) {
    const [side, sign] =
      compareInstants(each.time, time) <= 0 ? (['before', 1] as const) : (['after', -1] as const);
    const known = found[side];
    if (each.width >= 6 && (!known || sign * compareInstants(each.time, known.time) > 0)) found[side] = each;
    yield each.place.end;
  }
  return found;
}

/** In the frame of `before`. What cannot be interpolated soundly is refused with an `AstroError`. */
export function* covarianceBetween(
  segment: TrajectorySegment,
  coverage: Coverage,
  { before, after }: Required<Neighbours>,
  time: Instant,
  earth: EarthOrientation,
): Task<Float64Array> {
  const body = bodyAt(segment.centre);
  const { arcs, gravity } = yield* arcsOf(segment, coverage, earth);
  if (!body || !gravity)
    throw new AstroError('Without velocities, and a known centre and frame, none can be interpolated.');
  if (!arcs.some((arc) => !arc.burn && isWithin(before.time, arc) && isWithin(after.time, arc)))
    throw new AstroError("None is interpolated across a burn or a segment's end.");
  const change = new FrameChange(segment.centre, segment.timeSystem, earth);
  const inertial: NamedFrame = frameSpin(segment.frame, body) === 0 ? segment : { frame: 'GCRF' };
  const sampler = new InterpolatingSampler(segment, coverage, undefined, earth);
  const findState: StateFinder = (when) => sampler.moveTo(when);
  const sampleAt = (when: Instant): Omit<CovarianceSample, 'covariance'> => ({
    seconds: secondsBetween(time, when, segment.timeSystem),
    state: transformState(
      change.transformAt(when, segment, inertial, findState),
      stateAt(sampler.moveTo(when).values),
    ),
  });
  const sampleOf = (given: Covariance): CovarianceSample => ({
    ...sampleAt(given.time),
    covariance: transformCovariance(
      change.transformAt(given.time, given, inertial, findState),
      Array.from(given.triangle).slice(0, ENTRIES),
    ),
  });
  // The sampler's times must not fall.
  const first = sampleOf(before);
  const [{ state }, back] = [sampleAt(time), change.transformAt(time, inertial, before, findState)];
  return transformCovariance(back, interpolateCovariance(first, sampleOf(after), 0, state, body));
}
