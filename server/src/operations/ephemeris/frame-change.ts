/** The changes of frame that one message needs, and the COMMENT that tells of them. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { bodyAt } from '../../astro/bodies';
import { AstroError } from '../../astro/errors';
import { frameSpin } from '../../astro/frames';
import { j2000Seconds, timeScaleNamed, type TimeScale } from '../../astro/time/scales';
import { frameNamed, localFrameNamed, type Frame } from '../../astro/transforms/frame-names';
import { IDENTITY } from '../../astro/transforms/matrix';
import {
  compose,
  inverse,
  toLocalFrame,
  transformState,
  type Transform,
} from '../../astro/transforms/transform';
import { FrameTransformer } from '../../astro/transforms/transformer';
import { stateAt } from '../../astro/vector';
import { timeText } from '../../model/views/given-time';
import type { TimeSpan } from '../../model/views/history';
import { earthStatement, frameModelText, type Statement } from '../../model/views/methods';
import type { SampledState } from '../../model/views/sampler';
import { valueKey } from '../../standards/registries';
import type { Instant } from '../../values/instant';

/** A frame as a message names it. */
export interface NamedFrame {
  frame: string | undefined;
  frameEpoch?: Instant;
}

/** Undefined where the message has no state. */
export type StateFinder = (time: Instant) => SampledState | undefined;

/** The names that the registries have for those which they lack. */
const REGISTERED: Readonly<Record<string, string>> = { MOD: 'MOD_EARTH', UVW: 'RTN' };

export function registeredName(frame: string): string {
  const name = frame.trim().toUpperCase();
  return Object.hasOwn(REGISTERED, name) ? REGISTERED[name] : name;
}

/** ITRF without a year stands for any of its realisations. */
export function isInFrame({ frame = '' }: NamedFrame, wanted: string): boolean {
  const key = valueKey(registeredName(frame));
  return key === valueKey(wanted) || (wanted === 'ITRF' && key.startsWith('ITRF'));
}

/** As opposed to a frame that is tied to the orbit or the spacecraft, and so is the same whatever the states' is. */
export function isCelestial({ frame }: NamedFrame): boolean {
  return frameSpin(frame, bodyAt('EARTH')) !== undefined;
}

export function isEarthFixed({ frame }: NamedFrame): boolean {
  return (frameSpin(frame, bodyAt('EARTH')) ?? 0) > 0;
}

export class FrameChange {
  private readonly transformers = new Map<string, FrameTransformer>();
  private readonly used = new Set<Frame['name']>();
  private knownScale: TimeScale | undefined;

  constructor(
    private readonly centre: string | undefined,
    private readonly timeSystem: string | undefined,
    private readonly earth: EarthOrientation,
  ) {}

  get usesEarth(): boolean {
    return this.used.has('ITRF');
  }

  /** As a `FrameTransformer` takes a time. */
  secondsOf(time: Instant): number {
    return j2000Seconds(time, this.scale, this.earth);
  }

  /** Whether only their names differ. */
  haveSameAxes(from: NamedFrame, to: NamedFrame): boolean {
    const [fromLocal, toLocal] = [localFrameNamed(from.frame), localFrameNamed(to.frame)];
    if (fromLocal ?? toLocal) return fromLocal === toLocal;
    const [first, second] = [this.resolve(from), this.resolve(to)];
    const axes = ({ name }: Frame): string => (name === 'ICRF' ? 'GCRF' : name);
    return axes(first) === axes(second) && first.epoch === second.epoch;
  }

  transformer(from: NamedFrame, to: NamedFrame): FrameTransformer {
    const key = JSON.stringify([from.frame, from.frameEpoch, to.frame, to.frameEpoch]);
    let transformer = this.transformers.get(key);
    if (transformer) return transformer;
    const [first, second] = [this.resolve(from), this.resolve(to)];
    this.knownScale ??= timeScaleNamed(this.timeSystem);
    this.used.add(first.name).add(second.name);
    this.transformers.set(key, (transformer = new FrameTransformer(first, second, this.earth)));
    return transformer;
  }

  /** Either frame may be RTN or TNW. */
  transformAt(time: Instant, from: NamedFrame, to: NamedFrame, findState: StateFinder): Transform {
    if (isSameFrame(from, to)) return UNCHANGED;
    const local = localFrameNamed(from.frame) ?? localFrameNamed(to.frame);
    if (!local) return this.transformer(from, to).at(this.secondsOf(time));
    const when = (): string => timeText(time, this.timeSystem);
    const sampled = findState(time);
    if (!sampled)
      throw new AstroError(`${local} needs the state at ${when()}, which the message does not cover.`);
    const { segment } = sampled;
    const isInertial = frameSpin(segment.frame, bodyAt(segment.centre)) === 0;
    const inertial: NamedFrame = isInertial ? segment : { frame: 'GCRF' };
    const state = transformState(
      this.transformAt(time, segment, inertial, findState),
      stateAt(sampled.values),
    );
    const fromInertial = (named: NamedFrame): Transform => {
      const axes = localFrameNamed(named.frame);
      if (!axes) return this.transformAt(time, inertial, named, findState);
      const transform = toLocalFrame(axes, state);
      if (!transform) throw new AstroError(`The state at ${when()} has no orbital plane, and so no ${axes}.`);
      return transform;
    };
    return compose(inverse(fromInertial(from)), fromInertial(to));
  }

  /** The models and the data behind all that it has been asked for so far. */
  statements(span: TimeSpan | undefined): Statement[] {
    const models = frameModelText(this.used);
    const method = models ? [{ text: `Frames are related by ${models}.`, isCaveat: false }] : [];
    if (!span || !this.usesEarth) return method;
    return [...method, earthStatement(span, this.scale, this.earth)];
  }

  /** A change that needs no time, as to RTN, can be made in any time system. */
  private get scale(): TimeScale {
    return (this.knownScale ??= timeScaleNamed(this.timeSystem));
  }

  private resolve({ frame, frameEpoch }: NamedFrame): Frame {
    return frameNamed(frame, this.centre, frameEpoch && this.secondsOf(frameEpoch));
  }
}

const UNCHANGED: Transform = { rotation: IDENTITY, spin: [0, 0, 0] };

function isSameFrame(a: NamedFrame, b: NamedFrame): boolean {
  return a.frame === b.frame && JSON.stringify(a.frameEpoch) === JSON.stringify(b.frameEpoch);
}
