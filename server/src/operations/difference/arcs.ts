/** A trajectory as arcs that are walked through once, forwards, on a clock that two trajectories share. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { StateInterpolator } from '../../astro/interpolation/states';
import type { Message } from '../../model/message';
import { rangesOf } from '../../model/ranges';
import { rootOf } from '../../model/scoped-block';
import { segmentsOf, TrajectorySegment } from '../../model/views/ephemeris';
import { meanElementsOf } from '../../model/views/mean-elements';
import { sgp4Sampler, type Sampler } from '../../model/views/sampler';
import { inTimeSystem } from '../../model/views/timeline';
import { emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { addSeconds, secondsBetween } from '../../values/time-arithmetic';
import { RecordCursor } from './records';

/** Seconds from an origin, in A's time system. */
export class SharedClock {
  private origin: Instant | undefined;

  constructor(
    readonly timeSystem: string | undefined,
    readonly earth: EarthOrientation,
  ) {}

  /** The first time that it is asked about becomes the origin. */
  secondsOf(time: Instant, timeSystem: string | undefined): number {
    const own = inTimeSystem(time, timeSystem, this.timeSystem, this.earth);
    return secondsBetween((this.origin ??= { ...own }), own, this.timeSystem);
  }

  dateOf(seconds: number): Instant {
    return addSeconds(this.origin!, seconds, this.timeSystem);
  }
}

/** The times that it is asked about must not fall. */
export interface Arc {
  readonly segment: TrajectorySegment;
  readonly start: number;
  /** Of the record at or before the last time that was read to. */
  readonly offset: number;
  /** Reads a while towards the time, and says whether it has arrived. The others then serve that time. */
  readTo(seconds: number): boolean;
  covers(seconds: number): boolean;
  /** The next time that matters to it, which may be Infinity. Undefined if it ends here. */
  after(seconds: number): number | undefined;
  /** Position and velocity, in the segment's frame. `into` has room for nine numbers. */
  stateAt(seconds: number, into: Float64Array): void;
}

/** More than any interpolation reads ahead. */
const RING = 64;
const RECORDS_PER_READ = 4096;

/** Unlike a `Sampler`, it needs no pass of its own over the records, and it tells their times and places. */
class RecordArc implements Arc {
  private readonly stop: number;
  private readonly cursor: RecordCursor;
  private readonly interpolator: StateInterpolator;
  /** The latest records, each at its number modulo RING. */
  private readonly times = new Float64Array(RING);
  private readonly offsets = new Float64Array(RING);
  private readonly states = new Float64Array(6 * RING);
  private count = 0;
  /** The number of the last record at or before the time. */
  private current = 0;
  private readonly scratch = emptyInstant();

  constructor(
    readonly segment: TrajectorySegment,
    private readonly clock: SharedClock,
    readonly start: number,
  ) {
    const { stop } = segment.usable;
    this.stop = stop ? clock.secondsOf(stop, segment.timeSystem) : Infinity;
    this.cursor = new RecordCursor(segment.batches);
    this.interpolator = new StateInterpolator(segment.interpolation, this.cursor.batch!.width(0) > 6 ? 6 : 3);
  }

  get offset(): number {
    return this.offsets[this.current % RING];
  }

  /** It reads one record beyond the time at least, to know whether the arc goes on. */
  readTo(seconds: number): boolean {
    for (let read = 0; read < RECORDS_PER_READ; read++) {
      while (this.current + 1 < this.count && this.times[(this.current + 1) % RING] <= seconds)
        this.current++;
      if (!this.cursor.batch || seconds < this.interpolator.readyUntil) return true;
      this.read();
    }
    return false;
  }

  covers(seconds: number): boolean {
    return seconds <= this.stop && seconds <= this.times[(this.count - 1) % RING];
  }

  after(seconds: number): number | undefined {
    const next = this.current + 1;
    return next < this.count && seconds < this.stop
      ? Math.min(this.stop, this.times[next % RING])
      : undefined;
  }

  stateAt(seconds: number, into: Float64Array): void {
    const place = this.current % RING;
    if (this.times[place] !== seconds || this.interpolator.width < 6)
      return this.interpolator.evaluate(seconds, into);
    for (let column = 0; column < 6; column++) into[column] = this.states[6 * place + column];
  }

  private read(): void {
    const { cursor, segment, states, interpolator } = this;
    const batch = cursor.batch!;
    const record = cursor.index;
    const place = this.count++ % RING;
    const hasUnits = batch.columns.otherUnits.size > 0;
    for (let column = 1; column <= interpolator.width; column++) {
      const value = column < batch.width(record) ? batch.number(record, column) : NaN;
      if (!Number.isFinite(value) || (hasUnits && batch.otherUnit(record, column)))
        throw new AstroError(
          `The state at ${batch.text(record, 0)} lacks a number, or has one in another unit.`,
        );
      states[6 * place + column - 1] = value;
    }
    this.times[place] = this.clock.secondsOf(segment.dateAt(batch, record, this.scratch), segment.timeSystem);
    this.offsets[place] = cursor.offset;
    interpolator.push(this.times[place], states, 6 * place);
    cursor.advance();
    if (!cursor.batch) interpolator.end();
  }
}

/** Two element sets are compared for so long after the later epoch, at this step. In seconds. */
const SGP4_SPAN = 86400;
const SGP4_STEP = 60;

export class Sgp4Arc implements Arc {
  readonly segment: TrajectorySegment;
  readonly offset: number;
  readonly epoch: number;
  /** Unless it is given one, it follows the other trajectory's times. */
  start = -Infinity;
  private readonly sampler: Sampler;

  constructor(
    message: Message,
    private readonly clock: SharedClock,
  ) {
    this.sampler = sgp4Sampler(message, { timeSystem: clock.timeSystem, earth: clock.earth });
    const [block] = rootOf(message).each('segment');
    this.segment = new TrajectorySegment(block);
    this.offset = block.find('EPOCH')!.start;
    this.epoch = clock.secondsOf(meanElementsOf(block).epoch, 'UTC');
  }

  readTo(): boolean {
    return true;
  }

  covers(): boolean {
    return true;
  }

  after(seconds: number): number | undefined {
    if (this.start === -Infinity) return Infinity;
    let next = Math.round((seconds - this.start) / SGP4_STEP) * SGP4_STEP;
    if (this.start + next <= seconds) next += SGP4_STEP;
    return next <= SGP4_SPAN ? this.start + next : undefined;
  }

  stateAt(seconds: number, into: Float64Array): void {
    into.set(this.sampler.stateAt(this.clock.dateOf(seconds))!.values);
  }
}

/** Those of an OEM, an OPM or an OCM, earliest first. Only one is held at a time. */
export function* recordArcs(message: Message, clock: SharedClock): Task<Iterator<Arc, undefined>> {
  const segments = segmentsOf(message);
  const starts: { index: number; start: number }[] = [];
  let reason: string | undefined;
  for (const segment of segments) {
    reason ??= segment.whyNotCartesian;
    const { batch } = new RecordCursor(segment.whyNotCartesian ? [] : segment.batches);
    if (batch) {
      const times = [segment.dateAt(batch, 0), segment.usable.start ?? []].flat();
      const start = Math.max(...times.map((time) => clock.secondsOf(time, segment.timeSystem)));
      starts.push({ index: segment.index, start });
    }
    yield segment.block.start;
  }
  if (starts.length === 0) throw new AstroError(reason ?? `The ${message.table.type} holds no states.`);
  const rangeOf = rangesOf(segments);
  function* inOrder(): Generator<Arc, undefined> {
    for (const { index, start } of starts.sort((a, b) => a.start - b.start))
      for (const segment of rangeOf(index, index + 1)) yield new RecordArc(segment, clock, start);
  }
  return inOrder();
}
