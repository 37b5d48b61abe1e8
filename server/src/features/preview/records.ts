/** Puts the records of any message on the board. */
import { DEGREE, stateOf, trueFromMean } from '../../astro/elements';
import { stateAt } from '../../astro/vector';
import { settingOf } from '../../model/views/setting';
import { cartesianColumns } from '../../model/views/trajectory';
import type { Block, DataRecord, Listener } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { isNumber } from '../../values/number';
import { MAX_TRACES, type Board } from './board';
import { columnPlacing, measurementPlacing, observationPlacing, type Placing } from './columns';
import type { Clock } from './model';
import { Motion } from './motion';
import { matrixSigmas, recordSigmas } from './sigmas';
import { timelineOf, type Timeline } from './timeline';

type Plot = (record: DataRecord, time: number) => void;

/** NaN for a value in another unit than its column's. An NHM's column may be of no stated type. */
function valueAt(record: DataRecord, column: number): number {
  if (column >= record.count || record.otherUnit(column) !== undefined) return NaN;
  const value = record.values[column];
  if (Number.isFinite(value)) return value;
  const text = record.text(column);
  return isNumber(text) ? Number(text) : NaN;
}

function motionPlots(board: Board, { layout }: DataRecord, block: Block, clock: Clock): Plot[] {
  const count = cartesianColumns(layout, block);
  const anomaly = layout.columns[2]?.name === 'ECCENTRICITY' && layout.columns[6]?.name;
  const { body } = settingOf(block);
  if (count === 0 && !(anomaly && body)) return [];
  const motion = new Motion(board, block, clock);
  const cartesian: Plot = (record, time) => {
    for (let column = 1; column <= count; column++) if (record.otherUnit(column) !== undefined) return;
    const { position, velocity } = stateAt(record.values, 1);
    motion.add(record.start, time, position, count === 6 ? velocity : undefined);
  };
  const keplerian: Plot = ({ start, values }, time) => {
    const [semiMajorAxis, eccentricity] = values.subarray(1, 3);
    const [inclination, node, pericentre, angle] = values.subarray(3, 7).map((each) => each * DEGREE);
    const trueAnomaly = anomaly === 'MEAN_ANOMALY' ? trueFromMean(angle, eccentricity) : angle;
    const elements = { semiMajorAxis, eccentricity, inclination, node, pericentre, trueAnomaly };
    const { position, velocity } = stateOf(elements, body!.gm);
    motion.add(start, time, position, velocity);
  };
  return [count > 0 ? cartesian : keplerian];
}

function plotsFor(board: Board, sample: DataRecord, block: Block, clock: Clock): Plot[] {
  const { layout, records } = sample;
  function plot(column: number, { name, ...head }: Placing, of = (value: number): number => value): Plot[] {
    const trace = board.trace({ ...head, clock }, name);
    if (!trace) return [];
    return [(record, time) => trace.add(block, record.start, time, of(valueAt(record, column)))];
  }

  if (block.group.id === 'man') return [];
  if (records.form === 'observation') return plot(1, observationPlacing(layout.columns[1], block));
  // One more than there is room for, so that the board says what is left out.
  const columns = Array.from({ length: Math.min(sample.count - 1, MAX_TRACES + 1) }, (_, at) => at + 1);
  if (records.form === 'mnemonic') return columns.flatMap((at) => plot(at, measurementPlacing(layout, at)));
  if (block.group.id === 'cov') {
    const sigmas = [...recordSigmas(layout, block)];
    if (sigmas.length > 0) return sigmas.flatMap(([column, { of, ...placing }]) => plot(column, placing, of));
    const sizes = columns.filter((at) => layout.columns[at]?.name.endsWith(' magnitude'));
    if (sizes.length === 0) board.notes.add('A covariance of a type that is not known is left out.');
    return sizes.flatMap((at) => plot(at, columnPlacing(layout, at, block)));
  }
  const motion = motionPlots(board, sample, block, clock);
  if (cartesianColumns(layout, block) > 0) return motion;
  return [...motion, ...columns.flatMap((at) => plot(at, columnPlacing(layout, at, block)))];
}

export class RecordPlotter implements Listener {
  /** How many records could not be read. */
  unreadable = 0;
  private block: Block | undefined;
  private timeline: Timeline | undefined;
  /** By the index of the layout. */
  private plots: Plot[][] = [];

  constructor(private readonly board: Board) {}

  record(record: DataRecord, block: Block): void {
    if (!record.hasTime || !record.complete) return void this.unreadable++;
    if (block !== this.block || !this.timeline) {
      this.block = block;
      this.timeline = timelineOf(block, record.time);
      this.plots = [];
    }
    const time = this.timeline.seconds(record.time);
    if (!Number.isFinite(time)) return void this.unreadable++;
    const plots = (this.plots[record.layoutIndex] ??= plotsFor(
      this.board,
      record,
      block,
      this.timeline.clock,
    ));
    for (let at = 0; at < plots.length; at++) plots[at](record, time);
  }

  /** An OEM's covariances are blocks, each with an epoch of its own. */
  closeBlock(block: Block): void {
    const epoch = block.group.id === 'covarianceMatrix' && timeOf(block.field('EPOCH'), block);
    if (!epoch) return;
    const { clock, seconds } = timelineOf(block, epoch);
    for (const { name, offset, value, of: _of, ...head } of matrixSigmas(block)) {
      this.board.trace({ ...head, clock }, name)?.add(block.parent!, offset, seconds(epoch), value);
    }
  }
}
