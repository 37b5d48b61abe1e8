/** An OEM's segment, or an OCM's trajectory, at a steady step. Each burn that it holds becomes a segment of its own. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { CoastInterpolator } from '../../astro/interpolation/coasts';
import { feasible, samplesFor, type Interpolation } from '../../astro/interpolation/method';
import { StateInterpolator } from '../../astro/interpolation/states';
import type { Gravity } from '../../astro/propagate';
import type { StateWidth } from '../../astro/transforms/transform';
import type { Remarks } from '../../formats/notes';
import { ComputedBatchBuilder, decimalsOfTime } from '../../model/computed-cells';
import { withValues } from '../../model/edit';
import { sequence, type BlockNode, type Content } from '../../model/message';
import { recordRangesOf } from '../../model/ranges';
import { ScopedBlock } from '../../model/scoped-block';
import { TrajectorySegment } from '../../model/views/ephemeris';
import { timeText } from '../../model/views/given-time';
import { firstBatchOf, isWithin, overlapOf, type TimeSpan } from '../../model/views/history';
import { interpolationText, stepCaveat } from '../../model/views/methods';
import { leadingColumns, RecordFeed } from '../../model/views/record-feed';
import { stateWidthOf } from '../../model/views/sampler';
import type { RecordBatch } from '../../reading/batch';
import type { Table } from '../../standards/table';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { offsetOf, secondsBetween } from '../../values/time-arithmetic';
import { arcsOf, type Arc } from './arcs';
import { announce, withHead, withRecords } from './changes';
import type { Limits } from './limits';
import {
  noteMatricesLeftOut,
  revolutionAt,
  timeValues,
  withFeasibleMethod,
  withMatricesWithin,
} from './mending';
import type { TimeGrid } from './time-grid';
import { styleOf } from './time-style';

export interface Resampling {
  grid: TimeGrid;
  /** From the message's first time on the grid to its last. */
  span: TimeSpan;
  /** What the user asked for. */
  limits: Limits;
  table: Table;
  earth: EarthOrientation;
}

/** An arc's part within the span: the grid's times, and its own two ends. */
class Piece {
  readonly count: number;
  private readonly indexes: [number, number];
  private readonly ends: [Instant[], Instant[]];
  /** Undefined for a burn, and for a coast between burns that has too few states for the message's own. */
  private readonly interpolation: Interpolation | undefined;

  constructor(
    private readonly segment: TrajectorySegment,
    readonly arc: Arc,
    readonly span: TimeSpan,
    private readonly records: Iterable<RecordBatch>,
    private readonly width: StateWidth,
    /** Only where the segment has a burn. */
    private readonly gravity: Gravity | undefined,
    private readonly grid: TimeGrid,
  ) {
    const [first, last] = (this.indexes = grid.indexesIn(span));
    const unless = (time: Instant, other: Instant): Instant[] =>
      compareInstants(time, other) === 0 ? [] : [time];
    this.ends = [
      unless(span.start, grid.timeAt(first)),
      unless(span.stop, last < first ? span.start : grid.timeAt(last)),
    ];
    this.count = last - first + 1 + this.ends.flat().length;
    const samples = arc.last - arc.first + 1;
    const isShort = samples < samplesFor(feasible(segment.interpolation, width > 3, Infinity));
    this.interpolation =
      gravity && (arc.burn ?? isShort) ? undefined : feasible(segment.interpolation, width > 3, samples);
  }

  get method(): string {
    return this.interpolation
      ? interpolationText(this.interpolation)
      : 'a coast from each state, with a cubic for what that misses of the next';
  }

  /** The times are written as those of `sample` are. */
  *batches(sample: RecordBatch): Generator<RecordBatch> {
    const { segment, width, interpolation } = this;
    const interpolator = interpolation
      ? new StateInterpolator(segment.interpolation, width)
      : new CoastInterpolator(this.gravity!, width === 9 ? 9 : 6);
    const feed = new RecordFeed(segment, this.arc.start, interpolator, leadingColumns, this.records);
    const { decimals, form } = styleOf(sample.text(0, 0));
    const epoch = sample.time(0)?.relative ? segment.epoch : undefined;
    const least = Math.max(decimals, this.grid.decimals);
    const [builder, values] = [new ComputedBatchBuilder(segment.timeSystem, form), new Float64Array(9)];
    for (const time of this.times()) {
      const seconds = feed.secondsOf(time);
      // A long step passes over many records, and an empty batch tells of the progress.
      if (!feed.isReady(seconds))
        for (const end of feed.advanceTo(seconds)) yield builder.take({ start: end, end });
      interpolator.evaluate(feed.feedTo(seconds), values);
      const written = epoch ? offsetOf(time, epoch, segment.timeSystem) : time;
      builder.beginAt(sample.layout(0), feed.place, written, Math.max(least, decimalsOfTime(written)));
      builder.addState(values, width);
      if (builder.isFull) yield builder.take();
    }
    if (builder.count > 0) yield builder.take();
  }

  private *times(): Generator<Instant> {
    yield* this.ends[0];
    for (let index = this.indexes[0]; index <= this.indexes[1]; index++) yield this.grid.timeAt(index);
    yield* this.ends[1];
  }
}

function burnText({ burn, start, stop }: Arc, timeSystem: string | undefined): string[] {
  if (!burn) return [];
  const [size, from, until] = [
    Number((burn.size * 1000).toPrecision(3)),
    timeText(start, timeSystem),
    timeText(stop, timeSystem),
  ];
  return [`A burn of about ${size} m/s, between ${from} and ${until}, has a segment of its own.`];
}

/** Trajectories that were one are numbered after its TRAJ_ID, and name each other. */
function idValues(block: ScopedBlock, index: number, count: number): Record<string, string> {
  const id = block.field('TRAJ_ID')?.text;
  if (!id || count === 1) return {};
  const idAt = (at: number): string => (at === 0 ? id : `${id}-${at + 1}`);
  return {
    TRAJ_ID: idAt(index),
    ...(index > 0 && { TRAJ_PREV_ID: idAt(index - 1) }),
    ...(index < count - 1 && { TRAJ_NEXT_ID: idAt(index + 1) }),
  };
}

function withoutComments(node: BlockNode): BlockNode {
  const contents = node.contents.flatMap((each): Content | [] =>
    each.kind === 'comment' ? [] : each.kind === 'block' ? withoutComments(each) : each,
  );
  return { ...node, contents };
}

/** A step that is too long to be interpolated is an obstacle, if a wanted time falls within it. */
function* noteLongSteps(
  segment: TrajectorySegment,
  wanted: TimeSpan,
  grid: TimeGrid,
  { obstacles }: Remarks,
): Task<void> {
  let start: Instant | undefined;
  for (const batch of segment.batches) {
    const { values, firstCells } = batch.columns;
    for (let record = 0; record < batch.count; record++) {
      const stop = segment.dateAt(batch, record);
      const seconds = start ? secondsBetween(start, stop, segment.timeSystem) : 0;
      const caveat = stepCaveat(seconds, values, firstCells[record] + 1);
      const part = caveat === undefined ? undefined : overlapOf({ start: start!, stop }, wanted);
      const isOwn = (time: Instant): boolean =>
        isWithin(time, wanted) && grid.countIn({ start: time, stop: time }) > 0;
      if (part && grid.countIn(part) > [start!, stop].filter(isOwn).length)
        obstacles.addOnce('step', batch.place(record), caveat!);
      start = stop;
    }
    yield batch.end;
  }
}

function* piecesOf(
  segment: TrajectorySegment,
  { grid, span, earth }: Resampling,
  remarks: Remarks,
): Task<Piece[]> {
  segment.requireCartesian();
  const coverage = yield* segment.coverage();
  const wanted = coverage?.usable && overlapOf(coverage.usable, span);
  if (!wanted) return [];
  if (coverage.columns >= 6) yield* noteLongSteps(segment, wanted, grid, remarks);
  const { arcs, gravity } = yield* arcsOf(segment, coverage, earth);
  if (!gravity) {
    const text =
      'Burns within this segment cannot be looked for: that needs velocities, and a known centre and frame.';
    remarks.notices.addOnce('unsearched', segment.block.first, text);
  }
  const rangeOf = recordRangesOf(segment.batches);
  const [width, hasBurn] = [stateWidthOf(coverage.columns), arcs.some(({ burn }) => burn)];
  const pieces = arcs.flatMap((arc) => {
    const part = overlapOf(arc, wanted);
    return part
      ? new Piece(
          segment,
          arc,
          part,
          rangeOf(arc.first, arc.last + 1),
          width,
          hasBurn ? gravity : undefined,
          grid,
        )
      : [];
  });
  // An arc that only touches the span adds nothing to its neighbour.
  const lasting = pieces.filter(({ count }) => count > 1);
  if (lasting.length > 0) return lasting;
  return coverage.count === 1 || compareInstants(span.start, span.stop) === 0 ? pieces.slice(-1) : [];
}

export function* resampleBlock(
  block: ScopedBlock,
  resampling: Resampling,
  remarks: Remarks,
): Task<BlockNode[]> {
  const segment = new TrajectorySegment(block);
  const pieces = yield* piecesOf(segment, resampling, remarks);
  if (pieces.length === 0) return [];
  const kept = { start: pieces[0].span.start, stop: pieces.at(-1)!.span.stop };
  yield* noteMatricesLeftOut(block, resampling.limits, kept, remarks);
  const sample = firstBatchOf(segment.batches);
  const hasMatrices = !block.each('covarianceMatrix').next().done;
  const nodes: BlockNode[] = [];
  for (const [index, piece] of pieces.entries()) {
    const { start, stop } = piece.span;
    const batches = sequence(() => piece.batches(sample));
    const values = {
      ...timeValues(segment, {
        ...(block.group.id === 'segment' && { START_TIME: start, STOP_TIME: stop }),
        USEABLE_START_TIME: start,
        USEABLE_STOP_TIME: stop,
      }),
      ...idValues(block, index, pieces.length),
      ...(block.has('ORB_REVNUM') && (yield* revolutionAt(block, start, firstBatchOf(batches).number(0, 3)))),
    };
    const burn = burnText(piece.arc, segment.timeSystem);
    for (const text of burn) remarks.notices.add('burn', block.first, text);
    const sentences = [
      `Resampled at a step of ${resampling.grid.step} s by ccsds-nav, by ${piece.method}.`,
      ...burn,
      ...(hasMatrices ? ['Covariances are kept at their own times.'] : []),
    ];
    const isLast = index === pieces.length - 1;
    let result = withRecords(
      index === 0 ? block : new ScopedBlock(withoutComments(block.node), block.parent as ScopedBlock),
      batches,
    );
    result = withHead(result, (node) => announce(withValues(node, values), resampling.table, sentences));
    result = withMatricesWithin(
      result,
      (time) => isWithin(time, piece.span) && (isLast || compareInstants(time, stop) < 0),
    );
    nodes.push(withFeasibleMethod(result, piece.count, sample.width(0) > 6, remarks).node);
  }
  return nodes;
}
