/** The Cartesian covariances of an orbit, from the matrices of an OPM or OEM, or the lines of an OCM. */
import { AstroError } from '../../astro/errors';
import type { StateWidth } from '../../astro/transforms/transform';
import type { RecordBatch } from '../../reading/batch';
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
  /** The same entries as they are written. */
  texts(): string[];
  place: Span;
}

/** From a `covarianceMatrix` block. */
export function matrixCovariance(matrix: ScopedBlock): Covariance {
  const history = new History(matrix);
  const time = history.dateNamed('EPOCH');
  const { size, numbers, fields } = triangleOf(matrix);
  if (!time || size < 6) throw new AstroError('A covariance matrix needs an epoch and all 21 entries.');
  const stateFrame = matrix.value('REF_FRAME');
  const frame = matrix.value('COV_REF_FRAME') ?? stateFrame;
  const frameEpoch = frame === stateFrame ? history.dateNamed('REF_FRAME_EPOCH') : undefined;
  const texts = (): string[] => fields.map(({ text }) => text);
  return { time, frame, frameEpoch, width: 6, triangle: numbers, texts, place: matrix };
}

/** The rows of an OCM's `cov` block; undefined unless they are Cartesian and in km. */
export function covarianceWidth(block: ScopedBlock): StateWidth | undefined {
  return isInKilometres(block.value('COV_UNITS')) ? cartesianWidth(block.value('COV_TYPE')) : undefined;
}

/** Reads the lines of an OCM's `cov` block that has a `covarianceWidth`. */
export class CovarianceLines extends History {
  readonly frame = this.block.value('COV_REF_FRAME');
  readonly frameEpoch = this.dateNamed('COV_FRAME_EPOCH');
  private known: { layout: CovarianceLayout; triangleColumns: number[] } | undefined;

  constructor(
    block: ScopedBlock,
    readonly width: StateWidth,
  ) {
    super(block);
  }

  /** `triangleColumns` are those that make the lower triangle, row by row. */
  columnsOf(batch: RecordBatch, record: number): { layout: CovarianceLayout; triangleColumns: number[] } {
    if (this.known) return this.known;
    const layout = covarianceLayout(batch.layout(record), this.block);
    if (!layout) throw new AstroError('The COV_ORDERING is not one that is known.');
    const triangleColumns = layout.columns.filter(
      (_, at) => at % layout.size <= Math.floor(at / layout.size),
    );
    return (this.known = { layout, triangleColumns });
  }

  covarianceAt(batch: RecordBatch, record: number): Covariance {
    const { frame, frameEpoch, width } = this;
    const { triangleColumns } = this.columnsOf(batch, record);
    const triangle = triangleColumns.map((column) => batch.number(record, column));
    if (batch.width(record) !== batch.layout(record).columns.length || !triangle.every(Number.isFinite))
      throw new AstroError(`The covariance at ${batch.text(record, 0)} is not a whole matrix.`);
    const texts = (): string[] => triangleColumns.map((column) => batch.text(record, column));
    const time = this.dateAt(batch, record);
    return { time, frame, frameEpoch, width, triangle, texts, place: batch.place(record) };
  }
}

/** Of an OCM's `cov` block; none unless it has a `covarianceWidth`. */
export function* lineCovariances(block: ScopedBlock): Generator<Covariance> {
  const width = covarianceWidth(block);
  if (!width) return;
  const lines = new CovarianceLines(block, width);
  for (const batch of block.batches)
    for (let record = 0; record < batch.count; record++) yield lines.covarianceAt(batch, record);
}
