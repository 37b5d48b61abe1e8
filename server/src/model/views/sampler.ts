/** The state of an orbit at any time, in a frame and time system of the caller's choice. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import type { Interpolation } from '../../astro/interpolation/method';
import { StateInterpolator } from '../../astro/interpolation/states';
import { Sgp4, type MeanElements } from '../../astro/sgp4';
import { j2000Seconds, timeScaleNamed, type TimeScale } from '../../astro/time/scales';
import { FrameTransformer } from '../../astro/transforms/transformer';
import type { StateWidth } from '../../astro/transforms/transform';
import { valueKey } from '../../standards/registries';
import { compareInstants, copyInstant, emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';
import type { Message } from '../message';
import { rootOf } from '../scoped-block';
import { hasTrajectory, segmentsOf, TrajectorySegment } from './ephemeris';
import type { Coverage } from './history';
import { meanElementsOf } from './mean-elements';
import { RecordFeed } from './record-feed';
import { inTimeSystem, Timeline } from './timeline';

export interface SamplerOptions {
  /** The default is each segment's own. */
  frame?: string;
  /** That in which times are asked for, and spans given. The default is the first segment's. */
  timeSystem?: string;
  earth?: EarthOrientation;
}

/** The sampler fills the same one again at each call. */
export interface SampledState {
  /** Position, velocity and acceleration, in km and s. The acceleration is NaN unless the records give it. */
  readonly values: Float64Array;
  /** For an OMM, one without records. */
  readonly segment: TrajectorySegment;
  /** Undefined for SGP4. */
  readonly interpolation: Interpolation | undefined;
  /** The seconds between the records on either side; zero at a record's own time, and for SGP4. */
  readonly step: number;
  /** It is not in the segment's own frame. */
  readonly isTransformed: boolean;
}

/** Times may come in any order, but one that falls makes it read its segment again. */
export interface Sampler {
  readonly timeSystem: string | undefined;
  /** Undefined for SGP4, which serves any time. */
  readonly timeline: Timeline<TrajectorySegment> | undefined;
  /** Reads up to a time that may be far ahead, with progress. `stateAt` does so too, but without. */
  advanceTo(time: Instant): Task<void>;
  /** Undefined outside the usable spans. */
  stateAt(time: Instant): SampledState | undefined;
}

export function stateWidthOf(columns: number): StateWidth {
  return columns >= 9 ? 9 : columns >= 6 ? 6 : 3;
}

/** Gives states in the wanted frame, for times in the segment's own time system. */
abstract class SegmentSampler implements SampledState {
  readonly values = new Float64Array(9).fill(NaN);
  abstract readonly interpolation: Interpolation | undefined;
  abstract readonly step: number;
  private readonly change: { transformer: FrameTransformer; scale: TimeScale } | undefined;

  constructor(
    readonly segment: TrajectorySegment,
    frame: string | undefined,
    private readonly earth: EarthOrientation,
  ) {
    if (frame === undefined || (valueKey(frame) === valueKey(segment.frame ?? '') && !segment.frameEpoch))
      return;
    const transformer = new FrameTransformer(
      segment.ownFrame(earth),
      segment.frameNamed(frame, undefined, earth),
      earth,
    );
    this.change = { transformer, scale: timeScaleNamed(segment.timeSystem) };
  }

  get isTransformed(): boolean {
    return this.change !== undefined;
  }

  moveTo(time: Instant): this {
    this.evaluate(time);
    const { change } = this;
    change?.transformer.transform(j2000Seconds(time, change.scale, this.earth), this.values, 0, 9);
    return this;
  }

  protected abstract evaluate(time: Instant): void;
}

/** It serves any time from the first record to the last, usable or not. Times must not fall. */
export class InterpolatingSampler extends SegmentSampler {
  readonly feed: RecordFeed;
  private readonly interpolator: StateInterpolator;
  private seconds = 0;

  constructor(
    segment: TrajectorySegment,
    readonly coverage: Coverage,
    frame: string | undefined,
    earth: EarthOrientation,
  ) {
    super(segment, frame, earth);
    const { columns, records } = coverage;
    this.interpolator = new StateInterpolator(segment.interpolation, stateWidthOf(columns));
    this.feed = new RecordFeed(segment, records.start, this.interpolator);
  }

  get interpolation(): Interpolation {
    return this.interpolator.interpolation;
  }

  get step(): number {
    return this.interpolator.stepAt(this.seconds);
  }

  protected evaluate(time: Instant): void {
    const { feed, interpolator, values } = this;
    const seconds = (this.seconds = feed.feedTo(feed.secondsOf(time)));
    if (interpolator.width === 3 || !interpolator.copySample(seconds, values))
      interpolator.evaluate(seconds, values);
    if (interpolator.width < 9) values[6] = values[7] = values[8] = NaN;
  }
}

class PropagatingSampler extends SegmentSampler {
  readonly interpolation = undefined;
  readonly step = 0;
  private readonly elements: MeanElements = meanElementsOf(this.segment.block);
  private readonly sgp4 = new Sgp4(this.elements);

  protected evaluate(time: Instant): void {
    const { position, velocity } = this.sgp4.stateAfter(secondsBetween(this.elements.epoch, time, 'UTC'));
    this.values.set(position);
    this.values.set(velocity, 3);
  }
}

class EphemerisSampler implements Sampler {
  readonly timeSystem: string | undefined;
  private current: InterpolatingSampler | undefined;
  private readonly latest = emptyInstant();

  constructor(
    readonly timeline: Timeline<TrajectorySegment>,
    private readonly frame: string | undefined,
    private readonly earth: EarthOrientation,
  ) {
    this.timeSystem = timeline.timeSystem;
  }

  *advanceTo(time: Instant): Task<void> {
    const sampler = this.samplerFor(time);
    if (sampler) yield* sampler.feed.advanceTo(sampler.feed.secondsOf(this.ownTime(time, sampler)));
  }

  stateAt(time: Instant): SampledState | undefined {
    const sampler = this.samplerFor(time);
    return sampler?.moveTo(this.ownTime(time, sampler));
  }

  private ownTime(time: Instant, { segment }: InterpolatingSampler): Instant {
    return inTimeSystem(time, this.timeSystem, segment.timeSystem, this.earth);
  }

  private samplerFor(time: Instant): InterpolatingSampler | undefined {
    const span = this.timeline.spanAt(time);
    if (!span) return undefined;
    if (this.current?.coverage !== span.coverage || compareInstants(time, this.latest) < 0)
      this.current = new InterpolatingSampler(
        this.timeline.segmentOf(span),
        span.coverage,
        this.frame,
        this.earth,
      );
    copyInstant(time, this.latest);
    return this.current;
  }
}

/** For an OMM. */
export function sgp4Sampler(message: Message, options: SamplerOptions = {}): Sampler {
  const { frame, timeSystem = 'UTC', earth = new EarthOrientation() } = options;
  const [block] = rootOf(message).each('segment');
  if (!block) throw new AstroError('The OMM has no elements.');
  const sampler = new PropagatingSampler(new TrajectorySegment(block), frame, earth);
  return {
    timeSystem,
    timeline: undefined,
    *advanceTo() {
      yield message.root.end;
    },
    stateAt: (time) => sampler.moveTo(inTimeSystem(time, timeSystem, 'UTC', earth)),
  };
}

/**
 * For an OEM, an OPM, the Cartesian trajectories of an OCM, or an SGP4 OMM. It takes a pass over the records.
 * What cannot be done is refused with an `AstroError`, here or when a state is asked for.
 */
export function* openSampler(message: Message, options: SamplerOptions = {}): Task<Sampler> {
  const { table } = message;
  if (table.type === 'OMM') return sgp4Sampler(message, options);
  if (!hasTrajectory(table)) throw new AstroError(`This ${table.type} holds no trajectory.`);
  const { frame, timeSystem, earth = new EarthOrientation() } = options;
  const segments = segmentsOf(message);
  const timeline = yield* Timeline.of(segments, earth, timeSystem, (each) => !each.whyNotCartesian);
  if (timeline.spans.length > 0) return new EphemerisSampler(timeline, frame, earth);
  for (const segment of segments) segment.requireCartesian();
  throw new AstroError(`This ${table.type} holds no usable states.`);
}
