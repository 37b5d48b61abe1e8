/** Compares two arcs at one time after another, in the frame of the first. */
import { AstroError } from '../../astro/errors';
import { rtnAxes, withoutSpin } from '../../astro/frames';
import { j2000Seconds, timeScaleNamed } from '../../astro/time/scales';
import { localFrameNamed } from '../../astro/transforms/frame-names';
import { IDENTITY, rotated, type Matrix } from '../../astro/transforms/matrix';
import { toLocalFrame } from '../../astro/transforms/transform';
import { FrameTransformer } from '../../astro/transforms/transformer';
import { scale, stateAt, type State } from '../../astro/vector';
import type { Covariance } from '../../model/views/covariances';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { settingOf } from '../../model/views/setting';
import { valueKey } from '../../standards/registries';
import { compareInstants, type Instant } from '../../values/instant';
import type { Arc, SharedClock } from './arcs';
import type { Separation } from './model';
import { inSigmas } from './sigmas';

const METRES_PER_KM = 1000;
const NO_AXES = 'The axes of the orbit are not known.';

/** In metres. A part is NaN where the axes are not known. One object serves every time. */
export interface OrbitSample {
  /** On the shared clock. */
  seconds: number;
  distance: number;
  radial: number;
  alongTrack: number;
  crossTrack: number;
  /** At the time of a covariance. */
  sigmas: Separation | undefined;
}

interface Framed {
  frame: string | undefined;
  frameEpoch: Instant | undefined;
}

function isSameFrame(a: Framed, b: Framed): boolean {
  if (valueKey(a.frame ?? '') !== valueKey(b.frame ?? '')) return false;
  const [epochA, epochB] = [a.frameEpoch, b.frameEpoch];
  return epochA && epochB ? compareInstants(epochA, epochB) === 0 : epochA === epochB;
}

export class ArcPair {
  /** From B's frame to A's, where they differ. */
  readonly transformer: FrameTransformer | undefined;
  /** Of A's frame; NaN for one whose motion we do not know. */
  readonly spin: number;
  private readonly sample: OrbitSample = {
    seconds: 0,
    distance: 0,
    radial: 0,
    alongTrack: 0,
    crossTrack: 0,
    sigmas: undefined,
  };
  private readonly stateA = new Float64Array(9);
  private readonly stateB = new Float64Array(9);
  private readonly toCovariance = new Map<string, FrameTransformer>();

  constructor(
    readonly a: Arc,
    readonly b: Arc,
    readonly clock: SharedClock,
  ) {
    const [first, second] = [a.segment, b.segment];
    if (valueKey(first.centre ?? '') !== valueKey(second.centre ?? ''))
      throw new AstroError(
        `The centres differ: A is about ${first.centre ?? 'none'}, and B about ${second.centre ?? 'none'}.`,
      );
    this.spin = settingOf(first.block).spin ?? NaN;
    if (!isSameFrame(first, second))
      this.transformer = new FrameTransformer(
        second.ownFrame(clock.earth),
        first.ownFrame(clock.earth),
        clock.earth,
      );
  }

  /** Written out in scalars, since it runs for every state of both files. */
  moveTo(seconds: number): OrbitSample {
    const { stateA: a, stateB: b, sample, spin } = this;
    this.a.stateAt(seconds, a);
    this.b.stateAt(seconds, b);
    this.transformer?.transform(this.j2000Seconds(seconds), b, 0, 6);
    const dx = (b[0] - a[0]) * METRES_PER_KM;
    const dy = (b[1] - a[1]) * METRES_PER_KM;
    const dz = (b[2] - a[2]) * METRES_PER_KM;
    const vx = a[3] - spin * a[1];
    const vy = a[4] + spin * a[0];
    const hx = a[1] * a[5] - a[2] * vy;
    const hy = a[2] * vx - a[0] * a[5];
    const hz = a[0] * vy - a[1] * vx;
    const r = Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);
    const h = Math.sqrt(hx * hx + hy * hy + hz * hz);
    sample.seconds = seconds;
    sample.distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
    sample.radial = (dx * a[0] + dy * a[1] + dz * a[2]) / r;
    sample.alongTrack =
      (dx * (hy * a[2] - hz * a[1]) + dy * (hz * a[0] - hx * a[2]) + dz * (hx * a[1] - hy * a[0])) / (h * r);
    sample.crossTrack = (dx * hx + dy * hy + dz * hz) / h;
    sample.sigmas = undefined;
    return sample;
  }

  /** For the time last moved to, by a covariance of that side. Undefined if it is not positive definite. */
  sigmasBy(covariance: Covariance, side: 'a' | 'b'): Separation | undefined {
    const axes = rtnAxes(this.inertial(this.stateA));
    if (!axes) throw new AstroError(NO_AXES);
    const { radial, alongTrack, crossTrack } = this.sample;
    const rotation = this.rotationTo(covariance, side);
    const [first, second, third] = axes.map((axis) => rotated(rotation, axis));
    const difference = scale([radial, alongTrack, crossTrack], 1 / METRES_PER_KM);
    return inSigmas(difference, [first, second, third], covariance.triangle);
  }

  private inertial(values: Float64Array): State {
    return withoutSpin(stateAt(values), this.spin);
  }

  /** From A's frame to the covariance's. */
  private rotationTo(covariance: Covariance, side: 'a' | 'b'): Matrix {
    const local = localFrameNamed(covariance.frame);
    if (local) {
      const transform = toLocalFrame(local, this.inertial(side === 'a' ? this.stateA : this.stateB));
      if (!transform) throw new AstroError(NO_AXES);
      return transform.rotation;
    }
    if (isSameFrame(covariance, this.a.segment)) return IDENTITY;
    return this.transformerTo(covariance, this[side].segment).at(this.j2000Seconds(this.sample.seconds))
      .rotation;
  }

  private transformerTo({ frame, frameEpoch }: Covariance, owner: TrajectorySegment): FrameTransformer {
    const { earth } = this.clock;
    const key = JSON.stringify([frame, frameEpoch]);
    const transformer =
      this.toCovariance.get(key) ??
      new FrameTransformer(this.a.segment.ownFrame(earth), owner.frameNamed(frame, frameEpoch, earth), earth);
    this.toCovariance.set(key, transformer);
    return transformer;
  }

  private j2000Seconds(seconds: number): number {
    const { clock } = this;
    return j2000Seconds(clock.dateOf(seconds), timeScaleNamed(clock.timeSystem), clock.earth);
  }
}
