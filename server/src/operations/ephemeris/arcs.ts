/** A segment's records, divided where a burn starts and where it ends. Nothing is interpolated from one arc into the next. */
import { bodyAt } from '../../astro/bodies';
import { BurnDetector, type Burn } from '../../astro/burns/detector';
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { frameSpin } from '../../astro/frames';
import { gravityOf, type Gravity } from '../../astro/propagate';
import { j2000Seconds, timeScaleNamed } from '../../astro/time/scales';
import type { Transform } from '../../astro/transforms/transform';
import { FrameTransformer } from '../../astro/transforms/transformer';
import { recordRangesOf } from '../../model/ranges';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import type { Coverage, TimeSpan } from '../../model/views/history';
import { lastPlace } from '../../model/views/printed';
import { countsSeconds } from '../../model/views/setting';
import { emptyInstant, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';

export interface Arc extends TimeSpan {
  /** The indexes of its first record and of its last, which is also the next arc's first. */
  first: number;
  last: number;
  burn?: Burn;
}

export interface Arcs {
  arcs: Arc[];
  /** Undefined where burns cannot be looked for. */
  gravity: Gravity | undefined;
}

/** Undefined for a frame or a time system that cannot be related to the Earth's own axes. */
function earthFixing(
  segment: TrajectorySegment,
  origin: Instant,
  earth: EarthOrientation,
): ((seconds: number) => Transform) | undefined {
  try {
    const transformer = new FrameTransformer(segment.ownFrame(earth), { name: 'ITRF' }, earth);
    const start = j2000Seconds(origin, timeScaleNamed(segment.timeSystem), earth);
    return (seconds) => transformer.at(start + seconds);
  } catch (error) {
    if (error instanceof AstroError) return undefined;
    throw error;
  }
}

/** Takes a pass over the records, and a look at those where a burn starts or ends. */
export function* arcsOf(
  segment: TrajectorySegment,
  { count, records, columns }: Coverage,
  earth: EarthOrientation,
): Task<Arcs> {
  const body = bodyAt(segment.centre);
  const spin = frameSpin(segment.frame, body);
  if (!body || spin === undefined || columns < 6 || !countsSeconds(segment.block))
    return { arcs: [{ ...records, first: 0, last: count - 1 }], gravity: undefined };
  const burns: Burn[] = [];
  const [toEarthFixed, time] = [earthFixing(segment, records.start, earth), emptyInstant()];
  let detector: BurnDetector | undefined;
  for (const batch of segment.batches) {
    for (let record = 0; record < batch.count; record++) {
      if (!detector) {
        const resolution = Math.min(...[4, 5, 6].map((column) => lastPlace(batch.text(record, column))));
        detector = new BurnDetector({ body, spin, toEarthFixed, resolution }, (burn) => burns.push(burn));
      }
      const seconds = secondsBetween(records.start, segment.dateAt(batch, record, time), segment.timeSystem);
      detector.push(seconds, batch.columns.values, batch.columns.firstCells[record] + 1);
    }
    yield batch.end;
  }
  detector?.finish();

  const arcs: Arc[] = [];
  const rangeOf = recordRangesOf(segment.batches);
  let [first, start] = [0, records.start];
  function* endArcAt(last: number, burn?: Burn): Task<void> {
    if (last <= first) return;
    const [batch] = last < count - 1 ? rangeOf(last, last + 1) : [];
    const stop = batch ? segment.dateAt(batch, 0) : records.stop;
    arcs.push({ first, last, start, stop, burn });
    [first, start] = [last, stop];
    if (batch) yield batch.end;
  }
  for (const burn of burns) {
    yield* endArcAt(burn.first.index);
    yield* endArcAt(burn.last.index, burn);
  }
  yield* endArcAt(count - 1);
  return { arcs: count > 1 ? arcs : [{ ...records, first, last: first }], gravity: gravityOf(body, spin) };
}
