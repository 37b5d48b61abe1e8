/** Derives velocities for a source that has only positions, since an OEM must have both. */
import { StateInterpolator } from '../../astro/interpolation/states';
import { STATE_DECIMALS } from '../../model/computed-cells';
import type { RecordBatch } from '../../reading/batch';
import type { Table } from '../../standards/table';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';
import type { Extent } from './extent';
import type { Importer } from './importer';
import { layoutsFor, type ImportedSegment } from './message';
import { RecordMaker } from './records';

/** Even, so that as many positions lie before a state as after it. */
const DEGREE = 8;
/** In km/s. */
const TOLERANCE = 1e-3;
const SPEED_OF_LIGHT = 299_792.458;

export type PositionSegment = ImportedSegment & { place: Extent };

interface Derived {
  batch: RecordBatch;
  record: number;
  /** Position, velocity and acceleration. Overwritten for the next record. */
  state: Float64Array;
}

/** The records must be in order. */
function* derived(
  batches: Iterable<RecordBatch>,
  degree: number,
  timeSystem: string | undefined,
): Generator<Derived> {
  const interpolator = new StateInterpolator({ method: 'LAGRANGE', degree }, 3);
  const waiting: (Derived & { seconds: number })[] = [];
  const state = new Float64Array(9);
  function* ready(): Generator<Derived> {
    while (waiting.length > 0 && waiting[0].seconds <= interpolator.readyUntil) {
      interpolator.evaluate(waiting[0].seconds, state);
      yield waiting.shift()!;
    }
  }
  let origin: Instant | undefined;
  let last = -Infinity;
  for (const batch of batches) {
    for (let record = 0; record < batch.count; record++) {
      const time = batch.time(record)!;
      const seconds = secondsBetween((origin ??= time), time, timeSystem);
      // A float cannot tell apart times that differ by too little, so these share a sample.
      if (seconds > last)
        interpolator.push((last = seconds), batch.columns.values, batch.columns.firstCells[record] + 1);
      waiting.push({ batch, record, state, seconds: last });
      yield* ready();
    }
  }
  interpolator.end();
  yield* ready();
}

function* withVelocities(positions: Iterable<Derived>): Generator<RecordBatch> {
  const builder = new RecordMaker();
  for (const { batch, record, state } of positions) {
    builder.copyRecord(batch, record);
    for (let axis = 3; axis < 6; axis++) builder.addFixed(state[axis], STATE_DECIMALS[axis]);
    if (builder.isFull) yield builder.take();
  }
  if (builder.count > 0) yield builder.take();
}

/** In km/s: the most that a velocity changes when the degree is one less. NaN if one is absurd. */
function* uncertaintyOf(
  batches: () => Iterable<RecordBatch>,
  degree: number,
  timeSystem: string | undefined,
): Task<number> {
  const rough = derived(batches(), Math.max(1, degree - 1), timeSystem);
  let most = degree < 2 ? Infinity : 0;
  for (const { batch, record, state } of derived(batches(), degree, timeSystem)) {
    if (!(Math.hypot(state[3], state[4], state[5]) < SPEED_OF_LIGHT)) return NaN;
    const other = (rough.next().value as Derived).state;
    most = Math.max(most, Math.hypot(state[3] - other[3], state[4] - other[4], state[5] - other[5]));
    if (record === 0) yield batch.end;
  }
  return most;
}

/** The segment with velocities, and a comment that says so. Undefined for a lone position, which is left out. */
function* completed(
  importer: Importer,
  table: Table,
  segment: PositionSegment,
): Task<ImportedSegment | undefined> {
  const { place, metadata } = segment;
  const at = place.bounds.START_TIME;
  const stated = metadata.values.TIME_SYSTEM ?? importer.given.TIME_SYSTEM;
  const timeSystem = (typeof stated === 'object' ? stated.text : stated)?.toUpperCase();
  if (place.count < 2) {
    importer.shortfall('lone', at, 'No velocity can be derived for this lone position', 'leaves it out');
    return undefined;
  }
  const degree = Math.min(DEGREE, place.count - 1);
  const layouts = layoutsFor(table, metadata, importer.given);
  const uncertainty = yield* uncertaintyOf(() => segment.batches(layouts), degree, timeSystem);
  if (Number.isNaN(uncertainty))
    return importer.fault('speed', at, 'The positions from here on give no possible velocities.');
  const doubt = Number.isFinite(uncertainty)
    ? `one degree less changes them by up to ${Number((1000 * uncertainty).toPrecision(2))} m/s`
    : 'two positions cannot show how wrong they are';
  if (uncertainty > TOLERANCE)
    importer.shortfall(
      'sparse',
      at,
      `The positions from here on are too few or too far apart for sound velocities (${doubt})`,
      'derives them all the same',
    );
  importer.tell(at, 'The file has no velocities, so they are derived from its positions.');
  const text = `Velocities are the slope of a Lagrange polynomial of degree ${degree} through the positions; ${doubt}.`;
  return {
    ...segment,
    metadata: { ...metadata, comments: [...metadata.comments, { ...at, text }] },
    batches: (each) => withVelocities(derived(segment.batches(each), degree, timeSystem)),
  };
}

export function* withDerivedVelocities(
  importer: Importer,
  table: Table,
  segments: readonly PositionSegment[],
): Task<ImportedSegment[]> {
  if (importer.isStopped) return [...segments];
  const whole: ImportedSegment[] = [];
  for (const segment of segments) {
    const each = yield* completed(importer, table, segment);
    if (each) whole.push(each);
  }
  return whole;
}
