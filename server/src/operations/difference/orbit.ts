/** How far one trajectory is from another, at every time for which either has a state. */
import { orientationAccuracy } from '../../astro/earth/accuracy';
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { timeScaleNamed } from '../../astro/time/scales';
import type { Message } from '../../model/message';
import { rootOf } from '../../model/scoped-block';
import { hasTrajectory, segmentsOf } from '../../model/views/ephemeris';
import { openSampler } from '../../model/views/sampler';
import { duration } from '../../values/figures';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { formatTime } from '../../values/time';
import { writeTime } from '../../values/time-arithmetic';
import { ArcPair, type OrbitSample } from './arc-pair';
import { recordArcs, Sgp4Arc, SharedClock, type Arc } from './arcs';
import { CovarianceQueue } from './covariance-queue';
import type { OrbitDifference, Separation } from './model';

export interface OrbitOptions {
  earth?: EarthOrientation;
  /** Hears each time that is compared. `pair` is another one wherever either file begins a segment. */
  onSample?(sample: OrbitSample, pair: ArcPair): void;
}

const SAMPLES_PER_STEP = 4096;
const SIDES = ['a', 'b'] as const;

export function isOrbit({ table }: Message): boolean {
  return hasTrajectory(table) || table.type === 'OMM';
}

/** To the microsecond, without the zeros that follow the milliseconds. */
export function timeText(time: Instant, timeSystem: string | undefined): string {
  return writeTime(time, 6, timeSystem).replace(/000$/, '');
}

/** One that was never known stays unknown. */
function greater(known: number | null, value: number | null): number | null {
  if (value === null || Number.isNaN(value) || known === null) return null;
  return Math.abs(value) > Math.abs(known) ? value : known;
}

class Largest implements Separation {
  distance = 0;
  radial: number | null = 0;
  alongTrack: number | null = 0;
  crossTrack: number | null = 0;

  add({ distance, radial, alongTrack, crossTrack }: Separation): void {
    if (distance > this.distance) this.distance = distance;
    this.radial = greater(this.radial, radial);
    this.alongTrack = greater(this.alongTrack, alongTrack);
    this.crossTrack = greater(this.crossTrack, crossTrack);
  }
}

class Sweep {
  readonly notes = new Set<string>();
  count = 0;
  first = NaN;
  last = -Infinity;
  private largestAt = NaN;
  private readonly largest = new Largest();
  private readonly sigmas = new Largest();
  private sigmaCount = 0;
  /** Whose covariances are used: A's, unless the first to have any is B. */
  private sigmaSide: 'a' | 'b' | undefined;
  private turnsWithEarth = false;
  private readonly queues = new WeakMap<Arc, CovarianceQueue>();

  constructor(
    private readonly clock: SharedClock,
    private readonly options: OrbitOptions,
  ) {}

  /** Where segments of one file overlap, the earlier serves until it ends. */
  *run(arcsA: Iterator<Arc, undefined>, arcsB: Iterator<Arc, undefined>): Task<void> {
    let [a, b] = [arcsA.next().value, arcsB.next().value];
    for (let time = -Infinity; a && b;) {
      time = Math.max(time, a.start, b.start);
      while (!a.readTo(time) || !b.readTo(time)) yield a.offset;
      if (a.covers(time) && b.covers(time)) time = yield* this.along(new ArcPair(a, b, this.clock), time);
      if (a.after(time) === undefined) a = arcsA.next().value;
      if (b.after(time) === undefined) b = arcsB.next().value;
      if (a) yield a.segment.block.start;
    }
  }

  finish(): OrbitDifference {
    const { clock, count, sigmaCount } = this;
    const [start, stop, largestAt] = [this.first, this.last, this.largestAt].map((seconds) =>
      clock.dateOf(seconds),
    );
    const { timeSystem, earth } = clock;
    if (this.turnsWithEarth)
      this.notes.add(orientationAccuracy(start, stop, timeScaleNamed(timeSystem), earth).statement);
    return {
      start: timeText(start, timeSystem),
      stop: timeText(stop, timeSystem),
      timeSystem,
      count,
      largest: { ...this.largest },
      largestAt: timeText(largestAt, timeSystem),
      sigmas:
        sigmaCount > 0 ? { of: this.sigmaSide!, count: sigmaCount, largest: { ...this.sigmas } } : undefined,
    };
  }

  /** Gives the time at which one of the two ends. */
  private *along(pair: ArcPair, from: number): Task<number> {
    const { a, b } = pair;
    const covariances = this.covariancesOf(pair, from);
    this.noteFrames(pair);
    for (let time = from; ;) {
      const sample = pair.moveTo(time);
      if (covariances?.seconds === time) sample.sigmas = covariances.take(pair);
      this.add(sample);
      this.options.onSample?.(sample, pair);
      const nextA = a.after(time);
      const nextB = b.after(time);
      if (nextA === undefined || nextB === undefined) return time;
      time = Math.min(nextA, nextB, covariances?.seconds ?? Infinity);
      a.readTo(time);
      b.readTo(time);
      if (this.count % SAMPLES_PER_STEP === 0) yield a.offset;
    }
  }

  private add(sample: OrbitSample): void {
    if (this.count++ === 0) this.first = this.largestAt = sample.seconds;
    if (sample.distance > this.largest.distance) this.largestAt = sample.seconds;
    this.last = sample.seconds;
    this.largest.add(sample);
    if (!sample.sigmas) return;
    this.sigmaCount++;
    this.sigmas.add(sample.sigmas);
  }

  private covariancesOf(pair: ArcPair, from: number): CovarianceQueue | undefined {
    for (const side of this.sigmaCount > 0 ? [this.sigmaSide!] : SIDES) {
      const queue =
        this.queues.get(pair[side]) ?? new CovarianceQueue(pair[side], side, this.clock, this.notes);
      this.queues.set(pair[side], queue);
      queue.skipTo(from);
      if (queue.seconds === Infinity) continue;
      this.sigmaSide = side;
      return queue;
    }
    return undefined;
  }

  private noteFrames({ a, b, transformer, spin }: ArcPair): void {
    const frames = [a, b].map(({ segment }) => segment.frame ?? 'no frame');
    if (Number.isNaN(spin))
      this.notes.add(
        `How the frame ${frames[0]} turns is not known, so the in-track and cross-track parts are left out.`,
      );
    if (!transformer) return;
    this.notes.add(`B is taken from ${frames[1]} to ${frames[0]}.`);
    this.turnsWithEarth ||= frames.filter((frame) => frame.startsWith('ITRF')).length === 1;
  }
}

function* spanText(message: Message, earth: EarthOrientation): Task<string> {
  const { timeline, timeSystem } = yield* openSampler(message, { earth });
  const [start, stop] = [timeline!.span!.start, timeline!.span!.stop].map((time) => formatTime(time));
  return `${start === stop ? `only ${start}` : `${start} to ${stop}`} ${timeSystem}`;
}

function timeSystemOf(message: Message): string | undefined {
  const [segment] = segmentsOf(message);
  return (segment?.block ?? rootOf(message)).value('TIME_SYSTEM');
}

/** Its progress runs through A. What cannot be compared is refused with an `AstroError`. */
export function* orbitDifference(
  a: Message,
  b: Message,
  options: OrbitOptions = {},
): Task<{ orbit: OrbitDifference; notes: string[] }> {
  const { earth = new EarthOrientation() } = options;
  const clock = new SharedClock(timeSystemOf(a), earth);
  const propagated = [a, b].map((message) =>
    message.table.type === 'OMM' ? new Sgp4Arc(message, clock) : undefined,
  );
  const [sgp4A, sgp4B] = propagated;
  if (sgp4A && sgp4B) sgp4A.start = sgp4B.start = Math.max(sgp4A.epoch, sgp4B.epoch);
  const arcsA = sgp4A ? [sgp4A].values() : yield* recordArcs(a, clock);
  const arcsB = sgp4B ? [sgp4B].values() : yield* recordArcs(b, clock);

  const sweep = new Sweep(clock, options);
  yield* sweep.run(arcsA, arcsB);
  if (sweep.count === 0) {
    const spans = [
      sgp4A ? 'any time' : yield* spanText(a, earth),
      sgp4B ? 'any time' : yield* spanText(b, earth),
    ];
    throw new AstroError(`There is no common span: A covers ${spans[0]}, and B ${spans[1]}.`);
  }
  propagated.forEach((arc, at) => {
    const reach = arc && Math.max(Math.abs(sweep.first - arc.epoch), Math.abs(sweep.last - arc.epoch));
    if (reach) sweep.notes.add(`${'AB'[at]} is propagated by SGP4, up to ${duration(reach)} from its epoch.`);
  });
  return { orbit: sweep.finish(), notes: [...sweep.notes] };
}
