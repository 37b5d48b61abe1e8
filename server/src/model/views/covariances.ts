/** The Cartesian covariances of an orbit, from the matrices of an OPM or OEM, or the lines of an OCM. */
import { AstroError } from '../../astro/errors';
import type { StateWidth } from '../../astro/transforms/transform';
import type { Span } from '../../reading/events';
import type { Instant } from '../../values/instant';
import type { ScopedBlock } from '../scoped-block';
import { covarianceLayout, triangleOf, type CovarianceLayout } from './covariance-layout';
import { History } from './history';
import { cartesianWidth, isInKilometres } from './trajectory';

export interface Covariance {
  /** A date in the message's time system. */
  time: Instant;
  /** In upper case. That of the states, where an OPM or OEM names none. */
  frame: string | undefined;
  frameEpoch: Instant | undefined;
  /** The number of rows. */
  width: StateWidth;
  /** The lower triangle, row by row, in km and s. */
  triangle: ArrayLike<number>;
  place: Span;
}

/** From a `covarianceMatrix` block. */
export function matrixCovariance(matrix: ScopedBlock): Covariance {
  const history = new History(matrix);
  const time = history.dateNamed('EPOCH');
  const { size, numbers } = triangleOf(matrix);
  if (!time || size < 6) throw new AstroError('A covariance matrix needs an epoch and all 21 entries.');
  const stateFrame = matrix.value('REF_FRAME');
  const frame = matrix.value('COV_REF_FRAME') ?? stateFrame;
  const frameEpoch = frame === stateFrame ? history.dateNamed('REF_FRAME_EPOCH') : undefined;
  return { time, frame, frameEpoch, width: 6, triangle: numbers, place: matrix };
}

/** The rows of an OCM's `cov` block; undefined unless they are Cartesian and in km. */
export function covarianceWidth(block: ScopedBlock): StateWidth | undefined {
  return isInKilometres(block.value('COV_UNITS')) ? cartesianWidth(block.value('COV_TYPE')) : undefined;
}

/** The columns of a line that make its lower triangle, row by row. */
export function triangleColumns({ size, columns }: CovarianceLayout): number[] {
  return columns.filter((_, at) => at % size <= Math.floor(at / size));
}

/** Of an OCM's `cov` block; none unless it has a `covarianceWidth`. */
export function* lineCovariances(block: ScopedBlock): Generator<Covariance> {
  const width = covarianceWidth(block);
  if (!width) return;
  const history = new History(block);
  const [frame, frameEpoch] = [block.value('COV_REF_FRAME'), history.dateNamed('COV_FRAME_EPOCH')];
  let columns: number[] | undefined;
  for (const batch of block.batches) {
    for (let record = 0; record < batch.count; record++) {
      const layout = columns ? undefined : covarianceLayout(batch.layout(record), block);
      columns ??= layout && triangleColumns(layout);
      const isWhole = batch.width(record) === batch.layout(record).columns.length;
      const triangle = isWhole ? columns?.map((column) => batch.number(record, column)) : undefined;
      if (!triangle?.every(Number.isFinite))
        throw new AstroError(`The covariance at ${batch.text(record, 0)} is not a whole matrix.`);
      const time = history.dateAt(batch, record);
      yield { time, frame, frameEpoch, width, triangle, place: batch.place(record) };
    }
  }
}
