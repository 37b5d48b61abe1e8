/** The points of the Earth beneath a trajectory. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { DEGREE } from '../../astro/elements';
import { AstroError } from '../../astro/errors';
import { j2000Seconds, timeScaleNamed } from '../../astro/time/scales';
import { frameNamed } from '../../astro/transforms/frame-names';
import { FrameTransformer } from '../../astro/transforms/transformer';
import type { Body } from '../../astro/bodies';
import { direction, dot, type Vector } from '../../astro/vector';
import { centreOf, frameOf, settingOf } from '../../model/views/setting';
import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { duration } from '../../values/figures';
import { joined } from '../../values/text';
import { addSeconds } from '../../values/time-arithmetic';
import type { Clock, GroundTrack, Interval } from './model';
import { DATED_ORIGIN } from './timeline';
import type { LineOf } from './trace';

/** A track ends after so many degrees, which is about a day of a low orbit. More would hide the map. */
const MAX_TRAVEL = 16 * 360;
const MAX_POINTS = 6000;
/** In seconds: states closer than this to the last that was drawn are passed over. */
const LEAST_STEP = 10;
/** In degrees: no line is drawn between points further apart, since the track is not straight. */
const LONGEST_CHORD = 30;

type ToEarthFixed = (time: number, position: Vector) => Vector;

/** By Bowring's formula, which is good to far better than a pixel at any height. */
export function geodeticLatitude([x, y, z]: Vector, { equatorialRadius: a, polarRadius: b }: Body): number {
  const fromAxis = Math.hypot(x, y);
  const reduced = Math.atan2(z * a, fromAxis * b);
  const spread = a * a - b * b;
  return Math.atan2(
    z + (spread / b) * Math.sin(reduced) ** 3,
    fromAxis - (spread / a) * Math.cos(reduced) ** 3,
  );
}

export class GroundTrackBuilder {
  private readonly points: {
    offset: number;
    run: number;
    time: number;
    longitude: number;
    latitude: number;
  }[] = [];
  private owner: object | undefined;
  private direction: Vector = [0, 0, 0];
  private travel = 0;
  private isCut = false;
  private isThinned = false;

  /** It begins where `zoom` does. */
  constructor(
    readonly name: string,
    readonly clock: Clock,
    private readonly earth: Body,
    private readonly zoom: Interval = [-Infinity, Infinity],
    private readonly how?: string,
  ) {}

  add(owner: object, offset: number, time: number, position: Vector, toEarthFixed: ToEarthFixed): void {
    const { points, zoom } = this;
    const last = points.at(-1);
    const isFull = this.travel > MAX_TRAVEL || points.length === MAX_POINTS;
    if (
      time < zoom[0] ||
      time > zoom[1] ||
      isFull ||
      (owner === this.owner && Math.abs(time - last!.time) < LEAST_STEP)
    ) {
      this.isCut ||= isFull && time <= zoom[1];
      this.isThinned = true;
      return;
    }
    const fixed = toEarthFixed(time, position);
    const next = direction(fixed);
    if (!next) return;
    const angle = Math.acos(Math.min(1, dot(next, this.direction))) / DEGREE;
    const isJoined = owner === this.owner && angle <= LONGEST_CHORD && time > last!.time;
    points.push({
      offset,
      run: (last?.run ?? 0) + Number(!isJoined),
      time,
      longitude: Math.atan2(fixed[1], fixed[0]) / DEGREE,
      latitude: geodeticLatitude(fixed, this.earth) / DEGREE,
    });
    this.travel += isJoined ? angle : 0;
    [this.owner, this.direction] = [owner, next];
  }

  finish(lineOf: LineOf): GroundTrack {
    const { points, isCut } = this;
    const rest =
      isCut &&
      `the first ${duration(points[points.length - 1].time - points[0].time)}; zoom a chart for another part`;
    return {
      kind: 'map',
      title: 'Ground track',
      caption: joined('; ', this.how, rest) || undefined,
      clock: this.clock,
      pen: 0,
      times: points.map(({ time }) => time),
      longitudes: points.map(({ longitude }) => longitude),
      latitudes: points.map(({ latitude }) => latitude),
      lines: points.map(({ offset }) => lineOf(offset)),
      runs: points.map(({ run }) => run),
      thinned: this.isThinned,
      marks: [],
    };
  }
}

/** Undefined where the frame or the time system does not say how the Earth stands. */
export function earthFixing(
  block: Block,
  clock: Clock,
  frameName: string | undefined,
  earth: EarthOrientation,
): ToEarthFixed | undefined {
  if (frameName === frameOf(block) && settingOf(block).spin) return (_time, position) => position;
  if (!clock.dated) return undefined;
  try {
    const scale = timeScaleNamed(clock.name);
    const epoch = timeOf(block.find('REF_FRAME_EPOCH') ?? block.find('TRAJ_FRAME_EPOCH'), block);
    const frame = frameNamed(frameName, centreOf(block), epoch && j2000Seconds(epoch, scale, earth));
    const transformer = new FrameTransformer(frame, { name: 'ITRF' }, earth);
    return (time, position) => {
      const values: [number, number, number] = [...position];
      transformer.transform(
        j2000Seconds(addSeconds(DATED_ORIGIN, time, undefined), scale, earth),
        values,
        0,
        3,
      );
      return values;
    };
  } catch (error) {
    if (error instanceof AstroError) return undefined;
    throw error;
  }
}
