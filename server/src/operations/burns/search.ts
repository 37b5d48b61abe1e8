/** Looks for burns in the states of one or more segments that follow each other in one frame. */
import {
  BurnDetector,
  type Burn as Detected,
  type BurnOptions,
  type BurnSearch as Detection,
} from '../../astro/burns/detector';
import type { Surroundings } from '../../astro/burns/gravity';
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { j2000Seconds, timeScaleNamed } from '../../astro/time/scales';
import { frameNamed } from '../../astro/transforms/frame-names';
import { FrameTransformer } from '../../astro/transforms/transformer';
import { scale } from '../../astro/vector';
import { centreOf, countsSeconds, frameOf, settingOf } from '../../model/views/setting';
import { cartesianColumns } from '../../model/views/trajectory';
import type { Block, DataRecord } from '../../reading/events';
import type { Instant } from '../../values/instant';
import { addSeconds, secondsBetween, writeTime } from '../../values/time-arithmetic';
import { METRES_PER_KM, type TimedBurn } from './model';

/** The places of so many states are kept. A longer burn is placed at the oldest of them. */
const PLACES = 4096;
/** The finest resolution among so many is the file's, since a writer may drop the zeros at a number's end. */
const RESOLVING_STATES = 32;

/** The last printed place of the largest part of the velocity. With an exponent, a smaller part has a finer one. */
function resolutionOf({ values, lastDigits }: DataRecord): number {
  const column = [4, 5, 6].reduce((best, each) =>
    Math.abs(values[each]) > Math.abs(values[best]) ? each : best,
  );
  return 10 ** lastDigits[column];
}

/** Completes "Not searched: ...". Undefined for states that can be. */
export function whyNotSearched({ layout }: DataRecord, block: Block): string | undefined {
  const { body, barycentre, spin } = settingOf(block);
  if (cartesianColumns(layout, block) < 6 || (block.value('ORB_AVERAGING') ?? 'OSCULATING') !== 'OSCULATING')
    return 'states that are not osculating positions and velocities in km';
  if (!body || barycentre)
    return `states about ${centreOf(block) ?? 'no centre'}, whose gravity is not known`;
  if (spin === undefined) return `states in ${frameOf(block) ?? 'no frame'}, whose motion is not known`;
  return countsSeconds(block) ? undefined : 'states whose times do not count seconds';
}

/** Segments with the same one may be searched as one run. */
export function settingKey(block: Block): string {
  const frameEpoch = block.value('REF_FRAME_EPOCH') ?? block.value('TRAJ_FRAME_EPOCH');
  return JSON.stringify([centreOf(block), frameOf(block), frameEpoch, block.value('TIME_SYSTEM')]);
}

/** A frozen frame is taken to be that of the date, which is near enough for the shape of the field. */
function toEarthFixed(block: Block, origin: Instant, earth: EarthOrientation): Surroundings['toEarthFixed'] {
  try {
    const zero = j2000Seconds(origin, timeScaleNamed(block.value('TIME_SYSTEM')), earth);
    const frame = frameNamed(frameOf(block), centreOf(block), zero);
    const transformer = new FrameTransformer(frame, { name: 'ITRF' }, earth);
    return (seconds) => transformer.at(zero + seconds);
  } catch (error) {
    if (error instanceof AstroError) return undefined;
    throw error;
  }
}

export class StateSearch {
  readonly key: string;
  /** Of the latest state. */
  private seconds = -Infinity;
  private count = 0;
  private readonly offsets: number[] = [];
  private readonly system: string | undefined;
  private readonly options: BurnOptions;
  private readonly detector: BurnDetector;

  /** `origin` is the time of the first state, for which `whyNotSearched` finds nothing. */
  constructor(
    block: Block,
    private readonly origin: Instant,
    earth: EarthOrientation,
    onBurn: (burn: TimedBurn) => void,
  ) {
    const { body, spin } = settingOf(block);
    this.key = settingKey(block);
    this.system = block.value('TIME_SYSTEM');
    this.options = {
      body: body!,
      spin: spin!,
      resolution: Infinity,
      toEarthFixed: spin === 0 ? toEarthFixed(block, origin, earth) : undefined,
    };
    this.detector = new BurnDetector(this.options, (burn) => onBurn(this.timed(burn)));
  }

  /** False, and nothing is added, if the state is earlier than the one before. */
  add(time: Instant, record: DataRecord): boolean {
    const seconds = secondsBetween(this.origin, time, this.system);
    if (seconds < this.seconds) return false;
    this.seconds = seconds;
    if (this.count < RESOLVING_STATES)
      this.options.resolution = Math.min(this.options.resolution, resolutionOf(record));
    this.offsets[this.count++ % PLACES] = record.start;
    this.detector.push(seconds, record.values, 1);
    return true;
  }

  finish(): Detection {
    return this.detector.finish();
  }

  private timed({ first, last, seconds, deltaV, size }: Detected): TimedBurn {
    const times = [seconds, first.seconds, last.seconds].map((each) =>
      addSeconds(this.origin, each, this.system),
    );
    const [epoch, start, stop] = times.map((time) => writeTime(time, 3, this.system));
    const found = { start, stop, deltaV: size * METRES_PER_KM, components: scale(deltaV, METRES_PER_KM) };
    const offset = this.offsets[Math.max(first.index + 1, this.count - PLACES) % PLACES];
    return {
      burn: {
        epoch,
        deltaV: found.deltaV,
        source: 'found',
        frame: 'RTN',
        components: found.components,
        found,
        offset,
      },
      epoch: times[0],
      start: times[1],
      stop: times[2],
    };
  }
}
