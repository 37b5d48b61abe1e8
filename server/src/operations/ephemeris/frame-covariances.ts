/** Covariances in another frame: the matrices of an OPM or OEM, and the lines of an OCM. */
import { AstroError } from '../../astro/errors';
import { transformCovariance } from '../../astro/transforms/covariance';
import { localFrameNamed } from '../../astro/transforms/frame-names';
import { fieldOf } from '../../model/build';
import { ComputedBatchBuilder, scientificText } from '../../model/computed-cells';
import { withValues } from '../../model/edit';
import type { BlockNode } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import { triangleOf, type CovarianceLayout } from '../../model/views/covariance-layout';
import {
  CovarianceLines,
  covarianceWidth,
  matrixCovariance,
  type Covariance,
} from '../../model/views/covariances';
import { History } from '../../model/views/history';
import type { RecordBatch } from '../../reading/batch';
import type { Instant } from '../../values/instant';
import { mapBatches, withRecords } from './changes';
import { isCelestial, isInFrame, type FrameChange, type NamedFrame, type StateFinder } from './frame-change';

export interface WantedFrames {
  frame?: string;
  covarianceFrame?: string;
}

/** Without a frame of their own being asked for, they follow the states, unless they are tied to the orbit. */
export function targetOf(own: NamedFrame, { frame, covarianceFrame }: WantedFrames): string | undefined {
  const target = covarianceFrame ?? (isCelestial(own) ? frame : undefined);
  return target === undefined || isInFrame(own, target) ? undefined : target;
}

export function covarianceMethod(from: string | undefined, to: string): string {
  const local = localFrameNamed(from) ?? localFrameNamed(to);
  const note = local ? ` ${local} is a rotation only, from the inertial state.` : '';
  return `Covariances transformed from ${from} to ${to} by ccsds-nav.${note}`;
}

function transformed(
  covariance: Covariance,
  to: NamedFrame,
  change: FrameChange,
  findState: StateFinder,
): Float64Array {
  const { time, triangle, width } = covariance;
  return transformCovariance(change.transformAt(time, covariance, to, findState), triangle, width);
}

/** `stateFrame` is that of the states once they are changed. `onChange` is told if the entries are computed. */
export function matrixInFrame(
  matrix: ScopedBlock,
  wanted: WantedFrames,
  stateFrame: string | undefined,
  change: FrameChange,
  findState: StateFinder,
  onChange?: (from: string | undefined, to: string) => void,
): BlockNode {
  const covariance = matrixCovariance(matrix);
  const target = targetOf(covariance, wanted);
  // The frame's epoch is that of the states, and goes with their frame.
  const losesEpoch = covariance.frameEpoch !== undefined && covariance.frame !== stateFrame;
  const frame = target ?? covariance.frame!;
  const isNamed = matrix.has('COV_REF_FRAME') ? target !== undefined : frame !== stateFrame;
  const named = isNamed ? withValues(matrix.node, { COV_REF_FRAME: frame }) : matrix.node;
  if ((!target && !losesEpoch) || change.haveSameAxes(covariance, { frame })) return named;
  // A matrix in the states' own frame is frozen when that is.
  const to = {
    frame,
    frameEpoch: frame === matrix.value('REF_FRAME') && frame === stateFrame ? epochOf(matrix) : undefined,
  };
  const entries = transformed(covariance, to, change, findState);
  onChange?.(covariance.frame, frame);
  const texts = new Map(triangleOf(matrix).fields.map((field, at) => [field, scientificText(entries[at])]));
  const contents = named.contents.map((each) =>
    each.kind === 'field' && texts.has(each)
      ? fieldOf(each.keyword, each.name, { ...each, text: texts.get(each)! })
      : each,
  );
  return { ...named, contents };
}

function epochOf(matrix: ScopedBlock): Instant | undefined {
  return new History(matrix).dateNamed('REF_FRAME_EPOCH');
}

/** By column, in the line's own ordering. */
function lineOf(
  triangle: Float64Array,
  { size, columns, mirror, mirrorColumns }: CovarianceLayout,
): number[] {
  const line: number[] = [];
  const entry = (row: number, column: number): number => triangle[(row * (row + 1)) / 2 + column];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const value = (line[columns[row * size + column]] = entry(row, column));
      if (!mirror || column === row) continue;
      const scale = mirror === 'correlation' ? Math.sqrt(entry(row, row) * entry(column, column)) : 1;
      line[mirrorColumns[row * size + column]] = scale > 0 ? value / scale : 0;
    }
  }
  return line;
}

/** An OCM's `cov` block. `finderFor` is called at the start of each pass over the lines. */
export function linesInFrame(
  block: ScopedBlock,
  frame: string,
  change: FrameChange,
  finderFor: () => StateFinder,
): { node: BlockNode; isComputed: boolean } {
  const values = { COV_REF_FRAME: frame, COV_FRAME_EPOCH: undefined };
  const own = {
    frame: block.value('COV_REF_FRAME'),
    frameEpoch: new History(block).dateNamed('COV_FRAME_EPOCH'),
  };
  if (change.haveSameAxes(own, { frame })) return { node: withValues(block.node, values), isComputed: false };
  const width = covarianceWidth(block);
  if (!width)
    throw new AstroError(
      `A covariance of COV_TYPE = ${block.value('COV_TYPE')} cannot be transformed; CARTP, CARTPV and CARTPVA in km can.`,
    );
  const lines = new CovarianceLines(block, width);
  const batches = mapBatches(block.batches, () => {
    const [builder, findState] = [new ComputedBatchBuilder(), finderFor()];
    return (batch: RecordBatch) => {
      for (let record = 0; record < batch.count; record++) {
        const entries = transformed(lines.covarianceAt(batch, record), { frame }, change, findState);
        builder.beginAs(batch, record);
        for (const value of lineOf(entries, lines.columnsOf(batch, record).layout).slice(1))
          builder.addScientific(value);
      }
      return builder.take(batch);
    };
  });
  return { node: withValues(withRecords(block, batches).node, values), isComputed: true };
}
