/** A message in another frame: its states, and the covariances and manoeuvres that are given on celestial axes. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { FRAME_NAMES, localFrameNamed } from '../../astro/transforms/frame-names';
import { Remarks } from '../../formats/notes';
import { withChanged, withValues } from '../../model/edit';
import type { BlockNode, Message } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import { hasTrajectory, segmentsOf, TrajectorySegment } from '../../model/views/ephemeris';
import { isWithin, type Coverage } from '../../model/views/history';
import { InterpolatingSampler } from '../../model/views/sampler';
import { Timeline } from '../../model/views/timeline';
import type { Table } from '../../standards/table';
import { compareInstants, type Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import type { Operation } from '../operation';
import { announce, changeEach, eachMessage, noted, withHead } from './changes';
import { extentOf } from './extent';
import { FrameChange, isCelestial, isInFrame, registeredName, type StateFinder } from './frame-change';
import {
  covarianceMethod,
  linesInFrame,
  matrixInFrame,
  targetOf,
  type WantedFrames,
} from './frame-covariances';
import { maneuverInFrame, maneuverLinesInFrame, maneuverMethod } from './frame-maneuvers';
import { statesInFrame } from './frame-states';

export interface FrameOptions {
  /** That of the states. Covariances and manoeuvres follow, unless they are tied to the orbit or the spacecraft. */
  frame?: string;
  /** That of the covariances, which may be RTN or TNW. */
  covarianceFrame?: string;
  earth?: EarthOrientation;
}

interface Context extends WantedFrames {
  table: Table;
  earth: EarthOrientation;
}

/** Stays with a segment for as long as that covers the times, so that a covariance at a burn has its own side. */
function stateFinder(
  segmentAt: (time: Instant) => [TrajectorySegment, Coverage] | undefined,
  earth: EarthOrientation,
): StateFinder {
  let [sampler, latest]: [InterpolatingSampler?, Instant?] = [];
  return (time) => {
    if (!sampler || !isWithin(time, sampler.coverage.records) || compareInstants(time, latest!) < 0) {
      const found = segmentAt(time);
      sampler = found && new InterpolatingSampler(...found, undefined, earth);
    }
    latest = time;
    return sampler?.moveTo(time);
  };
}

/** The block of an OPM's, OEM's or OCM's segment with its states changed, and what to say of it. */
function withStates(
  segment: TrajectorySegment,
  frame: string | undefined,
  change: FrameChange,
  remarks: Remarks,
): [ScopedBlock, string[]] {
  if (frame === undefined || isInFrame(segment, frame)) return [segment.block, []];
  const isRenamed = change.haveSameAxes(segment, { frame });
  const block = isRenamed ? segment.block : statesInFrame(segment, frame, change, remarks);
  const values =
    block.group.id === 'traj'
      ? { TRAJ_REF_FRAME: frame, TRAJ_FRAME_EPOCH: undefined }
      : { REF_FRAME: frame, REF_FRAME_EPOCH: undefined };
  const method = isRenamed
    ? `${segment.frame} renamed ${frame} by ccsds-nav, which takes their axes to be the same.`
    : `States transformed from ${segment.frame} to ${frame} by ccsds-nav.`;
  return [withHead(block, (node) => withValues(node, values)), [method]];
}

/** The block with a COMMENT for each sentence, and for the models and the data behind them. */
function* announced(
  block: ScopedBlock,
  sentences: Iterable<string>,
  change: FrameChange,
  { table }: Context,
  remarks: Remarks,
): Task<BlockNode[]> {
  const said = [...sentences];
  if (said.length === 0) return [block.node];
  const statements = change.statements(change.usesEarth ? yield* extentOf(block) : undefined);
  return [
    withHead(block, (node) => announce(node, table, [...said, ...noted(statements, node, remarks)])).node,
  ];
}

/** Of an OPM or an OEM. */
function* segmentInFrame(block: ScopedBlock, context: Context, remarks: Remarks): Task<BlockNode[]> {
  const { frame, earth } = context;
  const segment = new TrajectorySegment(block);
  const change = new FrameChange(segment.centre, segment.timeSystem, earth);
  const [moved, said] = withStates(segment, frame, change, remarks);
  const sentences = new Set(said);
  const stateFrame = said.length > 0 ? frame : segment.frame;
  const hasMatrices = !block.each('covarianceMatrix').next().done;
  const coverage =
    hasMatrices && context.covarianceFrame !== undefined ? yield* segment.coverage() : undefined;
  const findState = stateFinder(
    (time) => (coverage && isWithin(time, coverage.records) ? [segment, coverage] : undefined),
    earth,
  );
  // What is inside the segment is read with the frame that it was given under.
  const asGiven = ({ node }: ScopedBlock): ScopedBlock => new ScopedBlock(node, block);
  const matrixOf = (matrix: ScopedBlock): BlockNode =>
    matrixInFrame(asGiven(matrix), context, stateFrame, change, findState, (from, to) =>
      sentences.add(covarianceMethod(from, to)),
    );
  const maneuverOf = (maneuver: ScopedBlock, said: Remarks): BlockNode => {
    const node = frame === undefined ? undefined : maneuverInFrame(asGiven(maneuver), frame, change, said);
    if (node) sentences.add(maneuverMethod(maneuver.value('MAN_REF_FRAME'), frame!));
    return node ?? maneuver.node;
  };
  for (const matrix of block.each('covarianceMatrix')) yield matrixOf(matrix).end;
  for (const maneuver of block.each('maneuverParameters')) yield maneuverOf(maneuver, remarks).end;
  const scoped = (node: BlockNode): ScopedBlock => new ScopedBlock(node, block.parent as ScopedBlock);
  const withMatrices = scoped(withChanged(moved, 'covarianceMatrix', (matrix) => [matrixOf(matrix)]));
  const whole = withChanged(withMatrices, 'maneuverParameters', (each) => [maneuverOf(each, new Remarks())]);
  return yield* announced(scoped(whole), sentences, change, context, remarks);
}

function* ocmInFrame(message: Message, context: Context, remarks: Remarks): Task<Message> {
  const { frame, earth } = context;
  const segments = segmentsOf(message);
  let centre: string | undefined = 'EARTH';
  for (const segment of segments) if (segment.centre !== 'EARTH') centre = segment.centre;
  const changeFor = (block: ScopedBlock, about = centre): FrameChange =>
    new FrameChange(about, block.value('TIME_SYSTEM'), earth);
  const timeline =
    context.covarianceFrame === undefined
      ? undefined
      : yield* Timeline.of(segments, earth, undefined, (each) => !each.whyNotCartesian);
  const finderFor = (): StateFinder =>
    stateFinder((time) => {
      const span =
        timeline?.spanAt(time) ?? timeline?.spans.find(({ coverage }) => isWithin(time, coverage.records));
      return span && [timeline!.segmentOf(span), span.coverage];
    }, earth);

  let changed = yield* changeEach(message, 'traj', remarks, function* (block, said) {
    const segment = new TrajectorySegment(block);
    const change = changeFor(block, segment.centre);
    return yield* announced(...withStates(segment, frame, change, said), change, context, said);
  });
  changed = yield* changeEach(changed, 'cov', remarks, function* (block, said) {
    const own = block.value('COV_REF_FRAME');
    const [target, change] = [targetOf({ frame: own }, context), changeFor(block)];
    if (!target) return [block.node];
    const { node, isComputed } = linesInFrame(block, target, change, finderFor);
    const result = new ScopedBlock(node, block.parent as ScopedBlock);
    // Only the lines show which frames they pass through, and whether each has its state.
    for (const batch of isComputed ? result.batches : []) yield batch.end;
    return yield* announced(result, isComputed ? [covarianceMethod(own, target)] : [], change, context, said);
  });
  if (frame === undefined) return changed;
  return yield* changeEach(changed, 'man', remarks, function* (block, said) {
    const change = changeFor(block);
    const node = yield* maneuverLinesInFrame(block, frame, change, said);
    if (!node) return [block.node];
    const method = maneuverMethod(block.value('MAN_REF_FRAME'), frame);
    return yield* announced(
      new ScopedBlock(node, block.parent as ScopedBlock),
      [method],
      change,
      context,
      said,
    );
  });
}

function whyNot(table: Table): string | undefined {
  if (hasTrajectory(table)) return undefined;
  const advice = table.type === 'OMM' ? ' Make it an OEM or an OPM first.' : '';
  return `Only an OPM, OEM or OCM can be put in another frame, not this ${table.type}.${advice}`;
}

export function inFrame({ frame, covarianceFrame, earth = new EarthOrientation() }: FrameOptions): Operation {
  const wanted = {
    frame: frame === undefined ? undefined : registeredName(frame),
    covarianceFrame: covarianceFrame === undefined ? undefined : registeredName(covarianceFrame),
  };
  return eachMessage(`In ${wanted.frame ?? wanted.covarianceFrame}`, whyNot, (message, remarks) => {
    const named = wanted.covarianceFrame;
    if (named !== undefined && !localFrameNamed(named) && !isCelestial({ frame: named }))
      throw new AstroError(
        `Covariances cannot be put in ${named}; they can be in RTN, TNW, ${FRAME_NAMES.join(', ')}.`,
      );
    const context = { ...wanted, table: message.table, earth };
    if (message.table.type === 'OCM') return ocmInFrame(message, context, remarks);
    return changeEach(message, 'segment', remarks, (block, said) => segmentInFrame(block, context, said));
  });
}
