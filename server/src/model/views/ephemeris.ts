/** The segments of an orbit: those of an OEM, the trajectories of an OCM, or the one state of an OPM. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { j2000Seconds, timeScaleNamed } from '../../astro/time/scales';
import { frameNamed, type Frame } from '../../astro/transforms/frame-names';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import { numberOf, timeOf } from '../../reading/values';
import type { Keyword, Table } from '../../standards/table';
import type { Instant } from '../../values/instant';
import { sequence, type Message } from '../message';
import { rootOf, type ScopedBlock } from '../scoped-block';
import { lineCovariances, matrixCovariance, type Covariance } from './covariances';
import { History } from './history';
import { centreOf, frameOf } from './setting';
import { cartesianWidth, isInKilometres } from './trajectory';

/** An OPM's state vector as a batch of one record. */
function stateBatches(segment: ScopedBlock): RecordBatch[] {
  const [vector] = segment.blocks('stateVector');
  if (!vector) return [];
  const columns = vector.group.children.filter((row): row is Keyword => row.kind === 'keyword');
  const builder = new BatchBuilder();
  builder.begin({ columns }, vector, timeOf(vector.field('EPOCH'), vector));
  for (const { name } of columns)
    builder.addText(vector.field(name)?.text ?? '', numberOf(vector.field(name)) ?? NaN);
  return [builder.take()];
}

/** In `batches`, column 0 is the time, and X, Y, Z, their rates and their accelerations follow as far as given. */
export class TrajectorySegment extends History {
  /** In upper case. */
  readonly centre: string | undefined;
  readonly frame: string | undefined;

  /** `block` is a `segment` of an OEM or OPM, or a `traj` of an OCM. `index` counts from 0. */
  constructor(
    block: ScopedBlock,
    readonly index = 0,
  ) {
    super(block, block.blocks('stateVector').length > 0 ? stateBatches(block) : undefined);
    this.centre = centreOf(block);
    this.frame = frameOf(block);
  }

  get frameEpoch(): Instant | undefined {
    return this.dateNamed(this.isInOcm ? 'TRAJ_FRAME_EPOCH' : 'REF_FRAME_EPOCH');
  }

  /** Why the records are not Cartesian states in km, as a sentence. Undefined when they are. */
  get whyNotCartesian(): string | undefined {
    if (!this.isInOcm) return undefined;
    const type = this.block.value('TRAJ_TYPE');
    if (!cartesianWidth(type))
      return `A trajectory of TRAJ_TYPE = ${type} is not Cartesian; CARTP, CARTPV and CARTPVA are.`;
    if (!isInKilometres(this.block.value('TRAJ_UNITS'))) return 'The TRAJ_UNITS are not km.';
    const averaging = this.block.value('ORB_AVERAGING') ?? 'OSCULATING';
    return averaging === 'OSCULATING'
      ? undefined
      : `With ORB_AVERAGING = ${averaging}, the states are means.`;
  }

  /** In an OCM they belong to no one trajectory, so each has all that are Cartesian, block after block. */
  get covariances(): Iterable<Covariance> {
    const { block, isInOcm } = this;
    return sequence(function* () {
      if (isInOcm) for (const each of (block.parent as ScopedBlock).each('cov')) yield* lineCovariances(each);
      else for (const matrix of block.each('covarianceMatrix')) yield matrixCovariance(matrix);
    });
  }

  requireCartesian(): void {
    const reason = this.whyNotCartesian;
    if (reason) throw new AstroError(reason);
  }

  /** The segment's own frame, for a `FrameTransformer`. Refused unless it can be transformed. */
  ownFrame(earth: EarthOrientation): Frame {
    return this.frameNamed(this.frame, this.frameEpoch, earth);
  }

  /** Another frame about the segment's centre. */
  frameNamed(name: string | undefined, epoch: Instant | undefined, earth: EarthOrientation): Frame {
    return frameNamed(
      name,
      this.centre,
      epoch && j2000Seconds(epoch, timeScaleNamed(this.timeSystem), earth),
    );
  }

  private get isInOcm(): boolean {
    return this.block.group.id === 'traj';
  }
}

export function hasTrajectory({ type }: Table): boolean {
  return type === 'OEM' || type === 'OCM' || type === 'OPM';
}

/** The group whose blocks are the segments. */
export function segmentGroupOf({ type }: Table): string {
  return type === 'OCM' ? 'traj' : type === 'ACM' ? 'att' : 'segment';
}

/** None for a message of any other type. */
export function segmentsOf(message: Message): Iterable<TrajectorySegment> {
  return sequence(function* () {
    if (!hasTrajectory(message.table)) return;
    let index = 0;
    for (const block of rootOf(message).each(segmentGroupOf(message.table)))
      yield new TrajectorySegment(block, index++);
  });
}
